import type { Spiral } from '../../audit/concepts.js';
import type { Status } from '../statuses.js';

// The form in which `record-index.ts` hands records to the browser. A number stands for one of its block's texts or concepts.

/** A concept's fit; `s` if the record lacks it and it was supplied; `-` if it is in neither. */
export type FitCode = '1' | '2' | '3' | 's' | '-';

export type PackedLoss = readonly [concept: number, reason: number, values: number, owner: number, remedy: number];
export type PackedFinding = readonly [severity: number, rule: number, message: number, line: number, ask: number];

export type PackedResult = readonly [
  target: number,
  status: Status,
  file: string,
  /** One `FitCode` for each of the block's concepts. */
  fits: string,
  losses: readonly PackedLoss[],
  findings: readonly PackedFinding[],
  disagreements: readonly (readonly [concept: number, text: number])[],
];

export type PackedRecord = readonly [
  source: string,
  id: string | null,
  title: string | null,
  error: string | null,
  results: readonly PackedResult[],
  paths: readonly [dialect: number, found: readonly number[], different: readonly number[]] | null,
];

export interface Block {
  readonly concepts: readonly (readonly [name: string, spiral: Spiral])[];
  readonly texts: readonly string[];
  readonly records: readonly PackedRecord[];
}
