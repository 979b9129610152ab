import fc from 'fast-check';
import { expect, test } from 'vitest';
import { abridged, inFull } from '../../src/audit/abridged.ts';

const LEDGER = [{ value: 'Snow' }, { value: '' }];

test('a repeated path and a repeated text are left out', () => {
  const written = [
    { path: '/resource/titles/title[1]', value: 'Snow', from: [0] },
    { path: '/resource/titles/title[2]', value: 'SNOW', from: [0] },
  ];
  expect(abridged(written, LEDGER)).toEqual([
    { path: '/resource/titles/title[1]', same: true, from: [0] },
    { path: '2/title[2]', value: 'SNOW', from: [0] },
  ]);
});

test('any values come back as they were', () => {
  const path = fc.array(fc.constantFrom('a', 'b[2]', '7', ''), { maxLength: 4 }).map((steps) => `/${steps.join('/')}`);
  const value = fc.constantFrom('Snow', 'Ice', '');
  const one = fc.record({ path, value, from: fc.array(fc.nat(2), { maxLength: 2 }) }, { requiredKeys: ['path'] });
  const holds = (written) => void expect(inFull(abridged(written, LEDGER), LEDGER)).toEqual(written);
  fc.assert(fc.property(fc.array(one), holds), { seed: 18 });
});
