import { fitCsv, ledgerCsv } from './csv-report.js';
import { htmlReport, type Compress } from './html/page.js';
import type { ReportFormat, ReportWriter } from './report-writer.js';
import { tableReport } from './table/table-report.js';

export interface FormatOptions {
  /** Asks the table and CSV for the ledger, which JSON Lines and HTML always include. */
  readonly byValue: boolean;
  readonly compress: Compress;
}

export const FORMATS: Readonly<Record<ReportFormat, (options: FormatOptions) => ReportWriter>> = {
  table: ({ byValue }) => tableReport(byValue),
  jsonl: () => ({ start: () => '', add: (line) => `${JSON.stringify(line)}\n`, finish: () => '' }),
  csv: ({ byValue }) => (byValue ? ledgerCsv : fitCsv),
  html: ({ compress }) => htmlReport({ withDetails: true, compress }),
};
