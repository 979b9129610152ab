// In V8, `flatMap` is many times slower than a loop. `mapDefined` and `mapJoined` stand in for it on hot paths.

export const NONE: readonly never[] = [];

/** Maps each item, and leaves out those that give nothing. */
export function mapDefined<T, R>(items: readonly T[], change: (item: T) => R | undefined): R[] {
  const results: R[] = [];
  for (const item of items) {
    const result = change(item);
    if (result !== undefined) results.push(result);
  }
  return results;
}

/** Maps each item to a list, and runs the lists together. */
export function mapJoined<T, R>(items: readonly T[], change: (item: T) => readonly R[]): R[] {
  const results: R[] = [];
  for (const item of items) for (const result of change(item)) results.push(result);
  return results;
}

/** Groups items by a key, in the order in which the keys first appear. */
export function groupBy<T, K>(items: readonly T[], keyOf: (item: T) => K): Map<K, [T, ...T[]]> {
  const groups = new Map<K, [T, ...T[]]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** The value under a key, which is made if there is none yet. */
export function entryOf<K, T>(map: Map<K, T>, key: K, create: () => NoInfer<T>): T {
  const known = map.get(key);
  if (known !== undefined) return known;
  const entry = create();
  map.set(key, entry);
  return entry;
}
