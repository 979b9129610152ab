import type { DoiChange, DoiConflict, DoiNote, DoiOutcome } from './outcome.js';
import type { State } from './states.js';

/** A DOI that may or may not be a record's, which a person must settle. */
export interface Match {
  readonly doi: string;
  readonly evidence: string;
}

/** A note, with the matches that would settle it. */
export interface Note extends DoiNote {
  readonly matches?: readonly Match[];
}

/** What to do about one record. */
export interface Step {
  readonly action: DoiOutcome['action'];
  readonly isGuess?: boolean;
  readonly stateBefore?: State;
  readonly state?: State;
  readonly changes?: readonly DoiChange[];
  readonly conflicts?: readonly DoiConflict[];
  readonly notes: readonly Note[];
}

export function isWrite({ action }: Pick<Step, 'action'>): boolean {
  return action === 'create' || action === 'update';
}

export function outcomeOf(
  { source, id, doi }: Pick<DoiOutcome, 'source' | 'id' | 'doi'>,
  { action, isGuess = false, stateBefore, state, changes = [], conflicts = [], notes }: Step,
  write: boolean,
): DoiOutcome {
  return {
    format: 1,
    source,
    id,
    doi,
    action,
    written: write && isWrite({ action }),
    certain: !isGuess,
    stateBefore: stateBefore ?? null,
    state: state ?? null,
    changes,
    conflicts,
    notes: notes.map(({ rule, message }) => ({ rule, message })),
  };
}
