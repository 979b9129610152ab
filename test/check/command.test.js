import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { builtInProfiles } from '../../src/mapping/profile/profile.ts';
import { isowalk, parseJsonLines, SAMPLES, workspace } from '../support/cli.js';
import { sample } from '../support/convert.js';
import { bare, isoRecord, text } from '../support/records.js';
import { edited, remove, set, swap } from './edits.js';
import { MAGIC_ID, magicJson, magicRecord, marineRecord } from './records.js';

const PDC = join(SAMPLES, 'pdc-dataset.xml');
const pdc = sample('pdc-dataset.xml');

async function results(args, options) {
  const { stdout, ...rest } = await isowalk(['check', ...args, '--format', 'jsonl'], options);
  return { ...rest, lines: parseJsonLines(stdout) };
}

describe('results', () => {
  test('the UK PDC sample passes, with status 0', async () => {
    expect(await results([PDC, '--profile', 'uk-pdc'])).toEqual({
      status: 0,
      stderr: '',
      lines: [
        {
          format: 1,
          source: expect.stringMatching(/pdc-dataset\.xml$/),
          id: '3f6c1d52-8a47-4b0e-9c21-5d7e0a94b6f3',
          error: null,
          profiles: { 'uk-pdc': { status: 'pass', declared: true, findings: [] } },
        },
      ],
    });
  });

  test('a warning passes and an error fails', async () => {
    const run = (edit) => results(['-', '--profile', 'uk-pdc'], { stdin: edited(pdc, edit) });
    expect((await run(remove('individualName/*/@href'))).status).toBe(0);
    expect((await run(remove('edition'))).status).toBe(1);
  });

  test('each of several profiles gives its own result', async () => {
    const { lines, status } = await results([PDC, '--profile', 'uk-pdc, gemini', '--profile', 'datacite,uk-pdc']);
    const statuses = Object.entries(lines[0].profiles).map(([name, result]) => `${name} ${result.status}`);
    expect([status, ...statuses]).toEqual([1, 'uk-pdc pass', 'gemini fail', 'datacite pass']);
  });

  test('an unreadable file is reported and the others go on', async () => {
    const folder = workspace({ 'a.xml': '<a>\n<b></a>', 'b.xml': pdc });
    const { lines, status } = await results([folder.path(), folder.path('none.xml'), '--profile', 'uk-pdc']);
    expect(status).toBe(1);
    expect(lines).toMatchObject([
      { error: expect.stringContaining('a.xml:2'), id: null, profiles: {} },
      { error: null, profiles: { 'uk-pdc': { status: 'pass' } } },
      { error: expect.stringContaining('no such file') },
    ]);
  });

  test('records in a wrapper are checked apart', async () => {
    const stdin = `<list>${bare(pdc)}${bare(pdc.replace(/<gmd:edition>.*/, ''))}</list>`;
    const { lines } = await results(['-', '--profile', 'uk-pdc'], { stdin });
    expect(lines.map(({ source, profiles }) => `${source} ${profiles['uk-pdc'].status}`)).toEqual([
      '-#1 pass',
      '-#2 fail',
    ]);
  });

  test.each(builtInProfiles())('%s gives every finding a line, even for a record with nothing in it', async (name) => {
    const stdin = '<MD_Metadata xmlns="http://www.isotc211.org/2005/gmd"/>';
    const { lines } = await results([SAMPLES, '-', '--profile', name], { stdin });
    const findings = lines.flatMap(({ profiles }) => profiles[name].findings);
    expect(lines.at(-1).profiles[name].status).toBe('fail');
    expect(findings.filter(({ line }) => !(line > 0))).toEqual([]);
  });

  test.each(['uk-pdc', 'magic-v1', 'magic-v2', 'medin', 'gemini'])('%s says one thing of ISO 19115-3', async (name) => {
    const { lines } = await results([join(SAMPLES, 'buoys-19115-3.xml'), '--profile', name]);
    expect(lines[0].profiles[name]).toMatchObject({ status: 'fail', findings: [{ rule: 'iso-19139' }] });
  });
});

describe('without --profile', () => {
  const claiming = (name, version) =>
    isoRecord({ root: text('metadataStandardName', name) + text('metadataStandardVersion', version) });

  test.each([
    [['uk-pdc'], pdc],
    [['uk-pdc'], claiming('UK PDC Discovery')],
    [['magic-v1'], magicRecord(1)],
    [['magic-v1'], edited(magicRecord(1), swap('discovery/v1', 'discovery-v1'))],
    [['magic-v2'], edited(magicRecord(2), remove('specification/*/title/*/@href'))],
    [['magic-v2'], JSON.stringify(magicJson(2))],
    [['medin'], marineRecord],
    [['gemini'], claiming('ISO19115:2003(E)', 'GEMINI:2')],
    [['agmap', 'gemini'], claiming('UK AGMAP 2.1, based on UK GEMINI')],
  ])('case %#: the record declares %s', async (declared, stdin) => {
    const { lines } = await results(['-'], { stdin });
    expect(Object.keys(lines[0].profiles)).toEqual(declared);
  });

  test('the table says which profile was declared', async () => {
    expect((await isowalk(['check', PDC])).stdout).toContain('uk-pdc (declared by the record): pass');
  });

  test('a record that declares none has not passed', async () => {
    const stdin = edited(pdc, remove('identifier[.//@title = "self"]'));
    expect(await results(['-'], { stdin })).toMatchObject({
      status: 1,
      lines: [{ error: null, profiles: {} }],
      stderr: expect.stringContaining('1 record declared no profile. Choose one with --profile'),
    });
  });
});

