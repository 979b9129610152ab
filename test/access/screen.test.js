import fc from 'fast-check';
import { expect, test } from 'vitest';
import { screenFor } from '../../src/read/terms/screen.ts';

const EXPRESSIONS = [
  '(?:there (?:are|is) )?no limits?(?: appl(?:y|ies))?',
  'licen[cs]e(?: (?:one|two)){0,2}|(?:re ?)?use+ it',
  '(?:please )*cite (?:me|[a-z]{1,5})(?: now){1,2}',
];

test.each(EXPRESSIONS)('the screen for %s passes all that it matches, and not other words', (expression) => {
  const screen = screenFor(expression);
  fc.assert(fc.property(fc.stringMatching(new RegExp(`^(?:${expression})$`)), screen), { seed: 7, numRuns: 100 });
  expect(screen('for the pilots')).toBe(false);
});
