import { describe, expect, test } from 'vitest';
import { convert, entryOf, read, rulesOf, sample } from '../support/convert.js';
import {
  box,
  code,
  constraint,
  date,
  identifier,
  isoRecord,
  keywords,
  link,
  nest,
  OGL,
  ORCID,
  party,
  period,
  text,
  time,
  transfer,
} from '../support/records.js';

const recordOf = (parts) => read(isoRecord(parts)).record;
const texts = (values) => values.map((value) => value?.text);

describe('anchors, codes and empty values', () => {
  test('an anchor gives its label and its link, and a link alone is a value', () => {
    const { title, abstract } = recordOf({
      title: text('title', 'Ice', 'https://example.org/a'),
      abstract: text('abstract', '', 'https://example.org/b'),
    });
    expect(texts([title, title.link, abstract])).toEqual(['Ice', 'https://example.org/a', 'https://example.org/b']);
  });

  test.each([
    ['codeListValue="author">Auteur', 'author', []],
    ['codeListValue="author">', 'author', []],
    ['codeListValue="Point of Contact">', 'pointOfContact', []],
    ['codeListValue="">author', 'author', ['empty-code']],
    ['codeListValue="skipper">', 'skipper', ['unknown-code']],
  ])('the role %s is %s', (written, role, rules) => {
    const reading = read(
      isoRecord({ parties: nest('pointOfContact/CI_ResponsibleParty/role', `<CI_RoleCode ${written}</CI_RoleCode>`) }),
    );
    expect([reading.record.parties[0].role.text, rulesOf(reading)]).toEqual([role, rules]);
  });

  test('nil and empty values never become 0, false or "unknown"', () => {
    const nil = (name) => `<${name} gco:nilReason="unknown"/>`;
    const xml = isoRecord({
      edition: nil('edition'),
      subjects: keywords(['', ' ', 'snow']),
      extent: box('1', '2', '3', '4').replace(/<westBound.*/, nil('westBoundLongitude')),
      reports: nest('report/DQ_DomainConsistency/result/DQ_ConformanceResult', nil('pass')),
    });
    const { record, findings } = read(xml);
    expect([record.edition, record.conformity[0].pass, record.boxes, texts(record.keywords[0].terms)]).toEqual([
      undefined,
      undefined,
      [],
      ['snow'],
    ]);
    expect(findings[0].message).toContain('a corner is missing');
    const output = convert(xml, 'datacite');
    expect([output.status, entryOf(output, 'unknown').cause]).toEqual(['ready', 'nil']);
  });
});

describe('languages', () => {
  const translated = (main, locale) =>
    nest(
      'title',
      main,
      nest('PT_FreeText/textGroup', `<LocalisedCharacterString locale="${locale}">Glace</LocalisedCharacterString>`),
    );
  const root = nest('locale', `<PT_Locale id="EN">${code('languageCode', 'LanguageCode', 'fre')}</PT_Locale>`);

  test("a translation takes the language of its locale, not of the locale's id", () => {
    const { title } = recordOf({ root, title: translated(nest('gco:CharacterString', 'Ice'), '#EN') });
    expect(texts([title, title.translations[0], title.translations[0].language])).toEqual(['Ice', 'Glace', 'fre']);
  });

  test('a translation stands in for a missing main text, and an exact repeat is one text', () => {
    expect(recordOf({ root, title: translated('', '#EN') }).title).toMatchObject({
      text: 'Glace',
      language: { text: 'fre' },
    });
    expect(
      recordOf({ root, title: translated(nest('gco:CharacterString', 'Glace'), '#EN') }).title.translations,
    ).toEqual([]);
  });

  test('an undefined locale is reported and not guessed', () => {
    const reading = read(isoRecord({ title: translated(nest('gco:CharacterString', 'Ice'), '#FR') }));
    expect([reading.record.title.translations[0].language.text, rulesOf(reading)]).toEqual(['und', ['unknown-locale']]);
  });

  test('every resource language is read, in any usual spelling, apart from the metadata language', () => {
    const languages = ['fre', 'cym', 'eng; USA', 'German', 'es-AR', 'Elvish']
      .map((name) => text('language', name))
      .join('');
    const reading = read(isoRecord({ languages }));
    expect(texts(reading.record.languages)).toEqual(['fre', 'cym', 'eng', 'ger', 'spa']);
    expect([reading.record.metadata.language.text, rulesOf(reading)]).toEqual(['eng', ['language']]);
  });
});

