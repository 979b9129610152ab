// What catalogues outside the samples hold: other ways to write codes, times, shapes, parties, texts and links.
import { describe, expect, test } from 'vitest';
import { convert, entryOf, graphOf, read, rulesOf, xpathOf } from '../support/convert.js';
import {
  box,
  code,
  date,
  escapeXml,
  format,
  isoRecord,
  link,
  nest,
  party,
  period,
  text,
  time,
  transfer,
} from '../support/records.js';

const readingOf = (parts) => read(isoRecord(parts));
const recordOf = (parts) => readingOf(parts).record;
const texts = (values) => values.map((value) => value?.text);
const LISTS = 'https://codes.example.org/lists.xml';
const CHE = 'xmlns:che="http://www.geocat.ch/2008/che"';

describe('codes', () => {
  const withRole = (attribute, label) =>
    party('author', { organisation: 'Test Survey' }).replace('"author">author', `"${attribute}">${label}`);

  test.each([
    [`${LISTS}#CI_RoleCode_owner`, '', 'owner', []],
    ['https://codes.example.org/ResponsiblePartyRole/owner', 'Eigentümer', 'owner', []],
    ['RI_414', 'pointOfContact; contact', 'pointOfContact', []],
    ['RI_413', '', 'originator', []],
    ['RI_999', '', 'RI_999', ['unknown-code']],
    ['$roleCode', 'publisher', 'publisher', ['placeholder-code']],
    [`${LISTS}#CI_RoleCode`, 'publisher', 'publisher', ['placeholder-code']],
    ['https://codes.example.org/owner/', 'publisher', 'publisher', ['placeholder-code']],
    ['author', 'publisher', 'author', []],
  ])('the role "%s" labelled "%s" is %s', (attribute, label, role, rules) => {
    const reading = readingOf({ parties: withRole(attribute, label) });
    expect([reading.record.parties[0].role.text, rulesOf(reading)]).toEqual([role, rules]);
  });

  test('a language may be a URI', () => {
    const languages = code('language', 'LanguageCode', 'http://id.loc.gov/vocabulary/iso639-2/wel');
    expect(texts(recordOf({ languages }).languages)).toEqual(['wel']);
  });

  const coded = (element, value, label) =>
    nest(
      'descriptiveKeywords/MD_Keywords',
      nest(
        'keyword',
        `<sdn:${element} xmlns:sdn="http://www.seadatanet.org" codeList="${LISTS}#${element}" codeListValue="${value}">${label}</sdn:${element}>`,
      ),
      nest('type', `<MD_KeywordTypeCode codeList="${LISTS}" codeListValue="RI_528">theme; thème</MD_KeywordTypeCode>`),
    );

  test.each([
    ['SDN_PlatformCategoryCode', 'http://vocab.nerc.ac.uk/collection/L06/current/41/'],
    ['OtherCode', `${LISTS}#OtherCode_41`],
  ])('a keyword that is a %s has its label, and its code as a link', (element, address) => {
    const [{ terms, type }] = recordOf({ subjects: coded(element, '41', 'moored buoy') }).keywords;
    expect(texts([terms[0], terms[0].link, type])).toEqual(['moored buoy', address, 'theme']);
  });

  test('the ledger has both the label and the code', () => {
    const output = convert(isoRecord({ subjects: coded('SDN_PlatformCategoryCode', '41', 'moored buoy') }), 'datacite');
    expect([entryOf(output, 'moored buoy').fate, entryOf(output, '41').fate]).toEqual(['carried', 'changed']);
  });
});

