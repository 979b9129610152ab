import { describe, expect, test } from 'vitest';
import { convert, graphOf, rulesOf } from '../support/convert.js';
import {
  constraint,
  format,
  identifier,
  isoRecord,
  keywords,
  link,
  nest,
  OGL,
  party,
  text,
  transfer,
} from '../support/records.js';

const NO_SETTINGS = { config: { format: 1 } };
const url = (path) => `https://files.example.org/${path}`;
const lastStep = (iri) => iri.split('/').at(-1);
const graph = (parts, options) => graphOf(convert(isoRecord(parts), 'dcat', options).text);
const download = (path, more) => link(url(path), { purpose: 'download', ...more });

function formatOf(distribution) {
  const output = convert(isoRecord({ distribution }), 'dcat');
  const { at } = graphOf(output.text);
  return {
    fileTypes: at('dcat:distribution/dct:format').map(lastStep),
    mediaTypes: at('dcat:distribution/dcat:mediaType').map((iri) => iri.split('media-types/')[1]),
    isWarned: rulesOf(output).includes('format-mismatch'),
    isByRule: output.supplied.some(({ from, to }) => from === 'rule' && to.join().includes('dct:format')),
    at,
  };
}

describe('formats', () => {
  test.each([
    [download('a.CSV?v=2'), 'CSV', ['text/csv']],
    [download('a.csv.gz'), 'CSV', ['text/csv']],
    [download('a.nc'), 'NETCDF', []],
    [download('resources.get?id=4&fname=a.zip'), 'ZIP', ['application/zip']],
    [download('17', { protocol: 'WWW:DOWNLOAD:text/csv' }), 'CSV', ['text/csv']],
    [download('17', { protocol: 'WWW:DOWNLOAD:GeoPackage' }), 'GPKG', ['application/geopackage+sqlite3']],
  ])('link %# shows its format, by a rule', (online, fileType, mediaTypes) => {
    expect(formatOf(transfer(online))).toMatchObject({ fileTypes: [fileType], mediaTypes, isByRule: true });
  });

  test.each(['https://files.example.zip', url('a.csv/about'), url('get.php'), url('csv')])(
    '%s shows none',
    (address) => {
      expect(formatOf(transfer(link(address, { purpose: 'download' }))).fileTypes).toEqual([]);
    },
  );

  test.each([
    ['CSV', 'a.pdf', 'PDF', true],
    ['GeoTIFF', 'a.nc', 'NETCDF', true],
    ['CSV', 'a.txt', 'CSV', false],
    ['CSV', 'order.html', 'CSV', false],
    ['GeoJSON', 'a.json', 'GEOJSON', false],
    ['Excel', 'a.xlsx', 'XLSX', false],
    ['Shapefile', 'a.zip', 'SHP', false],
    ['Shapefile', 'a.tar.gz', 'SHP', false],
  ])('the format %s at %s is %s', (name, file, fileType, isWarned) => {
    expect(formatOf(format(name) + transfer(download(file)))).toMatchObject({ fileTypes: [fileType], isWarned });
  });

  test('an archive is the packaging', () => {
    const { at } = formatOf(transfer(download('a.shp.zip'), download('b.csv.gz')));
    const packaging = ['package', 'compress'].flatMap((kind) => at(`dcat:distribution/dcat:${kind}Format`));
    expect(packaging.map(lastStep)).toEqual(['zip', 'gzip']);
  });

  test("the record's own formats go to the files that show them", () => {
    const { at } = formatOf(
      format('netCDF-4') + format('Comma-separated') + transfer(download('a.csv'), download('b.nc')),
    );
    expect(at('dcat:distribution/dct:format/rdfs:label')).toEqual(['Comma-separated', 'netCDF-4']);
  });

  test.each([
    ['application/pdf', '17', 'application/pdf'],
    ['application/x-compressed', '17', 'application/zip'],
    ['application/octet-stream', 'a.csv', 'text/csv'],
  ])('a MimeFileType of %s at %s gives %s', (type, file, mediaType) => {
    const named = download(file, { name: 'NAME' }).replace(
      /<gco:CharacterString>NAME<.*?>/,
      `<gmx:MimeFileType type="${type}">Stakes</gmx:MimeFileType>`,
    );
    expect(formatOf(transfer(named)).mediaTypes).toEqual([mediaType]);
  });
});

describe('ways to the data', () => {
  const waysOf = (online) => {
    const { at } = graph({ distribution: transfer(online) }, NO_SETTINGS);
    return ['dcat:accessURL', 'dcat:accessService/dcat:endpointURL', 'dcat:downloadURL'].map((path) =>
      at(`dcat:distribution/${path}`),
    );
  };

  test.each([
    ['erddap/tabledap/snow.csv?depth', undefined, 'erddap/tabledap/snow'],
    ['thredds/catalog/snow/catalog.html'],
    ['feeds/snow.atom'],
    ['feeds/snow.xml', 'INSPIRE Atom'],
    ['api/collections/snow/items'],
  ])('%s is a service', (path, protocol, endpoint = path) => {
    expect(waysOf(link(url(path), { protocol }))).toEqual([[url(path)], [url(endpoint)], []]);
  });

  test.each(['thredds/fileServer/snow.nc', 'erddap/files/snow/a.csv'])('%s is a file', (path) => {
    expect(waysOf(link(url(path)))).toEqual([[url(path)], [], [url(path)]]);
  });

  test.each([
    ['ftp://files.example.org/snow/', undefined],
    [url('snow.csv'), 'downloadRegistration'],
  ])('%s gives access, and is no direct download', (address, purpose) => {
    expect(waysOf(link(address, { purpose }))).toEqual([[address], [], []]);
  });

  test.each(['news/erddap-and-thredds.html', 'news/feed.atom', 'view?file=/thredds/dodsC/a'])(
    '%s is a page',
    (path) => {
      expect(waysOf(link(url(path), { purpose: 'information' }))).toEqual([[], [], []]);
    },
  );

  test.each([
    [
      "the record's page",
      { root: text('dataSetURI', url('snow')), identifiers: identifier('doi:10.5072/a') },
      url('snow'),
    ],
    ['its DOI', { identifiers: identifier('doi:10.5072/a') }, 'https://doi.org/10.5072/a'],
    ["the settings' page", {}, 'https://data.polar.example.org/items/test-1'],
  ])('with nothing else, %s carries the licence', (_, parts, page) => {
    const { at } = graph(parts);
    expect(
      ['dcat:accessURL', 'dct:license', 'dcat:downloadURL'].map((path) => at(`dcat:distribution/${path}`)),
    ).toEqual([[page], [OGL], []]);
  });

  test('with no address there is no distribution', () => {
    const { at } = graph({}, NO_SETTINGS);
    expect([at('dcat:distribution'), at('dct:license')]).toEqual([[], [OGL]]);
  });
});