describe('time', () => {
  test.each([
    ['2004', '2004'],
    ['2004-06', '2004-06'],
    ['2004-02-29', '2004-02-29'],
    ['2004-06-01T10:00:00', '2004-06-01T10:00:00'],
    ['2004-06-01T10:00:00.5-0330', '2004-06-01T10:00:00.5-03:30'],
    ['2004-06-01 10:00', '2004-06-01T10:00:00'],
    ['20040601', '2004-06-01'],
    ['15/06/1981', '1981-06-15'],
    ['6/15/1981', '1981-06-15'],
    ['5 June 1981', '1981-06-05'],
    ['Jun 15, 1981', '1981-06-15'],
    ['June 1981', '1981-06'],
    ['04/04/1981', '1981-04-04'],
  ])('%s is %s', (written, expected) => {
    expect(recordOf({ dates: date('creation', written) }).dates[0].date.text).toBe(expected);
  });

  test.each([
    ['03/04/1981', 'either the day or the month first'],
    ['2003-02-29', 'not in the calendar'],
    ['2009-00-00', 'not in the calendar'],
    ['2004-06-01T25:00:00', 'not in the calendar'],
    ['None', 'not a date'],
    ['201505', 'not a date'],
  ])('%s is reported and not guessed', (written, problem) => {
    const xml = isoRecord({ dates: date('creation', written) });
    const { record, findings } = read(xml);
    expect(record.dates).toEqual([]);
    expect(findings).toEqual([
      expect.objectContaining({
        severity: 'warning',
        message: expect.stringContaining(problem),
        line: expect.any(Number),
      }),
    ]);
    expect(entryOf(convert(xml, 'dcat'), written).cause).toBe('malformed');
  });

  const instant = (value) => nest('gml:TimeInstant/gml:timePosition', value);
  test.each([
    ['positions', period('2001', '2002'), ['2001', '2002']],
    [
      'nested instants',
      time(nest('gml:TimePeriod', nest('gml:begin', instant('2001')), nest('gml:end', instant('2002')))),
      ['2001', '2002'],
    ],
    ['a lone instant', time(instant('2001')), ['2001', '2001']],
    ['an empty start', period('', '2002'), [undefined, '2002']],
    [
      'GML 3.1',
      period('2001', '2002').replace('gml:id', 'xmlns:gml="http://www.opengis.net/gml" gml:id'),
      ['2001', '2002'],
    ],
  ])('a period from %s', (_, extent, expected) => {
    const [{ start, end }] = recordOf({ extent }).periods;
    expect(texts([start?.date, end?.date])).toEqual(expected);
  });

  test('an open bound keeps its qualifier, and never becomes today', () => {
    const gml =
      '<gml:beginPosition indeterminatePosition="before">1990</gml:beginPosition><gml:endPosition indeterminatePosition="now"/>';
    const xml = isoRecord({ extent: time(nest('gml:TimePeriod', gml)) });
    const [{ start, end }] = read(xml).record.periods;
    expect(texts([start.date, start.qualifier, end.date, end.qualifier])).toEqual(['1990', 'before', undefined, 'now']);
    expect(entryOf(convert(xml, 'dcat'), 'before')).toMatchObject({ fate: 'dropped', cause: 'no-place' });
  });
});

describe('space', () => {
  const corners = (extent) =>
    recordOf({ extent }).boxes.map(({ west, east, south, north }) => texts([west, east, south, north]));

  test('every box of every extent is read, but never an excluded one', () => {
    const excluded = box('5', '6', '7', '8', nest('extentTypeCode/gco:Boolean', 'false'));
    const extent = `${box('1', '2', '3', '4')}${excluded}</EX_Extent></extent><extent><EX_Extent>${box('-60.00', '0', '-1e-7', '+9')}`;
    expect(corners(extent)).toEqual([
      ['1', '2', '3', '4'],
      ['-60.00', '0', '-0.0000001', '9'],
    ]);
  });

  test.each([
    [
      ['170', '-170'],
      ['170', '-170'],
    ],
    [
      ['170', '190.1'],
      ['170', '-169.9'],
    ],
    [
      ['290', '300'],
      ['-70', '-60'],
    ],
    [
      ['0', '360'],
      ['-180', '180'],
    ],
  ])('longitudes %j are %j', (written, expected) => {
    expect(corners(box(...written, '-70', '-60'))[0].slice(0, 2)).toEqual(expected);
  });

  test.each([[['1', '2', '50', '40']], [['1', '400', '0', '1']], [['1', '2', '-91', '0']]])(
    '%j is no box',
    (written) => {
      const reading = read(isoRecord({ extent: box(...written) }));
      expect([reading.record.boxes, rulesOf(reading)]).toEqual([[], ['box']]);
    },
  );

  const polygon = (system, positions) =>
    nest(
      'geographicElement/EX_BoundingPolygon/polygon',
      `<gml:Polygon ${system && `srsName="${system}"`}>${nest('gml:exterior/gml:LinearRing/gml:posList', positions)}</gml:Polygon>`,
    );
  test.each([
    polygon('CRS:84', '-68 -67 -60 -67 -60 -62'),
    polygon('urn:ogc:def:crs:EPSG::4326', '-67 -68 -67 -60 -62 -60 -67 -68'),
    box('-68', '-60', '-67', '-62') + polygon('EPSG:4326', '-68 -67 -60 -67 -60 -62 -68 -67'),
  ])('polygon %#: the axis order comes from its system or its box', (extent) => {
    expect(recordOf({ extent }).polygons[0].wkt.text).toBe('POLYGON((-68 -67,-60 -67,-60 -62,-68 -67))');
  });

  test.each([
    [polygon('', '10 20 11 20 11 21'), 'whether longitude or latitude comes first'],
    [polygon('EPSG:3031', '10 20 11 20 11 21'), 'not WGS 84'],
    [polygon('CRS:84', '170 -70 -170 -70 -170 -60'), 'crosses the antimeridian'],
    [polygon('CRS:84', '1 2 3 4'), 'fewer than three corners'],
  ])('polygon %#: one that could be misread is reported instead', (extent, problem) => {
    const { record, findings } = read(isoRecord({ extent }));
    expect([record.polygons, findings[0].message]).toEqual([[], expect.stringContaining(problem)]);
  });
});

