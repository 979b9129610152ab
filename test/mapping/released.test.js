import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { findMapping } from '../../src/mapping/find.ts';
import { compileMapping } from '../../src/mapping/mapping.ts';
import { convert, sample } from '../support/convert.js';
import { loading, mappings } from './own.js';

const { names, model } = parse(readFileSync(new URL('released.yaml', import.meta.url), 'utf8'));

const pathsIn = ({ texts, ...groups }) => [
  ...(texts?.split(' ') ?? []),
  ...Object.entries(groups).flatMap(([name, group]) => pathsIn(group).map((path) => `${name}.${path}`)),
];

test('every path of the released model still leads to text', () => {
  const rows = pathsIn(model).map((from) => ({ to: 'text[]', from }));
  expect(rows.length).toBeGreaterThan(400);
  expect(loading({ 'own.yaml': `root: all\nrows: ${JSON.stringify(rows)}` })).not.toThrow();
});

/** The names whose definitions are read when a target loads. Replacing any other would change nothing. */
function namesInUse(target) {
  const used = new Set();
  const files = findMapping(target);
  const watched = (kind, definitions = {}) =>
    Object.entries(definitions).map(([name, definition]) => {
      const note =
        (method) =>
        (...args) => (used.add(`${kind} ${name}`), Reflect[method](...args));
      return [
        name,
        typeof definition === 'string'
          ? definition
          : new Proxy(definition, { get: note('get'), ownKeys: note('ownKeys') }),
      ];
    });
  const parts = files.parts.map((part) => {
    const kinds = ['lists', 'tables', 'conditions', 'templates'];
    const definitions = kinds.map((kind) => [kind, Object.fromEntries(watched(kind, part.data[kind]))]);
    return { ...part, data: { ...part.data, ...Object.fromEntries(definitions) } };
  });
  compileMapping({ ...files, parts }, { data: {}, place: files.header.place });
  return used;
}

test.each(Object.keys(names))('%s still uses every name that it defined in the release', (family) => {
  const used = namesInUse(family === 'datacite' ? 'datacite-4.7' : family);
  const released = Object.entries(names[family]).flatMap(([kind, all]) =>
    all.split(' ').map((name) => `${kind} ${name}`),
  );
  expect(released.filter((name) => !used.has(name))).toEqual([]);
});

// Later fallbacks belong inside these lists, or replacing one would no longer decide what is written.
test.each([
  ['dcat', 'contacts', 'parties', /^ {2,4}dcat:contactPoint/m],
  ['schema-org', 'parameters', 'keywords.terms', /variableMeasured/],
])('emptying the list of %s called %s leaves its property out', (target, list, each, property) => {
  const own = `extends: ${target}\nlists: { ${list}: { each: ${each}, where: { lacks: . } } }`;
  const [usual, emptied] = [target, mappings({ 'own.yaml': own })].map((to) => convert(sample('pdc-dataset.xml'), to));
  expect(usual.text).toMatch(property);
  expect(emptied.text).not.toMatch(property);
});
