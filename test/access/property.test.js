import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createConverter } from '../../src/index.ts';
import { SAMPLE_SETTINGS } from '../support/cli.js';
import { constraint, isoRecord } from '../support/records.js';
import {
  accessOf,
  BY,
  CALLED_OPEN,
  CC_BY,
  classified,
  EVERY_TARGET,
  limitation,
  NO_LIMITS,
  onAccess,
  onUse,
  SAYS_OPEN,
  TODAY,
} from './support.js';

const SEED = 19115;
const BLOCKS = [
  CC_BY,
  SAYS_OPEN,
  onAccess('None'),
  onAccess(),
  onUse('Please cite the authors.'),
  onAccess('Harbour scheme B applies'),
  constraint('access', 'unrestricted'),
  constraint('access', 'restricted'),
  limitation('Closed access'),
];
const FAMILIAR = [
  'open',
  'access',
  'no limitations',
  'none',
  'public',
  'Please cite',
  'CC BY 4.0',
  BY,
  'data',
  '2021',
  '.',
  ',',
  ':',
];

/** Words that open or silence a record, around at least one that is on no list. */
const unrecognised = fc
  .tuple(
    fc.array(fc.constantFrom(...FAMILIAR), { maxLength: 4 }),
    fc.oneof(fc.stringMatching(/^zq[a-z]{2,8}$/), fc.constantFrom('非公開', 'закрыто', 'ðæþ', '🔒')),
    fc.array(fc.constantFrom(...FAMILIAR), { maxLength: 3 }),
  )
  .map((parts) => parts.flat().join(' '));
const placed = fc
  .tuple(
    unrecognised,
    fc.constantFrom(
      onAccess,
      onUse,
      limitation,
      (words) => onAccess(words, NO_LIMITS),
      (words) => onUse(words, BY),
      (words) => classified('unclassified', words),
    ),
  )
  .map(([words, block]) => block(words));
const own = fc.subarray(BLOCKS, { maxLength: 3 }).map((blocks) => blocks.join(''));

test('adding unrecognised words never makes a record more open, and always keeps the setting out', () => {
  const rank = { restricted: 0, unknown: 1, open: 2, filled: 2 };
  fc.assert(
    fc.property(own, placed, (before, added) => {
      const [was, after] = [before, before + added].map((constraints) => accessOf({ constraints }));
      expect(after).not.toBe('filled');
      expect(rank[after]).toBeLessThanOrEqual(rank[was]);
      if (was === 'filled') expect(after).not.toBe('open');
    }),
    { seed: SEED, numRuns: 300 },
  );
});

test('adding unrecognised words never makes any target call a record open, or drop a restriction', () => {
  const converter = createConverter({ to: EVERY_TARGET, config: SAMPLE_SETTINGS, today: TODAY });
  const opennessOf = (constraints) =>
    Object.values(converter.convert(isoRecord({ constraints }))[0].targets).map(({ text }) =>
      // A licence that is added may show that open data is also free, which is no claim about access.
      CALLED_OPEN.test(text.replace(/"isAccessibleForFree"/, ''))
        ? 2
        : /restrictedAccess|access-right\/RESTRICTED/.test(text)
          ? 0
          : 1,
    );
  fc.assert(
    fc.property(own, placed, (before, added) => {
      const was = opennessOf(before);
      // A record that only the setting opened must stop being open.
      const ceiling = { open: 2, filled: 1 }[accessOf({ constraints: before })];
      opennessOf(before + added).forEach((now, target) => expect(now).toBeLessThanOrEqual(ceiling ?? was[target]));
    }),
    { seed: SEED, numRuns: 30 },
  );
});
