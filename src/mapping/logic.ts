import { mapDefined, mapJoined } from '../model/lists.js';
import { suggestion } from '../model/suggest.js';
import type { Place } from '../syntax/data/yaml-file.js';
import { enter, type Context, type Path, type Scope } from './context.js';
import { withOriginals } from './merge.js';
import type { Condition, GuardSpec, Via } from './schema.js';
import { applied, connected, constant, negated, reading, runnable, truthOf, type Kind, type Term } from './terms.js';
import { compilePattern, compileTransforms } from './transforms.js';
import { expandWhere } from './where.js';

type Text = string | null;
type Operator = (operands: unknown[], context: Context, place: Place) => Term;

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)$/;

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
  return terms.length === 0 ? undefined : runnable(connected('and', terms));
}

function shorthand(where: unknown, context: Context, place: Place): Term {
  return test(expandWhere(where, context, place), context, place);
}

function term(written: unknown, context: Context, place: Place): Term {
  if (typeof written === 'string') return constant('text', written);
  if (typeof written === 'number') return constant('number', written);
  if (typeof written === 'boolean') return constant('boolean', written);
  if (Array.isArray(written)) {
    const entries = written.map((entry) => expect('text', entry, context, place));
    const logic = entries.map((entry) => entry.logic);
    return entries.every(({ isConstant }) => isConstant) ? constant('list', logic) : { kind: 'list', logic };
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
  const { kind } = found;
  if (kind === 'boolean') return found;
  if (kind === 'number' || typeof written !== 'object' || Array.isArray(written)) {
    throw place.error(`${JSON.stringify(written)} is not true or false. Compare it with something.`);
  }
  return truthOf(found);
}

/** Operands that name a path may be written as the path or as `{ var: path }`. */
function pathIn(written: unknown, context: Context, place: Place): Path {
  const text = typeof written === 'object' && written !== null && 'var' in written ? written.var : written;
  if (typeof text !== 'string') throw place.error(`Expected a path here, but found ${JSON.stringify(written)}.`);
  return context.path(text, place);
}

/** A group of fields has no text, but is there all the same. */
const textOf = (item: object, context: Context): string => context.valueOf(item)?.text ?? 'present';

function firstText({ select, selectOne, inner, constant: fixed }: Path): Term {
  if (fixed !== undefined) return constant('text', fixed);
  const first = selectOne ?? ((scope) => select(scope)[0]);
  return reading('text', (scope) => {
    const item = first(scope);
    return item ? textOf(item, inner) : null;
  });
}

/** Refuses the wrong number of operands, which json-logic-js would ignore. */
function taking(count: number, operator: Operator): Operator {
  return (operands, context, place) => {
    if (operands.length !== count)
      throw place.error(`This operator takes ${count} operand${count === 1 ? '' : 's'}, not ${operands.length}.`);
    return operator(operands, context, place);
  };
}

/** An operator whose one operand is a path. */
function ofPath(compile: (path: Path) => Term): Operator {
  return taking(1, ([written], context, place) => compile(pathIn(written, context, place)));
}

/** An operator whose operands are truths. */
function ofTests(combine: (tests: [Term, ...Term[]]) => Term): Operator {
  return (operands, context, place) =>
    combine(operands.map((operand, index) => test(operand, context, place.at(index))) as [Term, ...Term[]]);
}

const equality = (isEqual: boolean): Operator =>
  taking(2, ([left, right], context, place) => {
    const first = term(left, context, place);
    if (first.kind === 'list')
      throw place.error(`${JSON.stringify(left)} can have several values. Use "in", "some" or "first".`);
    return applied('boolean', (a, b) => (a === b) === isEqual, first, expect(first.kind, right, context, place));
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
    var: ofPath((path) =>
      path.isMany
        ? reading('list', (scope) => path.select(scope).map((item) => textOf(item, path.inner)))
        : firstText(path),
    ),
    and: ofTests((tests) => connected('and', tests)),
    or: ofTests((tests) => connected('or', tests)),
    '!': taking(
      1,
      ofTests(([holds]) => negated(holds)),
    ),
    '!!': taking(
      1,
      ofTests(([holds]) => holds),
    ),
    if: taking(
      3,
      ofTests((tests) => ({ kind: 'boolean', logic: { if: tests.map(({ logic }) => logic) } })),
    ),
    '==': equality(true),
    '===': equality(true),
    '!=': equality(false),
    '!==': equality(false),
    '<': comparison('<'),
    '<=': comparison('<='),
    '>': comparison('>'),
    '>=': comparison('>='),
    in: taking(2, ([needle, list], context, place) =>
      applied(
        'boolean',
        (text: string, texts: readonly string[]) => texts.includes(text),
        expect('text', needle, context, place),
        expect('list', list, context, place),
      ),
    ),
    some: quantifier((items, holds) => ({ some: [items, holds] })),
    none: quantifier((items, holds) => ({ none: [items, holds] })),
    // json-logic-js's own `all` is false for an empty list.
    all: quantifier((items, holds) => ({ none: [items, { '!': [holds] }] })),

    countOf: quantifier(
      (items, holds) => ({ isowalk: [(_: Scope, found: unknown[]) => found.length, { filter: [items, holds] }] }),
      'number',
    ),
    count: ofPath(({ select }) => reading('number', (scope) => select(scope).length)),
    first: ofPath(firstText),
    length: ofPath((path) => applied('number', (text: Text) => Array.from(text ?? '').length, firstText(path))),
    // Every comparison with NaN is false, so a missing value is in no range.
    number: ofPath((path) =>
      applied('number', (text: Text) => (NUMBER.test(text ?? '') ? Number(text) : NaN), firstText(path)),
    ),
    matches: taking(2, ([subject, source], context, place) => {
      const pattern = compilePattern(source, place);
      const matches = (operand: Text | string[]): boolean =>
        typeof operand === 'string' ? pattern.test(operand) : (operand?.some((text) => pattern.test(text)) ?? false);
      return applied('boolean', matches, textOrList(subject, context, place));
    }),
    before: taking(2, ([first, second], context, place) =>
      applied(
        'boolean',
        (a: Text, b: Text) => a !== null && b !== null && a.slice(0, b.length) < b.slice(0, a.length),
        expect('text', first, context, place),
        expect('text', second, context, place),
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
