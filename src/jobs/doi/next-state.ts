import { objectsIn, textIn } from './attributes.js';
import type { Sendable } from './candidates.js';
import type { Link } from './log/link.js';
import type { History, StoredDoi } from './registry.js';
import { laterOf, type State } from './states.js';
import type { Note } from './step.js';

export interface StateOptions {
  /** The state to bring DOIs up to. */
  readonly state: State;
  /** Whether a findable DOI may go back to being registered. */
  readonly hide: boolean;
  readonly isUnhidden: (record: Sendable) => boolean;
  readonly findableUnderEmbargo: boolean;
}

interface NextState {
  readonly state: State;
  readonly notes: readonly Note[];
}

/** What is known of a DOI's past. */
export interface Past {
  readonly link: Link | undefined;
  readonly history?: History;
}

/** The day until which a record's DOI must not be findable, if there is one. */
export function embargoOn({ embargoedUntil, attributes }: Sendable, options: StateOptions): string | undefined {
  if (!options.findableUnderEmbargo || embargoedUntil === undefined) return embargoedUntil;
  // Public metadata must say when the data follow.
  const says = objectsIn(attributes.dates).some(
    (date) => date.dateType === 'Available' && (textIn(date, 'date') ?? '').slice(0, 4) >= embargoedUntil.slice(0, 4),
  );
  return says ? undefined : embargoedUntil;
}

/** Whether only DataCite's history can tell a DOI that was hidden from one that was never published. */
export function needsHistory(
  record: Sendable,
  stored: StoredDoi,
  link: Link | undefined,
  options: StateOptions,
): boolean {
  const isToBePublished = options.state === 'findable' && !options.isUnhidden(record) && !embargoOn(record, options);
  return stored.state === 'registered' && isToBePublished && !wasFindable(stored, { link });
}

export function nextState(
  record: Sendable,
  stored: StoredDoi | undefined,
  past: Past,
  options: StateOptions,
): NextState {
  const current = stored?.state ?? 'draft';
  const stays = (rule: string, message: string): NextState => ({ state: current, notes: [{ rule, message }] });
  // To hide some DOIs is no reason to take others out of draft.
  if (options.hide) return { state: current === 'findable' ? 'registered' : current, notes: [] };

  const isUnhidden = current === 'registered' && options.isUnhidden(record);
  const state = isUnhidden ? 'findable' : laterOf(current, options.state);
  if (state !== 'findable' || current === 'findable') return { state, notes: [] };

  const embargo = embargoOn(record, options);
  if (embargo !== undefined) {
    const advice = options.findableUnderEmbargo
      ? 'doi.findableUnderEmbargo needs the record to give that day as its date of release.'
      : 'A sync from that day on will do so.';
    return stays('embargo', `It is embargoed until ${embargo}, so it is not made findable. ${advice}`);
  }
  if (stored?.state !== 'registered' || isUnhidden) return { state, notes: [] };

  const advice = `so it stays registered. To make it findable, add --unhide ${record.doi}`;
  if (wasFindable(stored, past)) return stays('hidden', `Somebody hid this DOI, ${advice}`);
  const isNew =
    past.link?.furthest === 'registered' || (past.history?.isWhole && past.history.states.includes(current));
  return isNew ? { state, notes: [] } : stays('hidden', `Somebody may have hidden this DOI, ${advice}`);
}

function wasFindable({ attributes }: StoredDoi, { link, history }: Past): boolean {
  return link?.furthest === 'findable' || !!history?.states.includes('findable') || !!textIn(attributes, 'reason');
}
