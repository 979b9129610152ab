import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { describe, expect, test } from 'vitest';
import { isowalk, parseJsonLines, SAMPLE_SETTINGS, SAMPLES, workspace } from '../support/cli.js';
import { code, isoRecord, text } from '../support/records.js';
import { dataCite } from './dialect-records.js';

const audit = (args, stdin) => isowalk(['audit', ...args, '--config', SAMPLE_SETTINGS], { stdin });
const rowsOf = (csv) => parse(csv, { columns: true, bom: true });
const bilingual = isoRecord({
  languages: code('language', 'LanguageCode', 'eng') + code('language', 'LanguageCode', 'cym'),
});

describe('the table', () => {
  test('for one record says what each fit of 2 or 3 lost', async () => {
    const { stdout, status } = await audit(['-'], bilingual);
    const [{ targets }] = parseJsonLines((await audit(['-', '--format', 'jsonl'], bilingual)).stdout);
    expect(status).toBe(0);
    expect(stdout).toMatch(/Resource Language +2 +1 +1\n/);
    for (const [name, { concepts }] of Object.entries(targets)) {
      const section = stdout.split('\n\n').find((part) => part.startsWith(`Lost in ${name}`)) ?? '';
      for (const { concept, fit, lost } of concepts.filter((entry) => entry.fit > 1)) {
        expect(section).toContain(`${concept} (fit ${fit})`);
        for (const { reason } of lost) expect(section.replace(/\s+/g, ' ')).toContain(reason);
      }
    }
    expect(stdout).toMatch(/They miss line \d+: Quill, Ada/);
    expect(stdout).toContain('setting: publisher');
  });

  test('for many gives totals, and goes on past a bad file', async () => {
    const folder = workspace({
      'a.xml': bilingual,
      'b.xml': isoRecord({ id: 'b' }),
      'c.xml': '<a',
      'd.xml': dataCite(),
    });
    const { stdout, status } = await audit([folder.path(), '--to', 'datacite']);
    expect(status).toBe(1);
    expect(stdout).toMatch(/Resource Language +· +1 +1 +· +·\n/);
    expect(stdout).toContain('[datacite] Resource Language: 1 record\n');
    expect(stdout).toMatch(/ISO 19139, 2 records.*\n.*\n.*\n +Author \/ Originator +0 +2 +2\n/);
    expect(stdout).toContain('4 records, 1 unreadable, 1 read by the ESIP paths alone; datacite 2 ready.');
  });

  test('for another dialect lists the concepts that it holds', async () => {
    const { stdout, status } = await audit(['-'], dataCite());
    expect(status).toBe(0);
    expect(stdout).toMatch(/Author \/ Originator +1 +1 +Quill, Ada\n/);
    expect(stdout).toMatch(/Resource Version +0 +0\n/);
  });

  test('with --ledger lists each value, and no control character', async () => {
    const record = isoRecord({ title: text('title', 'Snow\u009B2J') });
    const { stdout } = await audit(['-', '--ledger', '--to', 'datacite'], record);
    expect(stdout).toMatch(/line \d+: Snow 2J\n.*title.*\n +datacite +carried to \/resource\/titles\/title\n/);
    expect(stdout).not.toContain('\u009B');
  });
});

test('JSON Lines are those of convert --ledger, without file', async () => {
  const folder = workspace();
  const records = ['non-geographic.xml', 'magic-map.json'].map((name) => join(SAMPLES, name));
  await isowalk(['convert', ...records, '--config', SAMPLE_SETTINGS, '--ledger', '--out', folder.path('out')]);
  const converted = folder.jsonLines('out/report.jsonl');
  for (const { targets } of converted) for (const report of Object.values(targets)) delete report.file;
  expect(parseJsonLines((await audit([...records, '--format', 'jsonl', '--no-paths'])).stdout)).toEqual(converted);
  expect(parseJsonLines((await audit([...records, '--format', 'jsonl'])).stdout)).toMatchObject(converted);
});

