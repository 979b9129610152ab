import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { loadConceptGuide } from '../../src/report/html/concept-guide.ts';
import { isowalk, parseJsonLines } from '../support/cli.js';
import { isoRecord } from '../support/records.js';
import { jsonLines, line, result, unreadable } from './lines.js';

const stdin = jsonLines([
  line('a', { t: result({ Title: 1, Author: 2, size: null }), u: result({ Title: 1, Author: 1, size: null }) }),
  line('b', { t: result({ Title: 3, Author: 2, size: 1 }), u: result({ Title: 1, Author: 1, size: 3 }) }),
  line('c', { t: result({}, 'skipped'), u: result({ Title: null, Author: null, size: null }) }),
  line('d', { t: result({}, 'skipped'), u: result({}, 'skipped') }),
  unreadable('e.xml'),
]);
const report = async (...flags) => (await isowalk(['report', '-', ...flags], { stdin })).stdout;

test('the table counts a record that lacks a concept once, and only if it was measured', async () => {
  const table = await report();
  expect(table).toMatch(/\n +size +2 +1 +· +· +· +· +· +1 +·\n/);
  expect(table).toMatch(/\n +Mandatory +67% +1 +2 +0\n +Optional +33% +2 +0 +1\n/);
  expect(table).toContain('t 2 ready, 2 skipped; u 3 ready, 1 skipped.');
});

test('--totals gives the same counts as CSV and as JSON Lines', async () => {
  const totals = parseJsonLines(await report('--totals', '--format', 'jsonl'));
  expect(totals.slice(0, 2)).toMatchObject([
    { target: 't', spiral: 'mandatory', records: 3, completeness: 0.6667, lacking: 1, losing: 2 },
    { target: 't', concept: 'Title', lacking: 1, losing: 1, fit_1: 1, fit_2: 0, fit_3: 1 },
  ]);
  expect(parse(await report('--totals', '--format', 'csv'), { columns: true, cast: true })).toMatchObject(totals);
});

test('CSV says whether each record keeps, loses or lacks a concept, with the owner and the remedy', async () => {
  const rows = parse(await report('--format', 'csv'), { columns: true });
  expect(rows.slice(0, 3)).toMatchObject([
    { outcome: 'keeps' },
    { outcome: 'loses', lost: '1 value: No place.', owner: 'standard', remedy: 'Use a later one.' },
    { outcome: 'lacks' },
  ]);
  expect(rows.filter(({ id }) => id === 'd').map(({ status }) => status)).toEqual(['skipped', 'skipped']);
});

test('every concept has a definition, and each of ESIP’s its ISO and DataCite paths', async () => {
  const { stdout } = await isowalk(['audit', '-', '--to', 'dcat', '--no-paths', '--format', 'jsonl'], {
    stdin: isoRecord(),
  });
  const { concepts } = JSON.parse(stdout).targets.dcat;
  const guide = loadConceptGuide();
  expect(Object.keys(guide).sort()).toEqual(concepts.map(({ concept }) => concept).sort());
  for (const { concept } of concepts.filter(({ spiral }) => spiral !== 'isowalk'))
    expect(guide[concept].paths.map(({ dialect }) => dialect)).toEqual(expect.arrayContaining(['ISO', 'DCITE']));
});
