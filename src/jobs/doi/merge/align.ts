import { isObject, type Attributes } from '../attributes.js';
import { IDENTITIES } from './identity.js';

const SIDES = ['base', 'held', 'given'] as const;
export type Side = (typeof SIDES)[number];

/** One thing, with its index in each version of a list that has it. */
export type Row = Partial<Record<Side, number>>;

/** Lines up the items of three versions of a list. Each item is in exactly one row. */
export function align(name: string, lists: Readonly<Record<Side, readonly unknown[]>>): Row[] {
  const { keys = [], areDistinct } = IDENTITIES[name] ?? {};
  const itemsOf = (row: Row): Attributes[] =>
    SIDES.flatMap((side) => (row[side] === undefined ? [] : [asObject(lists[side][row[side]])]));
  const canJoin = (first: Row, second: Row): boolean =>
    SIDES.every((side) => first[side] === undefined || second[side] === undefined) &&
    !itemsOf(first).some((one) => itemsOf(second).some((other) => areDistinct?.(one, other)));

  let rows = SIDES.flatMap((side) => lists[side].map((_, index): Row => ({ [side]: index })));
  for (const key of [(item: Attributes) => JSON.stringify(item), ...keys]) {
    const waiting = new Map<string, Set<Row>>();
    rows = rows.filter((row) => {
      if (SIDES.every((side) => row[side] !== undefined)) return true;
      const texts = itemsOf(row).flatMap((item) => key(item) ?? []);
      const partner = texts.flatMap((text) => [...(waiting.get(text) ?? [])]).find((other) => canJoin(other, row));
      const joined = partner ? Object.assign(partner, row) : row;
      for (const text of texts) waiting.set(text, (waiting.get(text) ?? new Set<Row>()).add(joined));
      return !partner;
    });
  }
  return rows;
}

/** The rows that a side has, in its order. */
export function inOrderOf<T extends Row>(side: Side, rows: readonly T[]): T[] {
  return rows.filter((row) => row[side] !== undefined).sort((a, b) => (a[side] ?? 0) - (b[side] ?? 0));
}

/** Whether the rows that two sides share come in the same order in both. */
export function agreeInOrder(first: Side, second: Side, rows: readonly Row[]): boolean {
  const indexes = inOrderOf(first, rows).flatMap((row) => row[second] ?? []);
  return indexes.every((index, at) => index > (indexes[at - 1] ?? -1));
}

/** The record's order, unless DataCite's is somebody's choice. An item that only DataCite has follows what it followed. */
export function inMergedOrder<T extends Row>(rows: readonly T[], isAdoption: boolean): T[] {
  const [held, given] = [inOrderOf('held', rows), inOrderOf('given', rows)];
  if (isAdoption || !agreeInOrder('base', 'held', rows)) return [...new Set([...held, ...given])];
  // Where both have put an item in, the base says nothing of their order, and DataCite's stands.
  const isOnlyAdded = agreeInOrder('base', 'given', rows);
  const [leading, following] = isOnlyAdded ? [held, given] : [given, held];
  const merged = [...leading];
  let place = 0;
  for (const row of following) {
    if (!leading.includes(row)) merged.splice(place, 0, row);
    place = merged.indexOf(row) + 1;
  }
  return merged;
}

const asObject = (item: unknown): Attributes => (isObject(item) ? item : { text: String(item) });
