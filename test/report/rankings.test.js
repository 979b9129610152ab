import { expect, test } from 'vitest';
import { rankFixes } from '../../src/report/browser/run/rankings.ts';

const needing = (...rules) => ({
  status: rules.length === 0 ? 'ready' : 'incomplete',
  findings: [...rules.map((rule) => ({ severity: 'error', rule, message: rule })), { severity: 'warning', rule: 'w' }],
});

test('the fix that frees most records comes before the one that most records need', () => {
  const results = [needing(), needing('a'), needing('a', 'a'), needing('b', 'c'), needing('b', 'c'), needing('b', 'd')];
  expect(rankFixes(results).map(({ kind, records, ready }) => [kind, records, ready])).toEqual([
    ['a', 2, 3],
    ['b', 3, 3],
    ['c', 2, 5],
    ['d', 1, 6],
  ]);
});
