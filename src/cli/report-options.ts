import { Option, type Command } from 'commander';
import { REPORT_FORMATS, type ReportFormat } from '../report/report-writer.js';
import { wholeNumber } from './options.js';

/** The flags that `audit` and `report` share. */
export interface ReportFlags {
  readonly format?: ReportFormat;
  readonly out?: string;
  readonly ledger?: boolean;
  readonly totals?: boolean;
  readonly maxFit?: number;
}

export function addReportOptions(command: Command): Command {
  return command
    .addOption(
      new Option('--format <format>', "the report's form; by default as --out ends, or else table").choices(
        REPORT_FORMATS,
      ),
    )
    .option('--out <file>', 'write the report to this file, not to standard output')
    .option('--ledger', 'in a table or CSV, list the fate of every source value')
    .addOption(
      new Option('--totals', 'in CSV or JSON Lines, count the records that lack and lose each concept').conflicts(
        'ledger',
      ),
    )
    .option('--max-fit <n>', 'fail if a mandatory concept fits worse than this: 1, 2 or 3', wholeNumber(1, 3));
}
