import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'vitest';
import { packaged } from '../../src/syntax/data/files.ts';
import { follow } from './follow.js';
import { scriptOf, walkThroughsOf } from './script.js';

const read = (name) => readFileSync(packaged(name), 'utf8');
const guides = readdirSync(packaged('docs', 'guides')).map((file) => `docs/guides/${file}`);
const pages = [
  ['README.md', walkThroughsOf(read('README.md'))],
  ...[...guides.filter((name) => name.endsWith('.md')), 'docs/reference/library.md'].map((name) => [name, read(name)]),
];

for (const [name, page] of pages) test.skipIf(scriptOf(page).trim() === '')(name, () => follow(name, page));