describe('time', () => {
  const bounds = (parts) => recordOf(parts).periods.map(({ start, end }) => texts([start?.exact, end?.exact]));

  test.each([
    ['1978-09-24T1200+00', '1978-09-24T12:00:00+00:00'],
    ['19780924T120000Z', '1978-09-24T12:00:00Z'],
    ['19780924T120000,5-0330', '1978-09-24T12:00:00.5-03:30'],
    ['19780924T12Z', '1978-09-24T12:00:00Z'],
    ['1978-09-24 12:00:00 UTC', '1978-09-24T12:00:00Z'],
    ['19780924T250000Z', undefined],
    ['0001-01-01T00:00:00Z', undefined],
    ['0001', '0001'],
  ])('the start %s is %s', (written, start) => {
    expect(bounds({ extent: period(written, '1999') })).toEqual([[start, '1999']]);
  });

  test("Dublin Core's types of date are ISO's", () => {
    const { dates } = recordOf({ dates: date('created', '2001') + date('issued', '2002') + date('modified', '2003') });
    expect(texts(dates.map(({ type }) => type))).toEqual(['creation', 'publication', 'revision']);
  });

  test('a DateTime after an empty Date is read', () => {
    const dates = date('publication', '2016-08-09T10:30:00Z').replace('<gco:DateTime>', '<gco:Date/><gco:DateTime>');
    expect(recordOf({ dates }).dates[0].date.text).toBe('2016-08-09T10:30:00Z');
  });

  test('the year 9999 is an open end or a placeholder, but still holds a release back', () => {
    expect(bounds({ extent: period('2018', '9999-12-31') })).toEqual([['2018', undefined]]);
    const { dates } = recordOf({ dates: date('revision', '9999-12-31') + date('released', '9999-12-31') });
    expect(texts(dates.map(({ type }) => type))).toEqual(['released']);
  });

  test.each([
    ['2020-04-30', '2018', true],
    ['-0500', '-2000', true],
    ['2020-06-15T10:00:00', '2020-06-15T09:00:00', true],
    ['2020-06-15T10:00:00Z', '2020-06-15T11:00:00+02:00', true],
    ['2020-06-16T01:00:00+05:00', '2020-06-15T22:00:00Z', false],
    ['2020-06-15', '2020', false],
    ['2020-06-15T10:00:00', '2020-06-15', false],
    ['-2000', '-0500', false],
  ])('whether %s to %s runs backwards: %s', (start, end, isBackward) => {
    const reading = readingOf({ extent: period(start, end) });
    expect([reading.record.periods.length, rulesOf(reading)]).toEqual(isBackward ? [0, ['backward-period']] : [1, []]);
  });

  test('a bound that is before a date is open where a target takes only exact dates, and whole in MEDIN', () => {
    const record = isoRecord({
      extent:
        box(1, 2, 3, 4) +
        time(
          '<gml:TimePeriod><gml:beginPosition indeterminatePosition="before">2000</gml:beginPosition><gml:endPosition>2010</gml:endPosition></gml:TimePeriod>',
        ),
    });
    expect(xpathOf(convert(record, 'datacite').text)('//date[@dateType="Collected"]')).toEqual(['/2010']);
    expect(graphOf(convert(record, 'dcat').text).at('dct:temporal/dcat:startDate')).toEqual([]);
    expect(xpathOf(convert(record, 'medin').text)('//beginPosition[@indeterminatePosition="before"]')).toEqual([
      '2000',
    ]);
  });
});

describe('space', () => {
  const shape = (name, content, system = 'urn:ogc:def:crs:EPSG::4326') =>
    nest('geographicElement/EX_BoundingPolygon/polygon', `<gml:${name} srsName="${system}">${content}</gml:${name}>`);
  const positions = (...all) => all.map((one) => nest('gml:pos', one)).join('');

  test.each([
    [[0, '0.0', 0, '-0'], 0, ['placeholder']],
    [[0, 4, 0, 3], 1, []],
    [[-5, -6, 56, 57], 1, ['swapped-box']],
    [[170, -170, -70, -60], 1, []],
    [[350, 10, -70, -60], 1, ['box']],
  ])('the box %j is read %i times, with %j', (sides, count, rules) => {
    const reading = readingOf({ extent: box(...sides) });
    expect([reading.record.boxes.length, rulesOf(reading)]).toEqual([count, rules]);
  });

  test.each([
    [shape('Point', positions('56.5 -6.25')), ['POINT(-6.25 56.5)']],
    [shape('Point', positions('56.5 -6.25 -40')), ['POINT(-6.25 56.5)']],
    [shape('Point', nest('gml:coordinates', '-6.25,56.5'), 'CRS:84'), ['POINT(-6.25 56.5)']],
    [
      shape(
        'MultiPoint',
        nest('gml:pointMembers', nest('gml:Point', positions('1 2')), nest('gml:Point', positions('3 4'))),
      ),
      ['POINT(2 1)', 'POINT(4 3)'],
    ],
    [shape('LineString', positions('1 2', '3 4')), ['LINESTRING(2 1,4 3)']],
    [shape('Curve', nest('gml:segments/gml:LineStringSegment/gml:posList', '1 2 3 4')), ['LINESTRING(2 1,4 3)']],
  ])('case %#: a point or a line is read', (extent, wkt) => {
    const { points, lines } = recordOf({ extent });
    expect([...points, ...lines].map((one) => one.wkt.text)).toEqual(wkt);
  });

  test.each([
    [shape('Point', positions('56.5 -6.25'), 'EPSG:4326'), 'point'],
    [shape('Point', positions('56.5 -6.25'), 'EPSG:27700'), 'point'],
    [shape('LineString', positions('1 2')), 'line'],
    [shape('LineString', positions('-60 179', '-61 -179')), 'line'],
  ])('case %#: a doubtful one is left out, with a warning', (extent, rule) => {
    const { record, findings } = readingOf({ extent });
    expect([record.points, record.lines, rulesOf({ findings })]).toEqual([[], [], [rule]]);
  });

  test.each(['datacite', 'datacite-json', 'medin', 'dcat', 'schema-org', 'oai_dc'])(
    '%s writes or drops each',
    (target) => {
      const extent = shape('Point', positions('56.5 -6.25')) + shape('LineString', positions('1 2', '3 4'));
      const { values } = convert(isoRecord({ extent }), target);
      expect(values.filter(({ cause }) => cause === 'unmapped')).toEqual([]);
    },
  );
});

