import { date, nest, text } from '../support/records.js';
import { add, attribute, empty, nil, remove, repeat, replace, set, swap } from './edits.js';
import { asImagery, asSeries, asService, LONG_TITLE, misplacedAnchor, RESOURCE, typed, withServiceExtent } from './marine-edits.js';
import { distance, marineRecord, result } from './records.js';
import { asIso19115Part3, testEveryRule } from './rule-suite.js';

const uncoded = (path) => remove(`${path}/*/@codeListValue`);
const addDate = (type) => add('thesaurusName/*', date(type, '2020-05-06'));
const NETWORK = 'INSPIRE Data Specifications - Base Models - Generic Network Model';
const measure = nest(
  'report/DQ_TopologicalConsistency/result/DQ_QuantitativeResult/value',
  '<gco:Record xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:type="xs:integer">3</gco:Record>',
);
const network = result(
  [text('title', NETWORK), date('publication', '2013-04-05')],
  'Gaps.',
  'DQ_TopologicalConsistency',
  'false',
);

testEveryRule('gemini', marineRecord, {
  'iso-19139': asIso19115Part3,
  'iso-namespace': misplacedAnchor,
  'iso-namespace-service': withServiceExtent,
  'gemini-encoding': asImagery,
  'gemini-1': nil('citation/*/title'),
  'gemini-2': { given: nil('alternateTitle', 'other:none'), breaks: remove('alternateTitle/@nilReason') },
  'gemini-3': replace(`${RESOURCE}/language`, text('language', 'eng')),
  'gemini-3-label': set(`${RESOURCE}/language`, 'eng'),
  'gemini-4': nil('abstract'),
  'gemini-4-length': { given: set('abstract', 'a'.repeat(100)), breaks: set('abstract', 'a'.repeat(99)) },
  'gemini-4-title': { given: set('citation/*/title', LONG_TITLE), breaks: set('abstract', LONG_TITLE) },
  'gemini-5': remove('topicCategory'),
  'gemini-6': Array(3).fill(remove('descriptiveKeywords')),
  'gemini-6-empty': empty('keyword'),
  'gemini-6-thesaurus': nil('thesaurusName/*/title'),
  'gemini-7': swap('http://www.opengis.net/gml/3.2', 'http://www.opengis.net/gml'),
  'gemini-7-form': {
    given: set('endPosition', '2021-02-28T09:30:00'),
    breaks: set('endPosition', '2021-02-28T09:30:00Z'),
  },
  'gemini-7-indeterminate': {
    given: [empty('endPosition'), attribute('endPosition', 'indeterminatePosition', 'now')],
    breaks: set('endPosition', '2021'),
  },
  'gemini-8': uncoded('citation/*/date/*/dateType'),
  'gemini-10': remove('lineage'),
  'gemini-15': empty('geographicIdentifier/*/code'),
  'gemini-16': empty('minimumValue'),
  'gemini-17': remove('referenceSystemInfo'),
  'gemini-17-code-space': add('referenceSystemIdentifier/*', text('codeSpace', 'EPSG')),
  'gemini-17-default': swap('http://www.opengis.net/def/crs/EPSG/0/4258', 'urn:ogc:def:crs:EPSG::4258'),
  'gemini-18': { given: replace('spatialResolution', distance), breaks: empty('distance') },
  'gemini-18-both': add(RESOURCE, distance),
  'gemini-19': set('linkage', 'www.example.org'),
  'gemini-19-label': remove('function'),
  'gemini-21': remove('distributionFormat'),
  'gemini-21-parts': { given: nil('MD_Format/version', 'unknown'), breaks: nil('MD_Format/version', 'missing') },
  'gemini-21-version': set('MD_Format/version', 'Unknown'),
  'gemini-23': Array(4).fill(remove('pointOfContact')),
  'gemini-23-details': repeat('pointOfContact//electronicMailAddress'),
  'gemini-24': uncoded('maintenanceAndUpdateFrequency'),
  'gemini-25': replace('otherConstraints', text('otherConstraints', 'no limitations')),
  'gemini-25-empty': uncoded('accessConstraints'),
  'gemini-26': uncoded('useConstraints'),
  'gemini-27': empty('supplementalInformation'),
  'gemini-30': empty('dateStamp/*'),
  'gemini-33': set('/*/language', 'en'),
  'gemini-35': set('contact/*/role', 'author'),
  'gemini-35-details': remove('contact//organisationName'),
  'gemini-36': remove('citation/*/identifier'),
  'gemini-36-code': nil('identifier/*/code'),
  'gemini-37': { given: asService, breaks: set('serviceType', 'OGC:WMS') },
  'gemini-38': { given: asService, breaks: remove('operatesOn/@href') },
  'gemini-39': typed('nonGeographicDataset'),
  'gemini-41': remove('report'),
  'gemini-41-inspire': repeat('report'),
  'gemini-41-date': swap('2010-12-08', '2010-11-23'),
  'gemini-41-pass': { given: nil('pass', 'unknown'), breaks: nil('pass', 'missing') },
  'gemini-41-explanation': empty('explanation'),
  'gemini-42': {
    given: add('DQ_DataQuality', result([text('title', 'A guideline')], 'Met.')),
    breaks: nil('title[. = "A guideline"]'),
  },
  'gemini-43': empty('denominator'),
  'gemini-44': remove('geographicElement'),
  'gemini-44-range': set('eastBoundLongitude', '181'),
  'gemini-47': { given: asSeries, breaks: remove('hierarchyLevelName') },
  'gemini-48': set('DQ_Scope/level', 'series'),
  'gemini-48-service': { given: asService, breaks: set('levelDescription', 'Service') },
  'gemini-50': set('spatialRepresentationType', 'video'),
  'gemini-51': set('characterSet', 'UTF-8'),
  'gemini-52': { given: add('DQ_DataQuality', measure), breaks: remove('Record/@type') },
  'gemini-52-network': {
    given: add('DQ_DataQuality', network),
    breaks: set('DQ_TopologicalConsistency//pass', 'true'),
  },
  'gemini-at-2': { given: asService, breaks: swap('srv:SV_ServiceIdentification', 'MD_DataIdentification') },
  'gemini-at-3': set('fileIdentifier', '{test-1}'),
  'gemini-at-5': { given: addDate('creation'), breaks: addDate('creation') },
  'gemini-at-6': empty('edition/*'),
  'gemini-at-7': { given: addDate('revision'), breaks: addDate('revision') },
  'gemini-at-8': remove('resourceConstraints[*/useConstraints]'),
});
