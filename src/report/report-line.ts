import type { RecordResult, TargetReport } from '../convert/result.js';

export interface FileReport extends TargetReport {
  /** The output's path within the output folder. An audit writes no outputs, so its reports have none. */
  readonly file?: string;
}

/** One line of `report.jsonl`. */
export interface ReportLine extends RecordResult<FileReport> {
  readonly format: 1;
}
