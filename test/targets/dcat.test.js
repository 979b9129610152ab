import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { isowalk, SAMPLE_SETTINGS, SAMPLES, workspace } from '../support/cli.js';
import { convert, entryOf, errorsOf, graphOf, rulesOf, sample, sampleSettings } from '../support/convert.js';
import { canonicalGraph, RDF_TARGETS } from '../support/rdf.js';
import {
  box,
  code,
  constraint,
  date,
  format,
  identifier,
  isoRecord,
  keywords,
  link,
  nest,
  OGL,
  ORCID,
  party,
  text,
  transfer,
} from '../support/records.js';

const EU = 'http://publications.europa.eu/resource/authority/';
const graph = (parts, options) => graphOf(convert(isoRecord(parts), 'dcat', options).text);
const lastStep = (iri) => iri.split(/[/#]/).at(-1);

test('a rich record lands in the right properties', () => {
  const { iri, at, terms } = graphOf(convert(sample('pdc-dataset.xml'), 'dcat').text);
  expect(iri).toBe('https://doi.org/10.5072/3f6c1d52-8a47-4b0e-9c21-5d7e0a94b6f3');
  expect(at('rdf:type').map(lastStep)).toEqual(['Dataset']);
  expect([terms('dct:title')[0].language, ...at('dcat:version')]).toEqual(['en', '1.10']);
  expect(at('dct:creator')[0]).toBe(ORCID);
  expect(at('dct:publisher')).toEqual(['https://ror.org/0zzzz0002']);
  expect(at('dcat:contactPoint/vcard:hasEmail')).toEqual(['mailto:data@polar.example.org']);
  expect(at('dcat:keyword')).toEqual([
    'Oceanographic geographical features',
    'Temperature of the water column',
    'Salinity of the water column',
    'fast ice',
    'mooring',
  ]);
  expect(at('dcat:theme')).toEqual(
    expect.arrayContaining(['http://inspire.ec.europa.eu/theme/of', `${EU}data-theme/ENVI`]),
  );
  expect(at('foaf:isPrimaryTopicOf/foaf:primaryTopic')).toEqual([iri]);
  const facts = ['dcat:downloadURL', 'dct:format', 'dcat:byteSize', 'dct:license'];
  expect(terms('dcat:distribution').map((node) => facts.flatMap((property) => at(property, node)))).toEqual([
    ['https://data.polar.example.org/download/petrel-cove.csv', `${EU}file-type/CSV`, '4100000', OGL],
    ['https://data.polar.example.org/download/petrel-cove.nc', `${EU}file-type/NETCDF`, '860000', OGL],
  ]);
});

test('a collection is a series, its member says so, and a service has an endpoint', () => {
  const [series, member, service] = ['collection.xml', 'magic-map.json', 'service.xml'].map((name) =>
    graphOf(convert(sample(name), 'dcat').text),
  );
  expect([series, service].map(({ at }) => lastStep(at('rdf:type')[0]))).toEqual(['DatasetSeries', 'DataService']);
  expect([member.at('dcat:inSeries'), series.at('dct:hasPart'), service.at('dcat:servesDataset')]).toEqual([
    [series.iri],
    [member.iri],
    [series.iri],
  ]);
  expect(service.at('dcat:endpointURL')).toEqual(['https://maps.polar.example.org/wms']);
});

test('a title and a description are required, and a service needs an address', () => {
  expect(errorsOf(convert(isoRecord({ title: '', abstract: '' }), 'dcat'))).toEqual([
    'missing-title',
    'missing-abstract',
  ]);
  expect(errorsOf(convert(isoRecord({ type: 'service' }), 'dcat'))).toEqual(['missing-link']);
});

test.each([
  [{ identifiers: identifier('10.5072/a<b>#c') }, sampleSettings, 'https://doi.org/10.5072/a%3Cb%3E%23c'],
  [{ id: 'GB/PDC/1 2' }, sampleSettings, 'https://data.polar.example.org/items/GB/PDC/1%202'],
  [{ id: '../x' }, sampleSettings, 'https://data.polar.example.org/items/..%2Fx'],
  [{}, { format: 1, baseIri: 'https://example.org/id/' }, 'https://example.org/id/test-1'],
  [{ identifiers: identifier('https://example.org/snow') }, { format: 1 }, 'https://example.org/snow'],
  [{ id: '3F6C1D52-8A47-4B0E-9C21-5D7E0A94B6F3' }, { format: 1 }, 'urn:uuid:3f6c1d52-8a47-4b0e-9c21-5d7e0a94b6f3'],
])('IRI %#', (parts, config, iri) => {
  expect(graph(parts, { config }).iri).toBe(iri);
});

describe('links', () => {
  const url = (name) => `https://example.org/${name}`;

  test('each goes where its function says, and none is dropped', () => {
    const links = [
      ['a.zip', 'download'],
      ['b', 'download'],
      ['c', 'order'],
      ['d', 'information'],
      ['e', 'search'],
      ['f'],
    ];
    const { at } = graph(
      { distribution: transfer(...links.map(([name, purpose]) => link(url(name), { purpose }))) },
      { config: { format: 1 } },
    );
    expect(
      ['dcat:distribution/dcat:accessURL', 'dcat:distribution/dcat:downloadURL', 'foaf:page', 'dcat:landingPage'].map(
        (path) => at(path).map(lastStep),
      ),
    ).toEqual([['a.zip', 'b', 'c'], ['a.zip'], ['d', 'e'], ['f']]);
  });

  test.each([
    [
      link(url('ows?map=ice&SERVICE=WFS&request=GetCapabilities'), { purpose: 'download' }),
      url('ows?map=ice'),
      ['wfs'],
    ],
    [link(url('maps'), { protocol: 'OGC:WMS-1.3.0-http-get-map' }), url('maps'), ['wms']],
    [link(url('rest/services/ice/FeatureServer')), url('rest/services/ice/FeatureServer'), []],
  ])('service %# gets its endpoint, and never the format of the files', (service, endpoint, protocols) => {
    const { at } = graph({ distribution: format('Shapefile') + transfer(service) });
    expect(at('dcat:distribution/dcat:accessService/dcat:endpointURL')).toEqual([endpoint]);
    expect(at('dcat:distribution/dcat:accessService/geodcatap:serviceProtocol').map(lastStep)).toEqual(protocols);
    expect(at('dcat:distribution/dct:format')).toEqual([expect.stringMatching(/file-type\/(W[FM]S_SRVC|REST)$/)]);
    expect(at('dcat:distribution/dcat:downloadURL')).toEqual([]);
  });

  test('formats are not paired with links by position', () => {
    const downloads = ['a', 'b'].map((name) => transfer(link(url(name), { purpose: 'download' }))).join('');
    const output = convert(isoRecord({ distribution: format('CSV') + format('PDF') + downloads }), 'dcat');
    expect(graphOf(output.text).at('dcat:distribution/dct:format')).toEqual([]);
    expect(entryOf(output, 'CSV').reason).toContain('does not say which');
  });

  test("a distributor's only format goes with its downloads", () => {
    const offer = (name) =>
      nest(
        'distributor/MD_Distributor',
        format(name, 'distributorFormat'),
        nest('distributorTransferOptions/MD_DigitalTransferOptions', link(url(name), { purpose: 'download' })),
      );
    const { at } = graph({ distribution: offer('CSV') + offer('PDF') });
    expect(at('dcat:distribution/dcat:mediaType').map(lastStep)).toEqual(['csv', 'pdf']);
  });

  test('an address is encoded once, and one that is not an address is reported', () => {
    const output = convert(
      isoRecord({
        distribution: transfer(link(url('a b%20c|"d"%'), { purpose: 'search' }), link('javascript:alert(1)')),
      }),
      'dcat',
    );
    expect(graphOf(output.text).at('foaf:page')).toEqual([url('a%20b%20c%7C%22d%22%25')]);
    expect(rulesOf(output)).toEqual(expect.arrayContaining(['bad-link', 'no-distribution']));
  });

  test("a link to the record's own DOI does not retitle it", () => {
    const { at } = graph({
      identifiers: identifier('10.5072/a'),
      distribution: transfer(link('https://doi.org/10.5072/a', { name: 'Get data' })),
    });
    expect(at('dct:title')).toEqual(['Snow depth at Skua Camp']);
  });
});

test('licences and access rights stay apart, and a licence needs no distribution', () => {
  const { at } = graph({
    constraints:
      constraint('access', 'restricted') +
      constraint('access', 'otherRestrictions', `See ${OGL}`) +
      constraint('use', 'otherRestrictions', 'Cite us.'),
  });
  expect([at('dct:license'), at('dct:accessRights')]).toEqual([[OGL], [`${EU}access-right/RESTRICTED`]]);
  expect(at('dct:rights/dct:description')).toContain('Cite us.');
});

test.each([
  [['-68.5', '-67', '-68', '-67.25'], 'POLYGON((-68.5 -68,-67 -68,-67 -67.25,-68.5 -67.25,-68.5 -68))'],
  [['-180', '180', '-90', '-60'], 'POLYGON((-180 -90,180 -90,180 -60,-180 -60,-180 -90))'],
  [
    ['170', '-170', '-90', '-70'],
    'MULTIPOLYGON(((170 -90,180 -90,180 -70,170 -70,170 -90)),((-180 -90,-170 -90,-170 -70,-180 -70,-180 -90)))',
  ],
  [['180', '-170', '-80', '-70'], 'POLYGON((-180 -80,-170 -80,-170 -70,-180 -70,-180 -80))'],
  [['0', '0', '-90', '-90'], 'POINT(0 -90)'],
])('the box %j has a location of its own', (corners, wkt) => {
  const { at, terms } = graph({ extent: box(...corners) + box('1', '2', '3', '4') });
  expect(terms('dct:spatial').map((location) => at('dcat:bbox', location))).toEqual([[wkt], [expect.any(String)]]);
});

test('dates are typed by their precision, with the earliest publication and the latest revision', () => {
  const dates =
    date('creation', '1993') +
    date('publication', '2005-06-01') +
    date('publication', '2004-06') +
    date('revision', '2006-01-01') +
    date('revision', '2007-01-01T10:00:00');
  const { terms } = graph({ dates });
  const typed = ['dct:created', 'dct:issued', 'dct:modified', 'dct:temporal/dcat:startDate'].flatMap((path) =>
    terms(path).map(({ value, datatype }) => `${value} ${lastStep(datatype.value)}`),
  );
  expect(typed).toEqual(['1993 gYear', '2004-06 gYearMonth', '2007-01-01T10:00:00 dateTime', '2018-12-01 date']);
});

test("languages, translations and frequencies use the EU's tables", () => {
  const maintenance = nest(
    'resourceMaintenance/MD_MaintenanceInformation',
    code('maintenanceAndUpdateFrequency', 'MD_MaintenanceFrequencyCode', 'biannually'),
  );
  const { at } = graph({
    languages: text('language', 'fre') + text('language', 'wel'),
    subjects: maintenance + keywords(['snow']),
  });
  expect([...at('dct:language'), ...at('dct:accrualPeriodicity')]).toEqual([
    `${EU}language/FRA`,
    `${EU}language/CYM`,
    `${EU}frequency/ANNUAL_2`,
  ]);
  expect(
    graphOf(convert(sample('buoys-19115-3.xml'), 'dcat').text)
      .terms('dct:title')
      .map(({ language }) => language),
  ).toEqual(['en', 'fr']);
});

test('two units that share a ROR keep their own names', () => {
  const ror = 'https://ror.org/0zzzz0009';
  const { at } = graph({
    parties:
      party('custodian', { organisation: 'Maps Unit', ror }) + party('publisher', { organisation: 'Data Unit', ror }),
  });
  expect([at('dct:publisher'), at('dct:publisher/foaf:name')]).toEqual([[ror], ['Data Unit']]);
  expect([at('geodcatap:custodian/foaf:name'), at('geodcatap:custodian/rdfs:seeAlso')]).toEqual([['Maps Unit'], [ror]]);
});

test.each(readdirSync(SAMPLES))('the three serialisations of %s are one graph', async (name) => {
  const [turtle, ...others] = await Promise.all(
    RDF_TARGETS.map((target) => canonicalGraph(target, convert(sample(name), target).text)),
  );
  expect(turtle).toContain('purl.org/dc/terms/title');
  expect(others).toEqual([turtle, turtle]);
});

test('the catalogue lists and holds every ready record, as one graph in each serialisation', async () => {
  const folder = workspace({ 'in/untitled.xml': isoRecord({ title: '' }) });
  await isowalk([
    'convert',
    SAMPLES,
    folder.path('in'),
    '--config',
    SAMPLE_SETTINGS,
    '--to',
    RDF_TARGETS.join(),
    '--out',
    folder.path('out'),
  ]);
  const { iri, at } = graphOf(folder.read('out/catalog.ttl'));
  expect([iri, ...at('dct:publisher/foaf:name')]).toEqual([
    'https://data.polar.example.org/#catalog',
    'Southern Polar Data Centre',
  ]);
  expect([at('dcat:dataset/dct:description').length, at('dcat:service/dct:title')]).toEqual([
    6,
    ['Petrel Coast map service'],
  ]);

  const [turtle, ...others] = await Promise.all(
    ['ttl', 'jsonld', 'rdf'].map((extension, index) =>
      canonicalGraph(RDF_TARGETS[index], folder.read(`out/catalog.${extension}`)),
    ),
  );
  expect(others).toEqual([turtle, turtle]);
});
