import { describe, expect, test } from 'vitest';
import { Pipeline } from '../../src/convert/pipeline.ts';
import { builtInTargets } from '../../src/mapping/find.ts';
import { entryOf, rulesOf } from '../support/convert.js';
import { keywords, text } from '../support/records.js';
import { mappings, run } from './own.js';

const own = (rows) => ({ 'own.yaml': `writer: json\nrows:\n${rows.map((row) => `  - ${row}`).join('\n')}` });
const warningsOf = (to) => new Pipeline({ to }).targets.flatMap(({ mapping }) => mapping.warnings);

describe('a JSON key that is overwritten', () => {
  const child = '{ to: name, from: title, rows: [{ to: remark, from: abstract }] }';
  const sibling = '{ to: remark, from: edition }';
  const parts = { abstract: text('abstract', 'Summary'), edition: text('edition', 'Second') };

  test.each([
    [[child, sibling], 'Second', 'Summary'],
    [[sibling, child], 'Summary', 'Second'],
    [['{ to: remark/inner, from: edition }', child], 'Summary', 'Second'],
  ])('%j warns when it loads, and the ledger says which value was lost', (rows, kept, lost) => {
    expect(warningsOf([mappings(own(rows))])).toEqual([expect.stringMatching(/own\.yaml:5: The key "remark"/)]);
    const output = run(own(rows), parts);
    expect(JSON.parse(output.text).remark).toBe(kept);
    expect([entryOf(output, kept).fate, entryOf(output, lost).fate]).toEqual(['carried', 'dropped']);
    expect(rulesOf(output)).toContain('overwritten-key');
  });

  test('the children of a repeated text overwrite each other', () => {
    const files = own(['{ each: keywords.terms, to: terms, from: ., rows: [{ to: link, from: link }] }']);
    expect(warningsOf([mappings(files)])).toHaveLength(1);
    const subjects = keywords(['a', 'b'].map((term) => [term, `https://example.org/${term}`]));
    expect(entryOf(run(files, { subjects }), 'https://example.org/a').fate).toBe('dropped');
  });

  test.each([
    [[`{ choose: [${child}, ${sibling}] }`]],
    [[child, child]],
    [[child, "{ to: 'remark[]', from: edition }"]],
    [[child, '{ to: other/remark, from: edition }']],
    [["{ each: topics, to: 'tags[]/name', from: ., rows: [{ to: remark, from: . }] }", sibling]],
  ])('%j is sound', (rows) => {
    expect(warningsOf([mappings(own(rows))])).toEqual([]);
  });

  test('no built-in target has one', () => {
    expect(warningsOf(builtInTargets().filter((name) => !/-4\.\d$/.test(name)))).toEqual([]);
  });
});

test("a constant that is an element's whole text is supplied, unless it is marked as syntax", () => {
  const { supplied } = run({
    'own.yaml': `root: card
rows:
  - { to: licence, value: Free, rows: [{ to: '@kind', choose: [{ value: open }] }] }
  - { to: holder, choose: [{ from: edition }, { value: Nobody }] }
  - { to: format, syntax: true, rows: [{ to: version, value: '1' }] }
  - { to: heading, join: ['Title: ', { from: title }] }`,
  });
  expect(supplied.map(({ from, value, to }) => [from, value, ...to])).toEqual([
    ['rule', 'Free', '/card/licence'],
    ['rule', 'Nobody', '/card/holder'],
  ]);
});
