import { describe, expect, test } from 'vitest';
import { convert, entryOf, errorsOf, rulesOf, sample, sampleSettings, xpathOf } from '../support/convert.js';
import {
  box,
  code,
  date,
  identifier,
  isoRecord,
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

const at = (parts, path, target = 'datacite', options) =>
  xpathOf(convert(isoRecord(parts), target, options).text)(path);
const BARE = { config: { format: 1 } };

test('a rich record lands in the right elements', () => {
  const $ = xpathOf(convert(sample('pdc-dataset.xml'), 'datacite-4.7').text);
  expect($('/resource/identifier[@identifierType="DOI"]')).toEqual(['10.5072/3f6c1d52-8a47-4b0e-9c21-5d7e0a94b6f3']);
  expect($('//creatorName[@nameType="Personal"]')).toEqual(['Okonedo-Hart, Nia', 'Lindqvist, Tomás']);
  expect($('//creator[1]/nameIdentifier[@nameIdentifierScheme="ORCID"]')).toEqual([ORCID]);
  expect($('//creator[2]/affiliation/@affiliationIdentifier')).toEqual(['https://ror.org/0zzzz0003']);
  expect($('/resource/(publisher | publicationYear | version | language)').sort()).toEqual([
    '1.10',
    '2025',
    'Southern Polar Data Centre',
    'en',
  ]);
  expect($('//subject[@valueURI="http://vocab.nerc.ac.uk/collection/P02/current/TEMP/"]/@subjectScheme')).toEqual([
    'SeaDataNet Parameter Discovery Vocabulary',
  ]);
  expect($('//date[@dateType="Coverage"]')).toEqual(['2022-03-14/2024-02-09']);
  expect($('//rights[@rightsIdentifier="OGL-UK-3.0"]/@rightsURI')).toEqual([OGL]);
  expect($('//geoLocationBox/*')).toEqual(['-68.4', '-68.05', '-67.62', '-67.5']);
  expect($('//fundingReference/*')).toEqual([
    'Cold Regions Research Council',
    'https://ror.org/0zzzz0004',
    'CR/K20417/1',
  ]);
  expect($('//size | //format')).toEqual(['4.1 MB', '860 kB', 'text/csv', 'NetCDF']);
  expect($('//description[@descriptionType="Abstract"]/br')).toHaveLength(2);
});

test.each([
  ['4.1', '//@nameType'],
  ['4.2', '//@rightsIdentifier'],
  ['4.3', '//@affiliationIdentifier | //funderIdentifier[@funderIdentifierType="ROR"]'],
  ['4.5', '//@publisherIdentifier'],
  ['4.6', '//date[@dateType="Coverage"]'],
])('what kernel %s adds is not in the one before', (kernel, path) => {
  const countIn = (version) => xpathOf(convert(sample('pdc-dataset.xml'), `datacite-${version}`).text)(path).length;
  expect(countIn(kernel)).toBeGreaterThan(0);
  expect(countIn((kernel - 0.1).toFixed(1))).toBe(0);
});

test('what an older kernel cannot hold shows as loss', () => {
  const xml = isoRecord({
    parties: party('author', { person: 'Quill, Ada', organisation: 'Ice Unit', ror: 'https://ror.org/0zzzz0009' }),
  });
  expect(entryOf(convert(xml, 'datacite'), 'https://ror.org/0zzzz0009')).toMatchObject({
    fate: 'dropped',
    reason: expect.stringContaining('before kernel 4.3'),
  });
  expect(entryOf(convert(xml, 'datacite-4.3'), 'https://ror.org/0zzzz0009').fate).toBe('carried');
});

test("JSON has the REST API's names and types", () => {
  const json = JSON.parse(convert(sample('pdc-dataset.xml'), 'datacite-json').text);
  expect(json).toMatchObject({
    doi: '10.5072/3f6c1d52-8a47-4b0e-9c21-5d7e0a94b6f3',
    url: 'https://data.polar.example.org/items/3f6c1d52-8a47-4b0e-9c21-5d7e0a94b6f3',
    types: { resourceType: 'dataset', resourceTypeGeneral: 'Dataset' },
    publisher: { name: 'Southern Polar Data Centre', publisherIdentifierScheme: 'ROR' },
    publicationYear: 2025,
    version: '1.10',
    geoLocations: [{ geoLocationBox: { westBoundLongitude: -68.4 } }],
    fundingReferences: [
      { funderIdentifierType: 'ROR', awardNumber: 'CR/K20417/1', awardUri: 'https://grants.example.org/CR-K20417-1' },
    ],
  });
  expect(json.creators[0]).toEqual({
    name: 'Okonedo-Hart, Nia',
    familyName: 'Okonedo-Hart',
    givenName: 'Nia',
    nameType: 'Personal',
    nameIdentifiers: [{ nameIdentifier: ORCID, nameIdentifierScheme: 'ORCID', schemeUri: 'https://orcid.org' }],
    affiliation: [
      {
        name: 'Southern Polar Survey',
        affiliationIdentifier: 'https://ror.org/0zzzz0001',
        affiliationIdentifierScheme: 'ROR',
        schemeUri: 'https://ror.org',
      },
    ],
  });
  expect(JSON.stringify(json)).not.toMatch(/"@|URI"/);
});

test('each missing essential is named, and none is invented', () => {
  const output = convert(isoRecord({ title: '', dates: date('creation', '2020'), parties: '' }), 'datacite', BARE);
  expect(output.status).toBe('incomplete');
  expect(errorsOf(output).sort()).toEqual([
    'missing-author',
    'missing-doi',
    'missing-publicationDate',
    'missing-publisher',
    'missing-title',
  ]);
  expect(xpathOf(output.text)('//publicationYear | //publisher | //identifier')).toEqual([]);
});

describe('creators', () => {
  const who = (role, person, rest) => party(role, { person, ...rest });

  test('one person named twice is one creator, but two ORCIDs are two people', () => {
    const twice = who('author', 'Li, Y.', { organisation: 'Ice Unit' }) + who('author', 'Li, Y.', { orcid: ORCID });
    expect(at({ parties: twice }, '//creator/*')).toEqual(['Li, Y.', 'Y.', 'Li', ORCID, 'Ice Unit']);
    expect(
      at({ parties: twice + who('author', 'Li, Y.', { orcid: ORCID.replace('1000', '2000') }) }, '//creatorName'),
    ).toHaveLength(2);
  });

  test('an organisation with a comma is not a person, and a job title is nobody', () => {
    const parties =
      party('author', { organisation: 'Survey, Polar', ror: 'ror.org/0zzzz0009' }) +
      nest(
        'pointOfContact/CI_ResponsibleParty',
        text('positionName', 'Curator'),
        code('role', 'CI_RoleCode', 'author'),
      );
    expect(at({ parties }, '//creator/(* | */@nameType)', 'datacite-4.7')).toEqual([
      'Survey, Polar',
      'Organizational',
      'https://ror.org/0zzzz0009',
    ]);
  });

  test('an award is not paired with one of two funders', () => {
    const xml = isoRecord({
      identifiers: identifier('G-1', { codeSpace: 'award' }),
      parties: party('funder', { organisation: 'A' }) + party('funder', { organisation: 'B' }),
    });
    const output = convert(xml, 'datacite');
    expect(xpathOf(output.text)('//fundingReference/*')).toEqual(['A', 'B']);
    expect(entryOf(output, 'G-1').reason).toContain("award's funder");
  });
});

describe('the DOI', () => {
  const doiOf = (parts, doi = sampleSettings.doi) =>
    at(parts, '/resource/identifier', 'datacite', { config: { ...sampleSettings, doi } })[0];

  test('a proposed one depends on the file identifier alone', () => {
    // The version 5 UUID of "test-1" in the URL namespace. DOIs are permanent, so this must never change.
    expect(doiOf({})).toBe('10.5072/c5d20fe8-3856-5072-b5ac-ed4f0c655958');
    expect(doiOf({ title: text('title', 'Renamed'), identifiers: '' })).toBe(doiOf({}));
    expect(doiOf({ id: 'GB/PDC/07' }, { prefix: '10.5072', suffix: 'x-{id}' })).toBe('10.5072/x-gb/pdc/07');
    expect(doiOf({ id: 'a b' }, { prefix: '10.5072', suffix: '{id}' })).toMatch(/^10\.5072\/[\da-f-]{36}$/);
  });

  test('a proposed one appears in no other target', () => {
    for (const target of ['medin', 'dcat']) expect(convert(isoRecord(), target).text).not.toContain('10.5072');
  });

  test("a record's own is kept, and two are an error", () => {
    expect(doiOf({ identifiers: identifier('https://doi.org/10.1234/Own') })).toBe('10.1234/Own');
    expect(
      errorsOf(convert(isoRecord({ identifiers: identifier('10.1234/a') + identifier('10.1234/b') }), 'datacite')),
    ).toEqual(['several-dois']);
  });

  test('a doubtful or unstable one is flagged', () => {
    expect(
      rulesOf(convert(isoRecord({ distribution: transfer(link('https://doi.org/10.1234/x')) }), 'datacite')),
    ).toContain('possible-doi');
    expect(rulesOf(convert(isoRecord({ id: '' }), 'datacite'))).toContain('unstable-doi');
  });
});

test.each([
  [period('2004', ''), ['2004/']],
  [period('', '2004-06'), ['/2004-06']],
  [period('2004-06-01T10:00:00', '2004-06-02T10:00:00Z'), ['2004-06-01/2004-06-02T10:00:00Z']],
  [time(nest('gml:TimeInstant/gml:timePosition', '2004')), ['2004']],
  [period('', ''), []],
])('coverage %#', (extent, expected) => {
  expect(at({ extent }, '//date[@dateType="Collected"]')).toEqual(expected);
});

test('each shape has its own geoLocation, and a box across the antimeridian is split', () => {
  const extent = box('170', '-170', '-80', '-70') + box('5', '5', '6', '6');
  expect(at({ extent }, '//geoLocation ! string-join(*/*, " ")')).toEqual([
    '170 180 -80 -70',
    '-180 -170 -80 -70',
    '5 6',
  ]);
});

test('relations keep their direction', () => {
  const related = (type, value) =>
    nest(
      'aggregationInfo/MD_AggregateInformation',
      identifier(value, { name: 'aggregateDataSetIdentifier' }),
      code('associationType', 'DS_AssociationTypeCode', type),
    );
  const parts = {
    parent: text('parentIdentifier', 'doi:10.1234/p'),
    related: related('isComposedOf', 'https://example.org/1') + related('dependency', 'urn:x:2'),
  };
  const path = '//relatedIdentifier ! string-join((@relationType, @relatedIdentifierType, .), " ")';
  expect(at(parts, path, 'datacite-4.1')).toEqual([
    'IsPartOf DOI 10.1234/p',
    'HasPart URL https://example.org/1',
    'Requires URN urn:x:2',
  ]);
  expect(at(parts, path).at(-1)).toBe('References URN urn:x:2');
});

test('a resource is not related to its own DOI, in any case of letters', () => {
  const related = nest(
    'aggregationInfo/MD_AggregateInformation',
    identifier('doi:10.1234/OWN', { name: 'aggregateDataSetIdentifier' }),
    code('associationType', 'DS_AssociationTypeCode', 'crossReference'),
  );
  const output = convert(isoRecord({ identifiers: identifier('doi:10.1234/own'), related }), 'datacite');
  expect(xpathOf(output.text)('//identifier | //relatedIdentifier')).toEqual(['10.1234/own']);
  expect(entryOf(output, 'crossReference')).toMatchObject({
    fate: 'dropped',
    reason: expect.stringContaining('itself'),
  });
});

test.each(['datacite', 'datacite-json', 'medin', 'dcat', 'dcat-jsonld'])(
  'administration data is never published in %s',
  (target) => {
    for (const notes of ['{"shelf": "SECRET"}', 'Admin: {"shelf": "SECRET", ', '[{"group": "SECRET"}]']) {
      const output = convert(isoRecord({ notes: text('supplementalInformation', notes) }), target, {
        showWithheld: true,
      });
      expect(output.text).not.toContain('SECRET');
      expect(entryOf(output, notes.trim())).toMatchObject({ fate: 'dropped', cause: 'withheld' });
    }
    expect(convert(isoRecord({ notes: text('supplementalInformation', 'See [1] and {2}.') }), target).text).toContain(
      'See [1] and {2}.',
    );
  },
);
