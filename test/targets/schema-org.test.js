import { readdirSync } from 'node:fs';
import jsonld from 'jsonld';
import { describe, expect, test } from 'vitest';
import { SAMPLES } from '../support/cli.js';
import { convert, entryOf, errorsOf, rulesOf, sample, sampleSettings } from '../support/convert.js';
import * as iso from '../support/records.js';

const resultOf = (parts, options) => convert(iso.isoRecord(parts), 'schema-org', options);
const markup = (parts) => JSON.parse(resultOf(parts).text);
const LANDING_PAGE = 'https://data.polar.example.org/items/test-1';

/** Safe mode throws on any key or value that a JSON-LD processor would otherwise discard. */
const triplesOf = (text) =>
  jsonld.toRDF(JSON.parse(text), {
    safe: true,
    format: 'application/n-quads',
    documentLoader: (url) => Promise.reject(new Error(`It needs the remote context ${url}.`)),
  });

test.each(readdirSync(SAMPLES))('%s is ready, self-contained, and leaves no value unaccounted for', async (name) => {
  const { status, text, values } = convert(sample(name), 'schema-org');
  expect(status).toBe('ready');
  expect(await triplesOf(text)).toMatch(/^<https:\S+> <http:\/\/schema\.org\/name> "/m);
  expect(values.filter(({ cause }) => cause === 'unmapped')).toEqual([]);
});

test('an ordinary record has what dataset search reads, in plain form', async () => {
  const parts = { edition: iso.text('edition', '1.10') };
  expect(markup(parts)).toMatchObject({
    '@type': 'Dataset',
    name: 'Snow depth at Skua Camp',
    description: expect.stringMatching(/^Daily snow depth/),
    url: LANDING_PAGE,
    version: '1.10',
    datePublished: '2021-03-04',
    inLanguage: ['en'],
    license: [iso.OGL],
    temporalCoverage: ['2018-12-01/2021-02-28'],
    publisher: [{ '@type': 'Organization', name: 'Southern Polar Data Centre' }],
  });
  expect(await triplesOf(resultOf(parts).text)).toContain(`<${LANDING_PAGE}> <http://schema.org/license> <${iso.OGL}>`);
});

test('text cannot end or hide a script element', () => {
  const title = '</script><!-- & \u2028 -->';
  const { text } = resultOf({ abstract: iso.text('abstract', title), title: iso.text('title', '<b>') });
  expect(text).not.toMatch(/[<\u2028]/);
  expect(JSON.parse(text)).toMatchObject({ name: '<b>', description: expect.stringContaining('</script><!-- &') });
});

test('a name and a description are needed, and a description that Google would refuse is a warning', () => {
  expect(errorsOf(resultOf({ title: '', abstract: '' }))).toEqual(['missing-title', 'missing-abstract']);
  const warns = (length) =>
    rulesOf(resultOf({ abstract: iso.text('abstract', 'x'.repeat(length)) })).includes('description-length');
  expect([49, 50, 5000, 5001].map(warns)).toEqual([true, false, false, true]);
});

test('a service is a WebAPI and a map is also a Map', () => {
  expect(JSON.parse(convert(sample('service.xml'), 'schema-org').text)['@type']).toEqual(['WebAPI', 'CreativeWork']);
  expect(markup({ type: 'mapProduct' })['@type']).toEqual(['Dataset', 'Map']);
});

test('a translation is tagged, and stays out of the name', () => {
  const title = iso.nest(
    'title',
    iso.nest('gco:CharacterString', 'Snow'),
    iso.nest('PT_FreeText/textGroup', '<LocalisedCharacterString locale="#cy">Eira</LocalisedCharacterString>'),
  );
  const root = `<locale><PT_Locale id="cy">${iso.code('languageCode', 'LanguageCode', 'cym')}</PT_Locale></locale>`;
  expect(markup({ title, root })).toMatchObject({
    name: 'Snow',
    alternateName: [{ '@value': 'Eira', '@language': 'cy' }],
  });
});

describe('DOIs', () => {
  test('a proposed DOI is never published', () => {
    expect(convert(iso.isoRecord(), 'datacite').text).toContain('10.5072/');
    expect(resultOf().text).not.toContain('10.5072');
    expect(markup()['@id']).toBe(LANDING_PAGE);
  });

  test("the record's own DOI names the dataset", () => {
    const link = 'https://doi.org/10.1234/snow';
    expect(markup({ identifiers: iso.identifier('doi:10.1234/snow') })).toMatchObject({
      '@id': link,
      sameAs: [link],
      identifier: [{ '@type': 'PropertyValue', value: 'doi:10.1234/snow', url: link }],
    });
  });

  test('of two DOIs, neither names it', () => {
    const result = resultOf({ identifiers: iso.identifier('doi:10.1234/a') + iso.identifier('doi:10.1234/b') });
    expect(JSON.parse(result.text)['@id']).toBe(LANDING_PAGE);
    expect(rulesOf(result)).toContain('several-dois');
  });
});

describe('parties', () => {
  const ada = { person: 'Quill, Ada', orcid: iso.ORCID, organisation: 'Test Survey', email: 'ada@example.org' };
  const parties = iso.party('author', ada) + iso.party('processor', { organisation: 'Ice Lab', phone: '555 0100' });

  test('a creator is a plain Person, and a role that has no property is a Role', () => {
    const { creator, contributor } = markup({ parties });
    expect(creator).toMatchObject([
      { '@type': 'Person', name: 'Quill, Ada', sameAs: [iso.ORCID], affiliation: { name: 'Test Survey' } },
    ]);
    expect(contributor[0]).toMatchObject({
      '@type': 'Role',
      roleName: 'processor',
      contributor: { '@type': 'Organization', name: 'Ice Lab', contactPoint: { telephone: ['555 0100'] } },
    });
  });

  test('a setting withholds contact details', () => {
    const config = { ...sampleSettings, targets: { 'schema-org': { contactDetails: 'omit' } } };
    const result = resultOf({ parties }, { config, showWithheld: true });
    expect(result.text).not.toMatch(/@[\w.]*example|555 0100/);
    expect(entryOf(result, 'ada@example.org')).toMatchObject({ fate: 'dropped', cause: 'withheld' });
  });
});

describe('coverage', () => {
  const placeOf = (extent) => markup({ extent }).spatialCoverage[0];
  const ring = (side, points) => iso.nest(`gml:${side}/gml:LinearRing/gml:posList`, points);
  const polygon = (...rings) =>
    iso.nest(
      'geographicElement/EX_BoundingPolygon/polygon',
      `<gml:Polygon gml:id="p" srsName="http://www.opengis.net/def/crs/OGC/1.3/CRS84">${rings.join('')}</gml:Polygon>`,
    );

  test('latitude comes first, and a box may cross the antimeridian', () => {
    expect(placeOf(iso.box('170.50', '-170', '-90', '-60')).geo.box).toBe('-90 170.50 -60 -170');
    expect(placeOf(iso.box('0', '0', '-75.5', '-75.5')).geo).toEqual({
      '@type': 'GeoCoordinates',
      latitude: -75.5,
      longitude: 0,
    });
  });

  test('a polygon is its outline, and one with holes also keeps its WKT', () => {
    const outline = ring('exterior', '10 -70 20 -70 20 -60 10 -70');
    const geo = { '@type': 'GeoShape', polygon: '-70 10 -70 20 -60 20 -70 10' };
    expect(placeOf(polygon(outline))).toEqual({ '@type': 'Place', geo });
    expect(placeOf(polygon(outline, ring('interior', '17 -69 19 -69 19 -67 17 -69')))).toMatchObject({
      geo,
      additionalProperty: [{ value: expect.stringContaining('),(17 -69,') }],
    });
  });

  test.each([
    ['1993', '', '1993/..'],
    ['', '1993-06', '../1993-06'],
    ['1993-06-01', '1993-06-01', '1993-06-01'],
  ])('the period from "%s" to "%s" is %s', (start, end, written) => {
    expect(markup({ extent: iso.period(start, end) }).temporalCoverage).toEqual([written]);
  });
});

test('keywords keep their vocabulary, and a parameter is also a variable', () => {
  const temperature = 'http://vocab.nerc.ac.uk/collection/P02/current/TEMP/';
  const subjects = iso.keywords(['snow']) + iso.keywords([['Temperature', temperature]], 'P02');
  expect(markup({ subjects, topics: '' })).toMatchObject({
    keywords: ['snow', { '@type': 'DefinedTerm', url: temperature, inDefinedTermSet: { name: 'P02' } }],
    variableMeasured: [{ name: 'Temperature', propertyID: temperature }],
  });
});

test('each link goes where its purpose says, and one that is no address is reported', () => {
  const distribution = iso.transfer(
    iso.link('https://example.org/snow.csv', { purpose: 'download' }),
    iso.link('https://example.org/maps', { protocol: 'OGC:WMS' }),
    iso.link('https://example.org/shop', { purpose: 'order' }),
    iso.link('https://example.org/about'),
    iso.link('javascript:alert(1)', { purpose: 'download' }),
  );
  const result = resultOf({ distribution });
  expect(JSON.parse(result.text)).toMatchObject({
    distribution: [{ '@type': 'DataDownload', contentUrl: 'https://example.org/snow.csv' }],
    potentialAction: [
      { '@type': 'ConsumeAction', name: 'WMS', target: { url: 'https://example.org/maps' } },
      { '@type': 'OrderAction', target: { url: 'https://example.org/shop' } },
    ],
    subjectOf: [{ '@type': 'WebPage', url: 'https://example.org/about' }, { identifier: 'test-1' }],
  });
  expect(result.text).not.toContain('javascript');
  expect(rulesOf(result)).toContain('bad-link');
});

test('only open access under a public licence is called free', () => {
  const open = iso.constraint('access', 'unrestricted');
  const licence = iso.constraint('use', 'otherRestrictions', 'Open Government Licence', iso.OGL);
  expect(markup({ constraints: open + licence }).isAccessibleForFree).toBe(true);
  expect(markup({ constraints: open })).not.toHaveProperty('isAccessibleForFree');
  const restricted = markup({ constraints: iso.constraint('access', 'restricted') + licence });
  expect(restricted).not.toHaveProperty('isAccessibleForFree');
  expect(restricted.conditionsOfAccess).toEqual(['restricted']);
});

test('a whole is given by its address, and another work by its address and title', () => {
  const related = (relation, doi) =>
    iso.nest(
      'aggregationInfo/MD_AggregateInformation',
      iso.nest('aggregateDataSetName/CI_Citation', iso.text('title', 'Other'), iso.identifier(doi)),
      iso.code('associationType', 'DS_AssociationTypeCode', relation),
    );
  const parts = { related: related('largerWorkCitation', 'doi:10.1234/all') + related('source', 'doi:10.1234/raw') };
  expect(markup(parts)).toMatchObject({
    isPartOf: ['https://doi.org/10.1234/all'],
    isBasedOn: [{ '@type': 'CreativeWork', name: 'Other', url: 'https://doi.org/10.1234/raw' }],
  });
});
