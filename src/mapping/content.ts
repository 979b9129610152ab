import { mapDefined, mapJoined } from '../model/lists.js';
import type { Loss } from '../model/loss.js';
import { composed, plain, type Value } from '../model/value.js';
import type { Place } from '../syntax/data/yaml-file.js';
import type { Context, Path, Scope } from './context.js';
import { mergeBy } from './merge.js';
import { toList, type ContentSpec, type RowSpec } from './schema.js';
import { compileTransforms } from './transforms.js';

type Content = (scope: Scope) => Value | undefined;

export function hasContent({ from, value, join }: ContentSpec): boolean {
  return from !== undefined || value !== undefined || join !== undefined;
}

/** Whether a row selects items and has nothing else to do with them, so that each is its own text. */
export function writesItself(spec: RowSpec): boolean {
  const { each, first, rows, choose, use, drop, implies, narrows } = spec;
  return (each ?? first) !== undefined && !hasContent(spec) && !(rows ?? choose ?? use ?? drop ?? implies ?? narrows);
}

export function onlyOne({ definitions }: Context): Loss {
  return { cause: 'only-one', reason: `${definitions.title} allows only one, and another was written.` };
}

/** Compiles a path that must lead to values. */
export function valuePath(text: string, context: Context, place: Place): (scope: Scope) => readonly Value[] {
  const { select, inner } = context.path(text, place);
  if (!inner.hasText) throw place.error(`"${text}" is a group of fields. Name one of them, or use "each".`);
  return select as (scope: Scope) => readonly Value[];
}

/** Compiles what a row writes: `from` some paths, a constant `value`, or a `join` of both. */
export function compileContent(spec: ContentSpec, context: Context, place: Place): Content {
  if ([spec.from, spec.value, spec.join].filter((given) => given !== undefined).length > 1) {
    throw place.error('Give only one of "from", "value" and "join".');
  }
  const transform = compileTransforms(spec.via, context.definitions, place.at('via'));
  if (spec.value !== undefined) {
    const constant = transform(plain(spec.value));
    if (!constant) throw place.error(`The transforms refuse the constant "${spec.value}".`);
    return () => constant;
  }
  if (spec.join) {
    const joined = compileJoin(spec.join, context, place.at('join'));
    return (scope) => {
      const value = joined(scope);
      return value && transform(value, scope.run);
    };
  }

  const [only, second] = toList(spec.from);
  const { selectOne, inner }: Partial<Path> =
    only === undefined || second !== undefined ? {} : context.path(only, place.at('from'));
  // Most rows take one field, and need no list of candidates.
  if (selectOne && inner?.hasText) {
    return (scope) => {
      const value = selectOne(scope) as Value | undefined;
      return value && transform(value, scope.run);
    };
  }

  const alternatives = toList(spec.from).map((text) => {
    const select = valuePath(text, context, place.at('from'));
    return spec.via ? (scope: Scope) => mapDefined(select(scope), (value) => transform(value, scope.run)) : select;
  });
  const { separator } = spec;
  if (separator !== undefined) {
    return (scope) => {
      const values = distinct(mapJoined(alternatives, (select) => select(scope)));
      if (values.length < 2) return values[0];
      return composed(
        values.map(({ text }) => text).join(separator),
        values,
        'It was merged with others into one text.',
      );
    };
  }
  const surplus = onlyOne(context);
  return (scope) => {
    for (const select of alternatives) {
      const values = distinct(select(scope));
      if (values.length > 1) scope.run.skip(values.slice(1), surplus);
      if (values.length > 0) return values[0];
    }
    return undefined;
  };
}

function distinct(values: readonly Value[]): readonly Value[] {
  return values.length < 2 ? values : (mergeBy(values, (value) => (value as Value).text) as Value[]);
}

/** A join needs each part that is not optional, and at least one that is not a constant. */
function compileJoin(specs: NonNullable<ContentSpec['join']>, context: Context, place: Place): Content {
  const parts = specs.map((spec, index) =>
    typeof spec === 'string'
      ? { isConstant: true, isOptional: false, content: compileContent({ value: spec }, context, place) }
      : {
          isConstant: false,
          isOptional: spec.optional === true,
          content: compileContent(spec, context, place.at(index)),
        },
  );
  return (scope) => {
    const found: Value[] = [];
    let hasValue = false;
    for (const { content, isConstant, isOptional } of parts) {
      const value = content(scope);
      if (!value && !isOptional) return undefined;
      if (value) found.push(value);
      hasValue ||= value !== undefined && !isConstant;
    }
    return hasValue ? composed(found.map(({ text }) => text).join(''), found) : undefined;
  };
}
