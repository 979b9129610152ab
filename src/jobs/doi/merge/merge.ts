import { fieldsWith, isObject, type Attributes } from '../attributes.js';
import { fieldOf, isSame } from '../changes.js';
import type { DoiConflict } from '../outcome.js';
import { agreeInOrder, align, inMergedOrder, inOrderOf, type Row } from './align.js';
import { INDIVISIBLE, NAMED_BY } from './identity.js';

/** Marks the parts of a value that isowalk did not put at DataCite, by member or index. `true` marks it all. */
export type Curated = true | { readonly [part: string]: Curated | undefined };

/** What the record gave at the last sync. The next one measures both sides' edits from it. */
export interface Baseline {
  readonly given: Attributes;
  readonly curated?: Curated;
}

/** One value: as the record gave it last time, as DataCite holds it, and as the record gives it now. */
interface Sides<T = unknown> {
  readonly base: T | undefined;
  readonly held: T;
  readonly given: T;
  /** Of `base`. */
  readonly curated: Curated | undefined;
}

interface Merged<T = unknown> {
  readonly value: T;
  /** Of `given`. */
  readonly curated?: Curated;
  readonly conflicts: readonly DoiConflict[];
}

/**
 * Brings the record's edits to what DataCite holds, and undoes nobody else's. Without a baseline it only adds.
 * `curated` belongs to the next baseline.
 */
export function mergeThreeWays(
  baseline: Baseline | undefined,
  held: Attributes,
  given: Attributes,
): Merged<Attributes> {
  const fields = fieldsWith({ ...baseline?.given, ...given });
  const [base, ownPage] = [baseline?.given ?? {}, given.url];
  const results = fields.map((field): [string, Merged] => {
    const sides = { base: fieldOf(base, field), held: fieldOf(held, field), given: fieldOf(given, field) };
    // A DOI keeps its landing page when its record has none.
    if (field === 'url' && !ownPage) return [field, { value: sides.held, conflicts: [] }];
    return [field, merge(field, field, { ...sides, curated: partOf(baseline?.curated, field) })];
  });
  return assembled(results);
}

function merge(name: string, path: string, sides: Sides): Merged {
  const isList = [sides.held, sides.given].some(Array.isArray) && name !== 'geoLocationPolygon';
  if (!isList) return mergeItem(name, path, sides);
  const listOf = (value: unknown): unknown[] => [value ?? []].flat();
  const base = sides.base === undefined ? undefined : listOf(sides.base);
  return mergeList(name, path, { ...sides, base, held: listOf(sides.held), given: listOf(sides.given) });
}

function mergeItem(name: string, path: string, sides: Sides): Merged {
  const { base, held, given } = sides;
  if (!isObject(held) || !isObject(given) || INDIVISIBLE.has(name)) return mergeWhole(name, path, sides);
  if (NAMED_BY[name]?.(held) !== NAMED_BY[name]?.(given)) return mergeWhole(name, path, sides);
  return mergeMembers(path, { ...sides, base: isObject(base) ? base : undefined, held, given });
}

function mergeWhole(name: string, path: string, { base, held, given, curated }: Sides): Merged {
  if (isSame(name, held, given)) {
    const isCurated = given !== undefined && (curated !== undefined || !isSame(name, held, base));
    return { value: held, curated: isCurated || undefined, conflicts: [] };
  }
  if (base === undefined && given === undefined) return { value: held, conflicts: [] };
  const mayChange = isSame(name, held, base) && (given !== undefined || curated === undefined);
  return mayChange ? { value: given, conflicts: [] } : kept(path, held, given);
}

function mergeMembers(path: string, { base, held, given, curated }: Sides<Attributes>): Merged {
  const results = Object.keys({ ...held, ...given }).map((name): [string, Merged] => [
    name,
    merge(name, `${path}.${name}`, {
      base: base?.[name],
      held: held[name],
      given: given[name],
      curated: partOf(curated, name),
    }),
  ]);
  const isText = (value: unknown): boolean => value !== undefined && typeof value !== 'object';
  const isDisputed = results.some(([name, { conflicts }]) => conflicts[0] && isText(held[name]) && isText(given[name]));
  // The record's language or scheme describes the record's value, and may be untrue of the one that stays.
  const isWithheld = (name: string): boolean => isDisputed && held[name] === undefined && isText(given[name]);
  return assembled(
    results.map(([name, result]) => [name, isWithheld(name) ? { ...kept(path), conflicts: [] } : result]),
  );
}

function mergeList(name: string, path: string, sides: Sides<readonly unknown[]>): Merged {
  const { base = [], held, given } = sides;
  const isAdoption = sides.base === undefined;
  const at = (list: readonly unknown[], index: number | undefined): unknown => list[index ?? list.length];
  const rows = align(name, { base, held, given }).map((row) => ({
    ...row,
    result: mergeItem(name, row.held === undefined ? path : `${path}[${row.held}]`, {
      base: at(base, row.base),
      held: at(held, row.held),
      given: at(given, row.given),
      curated: row.base === undefined ? undefined : partOf(sides.curated, row.base),
    }),
  }));

  const isDisputed = name === 'creators' && held.length > 0 && areCreatorsDisputed(rows, isAdoption);
  const ordered = isDisputed ? inOrderOf('held', rows) : inMergedOrder(rows, isAdoption);
  const values = ordered.map(({ result }) => result.value).filter((value) => value !== undefined);
  const marks = inOrderOf('given', rows).map((row, index): [string, Curated | undefined] => [
    String(index),
    isDisputed && row.held === undefined ? true : row.result.curated,
  ]);
  const inItems = rows.filter((row) => !isDisputed || (row.held !== undefined && row.given !== undefined));
  return {
    value: values.length > 0 ? values : undefined,
    curated: withoutAbsent(marks),
    conflicts: [
      ...(isDisputed ? kept(path, values, given).conflicts : []),
      ...inItems.flatMap(({ result }) => result.conflicts),
    ],
  };
}

/**
 * The creators are a citation. Two lists that disagree are not joined, which would cite somebody twice under two
 * spellings, or credit people whom a curator left out.
 */
function areCreatorsDisputed(rows: readonly (Row & { readonly result: Merged })[], isAdoption: boolean): boolean {
  const hasNewcomer = rows.some((row) => row.base === undefined && row.held === undefined);
  if (isAdoption) return hasNewcomer || !agreeInOrder('held', 'given', rows);
  const rivals = rows.filter(({ given, result }) => given === undefined && result.value !== undefined);
  const standsIn = rivals.some((row) => row.base !== undefined);
  const wasReplaced = rivals.length > 0 && rows.some((row) => row.base !== undefined && row.held === undefined);
  return hasNewcomer && (standsIn || wasReplaced);
}

function kept(field: string, datacite?: unknown, record?: unknown): Merged {
  return { value: datacite, curated: record !== undefined || undefined, conflicts: [{ field, datacite, record }] };
}

function assembled(members: readonly (readonly [string, Merged])[]): Merged<Attributes> {
  return {
    value: withoutAbsent(members.map(([name, { value }]) => [name, value])) ?? {},
    curated: withoutAbsent(members.map(([name, { curated }]) => [name, curated])),
    conflicts: members.flatMap(([, { conflicts }]) => conflicts),
  };
}

function withoutAbsent<T>(entries: readonly (readonly [string, T | undefined])[]): Record<string, T> | undefined {
  const present = entries.filter((entry): entry is [string, T] => entry[1] !== undefined);
  return present.length > 0 ? Object.fromEntries(present) : undefined;
}

function partOf(curated: Curated | undefined, part: string | number): Curated | undefined {
  return curated === true || curated?.[part];
}
