import type { AbridgedValue } from '../audit/abridged.js';
import type { ConceptFit } from '../audit/fit.js';
import type { LedgerEntry } from '../audit/ledger.js';
import type { Supplied } from '../audit/trace.js';
import type { Finding } from '../model/finding.js';

/** What one conversion did. */
export interface TargetReport {
  /**
   * `ready` output passes the target's official validators. An `incomplete` one has an error that says why not. A record
   * that the settings do not `select` for the target is `skipped`, and has no output.
   */
  readonly status: 'ready' | 'incomplete' | 'skipped';
  readonly findings: readonly Finding[];
  readonly concepts: readonly ConceptFit[];
  /** Output values that came from the settings, the worksheet or a rule. */
  readonly supplied: readonly Supplied[];
  /** The ledger, if it was asked for. */
  readonly values?: readonly LedgerEntry[];
  /** With the ledger: each value of the output, and where it came from. */
  readonly written?: readonly AbridgedValue[];
}

export interface TargetOutput extends TargetReport {
  /** The converted record. It is a best effort when the status is `incomplete`, and empty when it is `skipped`. */
  readonly text: string;
}

/** One record and its results, by target. */
export interface RecordResult<Result> {
  /** The input's name, with `#2` added for the second record in a wrapper. */
  readonly source: string;
  /** The record's file identifier. */
  readonly id: string | null;
  readonly title: string | null;
  /** Why the record could not be read. There are then no targets. */
  readonly error: string | null;
  readonly targets: Readonly<Record<string, Result>>;
}

export type Conversion = RecordResult<TargetOutput>;

export const SKIPPED: TargetOutput = { status: 'skipped', text: '', findings: [], concepts: [], supplied: [] };

export function unreadable(source: string, error: string): RecordResult<never> {
  return { source, id: null, title: null, error, targets: {} };
}

export function isReady({ error, targets }: RecordResult<TargetReport>): boolean {
  return error === null && Object.values(targets).every(({ status }) => status !== 'incomplete');
}
