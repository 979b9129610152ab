export interface SplitName {
  /** Empty if it has none. */
  readonly prefix: string;
  readonly local: string;
}

/** Far more than ISO and the targets have between them, so only a stream of made-up names ever reaches it. */
const MOST_NAMES = 10_000;
const known = new Map<string, SplitName>();

/** Splits a qualified name. The same few hundred recur in every record, so each is split once. */
export function splitName(qualifiedName: string): SplitName {
  let split = known.get(qualifiedName);
  if (!split) {
    const colon = qualifiedName.indexOf(':');
    split = {
      prefix: interned(qualifiedName.slice(0, Math.max(0, colon))),
      local: interned(qualifiedName.slice(colon + 1)),
    };
    if (known.size === MOST_NAMES) known.clear();
    known.set(qualifiedName, split);
  }
  return split;
}

/** V8 keeps one copy of each property key, and compares two such strings by their address alone. */
export function interned(text: string): string {
  return Object.keys({ [text]: true })[0] ?? text;
}
