import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loadProfile } from '../../src/mapping/profile/profile.ts';
import { packaged } from '../../src/syntax/data/files.ts';
import { sample } from '../support/convert.js';
import { code, nest, party, text, time } from '../support/records.js';
import { add, edited, empty, nil, remove, repeat, replace, set, swap } from './edits.js';
import { distance, marineRecord } from './records.js';
import { findingsUnder, names, testEveryRule } from './rule-suite.js';

const findingsIn = findingsUnder('agmap');
const MRI = 'http://standards.iso.org/iso/19115/-3/mri/1.0';
const RESOURCE = 'identificationInfo/*';
const twoCities = (where) => add(`${where}//CI_Address`, text('city', 'Holyhead') + text('city', 'Bangor'));
const plainTheme = replace('keyword', text('keyword', 'Hydrography'));

testEveryRule('agmap', marineRecord, {
  'agmap-1': set('hierarchyLevel', 'service'),
  'agmap-2': repeat('citation/*/title'),
  'agmap-4': remove('citation/*/identifier'),
  'agmap-4-once': repeat('citation/*/identifier'),
  'agmap-7': {
    given: set('citation/*/date/*/dateType', 'deletion'),
    breaks: set('citation/*/date/*/dateType', 'released'),
  },
  'agmap-8': remove('citation/*/date'),
  'agmap-8-once': repeat('citation/*/date'),
  'agmap-9': set('maintenanceAndUpdateFrequency', 'sometimes'),
  'agmap-10': { given: set(`${RESOURCE}/language`, 'sco'), breaks: set(`${RESOURCE}/language`, 'fre') },
  'agmap-11': set('topicCategory', 'tides'),
  'agmap-12': { given: plainTheme, breaks: set('thesaurusName/*/title', 'INSPIRE themes') },
  'agmap-15': nil('abstract'),
  'agmap-16': { given: set('spatialRepresentationType', 'video'), breaks: set('spatialRepresentationType', 'raster') },
  'agmap-17': set('presentationForm', 'audioDigital'),
  'agmap-21': remove('referenceSystemInfo'),
  'agmap-21-once': repeat('referenceSystemInfo'),
  'agmap-resource-once': repeat('edition'),
  'agmap-conformity-once': repeat('report'),
  'agmap-22': remove('specification/*/title'),
  'agmap-23': set('specification//dateType', 'adopted'),
  'agmap-24': remove('specification/*/date'),
  'agmap-25': remove('explanation'),
  'agmap-26': { given: set('pass', 'false'), breaks: remove('pass') },
  'agmap-27': { given: plainTheme, breaks: set('keyword', 'tide') },
  'agmap-28': set('status', 'retired'),
  'agmap-30': remove('lineage'),
  'agmap-detail': { given: set('denominator', '0'), breaks: remove('spatialResolution') },
  'agmap-35': set('denominator', '1:25000'),
  'agmap-36': { given: replace('spatialResolution', distance), breaks: repeat('spatialResolution') },
  'agmap-rectangle': remove('geographicElement'),
  'agmap-38': remove('westBoundLongitude'),
  'agmap-39': set('eastBoundLongitude', '181'),
  'agmap-40': set('northBoundLatitude', '91'),
  'agmap-41': set('southBoundLatitude', '55'),
  'agmap-places': remove('geographicElement[EX_GeographicDescription]'),
  'agmap-vertical-once': repeat('verticalElement'),
  'agmap-45': remove('minimumValue'),
  'agmap-46': set('maximumValue', 'deep'),
  'agmap-47': remove('verticalCRS/@href'),
  'agmap-period': remove('temporalElement'),
  'agmap-48': empty('beginPosition'),
  'agmap-49': remove('endPosition'),
  'agmap-party': Array(4).fill(remove('pointOfContact')),
  'agmap-party-once': add(RESOURCE, party('author', { organisation: 'Test Survey', email: 'survey@example.org' })),
  'agmap-50': set('pointOfContact/*/role', 'funder'),
  'agmap-51': remove('pointOfContact/*/organisationName'),
  'agmap-58': remove('pointOfContact//address'),
  'agmap-party-details-once': twoCities('pointOfContact'),
  'agmap-60': { given: remove('distributor'), breaks: remove('pointOfContact[.//@codeListValue = "distributor"]') },
  'agmap-distributor-once': {
    given: repeat('distributor'),
    breaks: set('distributorContact//organisationName', 'Test Shop'),
  },
  'agmap-67': remove('distributorContact//address'),
  'agmap-distributor-details-once': twoCities('distributorContact'),
  'agmap-69': set('MD_Medium/name', 'usbStick'),
  'agmap-70': remove('onLine'),
  'agmap-71': repeat('transferOptions'),
  'agmap-format-once': { given: repeat('distributionFormat'), breaks: repeat('MD_Format/version') },
  'agmap-74': remove('resourceConstraints[*/useConstraints]'),
  'agmap-75': remove('resourceConstraints[*/accessConstraints]'),
  'agmap-76': remove('contact'),
  'agmap-83': remove('contact//address'),
  'agmap-creator-details-once': { given: repeat('contact//electronicMailAddress'), breaks: twoCities('contact') },
  'agmap-85': remove('/*/language'),
  'agmap-88': set('dateStamp', 'March'),
  'agmap-record-once': repeat('fileIdentifier'),
});