describe('parties', () => {
  test('a reference within the record is followed, and one outside it is reported', () => {
    const parties = `${party('author', { organisation: 'Ice Unit' }).replace('<CI_ResponsibleParty', '<CI_ResponsibleParty id="unit"')}
      <pointOfContact xlink:href="#unit"/><pointOfContact xlink:href="https://example.org/people/7"/>`;
    const reading = read(isoRecord({ parties }));
    expect(reading.record.parties.map(({ organisation }) => organisation.name.text)).toEqual(['Ice Unit', 'Ice Unit']);
    expect(reading.findings).toEqual([
      expect.objectContaining({ rule: 'unresolved-reference', message: expect.stringContaining('people/7') }),
    ]);
  });

  test('references that lead in a circle end', () => {
    const parties = '<pointOfContact id="a" xlink:href="#b"/><pointOfContact id="b" xlink:href="#a"/>';
    expect(recordOf({ parties }).parties.filter(({ person, organisation }) => person ?? organisation)).toEqual([]);
  });

  test('inline content wins over a link, which may be its ORCID', () => {
    const parties = party('author', { person: 'Quill, Ada' }).replace(
      '<pointOfContact',
      `<pointOfContact xlink:href="${ORCID.replace('https', 'http')}"`,
    );
    expect(recordOf({ parties }).parties[0].person).toMatchObject({
      name: { text: 'Quill, Ada' },
      orcid: { text: ORCID },
    });
  });

  test('several people in one field are split, and none is given the ORCID', () => {
    const { parties } = recordOf({
      parties: party('author', { person: 'Quill, Ada; Marsh, Bo;', orcid: ORCID, organisation: 'Ice; Snow' }),
    });
    expect(parties.map(({ person, organisation }) => texts([person.name, person.orcid, organisation.name]))).toEqual([
      ['Quill, Ada', undefined, 'Ice; Snow'],
      ['Marsh, Bo', undefined, 'Ice; Snow'],
    ]);
  });

  test('a mistyped ORCID or email is reported', () => {
    const orcid = ORCID.replace('1000', '1001');
    expect(
      rulesOf(read(isoRecord({ parties: party('author', { person: 'Quill, Ada', orcid, email: 'ada at example' }) }))),
    ).toEqual(['orcid', 'email']);
  });

  test('in ISO 19115-3, each person of an organisation takes its role, in order', () => {
    const { parties } = read(sample('buoys-19115-3.xml')).record;
    expect(parties.map(({ role, person, organisation }) => texts([role, person.name, organisation.ror]))).toEqual([
      ['author', 'Lindqvist, Tomás', 'https://ror.org/0zzzz0003'],
      ['author', 'Zhou, Meilin', 'https://ror.org/0zzzz0003'],
    ]);
    expect(parties[0].person.orcid.text).toMatch(/^https:\/\/orcid\.org\/0000-0000-1000-002.$/);
  });
});

