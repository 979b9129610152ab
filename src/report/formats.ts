import { fitCsv, ledgerCsv } from './csv-report.js';
import { htmlReport, type Compress } from './html/page.js';
import type { ReportFormat, ReportWriter } from './report-writer.js';
import { tableReport } from './table/table-report.js';
import { totalsCsv, totalsJsonLines } from './totals-report.js';

export interface FormatOptions {
  /** Asks the table and CSV for the ledger, which JSON Lines and HTML always include. */
  readonly byValue: boolean;
  /** Asks CSV and JSON Lines for the counts by concept, which the table and HTML always include. */
  readonly totals: boolean;
  readonly compress: Compress;
}

const jsonLines: ReportWriter = { start: () => '', add: (line) => `${JSON.stringify(line)}\n`, finish: () => '' };

export const FORMATS: Readonly<Record<ReportFormat, (options: FormatOptions) => ReportWriter>> = {
  table: ({ byValue }) => tableReport(byValue),
  jsonl: ({ totals }) => (totals ? totalsJsonLines() : jsonLines),
  csv: ({ byValue, totals }) => (totals ? totalsCsv() : byValue ? ledgerCsv : fitCsv),
  html: ({ compress }) => htmlReport({ withDetails: true, compress }),
};
