import type { Loss, LossCause, Owner } from '../model/loss.js';

/** What was lost, whose doing that is, and what can be done about it, if anything. */
export interface Explanation {
  readonly reason: string;
  readonly owner: Owner;
  readonly remedy?: string;
}

export type ExplainedLoss = Loss & Explanation;

const OWNERS: Readonly<Record<LossCause, Owner | undefined>> = {
  'no-place': undefined,
  'only-one': undefined,
  withheld: 'setting',
  replaced: 'setting',
  malformed: 'record',
  nil: 'record',
  'not-read': 'reader',
  unmapped: 'mapping',
};

const REMEDIES: Readonly<Partial<Record<LossCause, string>>> = {
  replaced: 'Remove the answer from the worksheet, or put it in the record.',
  malformed: 'Correct the field in the record. The ledger gives its line.',
  unmapped: 'Add a row that writes it, or a drop that says why not.',
};

/** Fills in what a loss leaves unsaid. Want of room is the fault of `whoseRoom`: the standard's, or else the reader's. */
export function explained(loss: Loss, whoseRoom: Extract<Owner, 'standard' | 'reader'>): ExplainedLoss {
  const { cause, reason, owner = OWNERS[cause] ?? whoseRoom, remedy = REMEDIES[cause] } = loss;
  return { cause, reason, owner, remedy };
}
