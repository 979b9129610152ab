import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PAGE, ruleDocs } from '../../scripts/generate-rule-docs.js';
import { builtInProfiles, loadProfile } from '../../src/mapping/profile/profile.ts';

const page = readFileSync(PAGE, 'utf8');

test('docs/reference/rules.md is up to date (run node scripts/generate-rule-docs.js)', () => {
  expect(page).toBe(ruleDocs());
});

test.each(builtInProfiles())('docs/reference/rules.md lists every rule of %s', (name) => {
  const section = page.split(/^## /m).find((text) => text.startsWith(`${name}\n`));
  expect(loadProfile(name).rules.filter(({ rule }) => !section.includes(`\`${rule}\``))).toEqual([]);
});

test.each([
  ['uk-pdc', 16],
  ['magic-v1', 14],
  ['magic-v2', 16],
])('%s has a rule that can fail a record for each of its %i requirements', (name, count) => {
  const errors = loadProfile(name).rules.filter(({ severity = 'error' }) => severity === 'error');
  const numbers = new Set(errors.map(({ requirement }) => Number(requirement)).filter(Boolean));
  expect([...numbers].sort((a, b) => a - b)).toEqual(Array.from({ length: count }, (_, index) => index + 1));
});
