import { isDeepStrictEqual } from 'node:util';
import { textIn, type Attributes } from './attributes.js';
import type { Sendable } from './candidates.js';
import { changesBetween, fieldOf, type Change } from './changes.js';
import { belongsToAnother, type HoldOptions, type Note } from './holds.js';
import type { Link } from './log.js';
import { signOfAnotherOwner } from './ownership.js';
import { laterOf, type State } from './states.js';

/** A DOI as DataCite holds it. */
export interface StoredDoi {
  readonly state: State;
  readonly attributes: Attributes;
}

/** What to do about one record. */
export interface Step {
  readonly action: 'create' | 'update' | 'unchanged' | 'held' | 'failed';
  /** The DOI's state before and after, where it has one that is known. */
  readonly stateBefore?: State;
  readonly state?: State;
  readonly changes: readonly Change[];
  readonly notes: readonly Note[];
}

export interface PlanOptions extends HoldOptions {
  /** The state to bring DOIs up to. */
  readonly state: State;
  /** Whether a findable DOI may go back to being registered. */
  readonly hide: boolean;
}

/** Decides what a record needs, given what DataCite holds under its DOI. */
export function planStep(record: Sendable, stored: StoredDoi | undefined, options: PlanOptions): Step {
  const stateBefore = stored?.state;
  const held = (note: Note): Step => ({ action: 'held', stateBefore, state: stateBefore, changes: [], notes: [note] });
  const link = options.log.linkOfDoi(record.doi);
  const sign = stored && !options.isAdopted(record.doi) && signOfAnotherOwner(stored.attributes, record, link);
  if (sign) return held(belongsToAnother(record.doi, sign));

  const { state, notes } = stateFor(record, stateBefore ?? 'draft', options);
  if (state === 'findable' && record.embargoedUntil !== undefined) {
    const message = `It is embargoed until ${record.embargoedUntil}, yet its DOI is findable, so an update would be public. To unlist it, sync this record alone with --state registered --hide.`;
    return held({ rule: 'embargo', message });
  }
  if (state !== 'draft' && !(textIn(record.attributes, 'url') ?? textIn(stored?.attributes ?? {}, 'url'))) {
    const message = `A ${state} DOI needs a landing page. Set landingPage in the settings.`;
    return held({ rule: 'no-landing-page', message });
  }
  if (!stored) return { action: 'create', state, changes: [], notes };

  const differences = changesBetween(stored.attributes, record.attributes);
  const changes = differences.filter((change) => !isSettled(change, link));
  if (changes.length > 0 || state !== stateBefore) return { action: 'update', stateBefore, state, changes, notes };
  return { action: 'unchanged', stateBefore, state, changes, notes: [...notes, ...alterations(differences)] };
}

/** Names the fields in which DataCite holds something other than what it was sent. */
export function alterations(differences: readonly Change[]): Note[] {
  const fields = differences.map(({ field }) => field).join(', ');
  const message = `DataCite did not keep these as they were sent: ${fields}. The log has both versions.`;
  return fields ? [{ rule: 'altered', message }] : [];
}

function stateFor(
  { embargoedUntil }: Sendable,
  current: State,
  options: PlanOptions,
): Pick<Step, 'notes'> & { state: State } {
  if (options.hide && current === 'findable') return { state: 'registered', notes: [] };
  // To hide some DOIs is no reason to take others out of draft.
  if (options.hide) return { state: current, notes: [] };
  if (options.state !== 'findable' || embargoedUntil === undefined)
    return { state: laterOf(current, options.state), notes: [] };
  const message = `It is embargoed until ${embargoedUntil}, so it is not made findable. A sync from that day on will do so.`;
  return { state: current, notes: [{ rule: 'embargo', message }] };
}

/** Whether DataCite was sent this very value before, and made of it just what it holds now. Sending it again is futile. */
function isSettled({ field, from, to }: Change, link: Link | undefined): boolean {
  if (!link?.confirmed || !(field in link.confirmed.altered)) return false;
  const { sent, altered } = link.confirmed;
  return isDeepStrictEqual(altered[field], from ?? null) && isDeepStrictEqual(fieldOf(sent, field), to);
}