describe('uniqueness', () => {
  const clashes = async (files) => {
    const { lines } = await results([workspace(files).path(), '--profile', 'magic-v2']);
    return lines.map(
      ({ profiles }) => profiles['magic-v2']?.findings.find(({ rule }) => rule === 'magic-01-unique')?.message,
    );
  };

  test('every record that shares an identifier fails, in XML or JSON and in any case, and the order is kept', async () => {
    expect(
      await clashes({
        'a.xml': magicRecord(2),
        'b.xml': 'not XML',
        'c.xml': magicRecord(2).replaceAll(MAGIC_ID, 'other'),
        'd.json': JSON.stringify(magicJson(2)).replaceAll(MAGIC_ID, MAGIC_ID.toUpperCase()),
      }),
    ).toEqual([
      expect.stringMatching(/with \S+d\.json\.$/),
      undefined,
      undefined,
      expect.stringMatching(/with \S+a\.xml\.$/),
    ]);
  });

  test('a JSON record and the XML beside it are one record', async () => {
    expect(await clashes({ 'a.xml': magicRecord(2), 'a.json': JSON.stringify(magicJson(2)) })).toEqual([undefined]);
  });

  test('a long list of rivals is cut short', async () => {
    const [message] = await clashes(Object.fromEntries([...'abcdef'].map((name) => [`${name}.xml`, magicRecord(2)])));
    expect(message).toMatch(/b\.xml, \S+c\.xml, \S+d\.xml and 2 more\.$/);
  });
});

describe('formats', () => {
  const noFunctions = pdc.replace(/<gmd:function>.*?<\/gmd:function>/gs, '');

  test('the table groups repeats, and ends with the commonest errors and the totals', async () => {
    const folder = workspace({ 'a.xml': noFunctions, 'b.xml': noFunctions, 'c.xml': pdc, 'd.xml': '' });
    const { stdout } = await isowalk(['check', folder.path(), '--profile', 'uk-pdc']);
    const [first, second] = noFunctions
      .split('\n')
      .flatMap((line, index) => (line.includes('<gmd:CI_Online') ? index + 1 : []));
    const flat = stdout.replace(/\s+/g, ' ');
    expect(flat).toContain(
      `fail, 2 errors Line Severity Requirement What to fix ${first} error 4 This link has no function.`,
    );
    expect(flat).toContain(`Also on line ${second}.`);
    expect(flat).toMatch(/Could not be read\. \S+d\.xml: It is empty\./);
    expect(flat).toContain(
      'Commonest errors 2 records uk-pdc, requirement 4 (uk-pdc-4) 4 records, 1 unreadable; uk-pdc 1 passed, 2 failed.',
    );
  });

  test("a record's text cannot control the terminal", async () => {
    const stdin = JSON.stringify({ ...magicJson(2), file_identifier: '\u001B[2Jid' });
    const { stdout } = await isowalk(['check', '-', '--profile', 'uk-pdc'], { stdin });
    expect(stdout).toContain('[2Jid');
    expect(stdout).not.toContain('\u001B');
  });

  test('CSV has a row for each finding and for each record without one, and no formula', async () => {
    const folder = workspace({
      'a.xml': edited(pdc, set('fileIdentifier', '=1+1')),
      'b.xml': pdc,
      'c.xml': '',
      'd.xml': isoRecord(),
    });
    const { stdout } = await isowalk(['check', folder.path(), '--format', 'csv']);
    expect(parse(stdout, { columns: true, bom: true })).toMatchObject([
      { id: "'=1+1", profile: 'uk-pdc', status: 'fail', severity: 'error', requirement: '5', rule: 'uk-pdc-5-uuid' },
      { profile: 'uk-pdc', status: 'pass', rule: '' },
      { status: 'unreadable', message: expect.stringContaining('It is empty.') },
      { status: 'unchecked', id: 'test-1' },
    ]);
  });
});

describe('usage', () => {
  test.each([
    [['--profile', 'gemeni'], 'There is no profile "gemeni". Did you mean "gemini"?'],
    [['--profile', ','], 'Name at least one profile'],
    [['--profile', 'none.yaml'], 'none.yaml: It cannot be read'],
    [['--format', 'html'], 'table, jsonl, csv'],
    [['--config', 'none.yaml'], 'none.yaml: It cannot be read'],
  ])('%s is refused with status 2', async (flags, message) => {
    expect(await isowalk(['check', PDC, ...flags])).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });

  test.each(builtInProfiles())('--help names %s', async (name) => {
    expect((await isowalk(['check', '--help'])).stdout.split('Profiles:')[1].split('Examples:')[0]).toContain(name);
  });
});
