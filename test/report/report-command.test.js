import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { isowalk, parseJsonLines, SAMPLE_SETTINGS, SAMPLES, workspace } from '../support/cli.js';
import { isoRecord, text } from '../support/records.js';

const convert = (input, out, ...flags) =>
  isowalk(['convert', input, '--config', SAMPLE_SETTINGS, '--out', out, ...flags]);
const bySource = (lines) => lines.toSorted((a, b) => a.source.localeCompare(b.source));

/** A folder in which each record has been converted by itself, into `out/1`, `out/2` and so on. */
async function runsOf(...records) {
  const folder = workspace();
  for (const [index, record] of records.entries())
    await convert(folder.write(`${index + 1}.xml`, record), folder.path('out', String(index + 1)), '--to', 'dcat');
  return folder;
}

test('the shards together give the lines of a whole run', async () => {
  const folder = workspace();
  await convert(SAMPLES, folder.path('whole'), '--to', 'datacite');
  for (const shard of ['1', '2', '3'])
    await convert(SAMPLES, folder.path('shards', shard), '--to', 'datacite', '--shard', `${shard}/3`);
  const named = [
    folder.path('shards/1'),
    folder.path('shards/2/report.jsonl'),
    folder.path('shards/3'),
    folder.path('shards/1'),
  ];
  for (const paths of [[folder.path('shards')], named]) {
    const { status, stdout } = await isowalk(['report', ...paths, '--format', 'jsonl']);
    expect(status).toBe(0);
    expect(bySource(parseJsonLines(stdout))).toEqual(bySource(folder.jsonLines('whole/report.jsonl')));
  }
});

test("an audit's lines give the audit's own report, in every format", async () => {
  const records = ['collection.xml', 'magic-map.json'].map((name) => join(SAMPLES, name));
  const audit = async (format) =>
    (await isowalk(['audit', ...records, '--config', SAMPLE_SETTINGS, '--to', 'dcat', '--format', format])).stdout;
  const stdin = await audit('jsonl');
  for (const format of ['table', 'jsonl', 'csv', 'html'])
    expect((await isowalk(['report', '-', '--format', format], { stdin })).stdout, format).toBe(await audit(format));
});

test('an identifier that two shards share is flagged', async () => {
  const folder = await runsOf(isoRecord({ id: 'same' }), isoRecord({ id: 'other' }), isoRecord({ id: 'SAME' }));
  const { stdout, stderr } = await isowalk(['report', folder.path('out'), '--format', 'jsonl']);
  const flagged = parseJsonLines(stdout).map(({ targets }) =>
    targets.dcat.findings.some(({ rule }) => rule === 'duplicate-id'),
  );
  expect(flagged).toEqual([false, false, true]);
  expect(stderr).toMatch(/1 record had the file identifier of an earlier one, the first being .*3\.xml/);
});

test('a long line with any characters and keys of its own survives, also from Windows', async () => {
  const folder = await runsOf(isoRecord({ title: text('title', `Snow\u2028${'❄'.repeat(100_000)}`) }));
  const line = { ...folder.jsonLines('out/1/report.jsonl')[0], mine: true };
  const file = folder.write('edited.jsonl', `\uFEFF${JSON.stringify(line)}\r\n\r\n`);
  expect(parseJsonLines((await isowalk(['report', file, '--format', 'jsonl'])).stdout)).toEqual([line]);
});

describe('bad input', () => {
  test.each([
    [(line) => line.slice(0, 50), /:2: The line is not valid JSON/],
    [
      (line) => line.replace('"format":1', '"format":2'),
      /:2: format must be the number 1, without quotes\. A higher number needs a newer isowalk/,
    ],
    [(line) => line.replace('"fit":1', '"fit":7'), /:2: targets\.dcat\.concepts\.\d+\.fit must be one of/],
    [() => 'null', /:2: The line is not a JSON object/],
  ])('a damaged line is named, and the rest go on (%#)', async (damage, message) => {
    const folder = await runsOf(isoRecord());
    const line = folder.read('out/1/report.jsonl').trim();
    const { status, stdout } = await isowalk(['report', '-', '--format', 'jsonl'], {
      stdin: [line, damage(line), line].join('\n'),
    });
    expect(status).toBe(1);
    expect(parseJsonLines(stdout).map(({ error }) => error)).toEqual([null, expect.stringMatching(message), null]);
  });

  test.each([
    ['missing', /missing: It cannot be read: there is no such file/],
    ['1.xml', /1\.xml:1: .*does not seem to be a report\.jsonl/],
    ['empty', /Neither it nor any folder in it has a report\.jsonl/],
    ['unfinished', /2: It has no report\.jsonl, so its run has not finished/],
  ])('%s stops the run and leaves the last report', async (path, message) => {
    const folder = await runsOf(isoRecord());
    for (const file of ['all.html', 'empty/note.txt', 'unfinished/2/.isowalk/lock']) folder.write(file, 'as it was');
    const { status, stderr } = await isowalk([
      'report',
      folder.path('out'),
      folder.path(path),
      '--out',
      folder.path('all.html'),
    ]);
    expect([status, stderr, folder.read('all.html')]).toEqual([2, expect.stringMatching(message), 'as it was']);
  });

  test("a shard's own report is never replaced", async () => {
    const folder = await runsOf(isoRecord());
    const { status, stderr } = await isowalk([
      'report',
      folder.path('out'),
      '--out',
      folder.path('out/1/report.jsonl'),
    ]);
    expect([status, stderr]).toEqual([2, expect.stringContaining('one of the inputs')]);
  });

  test('an empty pipe is an error, and an empty file is a shard without records', async () => {
    expect((await isowalk(['report', '-'])).status).toBe(2);
    expect(await isowalk(['report', workspace().write('a.jsonl', '')])).toMatchObject({
      status: 0,
      stdout: '0 records.\n',
    });
  });

  test('--ledger needs lines that have one', async () => {
    const { status, stderr } = await isowalk(['report', (await runsOf(isoRecord())).path('out'), '--ledger']);
    expect([status, stderr]).toEqual([2, expect.stringContaining('It has no ledger')]);
  });
});

test('convert writes the same report.html each time, with its totals as text and no ledger', async () => {
  const folder = workspace();
  for (const id of ['one', 'two']) folder.write(`in/${id}.xml`, isoRecord({ id }));
  await convert(folder.path('in'), folder.path('a'));
  await convert(folder.path('in'), folder.path('b'), '--ledger');
  expect(folder.read('a/report.html')).toBe(folder.read('b/report.html'));
  expect(folder.read('a/report.html')).toMatch(/\d+ records; datacite \d+ ready/);
});