test.each([
  ['no conformity and no theme', [remove('report'), replace('keyword', text('keyword', 'tide'))]],
  ['a conformity that was not evaluated', [nil('pass', 'unknown'), nil('explanation')]],
  ['conformity to something else', [set('specification/*/title', 'A guideline'), nil('explanation')]],
  ['no vertical extent', remove('verticalElement')],
  ['an instant', replace('temporalElement', time(nest('gml:TimeInstant/gml:timePosition', '2020')))],
  ['a box across the antimeridian', set('westBoundLongitude', '170')],
])('a record with %s passes', async (_, edits) => {
  expect(await findingsIn(edited(marineRecord, edits))).toEqual([]);
});

test("a repeated element is reported under that element's own number", async () => {
  const findings = await findingsIn(edited(marineRecord, twoCities('distributorContact'), repeat('edition')));
  expect(findings.map(({ requirement }) => requirement)).toEqual(['6', '62']);
});

test('an ISO 19115-3 record is blamed only for what it lacks, and passes once it has it', async () => {
  const errorsIn = async (xml) => names((await findingsIn(xml)).filter(({ severity }) => severity === 'error'));
  const record = sample('buoys-19115-3.xml');
  expect(await errorsIn(record)).toEqual(['agmap-9', 'agmap-party', 'agmap-74', 'agmap-75', 'agmap-60']);

  const address = nest('contactInfo/CI_Contact/address/CI_Address', text('electronicMailAddress', 'a@example.org'));
  const additions = [
    nest(
      'pointOfContact/CI_Responsibility',
      code('role', 'CI_RoleCode', 'distributor'),
      nest('party/CI_Organisation', text('name', 'Test Centre'), address),
    ),
    nest(
      'resourceMaintenance/MD_MaintenanceInformation',
      code('maintenanceAndUpdateFrequency', 'MD_MaintenanceFrequencyCode', 'daily'),
    ),
    nest(
      'resourceConstraints/MD_LegalConstraints',
      text('useLimitation', 'None'),
      code('accessConstraints', 'MD_RestrictionCode', 'unrestricted'),
    ),
  ];
  const [end] = /<\/\w+:MD_DataIdentification>/.exec(record);
  expect(
    await errorsIn(
      edited(
        record,
        swap(end, additions.join('').replace(/<(pointOfContact|resource\w+)>/g, `<$1 xmlns="${MRI}">`) + end),
      ),
    ),
  ).toEqual([]);
});

test('docs/reference/agmap.md places all 90 elements, and each of the 29 mandatory ones has a rule', () => {
  const page = readFileSync(packaged('docs', 'reference', 'agmap.md'), 'utf8');
  const rows = Array.from(page.matchAll(/^\| (\d+) +\|[^|]+\| ([MCO]) /gm), ([, number, obligation]) => ({
    number,
    obligation,
  }));
  expect(rows.map(({ number }) => Number(number))).toEqual(Array.from({ length: 90 }, (_, index) => index + 1));

  const mandatory = rows.filter(({ obligation }) => obligation === 'M').map(({ number }) => number);
  expect(mandatory).toHaveLength(29);
  expect(loadProfile('agmap').rules.map(({ requirement }) => requirement)).toEqual(expect.arrayContaining(mandatory));
});
