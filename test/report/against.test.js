import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { isowalk, parseJsonLines, workspace } from '../support/cli.js';
import { jsonLines, line, result, unreadable } from './lines.js';

function compare(old, now, ...flags) {
  const folder = workspace({ 'old.jsonl': jsonLines(old), 'new.jsonl': jsonLines(now) });
  return isowalk(['report', folder.path('new.jsonl'), '--against', folder.path('old.jsonl'), ...flags]);
}

async function verdicts(old, now) {
  const { status, stdout } = await compare(old, now, '--format', 'jsonl');
  return [
    status,
    parseJsonLines(stdout).flatMap(({ source, changes }) => changes.map((one) => `${source} ${one.verdict}`)),
  ];
}

const a = (fit, status, source) => line('a', { t: result({ Title: fit }, status) }, source);
const skipped = line('a', { t: result({}, 'skipped') });

test.each([
  ['a higher fit', a(1), a(2), 1, 'worse'],
  ['a lower fit', a(3), a(2), 0, 'better'],
  ['ready to incomplete', a(1), a(1, 'incomplete'), 1, 'worse'],
  ['incomplete to ready', a(1, 'incomplete'), a(1), 0, 'better'],
  ['no longer readable', a(1), unreadable('a.xml'), 1, 'worse'],
  ['readable again', unreadable('a.xml'), a(3), 0, 'better'],
  ['a concept that the record gained', a(null), a(3), 0, 'other'],
  ['a concept that the record no longer has', a(1), a(null), 0, 'other'],
  ['skipped', a(1), skipped, 0, 'other'],
  ['still lossy and incomplete', a(3, 'incomplete'), a(3, 'incomplete'), 0],
  ['still unreadable', unreadable('a.xml'), unreadable('a.xml'), 0],
  ['a concept that was not measured before', line('a', { t: result({}) }), a(3), 0],
])('%s', async (_, old, now, status, verdict) => {
  expect(await verdicts([old], [now])).toEqual([status, verdict ? [`a.xml ${verdict}`] : []]);
});

test('records are matched by identifier, then by file, whatever their order', async () => {
  const nameless = (fit) => line(null, { t: result({ Title: fit }) }, 'n.xml');
  const b = (source) => line('b', { t: result({ Title: 2 }) }, source);
  const old = [a(1, 'ready', '1.xml'), a(3, 'ready', '2.xml'), b('b.xml'), nameless(2), line('gone', {})];
  const now = [nameless(1), b('moved.xml'), a(3, 'ready', '2.xml'), a(1, 'ready', '1.xml'), line('new', {})];
  expect(await verdicts(old, now)).toEqual([0, ['n.xml better', 'new.xml other', 'gone.xml other']]);
});

test('the table names each record and concept, says why, and counts by concept', async () => {
  const old = [line('a', { t: result({ Title: 1, size: 3 }), u: result({}) })];
  const { status, stdout } = await compare(old, [line('a', { t: result({ Title: 2, size: 1 }) })]);
  expect(status).toBe(1);
  expect(stdout).toMatch(
    /^Worse\n +a\.xml\n +\[t\] Title: fit 1 → fit 2\n +No place\. Owner: the standard\. Remedy: Use/,
  );
  expect(stdout).toMatch(/Better\n +a\.xml\n +\[t\] size: fit 3 → fit 1\n/);
  expect(stdout).toMatch(/\[t\] Title +1 +· +·\n/);
  expect(stdout).toContain(
    '1 record in both runs: 1 got worse, 1 got better.\nOnly in one run, and so not compared: u.',
  );
});

test('CSV has a row for each change', async () => {
  const { stdout } = await compare([a(1)], [a(2, 'incomplete')], '--format', 'csv');
  expect(parse(stdout, { columns: true })).toMatchObject([
    { id: 'a', verdict: 'worse', concept: '', before: 'ready', after: 'incomplete', reasons: 'Add a title.' },
    { id: 'a', verdict: 'worse', concept: 'Title', before: 'fit 1', after: 'fit 2' },
  ]);
});

test('the earlier run must exist, and is never replaced', async () => {
  const folder = workspace({ 'old.jsonl': jsonLines([a(1)]) });
  const run = (old, ...flags) => isowalk(['report', '-', '--against', old, ...flags], { stdin: jsonLines([a(1)]) });
  expect(await run(folder.path('slip'))).toMatchObject({ status: 2, stderr: expect.stringContaining('slip') });
  expect((await run(folder.path('old.jsonl'), '--out', folder.path('old.jsonl'))).status).toBe(2);
  expect((await run('-')).status).toBe(2);
});