describe('parties', () => {
  test("a Swiss person's names are joined", () => {
    const names = text('che:individualFirstName', 'Ladina') + text('che:individualLastName', 'Quarzli');
    const parties = nest(
      'pointOfContact',
      `<che:CHE_CI_ResponsibleParty ${CHE} gco:isoType="gmd:CI_ResponsibleParty">${names}</che:CHE_CI_ResponsibleParty>`,
    );
    expect(recordOf({ parties }).parties[0].person.name.text).toBe('Quarzli, Ladina');
  });

  test.each([
    ['Skerry Institute', [[undefined, 'Skerry Institute', 'pointOfContact']]],
    ['Quill, Ada', [['Quill, Ada', undefined, 'pointOfContact']]],
    ['Skerry Institute (custodian)', [[undefined, 'Skerry Institute', 'custodian']]],
    ['Skerry Institute (Oban)', [[undefined, 'Skerry Institute (Oban)', 'pointOfContact']]],
    ['ror', []],
  ])('a party that is only a reference titled "%s"', (title, expected) => {
    const { parties } = recordOf({
      parties: `<pointOfContact xlink:href="https://example.org/17" xlink:title="${title}"/>`,
    });
    expect(parties.map(({ person, organisation, role }) => texts([person?.name, organisation?.name, role]))).toEqual(
      expected,
    );
  });

  test.each([
    ['a@example.org / b@example.org.', ['a@example.org', 'b@example.org'], []],
    ['a@example.org or b@example', ['a@example.org'], ['email']],
  ])('the email field "%s"', (email, emails, rules) => {
    const reading = readingOf({ parties: party('author', { organisation: 'Test Survey', email }) });
    expect([texts(reading.record.parties[0].emails), rulesOf(reading)]).toEqual([emails, rules]);
  });
});

describe('text', () => {
  test.each([
    ['<p>One\n two.</p>\n<P>Three &amp; four.<br>Five</P>', 'One two.\n\nThree & four.\nFive'],
    ['See <a href="https://example.org/?a=1&amp;b=2">this</a>.', 'See this (https://example.org/?a=1&b=2).'],
    ["<a href='https://example.org/'>https://example.org/</a>", 'https://example.org/'],
    ['Has:<ul><li>ice</li> <li>snow</li></ul>', 'Has:\n\n- ice\n- snow'],
    ['<style>p {}</style><p>10<sup>-3</sup> CO<sub>2</sub></p>', '10^-3 CO2'],
    ['<p>If a<b and b>c, ask <ada@example.org>.</p>', 'If a<b and b>c, ask <ada@example.org>.'],
    ['An <i>Euphausia</i> count.\nSecond line.', 'An Euphausia count.\nSecond line.'],
    ['a < b, a<b and b>c, <b>, <Satellite> &amp;', 'a < b, a<b and b>c, <b>, <Satellite> &amp;'],
  ])('the abstract %j', (written, plain) => {
    expect(recordOf({ abstract: text('abstract', written) }).abstract.text).toBe(plain);
  });

  test('HTML that is not even escaped keeps its paragraphs and addresses too', () => {
    const abstract = nest(
      'abstract/gco:CharacterString',
      '<p>One &lt; two.</p><p><a href="https://example.org/">Three</a></p>',
    );
    expect(recordOf({ abstract }).abstract.text).toBe('One < two.\n\nThree (https://example.org/)');
  });

  const translated = (entries) =>
    nest(
      'PT_FreeText',
      ...Object.entries(entries).map(([id, words]) =>
        nest('textGroup', `<LocalisedCharacterString locale="#${id}">${words}</LocalisedCharacterString>`),
      ),
    );
  const root = ['fre', 'deu']
    .map((language) => nest('locale/PT_Locale', code('languageCode', 'LanguageCode', language)))
    .join('');

  test('a locale with no id is found by its language, if the record declares that', () => {
    const { title } = recordOf({
      root,
      title: nest('title', translated({ FR: 'Neige', 'locale-ger': 'Schnee', UK: 'Snaw', EN: 'Snow' })),
    });
    expect([title.text, ...title.translations.map(({ language }) => language.text)]).toEqual([
      'Snow',
      'fre',
      'deu',
      'und',
    ]);
  });
});

