import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { packaged } from '../src/syntax/data/files.ts';

/** Type imports and dynamic ones count too. The linter checks the direction between folders; this looks inside them. */
function importsOf(file) {
  const found = readFileSync(packaged('src', file), 'utf8').matchAll(/(?:from |import\()'(\.[^']+)\.js'/g);
  return Array.from(found, ([, path]) => join(dirname(file), `${path}.ts`));
}

function findCycle(files, importsOf) {
  const cleared = new Set();
  function follow(file, trail) {
    if (trail.includes(file)) return [...trail.slice(trail.indexOf(file)), file];
    if (cleared.has(file)) return undefined;
    const cycle = firstAmong(importsOf(file), [...trail, file]);
    cleared.add(file);
    return cycle;
  }
  const firstAmong = (list, trail) => list.reduce((cycle, file) => cycle ?? follow(file, trail), undefined);
  return firstAmong(files, []);
}

test('a cycle is found wherever it starts', () => {
  const graph = { a: ['b'], b: ['c'], c: ['b'] };
  expect(findCycle(['a'], (file) => graph[file])).toEqual(['b', 'c', 'b']);
});

test('no source file imports itself through others', () => {
  const files = readdirSync(packaged('src'), { recursive: true }).filter((file) => /(?<!\.d)\.ts$/.test(file));
  expect(files.flatMap(importsOf).length).toBeGreaterThan(files.length);
  expect(findCycle(files, importsOf)).toBeUndefined();
});
