import { describe, expect, test } from 'vitest';
import { builtInProfiles, loadProfile } from '../../src/mapping/profile/profile.ts';
import { sample } from '../support/convert.js';
import { nest, text } from '../support/records.js';
import { add, edited, empty, nil, remove, replace, set } from './edits.js';
import { magicRecord, marineRecord } from './records.js';
import { findingsUnder, names } from './rule-suite.js';

const pdc = sample('pdc-dataset.xml');
const underPdc = findingsUnder('uk-pdc');
const RESOURCE = '/gmi:MI_Metadata/gmd:identificationInfo/gmd:MD_DataIdentification';
const scale = (value) =>
  nest(
    'gmd:spatialResolution/gmd:MD_Resolution/gmd:equivalentScale/gmd:MD_RepresentativeFraction/gmd:denominator/gco:Integer',
    value,
  );

const CASES = [
  ['iso-title', remove('citation/*/title'), `${RESOURCE}/gmd:citation/gmd:CI_Citation/gmd:title`],
  ['iso-title', nil('citation/*/title'), 'gmd:CI_Citation/gmd:title'],
  ['iso-abstract', remove('abstract'), `${RESOURCE}/gmd:abstract`],
  ['iso-abstract', set('abstract', ' '), `${RESOURCE}/gmd:abstract`],
  ['iso-mandatory', remove('/*/dateStamp'), '/gmi:MI_Metadata/gmd:dateStamp'],
  ['iso-mandatory', empty('/*/dateStamp/*'), '/gmi:MI_Metadata/gmd:dateStamp'],
  ['iso-mandatory', remove('MD_DataIdentification/language'), `${RESOURCE}/gmd:language`],
  ['iso-mandatory', remove('role'), 'gmd:CI_ResponsibleParty/gmd:role'],
  ['iso-mandatory', remove('westBoundLongitude'), 'gmd:EX_GeographicBoundingBox/gmd:westBoundLongitude'],
  ['iso-date', set('dateStamp', '03/05/2021'), '/gmi:MI_Metadata/gmd:dateStamp/'],
  ['iso-date', set('beginPosition', '2023-02-29'), 'gml:beginPosition'],
  ['iso-date', set('beginPosition', '1900-02-29'), 'gml:beginPosition'],
  ['iso-date', set('endPosition', '2023-02-01T25:00:00'), 'gml:endPosition'],
  ['iso-date-type', replace('dateStamp', text('gmd:dateStamp', '2021-05-03')), 'gmd:dateStamp'],
  ['iso-date-type', replace('dateStamp/*', nest('gco:DateTime', '2021-05-03')), 'gmd:dateStamp'],
  ['iso-date-type', replace('dateStamp/*', nest('gco:Date', '2021-05-03T10:00:00')), 'gmd:dateStamp'],
  ['iso-number', set('westBoundLongitude', '68°W'), 'gmd:westBoundLongitude/gco:Decimal'],
  ['iso-integer', add('MD_DataIdentification', scale('1:25000')), 'gmd:denominator/gco:Integer'],
  ['iso-boolean', add('EX_GeographicBoundingBox', nest('gmd:extentTypeCode/gco:Boolean', 'Yes')), 'gco:Boolean'],
  ['iso-topic', set('topicCategory', 'Oceans'), 'gmd:MD_TopicCategoryCode'],
];

test("each of ISO's rules has a case", () => {
  const rules = loadProfile('uk-pdc').rules.filter(({ fallback }) => fallback);
  expect([...new Set(CASES.map(([rule]) => rule))]).toEqual(rules.map(({ rule }) => rule));
});

test.each(CASES)('case %#: %s is reported once, at its element', async (rule, edit, path) => {
  expect(await underPdc(edited(pdc, edit))).toEqual([
    expect.objectContaining({ rule, severity: 'error', path: expect.stringContaining(path) }),
  ]);
});

test.each([
  ['a mandatory element that says why it is empty', nil('/*/dateStamp')],
  ['a leap day', set('beginPosition', '2000-02-29')],
  ['a year long ago', set('beginPosition', '-21000')],
])('%s passes', async (_, edit) => {
  expect(await underPdc(edited(pdc, edit))).toEqual([]);
});

describe.each([
  ['magic-v1', magicRecord(1)],
  ['magic-v2', magicRecord(2)],
  ['medin', marineRecord],
  ['gemini', marineRecord],
  ['agmap', sample('buoys-19115-3.xml')],
])('%s', (profile, record) => {
  const findingsIn = findingsUnder(profile);
  const errorsAt = async (edit, step) =>
    (await findingsIn(edited(record, edit))).filter(
      ({ severity, path }) => severity === 'error' && path.includes(step),
    );

  test.each(['title', 'abstract'])('gives one error for a record with no %s', async (name) => {
    expect(await errorsAt(remove(`identificationInfo//${name}`), name)).toHaveLength(1);
  });

  test('fails a date that is not ISO 8601', async () => {
    expect(names(await errorsAt(set('citation/*/date/*/date', '3 May 2021'), 'citation'))).not.toEqual([]);
  });
});

test('every built-in profile that judges a record as written has the rules', () => {
  const lacking = builtInProfiles().filter(
    (name) => !loadProfile(name).rules.some(({ rule }) => rule === 'iso-mandatory'),
  );
  expect(lacking).toEqual(['datacite']);
});