describe('links', () => {
  const A = 'https://example.org/a.csv';
  const B = 'https://example.org/b.csv';

  test.each([
    [`${A} ${B}`, [A, B]],
    [`${A};${B}`, [A, B]],
    [`<${A}>, and <${B}>`, [A, B]],
    [`${A}\n  ${B}`, [A, B]],
    ['https://example.org/\n  a.csv', [A]],
    [`${A}>`, [A]],
    [`(${A}).`, [A]],
    [`See ${A}`, [A]],
    [`<a href="${A}">Data</a>`, [A]],
    ['https://example.org/a b.csv', ['https://example.org/a b.csv']],
    [A + B, [A + B]],
  ])('%j is mended or kept, with a warning', (written, urls) => {
    const reading = readingOf({ distribution: transfer(link(written)) });
    expect([texts(reading.record.distributions.map(({ url }) => url)), rulesOf(reading)]).toEqual([
      urls,
      ['damaged-link'],
    ]);
  });

  test.each([
    `https://example.org/view?layers=${A},${B}`,
    `https://archive.example.org/web/2020/${A}`,
    'https://example.org/wiki/Ice_(sea)',
    'https://example.org:8080/grid.nc?t[0:1]',
    'https://doi.org/10.5072/0.1002(SICI)1096',
  ])('%s is sound', (written) => {
    const { record, findings } = readingOf({ distribution: transfer(link(written)) });
    expect([record.distributions[0].url.text, findings]).toEqual([written, []]);
  });

  test("a Swiss link gives the address in the record's language", () => {
    const group = (id, url) => nest('che:URLGroup', `<che:LocalisedURL locale="#${id}">${url}</che:LocalisedURL>`);
    const swiss = link(A).replace(
      /<URL>.*<\/URL>/,
      `<che:PT_FreeURL ${CHE}>${group('FR', A)}${group('EN', B)}</che:PT_FreeURL>`,
    );
    expect(recordOf({ distribution: transfer(swiss) }).distributions[0].url.text).toBe(B);
  });

  test("a further block's links are added once each, and its DOI is not the resource's", () => {
    const operation = (url, name) =>
      nest(
        'srv:containsOperations/srv:SV_OperationMetadata',
        link(url, { name }).replaceAll('onLine', 'srv:connectPoint'),
      );
    const afterIdentification = nest(
      'identificationInfo/srv:SV_ServiceIdentification',
      operation(A),
      operation(B),
      operation(B),
      operation('https://doi.org/10.5072/other', 'DOI'),
    );
    const { distributions, dois } = recordOf({ afterIdentification, distribution: transfer(link(A)) });
    expect([texts(distributions.map(({ url }) => url)), dois]).toEqual([[A, B, 'https://doi.org/10.5072/other'], []]);
  });

  test.each(['inapplicable', 'Not applicable', 'n/a', '-'])('the format "%s" is a placeholder', (name) => {
    expect(recordOf({ distribution: format(name) + format('CSV') }).formats.map((one) => one.name.text)).toEqual([
      'CSV',
    ]);
  });
});

test.each([
  ['{"identification": {"abstract": "A",}}', 'a comma before a closing bracket'],
  ['{"identification": {"abstract": NaN}}', 'NaN is not a value'],
  ['// Ours\n{}', 'JSON with a comment'],
  ['```json\n{}\n```', 'backticks'],
])('%j is refused, with its cause', (content, cause) => {
  expect(() => read(content)).toThrow(cause);
});

test('the ledger has each attribute that holds a value, and none that is markup', () => {
  const anchor = `<gmx:Anchor id="t" xlink:type="simple" xlink:href="https://example.org/t" xlink:title="A caption" xlink:role="urn:x:role" own="ours">${escapeXml('Snow')}</gmx:Anchor>`;
  const { values } = convert(isoRecord({ title: nest('title', anchor) }), 'datacite');
  const listed = values.filter(({ path }) => /citation\/CI_Citation\/title.*@/.test(path));
  expect(listed.map(({ value }) => value)).toEqual(['https://example.org/t', 'A caption', 'urn:x:role', 'ours']);
});
