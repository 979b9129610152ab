import { describe, expect, test } from 'vitest';
import { convert, entryOf, graphOf, read, xpathOf } from '../support/convert.js';
import { identifier, isoRecord, keywords, nest, text } from '../support/records.js';

const SALINITY = 'http://vocab.nerc.ac.uk/collection/P01/current/PSLTZZ01/';
const CELSIUS = 'http://vocab.nerc.ac.uk/collection/P06/current/UPAA/';

const member = (name) => nest('sequenceIdentifier/gco:MemberName', text('gco:aName', name));
const unit = (name, id, property = 'units') =>
  nest(`${property}/gml:BaseUnit`, id ? nest('gml:identifier', id) : '', nest('gml:name', name));
const band = (...content) => nest('dimension/MD_Band', ...content);
const coverage = (...content) => nest('contentInfo/MD_CoverageDescription', ...content);
const attribute = (...content) => nest('attributeGroup/MD_AttributeGroup/attribute/MD_SampleDimension', ...content);
const equipment = (kind, name, ...content) => nest(`${kind.toLowerCase()}/MI_${kind}`, identifier(name), ...content);
const acquisition = (...content) => nest('acquisitionInformation/MI_AcquisitionInformation', ...content);

const recordWith = (afterIdentification) => read(isoRecord({ afterIdentification })).record;
const textsOf = (values) => values.map((value) => value?.text);
const namesOf = (items) => textsOf(items.map(({ name }) => name));

describe('variables', () => {
  test('a name from a vocabulary comes before the name of the column', () => {
    const name = identifier('sea_water_temperature', { name: 'name', codeSpace: 'CF' });
    const [variable] = recordWith(coverage(attribute(member('TEMP'), name, unit('degC', CELSIUS)))).variables;
    expect(textsOf([variable.name, ...variable.otherNames, variable.vocabulary])).toEqual([
      'sea_water_temperature',
      'TEMP',
      'CF',
    ]);
    expect(textsOf([variable.unit.name, variable.unit.uri])).toEqual(['degC', CELSIUS]);
  });

  test.each([
    ['a short description', coverage(band(text('descriptor', 'ice thickness')))],
    ['the coverage itself', coverage(nest('attributeDescription/gco:RecordType', 'ice thickness'))],
    [
      'a feature catalogue',
      nest(
        'contentInfo/MD_FeatureCatalogue/featureCatalogue/FC_FeatureCatalogue/featureType/FC_FeatureType',
        nest('carrierOfCharacteristics/FC_FeatureAttribute/memberName', 'ice thickness'),
      ),
    ],
  ])('one may be named by %s', (_, content) => {
    expect(namesOf(recordWith(content).variables)).toEqual(['ice thickness']);
  });

  test.each([
    ['<units xlink:href="https://units.example.org/all.xml#degC"/>', 'degC'],
    [unit('%'), '%'],
    [unit('no units'), undefined],
  ])('the unit %s is %s', (written, name) => {
    expect(recordWith(coverage(band(member('a'), written))).variables[0].unit?.name.text).toBe(name);
  });

  test("the unit of an image's band is that of its wavelength, and is not the variable's", () => {
    const image = nest('contentInfo/MD_ImageDescription', band(member('red'), unit('nm')));
    expect(recordWith(image).variables.map(({ unit }) => unit)).toEqual([undefined]);
  });

  test('a coordinate is a variable, but no term to search by', () => {
    const record = recordWith(
      coverage(...['time', 'Band_1', 'unknown', 'turbidity'].map((name) => band(member(name)))),
    );
    expect([namesOf(record.variables), textsOf(record.contentTerms)]).toEqual([
      ['time', 'Band_1', 'turbidity'],
      ['turbidity'],
    ]);
  });
});

test('instruments and platforms are found inside each other, and a reference between them is no fault', () => {
  const { record, findings } = read(
    isoRecord({
      afterIdentification: acquisition(
        equipment('Instrument', 'Echo 5', nest('mountedOn/MI_Platform', identifier('Sledge'))),
        equipment('Platform', 'RV Skua', equipment('Instrument', 'CTD'), '<instrument xlink:href="#elsewhere"/>'),
        equipment('Platform', 'Not provided'),
      ),
    }),
  );
  expect([namesOf(record.instruments), namesOf(record.platforms), findings]).toEqual([
    ['Echo 5', 'CTD'],
    ['Sledge', 'RV Skua'],
    [],
  ]);
});

describe('in the targets', () => {
  const salinity = identifier('Salinity', { name: 'name', link: SALINITY });
  const range = nest('minValue/gco:Real', '0') + nest('maxValue/gco:Real', '41.5');
  const content =
    coverage(attribute(salinity, text('description', 'At the logger'), unit('PSU'), range)) +
    acquisition(equipment('Platform', 'RV Skua', equipment('Instrument', 'CTD')));
  const record = isoRecord({ afterIdentification: content });

  test.each([
    ['datacite', (output) => xpathOf(output)('//subject')],
    ['medin', (output) => xpathOf(output)('//keyword/*')],
    ['oai_dc', (output) => xpathOf(output)('//subject')],
    ['dcat', (output) => graphOf(output).at('dcat:keyword')],
    ['schema-org', (output) => JSON.parse(output).keywords.map((keyword) => keyword.name ?? keyword)],
  ])('%s offers them to search by, and accounts for the rest', (target, termsIn) => {
    const output = convert(record, target);
    expect(output.status).toBe('ready');
    expect(termsIn(output.text)).toEqual(expect.arrayContaining(['Salinity', 'CTD', 'RV Skua']));
    expect(output.values.filter(({ cause }) => cause === 'unmapped')).toEqual([]);
  });

  test('schema.org describes each variable in full', () => {
    expect(JSON.parse(convert(record, 'schema-org').text).variableMeasured).toEqual([
      {
        '@type': 'PropertyValue',
        name: 'Salinity',
        propertyID: SALINITY,
        description: 'At the logger',
        unitText: 'PSU',
        minValue: 0,
        maxValue: 41.5,
      },
    ]);
  });

  test('one that is a keyword already is written once, and carried from both places', () => {
    const output = convert(isoRecord({ afterIdentification: content, subjects: keywords([['CTD']]) }), 'datacite');
    expect(xpathOf(output.text)('//subject[. = "CTD"]')).toHaveLength(1);
    expect(output.values.filter(({ value }) => value === 'CTD').map(({ fate }) => fate)).toEqual([
      'carried',
      'carried',
    ]);
  });
});

test.each([
  ['2.50', '2.50', 'decimal'],
  [nest('gco:Real', '2.5E1'), '25', 'decimal'],
  ['Within a stride', 'Within a stride', 'string'],
])('the quantitative result %s is a DQV measurement', (written, value, datatype) => {
  const result = nest(
    'result/DQ_QuantitativeResult',
    unit('metre', '', 'valueUnit'),
    nest('value/gco:Record', written),
  );
  const reports = nest('report/DQ_AbsoluteExternalPositionalAccuracy', result);
  const output = convert(isoRecord({ reports }), 'dcat');
  const { at, terms } = graphOf(output.text);
  const [found] = terms('dqv:hasQualityMeasurement/dqv:value');
  expect([found.value, found.datatype.value.split('#')[1]]).toEqual([value, datatype]);
  expect(at('dqv:hasQualityMeasurement/dqv:isMeasurementOf/skos:prefLabel')).toEqual([
    'Absolute external positional accuracy',
  ]);
  expect(entryOf(output, 'metre').to).toEqual([expect.stringContaining('unitMeasure')]);
});
