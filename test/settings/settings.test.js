import { readFileSync } from 'node:fs';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { loadSettings } from '../../src/supply/settings/load.ts';
import { settingsSchema } from '../../src/supply/settings/schema.ts';
import { isowalk, SAMPLE_SETTINGS, workspace } from '../support/cli.js';
import { convert, sampleSettings, xpathOf } from '../support/convert.js';
import { isoRecord, party, text } from '../support/records.js';

const load = (content) => loadSettings(workspace().write('settings.yaml', content)).data;

test('settings are used only where a record lacks the fact', () => {
  const publisherOf = (parts) => xpathOf(convert(isoRecord(parts), 'datacite').text)('//publisher');
  expect(publisherOf({})).toEqual(['Southern Polar Data Centre']);
  expect(publisherOf({ parties: party('publisher', { organisation: 'Own Press' }) })).toEqual(['Own Press']);
  expect(convert(isoRecord(), 'datacite').findings).toContainEqual({
    severity: 'info',
    rule: 'supplied-by-setting',
    message: expect.stringContaining('publisher'),
  });
});

test('a language that cannot be read is not replaced by the usual one', () => {
  const languageOf = (languages) => xpathOf(convert(isoRecord({ languages }), 'datacite').text)('//language');
  expect([languageOf(''), languageOf(text('language', 'Elvish'))]).toEqual([['en'], []]);
});

test('a prefix without quotes keeps its last zero', () => {
  expect(load('format: 1\ndoi: { prefix: 10.5070 }').doi.prefix).toBe('10.5070');
});

const yaml = readFileSync(SAMPLE_SETTINGS, 'utf8');
test.each([
  ['a byte-order mark and Windows line ends', `\uFEFF${yaml.replaceAll('\n', '\r\n')}`],
  ['UTF-16', iconv.encode(yaml, 'utf16le', { addBOM: true })],
  ['carriage returns alone', yaml.replaceAll('\n', '\r')],
])('settings saved with %s read the same', (_, content) => {
  expect(load(content)).toEqual(sampleSettings);
});

test.each([
  ['publisher: { name: A }', /: format is missing/],
  ['format: 2', /:1: format must be the number 1/],
  ['format: 1\npubisher: { name: A }', /:2: pubisher is not a known key. Did you mean "publisher"\?/],
  ['format: 1\nowner:\n  name: A\n  email: nobody', /:4: owner.email must be an email address/],
  ['format: 1\nowner: A', /:2: owner must be a group of keys/],
  ['format: 1\ndoi: { prefix: "10.5072", suffix: fixed }', /:2: doi.suffix must contain \{id\} or \{uuid\}/],
  ['format: 1\nlandingPage: https://example.org/{name}', /:2: landingPage must contain/],
  ['format: 1\nowner:\n\tname: A', /:3: It is not valid YAML/],
  [iconv.encode('format: 1\nowner: { name: Ålesund }', 'windows-1252'), /:2: .*not valid UTF-8/],
])('case %#: a fault is refused with its line', (content, message) => {
  expect(() => load(content)).toThrow(message);
});

test.each([
  ['medin: { personalDetail: omit }', 'Did you mean "personalDetails"?'],
  ['medin: { personalDetails: hide }', 'must be one of: publish, omit'],
  ['MEDIN: { personalDetails: omit }', 'Did you mean "medin"?'],
])('the mistyped option %s stops the run', async (options, message) => {
  const folder = workspace({ 'settings.yaml': `format: 1\ntargets:\n  ${options}\n`, 'a.xml': isoRecord() });
  const { status, stderr } = await isowalk([
    'convert',
    folder.path('a.xml'),
    '--to',
    'medin',
    '--config',
    folder.path('settings.yaml'),
  ]);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/settings.yaml:3: /)]);
  expect(stderr).toContain(message);
});

test('init writes settings that are valid as they are and with every example in use, and never overwrites', async () => {
  const folder = workspace();
  expect((await isowalk(['init', folder.path('s.yaml')])).status).toBe(0);
  expect(load(folder.read('s.yaml'))).toEqual({ format: 1 });
  const examples = load(folder.read('s.yaml').replace(/^# (?=(?!isowalk)[a-z]\w*:| )/gm, ''));
  expect(Object.keys(examples).sort()).toEqual(Object.keys(settingsSchema.shape).sort());

  folder.write('s.yaml', 'mine');
  expect([(await isowalk(['init', folder.path('s.yaml')])).status, folder.read('s.yaml')]).toEqual([2, 'mine']);
});
