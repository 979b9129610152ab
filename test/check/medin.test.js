import { expect, test } from 'vitest';
import { convert, sample } from '../support/convert.js';
import { date, keywords, nest, party, text } from '../support/records.js';
import { add, edited, empty, nil, remove, repeat, replace, set, swap } from './edits.js';
import {
  asImagery,
  asSeries,
  asService,
  LONG_TITLE,
  misplacedAnchor,
  RESOURCE,
  typed,
  withServiceExtent,
} from './marine-edits.js';
import { distance, marineRecord, NVS } from './records.js';
import { asIso19115Part3, findingsUnder, names, testEveryRule } from './rule-suite.js';

const findingsIn = findingsUnder('medin');
const withoutRole = (role) => remove(`pointOfContact[.//@codeListValue = "${role}"]`);
const withoutGroup = (linkPart) => remove(`descriptiveKeywords[.//@href[contains(., "${linkPart}")]]`);
const term = (link) => add(RESOURCE, keywords([['A term', link]], 'A vocabulary'));
const addDate = (type) => add('citation/*', date(type, '2020-05-06'));
const asNonGeographic = [typed('nonGeographicDataset'), set('metadataStandardVersion', '1.0')];

testEveryRule('medin', marineRecord, {
  'iso-19139': asIso19115Part3,
  'iso-namespace': swap('gco:Real', 'gmx:Real'),
  'iso-namespace-service': withServiceExtent,
  'medin-encoding': asImagery,
  'medin-encoding-identification': add('identificationInfo', nest('MD_DataIdentification')),
  'medin-file-identifier': remove('fileIdentifier'),
  'medin-1': repeat('citation/*/title'),
  'medin-2': { given: nil('alternateTitle'), breaks: remove('alternateTitle/@nilReason') },
  'medin-3': remove('abstract'),
  'medin-3-length': { given: set('abstract', 'a'.repeat(100)), breaks: set('abstract', 'a'.repeat(99)) },
  'medin-3-title': { given: set('citation/*/title', LONG_TITLE), breaks: set('abstract', LONG_TITLE) },
  'medin-4': typed('product'),
  'medin-5': set('linkage', 'www.example.org/tides.csv'),
  'medin-5-label': { given: remove('CI_OnlineResource/name'), breaks: remove('CI_OnlineResource/description') },
  'medin-6': remove('citation/*/identifier'),
  'medin-6-code': empty('identifier/*/code/*'),
  'medin-6-spaces': set('identifier/*/code', 'TIDE 1'),
  'medin-7': { given: asService, breaks: remove('operatesOn') },
  'medin-7-link': { given: asService, breaks: remove('operatesOn/@href') },
  'medin-8': set(`${RESOURCE}/language`, 'fre'),
  'medin-9': set('topicCategory', 'tides'),
  'medin-10': { given: asService, breaks: set('serviceType', 'OGC:WMS') },
  'medin-11-group': { given: term('https://example.org/term'), breaks: empty('keyword/*[. = "A term"]') },
  'medin-11-thesaurus': remove('thesaurusName/*/date'),
  'medin-11-theme': swap('http://inspire.ec.europa.eu/theme/', 'https://inspire.ec.europa.eu/theme/'),
  'medin-11-service': { given: asService, breaks: withoutGroup('ServiceCategory') },
  'medin-11-harvest': withoutGroup('N01'),
  'medin-11-link': term('https://vocab.nerc.ac.uk/collection/P02/current/TEMP/'),
  'medin-11-theme-code': swap('theme/hy', 'theme/zz'),
  'medin-11-unknown-term': swap('ASLV', 'QQQ9'),
  'medin-11-unknown-portal': term(`${NVS}N01/current/NDGO9999/`),
  'medin-11-deprecated': swap('ASLV', 'CA11'),
  'medin-11-parameter': withoutGroup('P02'),
  'medin-11-zone': { given: [remove('verticalElement'), term(`${NVS}L13/current/AT/`)], breaks: withoutGroup('L13') },
  'medin-12': remove('geographicElement'),
  'medin-12-range': set('southBoundLatitude', '55.00'),
  'medin-12-decimals': set('westBoundLongitude', '-5.5'),
  'medin-13': { given: asNonGeographic, breaks: remove('geographicElement[EX_GeographicDescription]') },
  'medin-13-code': swap(`${NVS}C19`, 'https://vocab.nerc.ac.uk/collection/C19'),
  'medin-13-unknown-term': swap('C19/current/1_4', 'C19/current/99_99'),
  'medin-14': remove('maximumValue'),
  'medin-14-system': remove('verticalCRS/@href'),
  'medin-15': remove('referenceSystemInfo'),
  'medin-15-anchor': replace('referenceSystemIdentifier/*/code', text('code', 'EPSG:4258')),
  'medin-16.1': set('citation/*/date/*/dateType', 'creation'),
  'medin-16.1-once': addDate('publication'),
  'medin-16.2': { given: addDate('revision'), breaks: addDate('revision') },
  'medin-16.3': { given: addDate('creation'), breaks: addDate('creation') },
  'medin-16-type': addDate('released'),
  'medin-16.4': remove('temporalElement'),
  'medin-16.4-order': { given: set('endPosition', '2018'), breaks: set('endPosition', '2018-11') },
  'medin-16.4-period': remove('TimePeriod/@id'),
  'medin-17': remove('lineage'),
  'medin-18': empty('denominator'),
  'medin-18-both': add(RESOURCE, distance),
  'medin-19': empty('supplementalInformation'),
  'medin-20': repeat('resourceConstraints'),
  'medin-20-ground': replace('otherConstraints', text('otherConstraints', 'Open to all')),
  'medin-21': remove('resourceConstraints[*/useConstraints]'),
  'medin-21-layout': set('useConstraints', 'license'),
  'medin-22.1': withoutRole('originator'),
  'medin-22.2': withoutRole('custodian'),
  'medin-22.3': withoutRole('distributor'),
  'medin-22.4': repeat('contact'),
  'medin-22.5': withoutRole('owner'),
  'medin-22-email': {
    given: add(RESOURCE, party('author', { person: 'Quill, Ada' })),
    breaks: remove('pointOfContact//address'),
  },
  'medin-22-empty': nil('pointOfContact//electronicMailAddress'),
  'medin-23': remove('distributionFormat'),
  'medin-23-category': swap('M01/current/DEL', 'M01/current/QQQ'),
  'medin-23-unknown': [replace('MD_Format/name', text('name', 'Unknown')), nil('MD_Format/version', 'inapplicable')],
  'medin-24': remove('resourceMaintenance'),
  'medin-24-code': set('maintenanceAndUpdateFrequency', 'sometimes'),
  'medin-25': remove('report'),
  'medin-25-result': { given: nil('pass', 'unknown'), breaks: nil('pass', 'missing') },
  'medin-25-inspire': set('specification/*/title', 'The INSPIRE regulation'),
  'medin-25-date': swap('2010-12-08', '2010-11-23'),
  'medin-26': remove('dateStamp'),
  'medin-27': replace('metadataStandardName', text('metadataStandardName', 'MEDIN')),
  'medin-28': remove('metadataStandardVersion'),
  'medin-28-current': { given: asNonGeographic, breaks: set('metadataStandardVersion', '3.1.2') },
  'medin-29': set('/*/language', 'fre'),
  'medin-31': { given: asSeries, breaks: remove('hierarchyLevelName') },
  'medin-32': set('spatialRepresentationType', 'video'),
  'medin-33': remove('characterSet/*/@codeListValue'),
  'medin-33-code': set('characterSet', 'UTF-8'),
  'medin-quality-scope': { given: asService, breaks: remove('levelDescription') },
  'medin-quality-level': set('DQ_Scope/level', 'series'),
});

test('an anchor in the wrong namespace, which portals would not see, is an error', async () => {
  expect(names(await findingsIn(edited(marineRecord, misplacedAnchor)))).toEqual(['iso-namespace']);
});

test.each(['pdc-dataset.xml', 'service.xml', 'non-geographic.xml', 'magic-map.json'])(
  'checking the MEDIN output of %s finds what its conversion found',
  async (name) => {
    const { text: output, findings } = convert(sample(name), 'medin');
    const converted = names(findings).filter((rule) => rule.startsWith('medin-'));
    expect(names(await findingsIn(output)).sort()).toEqual(converted.sort());
  },
);
