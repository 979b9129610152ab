import jsonLogic, { type RulesLogic } from 'json-logic-js';
import { mapDefined, mapJoined } from '../model/lists.js';
import { suggestion } from '../model/suggest.js';
import type { Place } from '../syntax/data/yaml-file.js';
import { enter, type Context, type Path, type Scope } from './context.js';
import { withOriginals } from './merge.js';
import type { Condition, GuardSpec, Via } from './schema.js';
import { compilePattern, compileTransforms } from './transforms.js';
import { expandWhere } from './where.js';

type Kind = 'boolean' | 'number' | 'text' | 'list';

/** A piece of a condition, rewritten into the JSON Logic that is really run. */
interface Term {
  readonly logic: unknown;
  readonly kind: Kind;
  /** Set if the term only reads the record, and so needs no interpreter. */
  readonly read?: Read;
}

type Read = (scope: Scope, ...operands: never[]) => unknown;
type Operator = (operands: unknown[], context: Context, place: Place) => Term;

// json-logic-js's own `var` reads inherited properties, and its table of operators is shared by the whole process.
// So paths are compiled to functions, and one operator with a name of our own calls them.
jsonLogic.add_operation('isowalk', function (this: Scope, read: Read, first: never, second: never) {
  return read(this, first, second);
});

function reading(kind: Kind, read: Read, ...operands: Term[]): Term {
  const logic = { isowalk: [read, ...operands.map((operand) => operand.logic)] };
  return { kind, logic, read: operands.length === 0 ? read : undefined };
}

/** Checks a JSON Logic condition and makes it runnable. docs/reference/mappings.md lists the operators. */
export function compileCondition(condition: Condition, context: Context, place: Place): (scope: Scope) => boolean {
  return runnable(test(condition, context, place));
}

/** Compiles whichever of `where`, `unless` and `when` a row, list or rule has. All of them must be met. */
export function compileGuard(
  { where, unless, when }: GuardSpec,
  context: Context,
  place: Place,
): ((scope: Scope) => boolean) | undefined {
  const terms: Term[] = [];
  if (where !== undefined) terms.push(shorthand(where, context, place.at('where')));
  if (unless !== undefined) terms.push(shorthand({ not: unless }, context, place.at('unless')));
  if (when !== undefined) terms.push(test(when, context, place.at('when')));
  if (terms.length < 2) return terms[0] && runnable(terms[0]);
  return runnable({ kind: 'boolean', logic: { and: terms.map(({ logic }) => logic) } });
}

function shorthand(where: unknown, context: Context, place: Place): Term {
  return test(expandWhere(where, context, place), context, place);
}

function runnable({ logic, read }: Term): (scope: Scope) => boolean {
  return read ? (scope) => read(scope) === true : (scope) => jsonLogic.apply(logic as RulesLogic, scope) === true;
}

function term(written: unknown, context: Context, place: Place): Term {
  if (typeof written === 'string') return { logic: written, kind: 'text' };
  if (typeof written === 'number') return { logic: written, kind: 'number' };
  if (typeof written === 'boolean') return { logic: written, kind: 'boolean' };
  if (Array.isArray(written)) {
    return { logic: written.map((entry) => expect('text', entry, context, place).logic), kind: 'list' };
  }
  const [entry, extra] = Object.entries(written ?? {}) as [string, unknown][];
  if (!entry || extra)
    throw place.error('Each operation in a condition must have exactly one key. Combine several with "and".');

  const [name, operands] = entry;
  const operator = OPERATORS.get(name);
  if (!operator)
    throw place.at(name).error(`"${name}" is not an allowed operator. ${suggestion(name, OPERATORS.keys())}`);
  return operator(Array.isArray(operands) ? operands : [operands], context, place.at(name));
}

function expect(kind: Kind, written: unknown, context: Context, place: Place): Term {
  const found = term(written, context, place);
  if (found.kind !== kind)
    throw place.error(`Expected a ${kind} here, but ${JSON.stringify(written)} is a ${found.kind}.`);
  return found;
}

function textOrList(written: unknown, context: Context, place: Place): Term {
  const found = term(written, context, place);
  return found.kind === 'list' ? found : expect('text', written, context, place);
}

/** Where a truth is needed, a path stands for whether it has anything. A number never does, since 0 would be false. */
function test(written: unknown, context: Context, place: Place): Term {
  const found = term(written, context, place);
  const { logic, kind, read } = found;
  if (kind === 'boolean') return found;
  if (kind === 'number' || typeof written !== 'object' || Array.isArray(written)) {
    throw place.error(`${JSON.stringify(written)} is not true or false. Compare it with something.`);
  }
  return read
    ? reading('boolean', (scope) => jsonLogic.truthy(read(scope)))
    : { kind: 'boolean', logic: { '!!': [logic] } };
}

/** Operands that name a path may be written as the path or as `{ var: path }`. */
function pathIn(written: unknown, context: Context, place: Place): Path {
  const text = typeof written === 'object' && written !== null && 'var' in written ? written.var : written;
  if (typeof text !== 'string') throw place.error(`Expected a path here, but found ${JSON.stringify(written)}.`);
  return context.path(text, place);
}

function textsAt(path: Path, scope: Scope): string[] {
  return path.select(scope).map((item) => path.inner.valueOf(item)?.text ?? 'present');
}

