import { expect, test } from 'vitest';
import { json, loading, run } from './own.js';

const HEAD = `writer: json
elements: { name|note: '*/text' }
templates:
  labelled: [{ to: label, value: The <label> }, { to: text, from: <path> }]
  unknown: [{ to: nil, value: unknown }]`;
const own = (rows) => ({ 'own.yaml': `${HEAD}\nrows: [${rows}]` });

test('each use of a template fills its blanks afresh', () => {
  const rows = `{ to: a, use: labelled, with: { label: '"kind"', path: kind } },
    { to: b, use: [labelled, unknown], with: { label: $&, path: topics } }`;
  expect(json(own(rows))).toEqual({
    a: { label: 'The "kind"', text: 'dataset' },
    b: { label: 'The $&', text: 'environment', nil: 'unknown' },
  });
});

test('a named element is written out, and otherwise fills its first step', () => {
  const rows = '{ to: $name, from: kind, otherwise: unknown }, { to: $note, from: edition, otherwise: unknown }';
  expect(json(own(rows))).toEqual({ name: { text: 'dataset' }, note: { nil: 'unknown' } });
});

test('rename knows a row by its elements written out', () => {
  const files = { 'own.yaml': "extends: medin\nrename: { 'gmd:abstract/gco:CharacterString': null }" };
  expect(run(files).text).not.toContain('gmd:abstract');
});

test.each([
  ['{ to: a, use: labelled, with: { label: x } }', 'needs a value for <path>'],
  ['{ to: a, use: labelled, with: { label: x, path: kind, lable: y } }', 'has no <lable>'],
  ['{ to: $nmae, from: kind }', 'There is no element "nmae". Did you mean "name"?'],
  ['{ from: edition, otherwise: unknown }', 'needs a "to"'],
])('%s is refused', (row, message) => {
  expect(loading(own(row))).toThrow(message);
});

test('drops take their owner and remedy from the row around them, unless they have their own', () => {
  const rows = `[{ to: name, from: metadata.id }, { owner: setting, remedy: Ask., rows: [
    { drop: title, reason: No room. }, { drop: topics, reason: No room., owner: record }] }]`;
  const { concepts } = run({ 'own.yaml': `writer: json\nrows: ${rows.replace('\n', '')}` });
  const lost = concepts.flatMap((concept) => concept.lost ?? []).filter(({ reason }) => reason === 'No room.');
  expect(lost.map(({ owner, remedy }) => `${owner} ${remedy}`)).toEqual(['setting Ask.', 'record Ask.']);
});
