import { expect, test } from 'vitest';
import { enclosingBox } from '../../src/supply/derive/enclosing-box.ts';
import { loadGcmd } from '../../src/supply/derive/gcmd.ts';
import { vocabulary } from '../../src/syntax/data/table.ts';
import { convert, sampleSettings, xpathOf } from '../support/convert.js';
import { identifier, isoRecord, keywords, nest, period, text } from '../support/records.js';

const value = (text) => ({ text, origins: [] });
const medin = (parts, settings = {}) =>
  convert(isoRecord(parts), 'medin', { config: { ...sampleSettings, ...settings } });
const byRule = ({ supplied }, place) =>
  supplied.filter(({ from, to }) => from === 'rule' && to.join().includes(place)).map((entry) => entry.value);

test.each([
  ['a polygon', ['-6.25 56,-5.75 56.3,-5.9 56.5,-6.25 56'], '-6.25 -5.75 56 56.5'],
  ['one point', ['3 4'], '3 3 4 4'],
  ['points on both sides of 180°', ['179 -70', '-178.5 -71', '170 -60'], '170 -178.5 -71 -60'],
  ['a line that goes the long way', ['-170 0,0 1,170 2'], '-170 170 0 2'],
  ['a band around the globe', ['-180 -90,180 -90,180 -60,-180 -60,-180 -90'], '-180 180 -90 -60'],
])('the box around %s', (_, shapes, expected) => {
  const pointOf = (pair) => ({ longitude: value(pair.split(' ')[0]), latitude: value(pair.split(' ')[1]) });
  const { west, east, south, north } = enclosingBox(shapes.map((shape) => shape.split(',').map(pointOf)));
  expect([west, east, south, north].map((side) => side.text).join(' ')).toBe(expected);
});

test('a point gives MEDIN its box, and DataCite none', () => {
  const point = '<gml:Point gml:id="p" srsName="CRS:84"><gml:pos>-6.25 56.5</gml:pos></gml:Point>';
  const parts = { extent: nest('geographicElement/EX_BoundingPolygon/polygon', point) + period('2019', '2020') };
  expect([medin(parts).status, byRule(medin(parts), 'BoundingBox')]).toEqual(['ready', ['-6.25', '56.50']]);
  expect(convert(isoRecord(parts), 'datacite').text).not.toContain('geoLocationBox');
});

test.each([
  ['WGS84', ['4326']],
  ['OSGB 1936 / British National Grid', ['27700']],
  ['wgs 84 / antarctic polar stereographic', ['3031']],
  ['WGS 84 / UTM zone 30', []],
  ['Shifted from WGS 84', []],
])('the system called %s has the EPSG code %j', (name, codes) => {
  const system = identifier(name, { name: 'referenceSystemIdentifier' });
  const output = medin({ referenceSystem: nest('referenceSystemInfo/MD_ReferenceSystem', system) });
  expect(byRule(output, 'referenceSystem').map((link) => link.replace(/.*\//, ''))).toEqual(codes);
});

test.each([
  ['MD_Georectified', nest('numberOfDimensions/gco:Integer', '2'), ['grid']],
  ['MD_VectorSpatialRepresentation', nest('geometricObjects/MD_GeometricObjects', ''), ['vector']],
  ['MD_GridSpatialRepresentation', '', []],
])('the block %s gives the representation', (block, content, expected) => {
  const root = nest(`spatialRepresentationInfo/${block}`, content);
  expect(byRule(medin({ root, representation: '' }), 'spatialRepresentationType')).toEqual(expected);
  expect(byRule(medin({ root }), 'spatialRepresentationType')).toEqual([]);
});

test("a record's own page identifies it, and else the settings' page for it", () => {
  const codes = (...given) => xpathOf(medin(...given).text)('//citation/*/identifier/*/code/*');
  const root = text('dataSetURI', 'https://example.org/snow');
  expect(codes({ identifiers: '', root })).toEqual(['https://example.org/snow']);
  expect(codes({ identifiers: '' })).toEqual(['https://data.polar.example.org/items/test-1']);
  expect(codes({ identifiers: '' }, { landingPage: undefined })).toEqual([]);
  expect(codes({ root })).toEqual(['SNOW-1']);
});

test('a CF standard name gives its P02 term and so a theme, and a coordinate gives none', () => {
  const output = medin({ subjects: keywords(['sea_water_temperature', 'latitude', 'battery_voltage']) });
  expect(output.status).toBe('ready');
  const terms = output.supplied.filter(({ to, value }) => /gmd:keyword/.test(to[0]) && !/^http|Network$/.test(value));
  expect(terms.map(({ value, name }) => [value, name])).toEqual([
    ['Oceanographic geographical features', expect.stringContaining('CF standard names')],
    ['Oceanographic geographical features', expect.stringContaining('follows from the P02 terms')],
    ['Temperature of the water column', expect.stringContaining('CF standard names')],
  ]);
});

test.each([
  ['Earth Science | Oceans | Salinity/density | Conductivity', ['CNDC', '28']],
  ['EARTH SCIENCE > BIOSPHERE > ECOSYSTEMS > MARINE ECOSYSTEMS > BENTHIC', ['31']],
  ['EARTH SCIENCE > BIOSPHERE > ECOSYSTEMS > TERRESTRIAL ECOSYSTEMS', []],
  ['CRYOSPHERE > SEA ICE > SALINITY', ['ICHM', '28']],
  ['Atmosphere > Atmospheric Temperature > Surface Temperature > Dew Point Temperature', ['CHUM', '26']],
  ['Oceans > Ocean Chemistry > Marine Geochemistry', ['28']],
  ['EARTH SCIENCE > LAND SURFACE > SOILS > SALINITY', []],
  ['EARTH SCIENCE > OCEANS', []],
  ['Precipitation', []],
])('the keyword %s comes to %j', (keyword, codes) => {
  const matches = loadGcmd()([{ terms: [value(keyword)] }]);
  expect(matches.flatMap(({ terms }) => terms.map(({ code }) => code))).toEqual(codes);
});

test('GCMD terms are written only under acceptGcmd', () => {
  const parts = { subjects: keywords(['Oceans > Ocean Circulation > Ocean Currents'], 'GCMD') };
  const accepted = medin(parts, { targets: { medin: { acceptGcmd: true } } });
  expect([medin(parts).status, accepted.status]).toEqual(['incomplete', 'ready']);
  expect(accepted.supplied.find((entry) => entry.value.includes('RFVL')).name).toContain('model-labelled');
});

test('the tables name only current terms', () => {
  const [gcmd, names] = [vocabulary('gcmd').rows, vocabulary('standard-names').rows];
  const codes = [...gcmd.map((row) => row.parameter), ...names.flatMap((row) => row.parameters.split(' '))];
  const isCurrent = (code) => (vocabulary('P02').exact(code)?.status ?? 'deprecated') !== 'deprecated';
  expect(codes.filter((code) => code && !isCurrent(code))).toEqual([]);
  expect(gcmd.filter(({ theme }) => theme && !vocabulary('P22').exact(theme))).toEqual([]);
});
