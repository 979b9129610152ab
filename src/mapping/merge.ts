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
  return [item, ...(mergedFrom.get(item) ?? []).flatMap(withOriginals)];
}

/** Merges the items that have the same key, keeping the order in which keys first appear. */
export function mergeBy(items: readonly object[], keyOf: (item: object) => unknown): object[] {
  const groups = new Map<unknown, [object, ...object[]]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return Array.from(groups.values(), merge);
}

function mergeValues(first: Value, values: readonly Value[]): Value {
  const same = values.filter(({ text }) => text === first.text);
  const parts = mergeGroups(same.map(({ link, translations }) => ({ link, translations })));
  return { ...first, ...parts, origins: same.flatMap(({ origins }) => origins) };
}

function mergeGroups(groups: readonly Group[]): Group {
  const fields = [...new Set(groups.flatMap((group) => Object.keys(group)))];
  return Object.fromEntries(
    fields.map((field) => [field, mergeField(groups.flatMap((group) => (group[field] ? [group[field]] : [])))]),
  );
}

function mergeField([first, ...rest]: readonly object[]): object | undefined {
  if (!Array.isArray(first)) return first && merge([first, ...rest]);
  return mergeBy(([first, ...rest] as object[][]).flat(), (item) => (isValue(item) ? item.text : item));
}
