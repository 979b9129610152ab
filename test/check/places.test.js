import { describe, expect, test } from 'vitest';
import { builtInProfiles, loadProfile } from '../../src/mapping/profile/profile.ts';
import { isowalk, SAMPLES, workspace } from '../support/cli.js';
import { sample } from '../support/convert.js';
import { edited, set } from './edits.js';
import { magicJson } from './records.js';
import { findingsUnder } from './rule-suite.js';

const XML_WORDS = /\b(gm[dxl]|gco|xlink|xsi):|\b[A-Z]{2}_[A-Z]|nilReason|codeList|[aA]nchor|hierarchyLevel|dateStamp/;

function changed(change) {
  const json = structuredClone(magicJson(2));
  change(json);
  return JSON.stringify(json, null, 1);
}

describe('BAS JSON', () => {
  const underMagic = findingsUnder('magic-v2');

  test.each([
    ['/identification/maintenance/progress', ({ identification }) => (identification.maintenance.progress = 'nearly')],
    ['/identification/dates/creation', ({ identification }) => (identification.dates.creation = '3 May')],
    ['/identification/abstract', ({ identification }) => delete identification.abstract],
    ['/identification/title/value', ({ identification }) => delete identification.title],
    ['/identification/edition', ({ identification }) => delete identification.edition],
    ['/metadata/date_stamp', ({ metadata }) => delete metadata.date_stamp],
    [
      '/identification/contacts/0/role',
      ({ identification }) => identification.contacts.unshift({ individual: { name: 'Ash, Ida' } }),
    ],
  ])('a finding points at %s', async (pointer, change) => {
    expect((await underMagic(changed(change))).map(({ path }) => path)).toEqual([pointer]);
  });

  test.each(['uk-pdc', 'magic-v1', 'magic-v2', 'medin', 'gemini', 'agmap'])(
    '%s advises in its terms',
    async (profile) => {
      const findingsIn = findingsUnder(profile);
      const bare = JSON.stringify({
        identification: { abstract: '', contacts: [{ individual: { name: 'Ash, Ida' } }] },
      });
      const findings = [...(await findingsIn(bare)), ...(await findingsIn(sample('magic-map.json')))];
      expect(findings.length).toBeGreaterThan(5);
      expect(findings.filter(({ message, path }) => XML_WORDS.test(message) || path.includes(':'))).toEqual([]);
    },
  );
});

test("a conversion's finding has the path of the value on its line", async () => {
  const record = edited(sample('pdc-dataset.xml'), set('beginPosition', 'soon'));
  const findings = await findingsUnder('datacite')(record);
  expect(findings.find(({ rule }) => rule === 'date').path).toMatch(/gml:beginPosition$/);
});

describe("names that are not ISO's", () => {
  async function warningsOf(keys, extra = '') {
    const profile = `format: 1\ntitle: House\nrules:\n  - { rule: mine, ${keys} }\n${extra}`;
    const file = workspace().write('house.yaml', profile);
    const { status, stderr } = await isowalk(['check', `${SAMPLES}/pdc-dataset.xml`, '--profile', file]);
    expect(status).not.toBe(2);
    return Array.from(stderr.matchAll(/house\.yaml:(\d+): .*? "(.*?)",.*?(?:Did you mean "(.*)"\?)?$/gm), (match) =>
      match.slice(1),
    );
  }

  test.each([
    ['assert: { var: $resource/porpose }, message: A', '', ['4', 'porpose', 'purpose']],
    [
      'each: //CI_Citation/title|alternatTitle, assert: { var: . }, message: A',
      '',
      ['4', 'alternatTitle', 'alternateTitle'],
    ],
    ['assert: { var: $code }, at: dateStmp, message: A', '', ['4', 'dateStmp', 'dateStamp']],
    ['assert: { var: . }, message: "{fileIdentifer}"', '', ['4', 'fileIdentifer', 'fileIdentifier']],
    ['assert: { var: language/*/@codeListValeu }, message: A', '', ['4', '@codeListValeu', '@codeListValue']],
    [
      'assert: { var: $mine/CharacterString }, message: A',
      'paths: { mine: $resource/abstrct }',
      ['5', 'abstrct', 'abstract'],
    ],
    ['assert: { var: //zzqqxxjjww }, message: A', '', ['4', 'zzqqxxjjww', undefined]],
  ])('%s gets one warning', async (keys, extra, warning) => {
    expect(await warningsOf(keys, extra)).toEqual([warning]);
  });

  test("a target's output is not held to them", async () => {
    expect(await warningsOf('assert: { var: creators/creator }, message: A', 'target: datacite')).toEqual([]);
  });

  test.each(builtInProfiles())('%s has none', (name) => {
    expect(loadProfile(name, { isExempt: () => false }).warnings).toEqual([]);
  });
});
