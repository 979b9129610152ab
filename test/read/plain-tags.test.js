import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseXml } from '../../src/syntax/xml/parse.ts';
import { assertWellFormed } from '../../src/syntax/xml/well-formed.ts';

const SOUND =
  '<?xml version="1.0"?>\n<!-- c -->\n<a x="1" y="2">t<b/><ab z="&amp;"><b>u</b><![CDATA[<]]></ab><!--d--></a>\n';
const PIECES = [...'<>/"\'= &;!?-ab1\n', ' x="3"', '</a>', '</b>', '<b>', '<?xml ?>', '<!--', '-->', ']]>', ''];

const succeeds = (check, text) => {
  try {
    check(text);
    return true;
  } catch {
    return false;
  }
};

test('skipping the validator never lets through what it would refuse', () => {
  const edit = fc.tuple(fc.nat(SOUND.length), fc.nat(3), fc.constantFrom(...PIECES));
  const edited = fc
    .array(edit, { minLength: 1, maxLength: 3 })
    .map((edits) => edits.reduce((text, [at, cut, piece]) => text.slice(0, at) + piece + text.slice(at + cut), SOUND));
  const parsed = fc.sample(edited, { seed: 19, numRuns: 8000 }).filter((text) => succeeds(parseXml, text));
  expect(parsed.length).toBeGreaterThan(200);
  expect(parsed.filter((text) => !succeeds(assertWellFormed, text))).toEqual([]);
});

test('rarer forms of well-formed XML are still read', () => {
  const { attributes, children } = parseXml("<?style x?><é a = 'b'><?inner y?><c></c ></é>");
  expect([attributes[0].value, children[0].name]).toEqual(['b', 'c']);
});
