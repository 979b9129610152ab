import { expect, test } from 'vitest';
import { sample } from '../support/convert.js';
import { nest, text } from '../support/records.js';
import { edited, empty, remove, replace, set } from './edits.js';
import { asIso19115Part3, findingsUnder, names, testEveryRule } from './rule-suite.js';

const record = sample('pdc-dataset.xml');
const findingsIn = findingsUnder('uk-pdc');
const plain = (name, value) => text(`gmd:${name}`, value);
const dated = (type) => `citation/*/date[.//@codeListValue = "${type}"]`;

testEveryRule('uk-pdc', record, {
  'iso-19139': asIso19115Part3,
  'uk-pdc-1': remove('organisationName'),
  'uk-pdc-2': replace('individualName', plain('individualName', 'Quill, Ada')),
  'uk-pdc-2-link': remove('individualName/*/@href'),
  'uk-pdc-3': set('individualName/*/@title', 'ORCID'),
  'uk-pdc-4': remove('function'),
  'uk-pdc-5': remove('fileIdentifier'),
  'uk-pdc-5-uuid': set('fileIdentifier', '3f6c1d52-8a47-1b0e-9c21-5d7e0a94b6f3'),
  'uk-pdc-6': set('/*/characterSet', 'utf16'),
  'uk-pdc-7': set('hierarchyLevel', 'series'),
  'uk-pdc-7-name': remove('hierarchyLevelName'),
  'uk-pdc-8': set('metadataMaintenance//maintenanceAndUpdateFrequency', 'sometimes'),
  'uk-pdc-8-progress': remove('metadataMaintenance//maintenanceNote'),
  'uk-pdc-9': set('metadataStandardName', 'ISO 19115'),
  'uk-pdc-10': set('metadataStandardVersion', '2009'),
  'uk-pdc-11': remove('resourceMaintenance//maintenanceAndUpdateFrequency'),
  'uk-pdc-11-progress': replace('resourceMaintenance//maintenanceNote', plain('maintenanceNote', 'completed')),
  'uk-pdc-12': empty('edition/*'),
  'uk-pdc-13': remove('lineage'),
  'uk-pdc-14-creation': remove(dated('creation')),
  'uk-pdc-14-released': remove(dated('released')),
  'uk-pdc-15': replace('identifier/*/code', plain('code', 'A-1')),
  'uk-pdc-15-link': remove('identifier/*/code/*/@href'),
  'uk-pdc-16': set('identifier/*/code/*/@title', 'grant'),
  'uk-pdc-16-self': remove('identifier[.//@title = "self"]'),
});

test.each([
  ['2024', true],
  ['2024-02-29', true],
  ['2024-03-18T09:30:00.5+01:00', true],
  ['2024-02-30', false],
  ['2024-04-31', false],
  ['2024-13', false],
  ['18/03/2024', false],
  ['20240318', false],
])('whether %s is a date: %s', async (value, isDate) => {
  const written = nest(`gmd:date/gco:${value.includes('T') ? 'DateTime' : 'Date'}`, value);
  const findings = await findingsIn(edited(record, replace(`${dated('creation')}/*/date`, written)));
  expect(names(findings)).toEqual(isDate ? [] : ['uk-pdc-14-creation', 'iso-date']);
});

test('a wrong value is reported on its own line, and a missing one on the line of its parent', async () => {
  const broken = record.replace('ISO 19115-2:2009(E)', '2009').replace(/<gmd:edition>.*/, '');
  const lines = (await findingsIn(broken)).map(({ line }) => broken.split('\n')[line - 1].trim());
  expect(lines).toEqual([expect.stringMatching(/^<gmd:metadataStandardVersion>/), '<gmd:CI_Citation>']);
});

test('an element whose prefix was forgotten counts as missing', async () => {
  expect(names(await findingsIn(record.replaceAll('gmd:edition>', 'edition>')))).toEqual(['uk-pdc-12']);
});
