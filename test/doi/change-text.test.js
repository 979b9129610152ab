import { expect, it } from 'vitest';
import { changeText, conflictText } from '../../src/jobs/doi/change-text.ts';

const [ADA, BEN] = [{ name: 'Quill, Ada' }, { name: 'Marram, Ben' }];
const IDENTIFIED = { ...ADA, nameIdentifiers: [{ nameIdentifier: '0013', nameIdentifierScheme: 'ORCID' }] };

it.each([
  [[ADA], [IDENTIFIED, BEN], 'nameIdentifiers added; 1 item added: "Marram, Ben"'],
  [[IDENTIFIED], [ADA], 'from "Quill, Ada" ("0013") to "Quill, Ada"'],
  [[ADA, BEN], [BEN], '1 item removed: "Quill, Ada"'],
  [[ADA, BEN], [BEN, ADA], 'reordered'],
])('change %# says what is gained and lost', (from, to, words) => {
  expect(changeText({ field: 'creators', from, to })).toBe(words);
});

it('a conflict between long texts shows where they part', () => {
  const [datacite, record] = ['1993', '1994'].map((year) => `${'Snow. '.repeat(200)}Since ${year}.`);
  expect(conflictText({ field: 'description', datacite, record })).toMatch(/^.{0,80}Since 1993.{0,80}Since 1994\."$/);
});
