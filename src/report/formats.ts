import { fitCsv, ledgerCsv } from './csv-report.js';
import { htmlReport } from './html/page.js';
import type { ReportFormat, ReportWriter } from './report-writer.js';
import { tableReport } from './table/table-report.js';

/** `byValue` asks the table and CSV for the ledger, which JSON Lines and HTML always include. */
export const FORMATS: Readonly<Record<ReportFormat, (byValue: boolean) => ReportWriter>> = {
  table: tableReport,
  jsonl: () => ({ start: () => '', add: (line) => `${JSON.stringify(line)}\n`, finish: () => '' }),
  csv: (byValue) => (byValue ? ledgerCsv : fitCsv),
  html: () => htmlReport({ withDetails: true }),
};