test.each([
  [['principalInvestigator', 'originator', 'author'], 'author'],
  [['principalInvestigator', 'originator'], 'originator'],
  [['custodian', 'principalInvestigator'], 'principalInvestigator'],
])('of %j, the creator is the %s', (roles, creator) => {
  const parties = roles.map((role) => party(role, { organisation: role })).join('');
  expect(graph({ parties }).at('dct:creator/foaf:name')).toEqual([creator]);
});

test("the contact point is the resource's own, with all its addresses, or else the metadata's", () => {
  const { at } = graph({
    parties: party('pointOfContact', { organisation: 'Desk', email: 'a@example.org; b@example.org' }),
  });
  expect(['vcard:fn', 'vcard:hasEmail', 'vcard:email'].map((path) => at(`dcat:contactPoint/${path}`))).toEqual([
    ['Desk'],
    ['mailto:a@example.org'],
    ['mailto:b@example.org'],
  ]);
  expect(graph({}).at('dcat:contactPoint/vcard:fn')).toEqual(['Test Centre']);
});

test('statements and standards have labels, and a lineage keeps its link', () => {
  const { at } = graph({
    constraints: constraint('use', 'license', 'Station licence', url('licence')),
    lineage: nest('lineage/LI_Lineage', text('statement', 'Read by eye.', url('method'))),
  });
  const paths = ['dct:license', 'dct:provenance', 'geodcatap:referenceSystem'];
  expect(paths.flatMap((path) => at(`${path}/rdfs:label`))).toEqual(['Station licence', 'Read by eye.', 'EPSG:4326']);
  expect(at('dct:provenance/rdfs:seeAlso')).toEqual([url('method')]);
});

test('a polygon alone also gives a box', () => {
  const ring = '<gml:posList>-68 -67 -67 -67 -67.5 -66 -68 -67</gml:posList>';
  const shape = `<gml:Polygon gml:id="p" srsName="CRS:84">${nest('gml:exterior/gml:LinearRing', ring)}</gml:Polygon>`;
  const { at } = graph({ extent: nest('geographicElement/EX_BoundingPolygon/polygon', shape) });
  expect(at('dct:spatial/dcat:bbox')).toEqual(['POLYGON((-68 -67,-67 -67,-67 -66,-68 -66,-68 -67))']);
});

test.each([
  [keywords([['Météo', 'http://data.europa.eu/bna/c_164e0bf5']]), ['c_164e0bf5']],
  [keywords([['Meteorological']], 'High-value dataset categories'), ['c_164e0bf5']],
  [keywords([['Meteorological']], 'Station terms'), []],
])('keywords %# give the high-value categories %j', (subjects, categories) => {
  const { at } = graph({ subjects, distribution: transfer(download('a.csv')) });
  expect(at('dcatap:hvdCategory').map(lastStep)).toEqual(categories);
  for (const path of ['dcatap:applicableLegislation', 'dcat:distribution/dcatap:applicableLegislation'])
    expect(at(path)).toEqual(categories.map(() => 'http://data.europa.eu/eli/reg_impl/2023/138/oj'));
});

describe('schema.org', () => {
  const page = (parts, options) => JSON.parse(convert(isoRecord(parts), 'schema-org', options).text);

  test('every record has an identifier and an IRI', () => {
    expect(page({ identifiers: '' }, NO_SETTINGS).identifier).toMatchObject([{ value: 'test-1' }]);
    const nameless = page({ id: '', identifiers: '' }, NO_SETTINGS);
    expect(nameless['@id']).toMatch(/^urn:uuid:/);
    expect(nameless.identifier).toMatchObject([{ value: nameless['@id'] }]);
  });

  test("the catalogue is the settings', and is never made up", () => {
    expect(page({}).includedInDataCatalog).toEqual({
      '@type': 'DataCatalog',
      name: 'Southern Polar Data Centre catalogue',
      url: 'https://data.polar.example.org/',
    });
    expect(page({}, NO_SETTINGS)).not.toHaveProperty('includedInDataCatalog');
  });

  test('a keyword is a variable only if its vocabulary is one of variables', () => {
    const subjects = keywords([['air_temperature']], 'CF Standard Name Table') + keywords([['winter']], 'Seasons');
    expect(page({ subjects }).variableMeasured.map(({ name }) => name)).toEqual(['air_temperature']);
  });
});