describe('CSV', () => {
  test('has a row for each concept, and one for a record that cannot be read', async () => {
    const folder = workspace({ 'a.xml': bilingual, 'b.xml': '' });
    const rows = rowsOf((await audit([folder.path(), '--format', 'csv', '--to', 'datacite'])).stdout);
    expect(rows.find(({ concept }) => concept === 'Resource Language')).toMatchObject({
      id: 'test-1',
      target: 'datacite',
      fit: '2',
      lost: expect.stringMatching(/^1 value: /),
      corrected_paths: '2',
      output_paths: '1',
      format: '1',
    });
    expect(rows.find(({ concept }) => concept === 'Publisher')).toMatchObject({ fit: '', supplied: 'setting' });
    expect(rows.at(-1)).toMatchObject({ target: '', error: expect.stringContaining('It is empty') });
  });

  test('with --ledger has a row for each value, in which a formula stays text', async () => {
    const record = isoRecord({ title: text('title', '=1+1, "two"') });
    const rows = rowsOf((await audit(['-', '--format', 'csv', '--ledger', '--to', 'datacite'], record)).stdout);
    expect(rows.find(({ to }) => to === '/resource/titles/title')).toMatchObject({
      value: `'=1+1, "two"`,
      fate: 'carried',
    });
    expect(rows.find(({ to }) => to === '/resource/publisher')).toMatchObject({ fate: 'supplied', cause: 'setting' });
  });
});

test('--worksheet answers count as supplied', async () => {
  const folder = workspace({ 'in/a.xml': isoRecord({ dates: '' }) });
  await isowalk([
    'convert',
    folder.path('in'),
    '--config',
    SAMPLE_SETTINGS,
    '--to',
    'datacite',
    '--out',
    folder.path('out'),
  ]);
  const [header, ...questions] = parse(folder.read('out/worksheet.csv'), { bom: true });
  const answered = questions.map((row) => row.with(header.indexOf('answer'), '2020-02-02'));
  const sheet = folder.write('answers.csv', stringify([header, ...answered]));
  const args = [folder.path('in'), '--to', 'datacite'];
  expect((await audit(args)).status).toBe(1);
  const { status, stdout } = await audit([...args, '--worksheet', sheet]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/Publication Date +supplied\n/);
});

describe('--max-fit', () => {
  const timed = isoRecord().replace(
    /<gco:Date>2021-03-04<\/gco:Date>/,
    '<gco:DateTime>2021-03-04T10:00:00Z</gco:DateTime>',
  );

  test('fails a mandatory concept that fits worse, and names it', async () => {
    expect((await audit(['-', '--to', 'medin', '--max-fit', '2'], timed)).status).toBe(0);
    const { status, stderr } = await audit(['-', '--to', 'medin', '--max-fit', '1'], timed);
    expect(status).toBe(1);
    expect(stderr).toContain('-: Publication Date has fit 2 in medin.');
  });

  test('passes over other concepts', async () => {
    expect((await audit(['-', '--to', 'datacite', '--max-fit', '1'], bilingual)).status).toBe(0);
  });

  test('fails a record whose fit cannot be measured', async () => {
    expect((await audit(['-', '--max-fit', '3'], dataCite())).status).toBe(1);
  });
});

describe('--out', () => {
  const auditInto = (file, input, stdin) => audit([input, '--out', file, '--to', 'datacite', '--no-paths'], stdin);

  test.each([
    ['new/a.html', /^<!doctype html>/],
    ['a.CSV', /^\uFEFFsource,id,/],
    ['a.jsonl', /^\{"format":1,/],
    ['a.txt', /^-: Snow depth/],
  ])('%s takes its format from its name', async (name, start) => {
    const folder = workspace();
    expect(await auditInto(folder.path(name), '-', bilingual)).toMatchObject({ status: 0, stdout: '' });
    expect(folder.read(name)).toMatch(start);
    expect(folder.list()).toEqual([name]);
  });

  test('keeps the last report when nothing can be read', async () => {
    const folder = workspace({ 'a.html': 'good' });
    const { status, stderr } = await auditInto(folder.path('a.html'), folder.path('slip'));
    expect([status, folder.read('a.html'), folder.list()]).toEqual([1, 'good', ['a.html']]);
    expect(stderr).toContain('there is no such file');
  });

  test.each(['in/a.xml', 'in'])('never replaces a record that is read as %s', async (input) => {
    const folder = workspace({ 'in/a.xml': bilingual });
    const { status } = await auditInto(folder.path('in/a.xml'), folder.path(input));
    expect([status, folder.read('in/a.xml'), folder.list()]).toEqual([2, bilingual, ['in/a.xml']]);
  });

  test('refuses a folder', async () => {
    const { status, stderr } = await auditInto(workspace().path(), '-', bilingual);
    expect([status, stderr]).toEqual([2, expect.stringContaining('not a plain file')]);
  });
});

test.each([
  ['--format', 'pdf'],
  ['--max-fit', '4'],
  ['--to', 'datacit'],
])('%s %s is wrong usage', async (...flags) => {
  expect(await audit(['-', ...flags], bilingual)).toMatchObject({ status: 2, stdout: '' });
});
