import { suggestion } from '../model/suggest.js';
import type { Place } from '../syntax/data/yaml-file.js';
import type { Context, Path } from './context.js';
import { toList, type Condition } from './schema.js';

type Word = (operand: unknown, context: Context, place: Place) => Condition;
type Test = (operand: unknown, subject: Subject, place: Place) => Condition;

/** The path that is being tested. */
interface Subject {
  readonly text: string;
  readonly path: Path;
  readonly context: Context;
}

/**
 * Expands the shorthand for a condition into JSON Logic. It is the name of a condition, or a group whose entries must
 * all hold. A key is one of a few words, or else a path with what is expected there.
 */
export function expandWhere(where: unknown, context: Context, place: Place): Condition {
  if (typeof where === 'string') return { is: where };
  const entries = isGroup(where) ? Object.entries(where) : [];
  if (entries.length === 0) throw place.error('Give the name of a condition, or a group such as { role: author }.');
  return allOf(
    entries.map(([key, operand]) => {
      const at = place.at(key);
      const word = WORDS.get(key);
      return word ? word(operand, context, at) : expandTest(operand, subjectAt(key, context, at), at);
    }),
  );
}

function expandTest(expected: unknown, subject: Subject, place: Place): Condition {
  if (!isGroup(expected)) return oneOf(textsIn(expected, place), subject, place);
  const entries = Object.entries(expected);
  if (entries.length === 0) throw place.error(`Say what "${subject.text}" must be.`);
  return allOf(
    entries.map(([name, operand]) => {
      const test = TESTS.get(name);
      if (!test) throw place.at(name).error(`"${name}" is not a test of a path. ${suggestion(name, TESTS.keys())}`);
      return test(operand, subject, place.at(name));
    }),
  );
}

function oneOf(texts: readonly string[], subject: Subject, place: Place): Condition {
  const [value, [only, second]] = [textOf(subject, place), texts];
  if (!subject.path.isMany) return second === undefined ? { '==': [value, only] } : { in: [value, texts] };
  return anyOf(texts.map((text) => ({ in: [text, value] })));
}

function subjectAt(text: string, context: Context, place: Place): Subject {
  return { text, context, path: context.path(text, place) };
}

function textOf({ text, path }: Subject, place: Place): Condition {
  if (!path.inner.hasText) throw place.error(`"${text}" is a group of fields. Name one of them, or use "has".`);
  return { var: text };
}

/** YAML would make `1.10` the number 1.1, so a record's text is only ever compared with text. */
function textsIn(written: unknown, place: Place): string[] {
  const texts = toList(written);
  if (texts.length > 0 && texts.every((text) => typeof text === 'string')) return texts;
  throw place.error(
    `Expected text or a list of texts, but found ${JSON.stringify(written)}. ` +
      'Put a number, true or false in quotes, and use "has" or "lacks" to ask whether there is a value.',
  );
}

function presences(written: unknown, context: Context, place: Place): Condition[] {
  return textsIn(written, place).map((text) => ({ var: subjectAt(text, context, place).text }));
}

function alternatives(written: unknown, context: Context, place: Place): Condition[] {
  if (!Array.isArray(written) || written.length === 0) return [expandWhere(written, context, place)];
  return written.map((where, index) => expandWhere(where, context, place.at(index)));
}

const isGroup = (written: unknown): written is Readonly<Record<string, unknown>> =>
  typeof written === 'object' && written !== null && !Array.isArray(written);
const joined = (operator: string) => (terms: Condition[]) =>
  terms.length === 1 && terms[0] ? terms[0] : { [operator]: terms };
const [allOf, anyOf] = [joined('and'), joined('or')];

const WORDS = new Map<string, Word>(
  Object.entries({
    has: (paths, context, place) => allOf(presences(paths, context, place)),
    hasAny: (paths, context, place) => anyOf(presences(paths, context, place)),
    lacks: (paths, context, place) => ({ '!': anyOf(presences(paths, context, place)) }),
    among: (lists, _, place) => anyOf(textsIn(lists, place).map((list) => ({ among: list }))),
    is: (wheres, context, place) => allOf(alternatives(wheres, context, place)),
    any: (wheres, context, place) => anyOf(alternatives(wheres, context, place)),
    not: (wheres, context, place) => ({ '!': anyOf(alternatives(wheres, context, place)) }),
  } satisfies Record<string, Word>),
);

const TESTS = new Map<string, Test>(
  Object.entries({
    not: (expected, subject, place) => ({ '!': expandTest(expected, subject, place) }),
    matches: (pattern, subject, place) => ({ matches: [textOf(subject, place), pattern] }),
    via: (transforms, { text }) => ({ via: [text, transforms] }),
    some: (where, { text, path }, place) => ({ some: [text, expandWhere(where, path.inner, place)] }),
    in(paths, subject, place) {
      const value = textOf(subject, place);
      const others = textsIn(paths, place).map((text) => subjectAt(text, subject.context, place));
      const found = others.map((other) => ({ [other.path.isMany ? 'in' : '==']: [value, textOf(other, place)] }));
      return { and: [value, anyOf(found)] };
    },
  } satisfies Record<string, Test>),
);
