import jsonLogic, { type RulesLogic } from 'json-logic-js';
import type { Scope } from './context.js';

export type Kind = 'boolean' | 'number' | 'text' | 'list';

/** A piece of a condition, rewritten into the JSON Logic that is really run. */
export interface Term {
  readonly logic: unknown;
  readonly kind: Kind;
  /** Set if the term is a single test of the record, and so needs no interpreter. */
  readonly read?: (scope: Scope) => unknown;
  /** Set if the term is the same for every record. `logic` is then its value. */
  readonly isConstant?: boolean;
}

type Operation = (scope: Scope, first: never, second: never) => unknown;

// json-logic-js's own `var` reads inherited properties, and its table of operators is shared by the whole process.
// So paths are compiled to functions, and one operator with a name of our own calls them.
jsonLogic.add_operation('isowalk', function (this: Scope, operation: Operation, first: never, second: never) {
  return operation(this, first, second);
});

export function constant(kind: Kind, value: unknown): Term {
  return { kind, logic: value, read: () => value, isConstant: true };
}

export function reading(kind: Kind, read: (scope: Scope) => unknown): Term {
  return { kind, logic: { isowalk: [read] }, read };
}

/** A pure function of one or two terms. Whatever can be worked out when the mapping loads is worked out then. */
export function applied(
  kind: Kind,
  operation: (first: never, second: never) => unknown,
  first: Term,
  second = NOTHING,
): Term {
  const apply = operation as (first: unknown, second: unknown) => unknown;
  if (first.isConstant && second.isConstant) return constant(kind, apply(first.logic, second.logic));
  const [readFirst, readSecond] = [first.read, second.read];
  if (readFirst && readSecond) return reading(kind, (scope) => apply(readFirst(scope), readSecond(scope)));
  return { kind, logic: { isowalk: [(_: Scope, a: unknown, b: unknown) => apply(a, b), first.logic, second.logic] } };
}

const NOTHING = constant('text', null);

/** Joins truths. A constant one either settles the whole or can be left out. */
export function connected(name: 'and' | 'or', terms: readonly Term[]): Term {
  const settling = name === 'or';
  if (terms.some(({ isConstant, logic }) => isConstant && logic === settling)) return constant('boolean', settling);
  const [first, ...rest] = terms.filter(({ isConstant }) => !isConstant);
  // JSON Logic gives nothing for an empty list, which counts as false.
  if (!first) return constant('boolean', terms.length > 0 && !settling);
  return rest.length === 0 ? first : { kind: 'boolean', logic: { [name]: [first, ...rest].map(({ logic }) => logic) } };
}

export function negated(term: Term): Term {
  return term.read
    ? applied('boolean', (holds: boolean) => !holds, term)
    : { kind: 'boolean', logic: { '!': [term.logic] } };
}

export function truthOf(term: Term): Term {
  return applied('boolean', (value) => jsonLogic.truthy(value), term);
}

export function runnable({ logic, read }: Term): (scope: Scope) => boolean {
  return read ? (scope) => read(scope) === true : (scope) => jsonLogic.apply(logic as RulesLogic, scope) === true;
}
