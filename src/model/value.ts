import { mapJoined } from './lists.js';

/** A text, code or link in the source record. The ledger has one entry for each. */
export interface SourceOrigin {
  readonly kind: 'source';
  readonly path: string;
  /** The local names of the ISO elements around it, outermost first. */
  readonly within: readonly string[];
  readonly line: number;
  readonly text: string;
  /** Set when this is one of several things that a single field held, such as one name in a list. */
  readonly whole?: SourceOrigin;
}

/** A fact from outside the record: a key of the settings, a field of the worksheet, or a stated rule. */
export interface SuppliedOrigin {
  readonly kind: 'setting' | 'worksheet' | 'rule';
  readonly name: string;
  /** For an answer: the `record` cell of its row in the worksheet. */
  readonly row?: string;
}

export type Origin = SourceOrigin | SuppliedOrigin;

/** A piece of text that knows where it came from. Numbers and dates stay text, so `1.10` never becomes `1.1`. */
export interface Value {
  readonly text: string;
  readonly origins: readonly Origin[];
  /** What was given up on the way from the origins, if they cannot be recovered from `text`. */
  readonly narrowed?: string;
  readonly link?: Value;
  /** An ISO 639-2 code. Only translations have one: other text is in the record's metadata language. */
  readonly language?: Value;
  readonly translations?: readonly Value[];
}

/** A value that follows from the record's structure and stands for no one field of it. */
export function plain(text: string): Value {
  return { text, origins: [] };
}

export function supplied(text: string, kind: SuppliedOrigin['kind'], name: string): Value {
  return { text, origins: [{ kind, name }] };
}

/** A value that follows by a stated rule, from a value of the record if there is one to name. */
export function byRule(text: string, rule: string, from?: Value): Value {
  return { text, origins: [...(from?.origins ?? []), { kind: 'rule', name: rule }] };
}

/** The same fact in other words. Say what was `narrowed` if the old words cannot be recovered from the new. */
export function reworded(value: Value, text: string, narrowed?: string): Value {
  return text === value.text ? value : { ...value, text, narrowed: value.narrowed ?? narrowed };
}

/** A new value made from others, without their links and translations. */
export function composed(text: string, parts: readonly Value[], narrowed?: string): Value {
  return {
    text,
    origins: parts.length === 1 && parts[0] ? parts[0].origins : mapJoined(parts, (part) => part.origins),
    narrowed: narrowed ?? parts.find((part) => part.narrowed)?.narrowed,
  };
}

/** One of several things that a field held. Each has its own fate, so losing one of them shows. */
export function partOf(value: Value, text: string): Value {
  if (text === value.text) return value;
  const origins = value.origins.map((origin): Origin => {
    if (origin.kind !== 'source') return origin;
    const whole = origin.whole ?? origin;
    return { kind: 'source', path: whole.path, within: whole.within, line: whole.line, text, whole };
  });
  return { text, origins };
}

export function isValue(item: object): item is Value {
  return 'origins' in item;
}

/** Calls `visit` for each value in any part of a record, links and translations included. */
export function visitValues(part: object | undefined, visit: (value: Value) => void): void {
  if (part === undefined) return;
  if (isValue(part)) {
    visit(part);
    visitValues(part.link, visit);
    visitValues(part.translations, visit);
  } else {
    const fields = (Array.isArray(part) ? part : Object.values(part)) as (object | undefined)[];
    for (const field of fields) if (field !== undefined) visitValues(field, visit);
  }
}

/** The first source line of any part of a record. */
export function lineOf(part: object | undefined): number | undefined {
  let first: number | undefined;
  visitValues(part, (value) => {
    for (const origin of value.origins) {
      if (origin.kind === 'source') first = Math.min(first ?? origin.line, origin.line);
    }
  });
  return first;
}
