import type { ReportLine } from './report-line.js';
import type { Summary } from './summary.js';

/** One format of report. Each method gives the next piece of its text, so that no report is ever held whole. */
export interface ReportWriter {
  start(): string;
  add(line: ReportLine): string;
  finish(summary: Summary): string;
}

export const REPORT_FORMATS = ['table', 'jsonl', 'csv', 'html'] as const;
export type ReportFormat = (typeof REPORT_FORMATS)[number];