/** Refuses the wrong number of operands, which json-logic-js would ignore. */
function taking(count: number, operator: Operator): Operator {
  return (operands, context, place) => {
    if (operands.length !== count)
      throw place.error(`This operator takes ${count} operand${count === 1 ? '' : 's'}, not ${operands.length}.`);
    return operator(operands, context, place);
  };
}

function ofPath(kind: Kind, read: (texts: string[]) => unknown): Operator {
  return taking(1, ([written], context, place) => {
    const path = pathIn(written, context, place);
    return reading(kind, (scope) => read(textsAt(path, scope)));
  });
}

const connective =
  (name: string): Operator =>
  (operands, context, place) => ({
    kind: 'boolean',
    logic: { [name]: operands.map((operand, index) => test(operand, context, place.at(index)).logic) },
  });

const equality = (name: string): Operator =>
  taking(2, ([left, right], context, place) => {
    const first = term(left, context, place);
    if (first.kind === 'list')
      throw place.error(`${JSON.stringify(left)} can have several values. Use "in", "some" or "first".`);
    return { kind: 'boolean', logic: { [name]: [first.logic, expect(first.kind, right, context, place).logic] } };
  });

const comparison =
  (name: string): Operator =>
  (operands, context, place) => {
    if (operands.length !== 2 && !(operands.length === 3 && name.startsWith('<')))
      throw place.error('A comparison takes two numbers, or three for a range.');
    return {
      kind: 'boolean',
      logic: { [name]: operands.map((operand) => expect('number', operand, context, place).logic) },
    };
  };

const quantifier = (build: (items: unknown, holds: unknown) => unknown, kind: Kind = 'boolean'): Operator =>
  taking(2, ([written, condition], context, place) => {
    const path = pathIn(written, context, place);
    const items = reading('list', (scope) => path.select(scope).map((item, index) => enter(scope, item, index)));
    return { kind, logic: build(items.logic, test(condition, path.inner, place.at(1)).logic) };
  });

const OPERATORS = new Map<string, Operator>(
  Object.entries({
    var: taking(1, ([written], context, place) => {
      const path = pathIn(written, context, place);
      return path.isMany
        ? reading('list', (scope) => textsAt(path, scope))
        : reading('text', (scope) => textsAt(path, scope)[0] ?? null);
    }),
    and: connective('and'),
    or: connective('or'),
    '!': taking(1, connective('!')),
    '!!': taking(1, connective('!!')),
    if: taking(3, connective('if')),
    '==': equality('==='),
    '===': equality('==='),
    '!=': equality('!=='),
    '!==': equality('!=='),
    '<': comparison('<'),
    '<=': comparison('<='),
    '>': comparison('>'),
    '>=': comparison('>='),
    in: taking(2, ([needle, list], context, place) => ({
      kind: 'boolean',
      logic: { in: [expect('text', needle, context, place).logic, expect('list', list, context, place).logic] },
    })),
    some: quantifier((items, holds) => ({ some: [items, holds] })),
    none: quantifier((items, holds) => ({ none: [items, holds] })),
    // json-logic-js's own `all` is false for an empty list.
    all: quantifier((items, holds) => ({ none: [items, { '!': [holds] }] })),

    countOf: quantifier(
      (items, holds) => ({ isowalk: [(_: Scope, found: unknown[]) => found.length, { filter: [items, holds] }] }),
      'number',
    ),
    count: ofPath('number', (texts) => texts.length),
    first: ofPath('text', ([text]) => text ?? null),
    length: ofPath('number', ([text = '']) => Array.from(text).length),
    // Every comparison with NaN is false, so a missing value is in no range.
    number: ofPath('number', ([text = '']) => (/^[+-]?(\d+\.?\d*|\.\d+)$/.test(text) ? Number(text) : NaN)),
    matches: taking(2, ([subject, source], context, place) => {
      const pattern = compilePattern(source, place);
      return reading(
        'boolean',
        (_, operand: string | string[] | null) =>
          typeof operand === 'string' ? pattern.test(operand) : (operand?.some((text) => pattern.test(text)) ?? false),
        textOrList(subject, context, place),
      );
    }),
    before: taking(2, (operands, context, place) =>
      reading(
        'boolean',
        (_, a: string | null, b: string | null) =>
          a !== null && b !== null && a.slice(0, b.length) < b.slice(0, a.length),
        ...operands.map((operand) => expect('text', operand, context, place)),
      ),
    ),
    via: taking(2, ([written, via], context, place) => {
      const path = pathIn(written, context, place);
      const transform = compileTransforms(via as Via, context.definitions, place);
      const results = (scope: Scope): string[] =>
        mapDefined(path.select(scope), (item) => {
          const value = path.inner.valueOf(item);
          return value && transform(value)?.text;
        });
      return path.isMany ? reading('list', results) : reading('text', (scope) => results(scope)[0] ?? null);
    }),
    among: taking(1, ([written], context, place) => {
      if (typeof written !== 'string' || !written.startsWith('$'))
        throw place.error('"among" takes a named list, such as $creators.');
      const list = context.path(written, place);
      return reading('boolean', (scope) =>
        scope.run.remember(list, () => new Set(mapJoined(list.select(scope), withOriginals))).has(scope.item),
      );
    }),
    where: taking(1, ([where], context, place) => shorthand(where, context, place)),
    is: taking(1, ([name], context, place) =>
      context.definitions.conditions.expand(String(name), place, (condition, definedAt) =>
        test(condition, context, definedAt),
      ),
    ),
  } satisfies Record<string, Operator>),
);
