/** `other` is a difference that is neither, such as a record or a concept that only one run has. */
export const VERDICTS = ['worse', 'better', 'other'] as const;
export type Verdict = (typeof VERDICTS)[number];

/** One difference between two runs. Without a concept it is in a status, and without a target in the whole record. */
export interface Change {
  readonly verdict: Verdict;
  readonly target?: string;
  readonly concept?: string;
  readonly before: string;
  readonly after: string;
  /** For what got worse: the new errors or losses. */
  readonly reasons: readonly string[];
}

export interface RecordChanges {
  /** Its place in the new run, from 1, if it has one. */
  readonly number?: number;
  readonly source: string;
  readonly id: string | null;
  readonly title: string | null;
  readonly changes: readonly Change[];
}
