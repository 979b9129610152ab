import { expect, test } from 'vitest';
import { builtInFamilies } from '../../src/mapping/find.ts';
import { isowalk } from '../support/cli.js';
import { isoRecord } from '../support/records.js';
import { mappings } from './own.js';

const CARD = `root: card
rows:
  - { id: heading, to: heading, from: title, required: It needs a title. }
  - { id: version, to: version, from: edition }`;

const testing = (example, files = {}) =>
  isowalk([
    'mapping',
    'test',
    mappings({ ...files, 'card.examples.yaml': `examples:\n  - ${example}`, 'card.yaml': CARD }),
  ]);

test.each(builtInFamilies())('the examples of %s pass', async (family) => {
  const { status, stdout, stderr } = await isowalk(['mapping', 'test', family]);
  expect(status, stderr + stdout).toBe(0);
});

test('a row that no example reaches is listed, and fails nothing', async () => {
  const { status, stdout } = await testing('{ name: a, record: { title: Snow }, holds: { heading: Snow } }');
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/these rows:\n.*card\.yaml:5: version\nExamples: 1 passed/),
  ]);
});

test('an example can read a record, and compares numbers as they are written', async () => {
  const files = { 'snow.xml': isoRecord() };
  const read = await testing('{ name: a, source: snow.xml, holds: { heading: Snow depth at Skua Camp } }', files);
  const number = await testing('{ name: a, record: { edition: 1.10 }, holds: { version: 1.1 } }');
  expect([read.status, number.status]).toEqual([0, 1]);
});

test.each([
  ['holds: { heading: Ice }', 'heading holds nothing, not "Ice".'],
  ['holds: { version: [] }', 'version holds "2", not nothing.'],
  ['status: ready', 'The output is incomplete. It needs a title.'],
  ['findings: { missing-heading: false }', 'missing-heading is reported'],
  ['findings: { other: true }', 'other is not reported.'],
])('an example that wrongly expects %s fails, at its line', async (expectation, message) => {
  const { status, stdout } = await testing(`{ name: a, record: { edition: '2' }, ${expectation} }`);
  expect([status, stdout]).toEqual([1, expect.stringContaining(`card.examples.yaml:3: ${message}`)]);
});

test.each([
  ['{ name: a, record: { titel: Snow }, status: ready }', 'Did you mean "title"?'],
  ['{ name: a, record: { title: Snow } }', 'expects nothing'],
  ['{ name: a, source: absent.xml, status: ready }', 'absent.xml'],
])('the example %s is refused', async (example, message) => {
  expect(await testing(example)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
