import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { generatedFiles } from '../scripts/generate.js';

test.each(generatedFiles())('%s is up to date (npm run generate writes it)', (file, text) => {
  expect(readFileSync(file, 'utf8')).toBe(text);
});
