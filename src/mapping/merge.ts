import { groupBy, mapDefined, mapJoined } from '../model/lists.js';
import { isValue, type Value } from '../model/value.js';

type Group = Readonly<Record<string, object | undefined>>;

const mergedFrom = new WeakMap<object, readonly object[]>();

/**
 * Makes one item of several that describe the same thing. The first decides where they disagree, later ones fill its
 * gaps, and a value that they share stands for every place that gave it.
 */
export function merge(items: readonly [object, ...object[]]): object {
  const [first] = items;
  if (items.length === 1) return first;
  const merged = isValue(first)
    ? mergeValues(first, items as readonly Value[])
    : mergeGroups(items as readonly Group[]);
  mergedFrom.set(merged, items);
  return merged;
}

/** An item, and any that were merged to make it. */
export function withOriginals(item: object): object[] {
  return [item, ...mapJoined(mergedFrom.get(item) ?? [], withOriginals)];
}

/** Merges the items that have the same key, keeping the order in which keys first appear. */
export function mergeBy(items: readonly object[], keyOf: (item: object) => unknown): object[] {
  return Array.from(groupBy(items, keyOf).values(), merge);
}

function mergeValues(first: Value, values: readonly Value[]): Value {
  const same = values.filter(({ text }) => text === first.text);
  return {
    ...first,
    origins: mapJoined(same, ({ origins }) => origins),
    link: mergeField(mapDefined(same, ({ link }) => link)) as Value | undefined,
    translations: mergeField(mapDefined(same, ({ translations }) => translations)) as Value[] | undefined,
  };
}

function mergeGroups(groups: readonly Group[]): Group {
  const merged: Record<string, object | undefined> = {};
  for (const field of new Set(mapJoined(groups, Object.keys)))
    merged[field] = mergeField(mapDefined(groups, (group) => group[field]));
  return merged;
}

function mergeField(present: readonly object[]): object | undefined {
  const [first, ...rest] = present;
  if (!Array.isArray(first)) return first && merge([first, ...rest]);
  return mergeBy(
    mapJoined(present as object[][], (list) => list),
    (item) => (isValue(item) ? item.text : item),
  );
}
