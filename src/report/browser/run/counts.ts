import type { FitCode } from '../../html/packed.js';
import { measured, type Result, type Run, type RunRecord } from './run.js';

export type FitCounts = Record<FitCode, number>;

export const isLossy = (fit: FitCode): boolean => fit === '2' || fit === '3';

export function countFits(results: readonly Result[], concept: string): FitCounts {
  const counts = { 1: 0, 2: 0, 3: 0, s: 0, '-': 0 };
  for (const result of results) counts[result.fitOf(concept)] += 1;
  return counts;
}

/** What a record lacks is the same in every target, whether or not the settings made up for it. */
export function lacks(record: RunRecord, concept: string): boolean {
  const fit = record.results.find(({ status }) => status !== 'skipped')?.fitOf(concept);
  return fit === '-' || fit === 's';
}

export const countMeasured = ({ records }: Run): number =>
  records.filter((record) => measured(record).length > 0).length;

/** The records that lack at least one of some concepts. */
export const countLacking = ({ records }: Run, concepts: readonly string[]): number =>
  records.filter((record) => concepts.some((concept) => lacks(record, concept))).length;

/** The results that lose something of at least one of some concepts. */
export const countLosing = (results: readonly Result[], concepts: readonly string[]): number =>
  results.filter((result) => concepts.some((concept) => isLossy(result.fitOf(concept)))).length;

/** ESIP's measure: the share of some concepts that the average record has. */
export function completeness(run: Run, concepts: readonly string[]): number {
  const lacking = concepts.reduce((sum, concept) => sum + countLacking(run, [concept]), 0);
  return 1 - lacking / (concepts.length * countMeasured(run));
}
