import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import * as library from '../src/index.ts';
import { builtInTargets } from '../src/mapping/find.ts';
import { BIN, isowalk, SAMPLE_SETTINGS, SAMPLES, workspace } from './support/cli.js';
import { xpathOf } from './support/convert.js';
import { isoRecord, text } from './support/records.js';

test('one record in one target goes to standard output, and its findings to standard error', async () => {
  const { status, stdout, stderr } = await isowalk(['convert', '-', '--to', 'datacite'], { stdin: isoRecord() });
  expect([status, xpathOf(stdout)('//title')]).toEqual([1, ['Snow depth at Skua Camp']]);
  expect(stderr).toMatch(/^-: error: DataCite needs a DOI/);
});

test('the program finds the settings in the current folder', () => {
  const folder = workspace({
    'a.xml': isoRecord(),
    'isowalk.config.yaml': 'format: 1\npublisher: { name: Here }\ndoi: { prefix: "10.5072" }\n',
  });
  const { status, stdout } = spawnSync(process.execPath, [BIN, 'convert', 'a.xml', '--to', 'datacite'], {
    cwd: folder.path(),
    encoding: 'utf8',
  });
  expect([status, xpathOf(stdout)('//publisher')]).toEqual([0, ['Here']]);
});

test('one record gets its fits themselves, not counts', async () => {
  const folder = workspace({ 'a.xml': isoRecord({ languages: text('language', 'eng') + text('language', 'fre') }) });
  const { stdout } = await isowalk([
    'convert',
    folder.path('a.xml'),
    '--config',
    SAMPLE_SETTINGS,
    '--out',
    folder.path('out'),
  ]);
  expect(stdout).toMatch(
    /Fit +datacite +medin +dcat\n[^]*Publisher +supplied +supplied +supplied\n[^]*Resource Language +2 +2 +1\n[^]*Resource Version +· +· +·\n/,
  );
});

test("a record's text cannot control the terminal", async () => {
  const stdin = JSON.stringify({ identification: { title: 'A', language: '\u001b[2Jx' } });
  expect((await isowalk(['convert', '-', '--to', 'dcat'], { stdin })).stderr).toContain('" [2Jx" is not a language');
});

test.each([
  [['convert', SAMPLES, '--to', 'datacit'], 'Did you mean "datacite"?'],
  [['convert', SAMPLES, '--to', 'dcat-json'], 'Did you mean "dcat-jsonld"?'],
  [['convert', SAMPLES, '--to', 'dcat'], 'Give --out DIR'],
  [['convert', `${SAMPLES}/service.xml`], 'Give --out DIR'],
  [['convert', SAMPLES, '--to', 'dcat', '--prune'], 'need --out'],
  [['convert', SAMPLES, '--shard', '4/3'], '--shard takes I/N'],
  [['convert', SAMPLES, '--config', 'absent.yaml'], 'absent.yaml: It cannot be read: there is no such file'],
  [['convrt'], 'Did you mean convert?'],
  [[], 'Usage: isowalk'],
])('%j is wrong usage', async (args, message) => {
  expect(await isowalk(args)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});

test('the help names every target and has examples', async () => {
  const { status, stdout } = await isowalk(['convert', '--help']);
  expect([status, stdout]).toEqual([0, expect.stringContaining('Examples:')]);
  expect(builtInTargets().filter((name) => !/4\.[02-6]$/.test(name) && !stdout.includes(name))).toEqual([]);
});

test('the library exports little, and converts a folder without writing', async () => {
  expect(Object.keys(library).sort()).toEqual([
    'UsageError',
    'applyDoiSync',
    'createAuditor',
    'createChecker',
    'createConverter',
    'createReader',
    'planDoiSync',
  ]);
  const converter = library.createConverter({ to: ['datacite'], config: SAMPLE_SETTINGS });
  const outcomes = [];
  for await (const { error, targets } of converter.convertAll([SAMPLES, 'absent.xml']))
    outcomes.push(error ?? targets.datacite.status);
  expect(outcomes).toEqual([
    ...Array(7).fill('ready'),
    'absent.xml: It cannot be read: there is no such file or folder.',
  ]);
});

test.each([
  [{ today: new Date() }, 'today must be a date as text'],
  [{ today: '31/12/2026' }, 'today must be a date as text'],
  [{ to: 'datacite' }, 'to must be a list'],
  [{ settings: 'isowalk.config.yaml' }, 'settings is not a known key'],
])('the library refuses the options %j', (options, message) => {
  expect(() => library.createConverter(options)).toThrow(message);
});

test('the library says what it takes', async () => {
  const converter = library.createConverter({ to: ['dcat'] });
  expect(() => converter.convert({})).toThrow(library.UsageError);
  await expect(converter.convertAll('records').next()).rejects.toThrow('a list of inputs');
});

test('a report is not written in a form that its name belies', async () => {
  const { status, stderr } = await isowalk(['audit', SAMPLES, '--out', workspace().path('audit.xlsx')]);
  expect([status, stderr]).toEqual([2, expect.stringContaining('No report ends in .xlsx')]);
});