describe('identifiers', () => {
  test.each([
    [identifier('urn:x:1', { codeSpace: 'https://example.org/' }), 'urn:x:1'],
    [identifier('7', { codeSpace: 'https://example.org/id' }), 'https://example.org/id/7'],
    [identifier('7', { codeSpace: 'urn:example:maps' }), 'urn:example:maps:7'],
    [identifier('7', { link: 'https://example.org/7', codeSpace: 'urn:example:maps' }), 'https://example.org/7'],
    [identifier('7', { codeSpace: 'maps' }), undefined],
  ])('case %#: its URI is %s', (identifiers, uri) => {
    expect(recordOf({ identifiers }).identifiers[0].uri?.text).toBe(uri);
  });

  test.each([
    { identifiers: identifier('doi:10.5072/Ab-1') },
    { identifiers: identifier('DOI: 10.5072/Ab-1') },
    { identifiers: identifier('http://dx.doi.org/10.5072%2FAb-1') },
    { identifiers: identifier('<a href="https://doi.org/10.5072/Ab-1">10.5072/ab-1</a>') },
    { identifiers: identifier('Get it', { link: 'https://doi.org/10.5072/Ab-1' }) + identifier('10.5072/AB-1') },
    { root: text('dataSetURI', 'https://doi.org/10.5072/Ab-1') },
    { distribution: transfer(link('https://doi.org/10.5072/Ab-1', { name: 'Dataset DOI' })) },
  ])('case %#: its own DOI is found', (parts) => {
    expect(texts(recordOf(parts).dois)).toEqual(['10.5072/Ab-1']);
  });

  test.each([
    { distribution: transfer(link('https://doi.org/10.5072/other', { name: 'Journal article' })) },
    { distribution: transfer(link('https://doi.org/10.5072/other')) },
    { parent: text('parentIdentifier', 'doi:10.5072/other'), identifiers: identifier('10.5072/OTHER') },
    {
      related: nest(
        'aggregationInfo/MD_AggregateInformation',
        identifier('10.5072/other', { name: 'aggregateDataSetIdentifier' }),
      ),
      root: text('dataSetURI', 'doi:10.5072/other'),
    },
    { constraints: constraint('use', 'otherRestrictions', 'Cite Quill (2020), doi:10.5072/other.') },
  ])("case %#: a paper's or a parent's DOI is not adopted", (parts) => {
    expect(recordOf(parts).dois).toEqual([]);
  });
});

describe('the layout of a record', () => {
  test('the first identification describes the resource, and the rest are reported', () => {
    const xml = isoRecord({
      afterIdentification: nest(
        'identificationInfo/srv:SV_ServiceIdentification/citation/CI_Citation',
        text('title', 'Viewer'),
      ),
    });
    const reading = read(xml);
    expect([reading.record.kind.text, rulesOf(reading)]).toEqual(['dataset', ['several-identifications']]);
    expect(entryOf(convert(xml, 'dcat'), 'Viewer').fate).toBe('dropped');
  });

  test('a service has its extent, type and operations in either encoding', () => {
    const newer = sample('buoys-19115-3.xml')
      .replace(
        '<mri:MD_DataIdentification>',
        '<srv:SV_ServiceIdentification xmlns:srv="http://standards.iso.org/iso/19115/-3/srv/2.0">',
      )
      .replace(
        '</mri:MD_DataIdentification>',
        `${nest('srv:serviceType/gco:ScopedName', 'view')}${nest('srv:containsOperations/srv:SV_OperationMetadata/srv:connectPoint/cit:CI_OnlineResource', text('cit:linkage', 'https://maps.polar.example.org/wms'))}</srv:SV_ServiceIdentification>`,
      );
    for (const xml of [sample('service.xml'), newer]) {
      const { kind, boxes, service } = read(xml).record;
      expect([boxes.length, ...texts([kind, service.type, service.operations[0].links[0].url])]).toEqual([
        1,
        'service',
        'view',
        'https://maps.polar.example.org/wms',
      ]);
    }
  });

  test('links and formats are read wherever ISO allows them', () => {
    const offered = (url) => nest('distributorTransferOptions/MD_DigitalTransferOptions', link(url));
    const { distributions, formats } = recordOf({
      distribution: [
        nest(
          'distributionFormat/MD_Format',
          text('name', 'CSV'),
          nest('formatDistributor/MD_Distributor', offered('https://example.org/c')),
        ),
        nest(
          'distributor/MD_Distributor',
          nest('distributorFormat/MD_Format', text('name', 'PDF')),
          offered('https://example.org/b'),
        ),
        transfer(link('https://example.org/a')),
      ].join(''),
    });
    expect(distributions.map(({ url }) => url.text.at(-1))).toEqual(['a', 'b', 'c']);
    expect(formats.map(({ name }) => name.text)).toEqual(['CSV', 'PDF']);
  });

  test('a licence is found in prose, even under access, and not from a name without a version', () => {
    const inProse = recordOf({
      constraints: constraint('access', 'otherRestrictions', `Released under the OGL (${OGL}).`),
    });
    expect([inProse.licences[0].url.text, inProse.access.statements]).toEqual([OGL, []]);
    expect(recordOf({ constraints: constraint('use', 'license', 'CC BY') }).licences).toEqual([]);
  });
});
