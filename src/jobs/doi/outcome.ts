import type { State } from './states.js';

/** One field that an update changes. `from` is absent if it is added, and `to` if it is removed. */
export interface DoiChange {
  readonly field: string;
  readonly from?: unknown;
  readonly to?: unknown;
}

/** A place where DataCite's value stays, though the record differs. A side that has no value there is absent. */
export interface DoiConflict {
  /** Such as `version` or `creators[0].name`. */
  readonly field: string;
  readonly datacite?: unknown;
  readonly record?: unknown;
}

/** A reason or a remark. */
export interface DoiNote {
  /** A stable name, for scripts to filter on. */
  readonly rule: string;
  readonly message: string;
}

/** What was planned or done for one record. It is a line of `isowalk doi sync --format jsonl`. */
export interface DoiOutcome {
  readonly format: 1;
  readonly source: string;
  /** The record's file identifier. */
  readonly id: string | null;
  readonly doi: string | null;
  readonly action: 'create' | 'update' | 'unchanged' | 'held' | 'failed';
  /** Whether the creation or update was carried out. */
  readonly written: boolean;
  /** False for a plan that rests on the log, or on nothing, because DataCite was not asked or would not say. */
  readonly certain: boolean;
  /** The DOI's state before and after, where it has one that is known. */
  readonly stateBefore: State | null;
  readonly state: State | null;
  readonly changes: readonly DoiChange[];
  readonly conflicts: readonly DoiConflict[];
  readonly notes: readonly DoiNote[];
}
