import type { Disagreement } from '../audit/paths/disagreements.js';
import type { Survey } from '../audit/paths/survey.js';
import type { RecordResult, TargetReport } from '../convert/result.js';

export interface FileReport extends TargetReport {
  /** The output's path within the output folder. An audit writes no outputs, so its reports have none. */
  readonly file?: string;
  /** In an audit: what the ESIP paths find in the output, if the tables have its dialect. */
  readonly paths?: Survey;
  /** In an audit: where the ESIP paths and the trace disagree. */
  readonly disagreements?: readonly Disagreement[];
}

/** One line of `report.jsonl`. */
export interface ReportLine extends RecordResult<FileReport> {
  readonly format: 1;
  /** In an audit: what the ESIP paths find in the source. A record that is not ISO has this, and no targets. */
  readonly paths?: Survey;
}

/** Whether a record is in a dialect that isowalk can survey but not convert. */
export function isPathsOnly({ paths, targets }: Pick<ReportLine, 'paths' | 'targets'>): boolean {
  return paths !== undefined && Object.keys(targets).length === 0;
}

/** The targets in which a record has a fit, which are all but those that skipped it. */
export function measuredTargets({ targets }: Pick<ReportLine, 'targets'>): [name: string, report: FileReport][] {
  return Object.entries(targets).filter(([, { status }]) => status !== 'skipped');
}
