import { groupBy, mapDefined, mapJoined, NONE } from '../model/lists.js';
import { isValue, plain, type Value } from '../model/value.js';
import type { Place } from '../syntax/data/yaml-file.js';
import { enter, type Context, type Path, type Scope } from './context.js';
import { compileGuard } from './logic.js';
import { mergeBy } from './merge.js';
import { toList, type SelectionSpec } from './schema.js';
import { compileTransforms } from './transforms.js';

type Stage = (items: readonly object[], scope: Scope) => readonly object[];

/** Compiles `each` with what refines it. The stages run in this order: same, translated, conditions, via, distinct, sort. */
export function compileSelection(spec: SelectionSpec, context: Context, place: Place): Path {
  const { select, inner } = compilePaths(spec.each, context, place);
  const stages: Stage[] = [];

  if (spec.same) stages.push(compileSame(spec.same, context, inner, place.at('same')));
  if (spec.translated) {
    stages.push((items) =>
      mapJoined(items, (item) => (isValue(item) && item.translations ? [item, ...item.translations] : [item])),
    );
  }
  const holds = compileGuard(spec, inner, place);
  if (holds) stages.push((items, scope) => items.filter((item, index) => holds(enter(scope, item, index))));
  if (spec.via) {
    if (!inner.hasText)
      throw place.at('via').error('Only values can be transformed, and these items are groups of fields.');
    const transform = compileTransforms(spec.via, context.definitions, place.at('via'));
    stages.push((items, { run }) => mapDefined(items, (item) => transform(item as Value, run)));
  }
  if (spec.distinct) stages.push(compileDistinct(spec, inner, place));
  if (spec.sort) stages.push(compileSort(spec.sort, inner, place.at('sort')));

  const refined: Path['select'] = (scope) => {
    let items = select(scope);
    for (const stage of stages) if (items.length > 0) items = stage(items, scope);
    return items;
  };
  return { inner, isMany: true, select: stages.length > 0 ? refined : select };
}

/** The items of one path or several, run together. Rows over them are checked against the first. */
function compilePaths(texts: string | string[] | undefined, context: Context, place: Place): Path {
  const [first = context.path('.', place), ...rest] = toList(texts).map((text) => context.path(text, place));
  if (rest.length === 0) return first;
  if (rest.some((path) => path.inner.hasText !== first.inner.hasText))
    throw place.error('These paths mix values with groups of fields.');
  const paths = [first, ...rest];
  return { inner: first.inner, isMany: true, select: (scope) => mapJoined(paths, (path) => path.select(scope)) };
}

/** The text at some paths as one key, if there is any. `a|b` stands for the first of two paths that has some. */
function compileKey(texts: readonly string[], context: Context, place: Place): (scope: Scope) => string | undefined {
  const parts = texts.map((text) => compileTexts(text, context, place));
  return (scope) => {
    let [key, hasText] = ['', false];
    for (const part of parts) {
      const found = part(scope);
      hasText ||= found.length > 0;
      key += `${found.length === 1 ? (found[0] ?? '') : found.join('\0')}\0\0`;
    }
    return hasText ? key : undefined;
  };
}

/** The texts at the first of some paths, separated by `|`, that has any. */
export function compileTexts(alternatives: string, context: Context, place: Place): (scope: Scope) => string[] {
  const paths = alternatives.split('|').map((text) => context.path(text, place));
  return (scope) => {
    for (const { select, inner } of paths) {
      const texts: string[] = [];
      for (const item of select(scope)) {
        const text = inner.valueOf(item)?.text;
        if (text) texts.push(text);
      }
      if (texts.length > 0) return texts;
    }
    return [];
  };
}

/** Keeps the items that agree with the current one at a path. It uses an index, as it may run for every item of a list. */
function compileSame(text: string, context: Context, inner: Context, place: Place): Stage {
  const [ownKey, keyOf] = [compileKey([text], context, place), compileKey([text], inner, place)];
  const indexes = new WeakMap<object, Map<string | undefined, object[]>>();
  return (items, scope) => {
    const index = indexes.get(items) ?? groupBy(items, (item) => keyOf(enter(scope, item)));
    indexes.set(items, index);
    return index.get(ownKey(scope) ?? '') ?? NONE;
  };
}

/** Like a key, but of transformed texts. A missing value is transformed as an empty one, so a table's `*` covers it. */
function compileLikeness(alike: SelectionSpec['alike'], context: Context, place: Place): (scope: Scope) => string {
  const parts = Object.entries(alike ?? {}).map(([path, via]) => ({
    texts: compileTexts(path, context, place),
    transform: compileTransforms(via, context.definitions, place.at(path)),
  }));
  return (scope) =>
    parts.map(({ texts, transform }) => transform(plain(texts(scope)[0] ?? ''), scope.run)?.text).join('\0');
}

function compileDistinct({ distinct, alike, apart }: SelectionSpec, context: Context, place: Place): Stage {
  const keyOf = compileKey(toList(distinct), context, place.at('distinct'));
  const likenessOf = alike && compileLikeness(alike, context, place.at('alike'));
  const markers = toList(apart).map((text) => compileKey([text], context, place.at('apart')));
  return (items, scope) => {
    if (items.length < 2) return items;
    // For each key, the things that share it, each as what is known of its markers so far.
    const namesakes = new Map<string, (string | undefined)[][]>();
    return mergeBy(items, (item) => {
      const inner = enter(scope, item);
      const plainKey = keyOf(inner);
      if (plainKey === undefined) return item;
      const key = likenessOf ? plainKey + likenessOf(inner) : plainKey;

      const marks = markers.map((marker) => marker(inner));
      const known = namesakes.get(key) ?? [];
      namesakes.set(key, known);
      const same = known.find((other) => marks.every((mark, index) => !mark || !other[index] || mark === other[index]));
      if (!same) {
        known.push(marks);
        return marks;
      }
      marks.forEach((mark, index) => (same[index] ??= mark));
      scope.run.skip(item, {
        cause: 'only-one',
        reason: 'It belongs to a repeat of an earlier entry, which was used instead.',
      });
      return same;
    });
  };
}

function compileSort(text: string, context: Context, place: Place): Stage {
  const direction = text.startsWith('-') ? -1 : 1;
  const keyOf = compileKey([text.replace(/^-/, '')], context, place);
  return (items, scope) =>
    items
      .map((item) => ({ item, key: keyOf(enter(scope, item)) ?? '' }))
      .sort((a, b) => direction * (Number(a.key > b.key) - Number(a.key < b.key)))
      .map(({ item }) => item);
}
