import { isObject, type Attributes } from '../attributes.js';
import { fieldOf, isSame } from '../changes.js';
import type { Baseline } from '../merge/merge.js';
import type { State } from '../states.js';
import type { Entry, Sending } from './entry.js';

/** All that the log says of a DOI that a record has, or may have. */
export interface Link {
  readonly doi: string;
  readonly id: string;
  readonly isMatched: boolean;
  readonly distinctFrom: readonly string[];
  /** Whether the last write was a restore. */
  readonly isRestored?: boolean;
  /** As DataCite last confirmed them. */
  readonly state?: State;
  readonly baseline?: Baseline;
  /** The writes since then that got no clear answer, oldest first. */
  readonly inDoubt: readonly Sending[];
  /** What DataCite made of each field that it did not keep as sent. */
  readonly alterations: Readonly<Record<string, { readonly sent: unknown; readonly held: unknown }>>;
  /** The furthest that the DOI is known to have gone. A DOI that was merely found registered may have gone further. */
  readonly furthest?: 'registered' | 'findable';
}

/** The link after one more line. */
export function linkAfter(link: Link | undefined, entry: Exclude<Entry, { event: 'refused' | 'unconfirmed' }>): Link {
  const { doi, id } = entry;
  const known: Link = { isMatched: false, distinctFrom: [], inDoubt: [], alterations: {}, ...link, doi, id };
  if (entry.event === 'accepted') return accepted(known, entry);

  const distinctFrom = [...new Set([...known.distinctFrom, ...(entry.distinctFrom ?? [])])];
  const settled = { ...known, distinctFrom, isMatched: entry.matched ?? (known.isMatched && link?.id === id) };
  if (entry.event === 'found') {
    const baseline = { given: entry.attributes, curated: entry.curated };
    return inState({ ...settled, baseline, inDoubt: [], isRestored: false }, entry.state);
  }
  const { event } = entry.attributes;
  // A request to publish may have been carried out, whatever became of its reply.
  const isPublic = event === 'publish' || event === 'hide' || entry.before?.state === 'findable';
  const furthest = isPublic ? 'findable' : (known.furthest ?? (event === 'register' ? 'registered' : undefined));
  return { ...settled, furthest, isRestored: entry.restoring, inDoubt: [...known.inDoubt, entry] };
}

function accepted(link: Link, { state, altered }: Extract<Entry, { event: 'accepted' }>): Link {
  const write = link.inDoubt.at(-1);
  if (!write) return inState(link, state);
  const earlier = Object.entries(link.alterations).filter(([field]) => !(field in write.attributes));
  const alterations = Object.fromEntries([
    ...earlier,
    ...Object.entries(altered).map(([field, held]) => [field, { sent: write.attributes[field], held }] as const),
  ]);
  return inState({ ...link, baseline: baselineOf(write), inDoubt: [], alterations }, state);
}

function inState(link: Link, state: State): Link {
  return { ...link, state, furthest: state === 'findable' ? state : link.furthest };
}

const baselineOf = ({ given, attributes, curated }: Sending): Baseline => ({ given: given ?? attributes, curated });

/** The baseline of the last write that took effect. What DataCite holds now shows whether one in doubt did. */
export function baselineFor(link: Link | undefined, held: Attributes): Baseline | undefined {
  const write = link?.inDoubt.findLast(({ attributes, before }) =>
    showsIn(held, attributes, before ?? link.baseline?.given ?? {}),
  );
  return write ? baselineOf(write) : link?.baseline;
}

/** What DataCite would hold if it had kept each field as it was sent. Sending such a field again would be futile. */
export function unaltered(link: Link | undefined, held: Attributes): Attributes {
  const standing = Object.entries(link?.alterations ?? {}).filter(([field, alteration]) =>
    isSame(field, fieldOf(held, field), fieldOf({ [field]: alteration.held, doi: held.doi }, field)),
  );
  return { ...held, ...Object.fromEntries(standing.map(([field, { sent }]) => [field, sent])) };
}

/** A write is all or nothing, but a curator may have edited since. So most of its additions and removals must show. */
function showsIn(held: Attributes, sent: Attributes, before: Attributes): boolean {
  const signs = Object.keys(sent).flatMap((field) => {
    const [now = [], wanted = [], was = []] = [held, sent, before].map((side) => valuesIn(field, fieldOf(side, field)));
    const has = (values: Named[], [name, value]: Named): boolean =>
      values.some(([other, otherValue]) => name === other && isSame(name, otherValue, value));
    const [added, removed] = [wanted.filter((one) => !has(was, one)), was.filter((one) => !has(wanted, one))];
    const isMetadata = field !== 'event' && field !== 'doi' && field !== 'schemaVersion';
    if (!isMetadata) return [];
    if (added.length + removed.length > 0)
      return [...added.map((one) => has(now, one)), ...removed.map((one) => !has(now, one))];
    // Only the order changed, if anything did.
    const isReordered = !isSame(field, fieldOf(before, field), fieldOf(sent, field));
    return isReordered ? [isSame(field, fieldOf(held, field), fieldOf(sent, field))] : [];
  });
  return signs.length === 0 || signs.filter(Boolean).length * 2 > signs.length;
}

type Named = readonly [name: string, value: unknown];

function valuesIn(name: string, value: unknown): Named[] {
  if (Array.isArray(value)) return value.flatMap((item) => valuesIn(name, item));
  if (isObject(value) && name !== 'rightsList') return Object.entries(value).flatMap((member) => valuesIn(...member));
  return value === undefined ? [] : [[name, value]];
}
