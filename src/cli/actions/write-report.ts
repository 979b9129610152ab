import { once } from 'node:events';
import { existsSync, realpathSync } from 'node:fs';
import { extname } from 'node:path';
import { deflateSync } from 'node:zlib';
import type { AtomicFile } from '../../io/atomic-file.js';
import { UsageError } from '../../model/errors.js';
import type { Comparison } from '../../report/compare/comparison.js';
import { comparisonReport, comparisonTotals } from '../../report/compare/writers.js';
import { FitThreshold } from '../../report/fit-threshold.js';
import { FORMATS } from '../../report/formats.js';
import type { ReportLine } from '../../report/report-line.js';
import { REPORT_FORMATS, type ReportFormat } from '../../report/report-writer.js';
import { Summary } from '../../report/summary.js';
import { totals } from '../../report/terminal.js';
import { BYTE_ORDER_MARK } from '../../syntax/csv.js';
import type { ReportFlags } from '../report-options.js';
import { EXIT, say, type ExitStatus, type Terminal } from '../terminal.js';
import { openOutFile } from './out-file.js';

const compress = (text: string): string => deflateSync(text).toString('base64');

/**
 * Streams lines into a report, on standard output or in a file that is replaced whole or not at all. With a `comparison`,
 * the report and the exit status are about what has changed.
 */
export async function writeReport(
  lines: AsyncIterable<ReportLine>,
  { format: chosen, out, ledger = false, totals: isTotalled = false, maxFit }: ReportFlags,
  terminal: Terminal,
  comparison?: Comparison,
): Promise<ExitStatus> {
  const format = chosen ?? formatFor(out);
  const writer = comparison
    ? comparisonReport(comparison, format, compress)
    : FORMATS[format]({ byValue: ledger, totals: isTotalled, compress });
  const summary = new Summary();
  const threshold = maxFit === undefined ? undefined : new FitThreshold(maxFit);
  const file = out === undefined ? undefined : openOutFile(out, 'report');
  const isTableShown = format === 'table' && !file;
  const write = async (text: string): Promise<void> => {
    if (file) file.write(text);
    else if (text && !terminal.stdout.write(text)) await once(terminal.stdout, 'drain');
  };

  try {
    await write((file && format === 'csv' ? BYTE_ORDER_MARK : '') + writer.start());
    for await (const line of lines) {
      summary.add(line);
      threshold?.add(line);
      await write(writer.add(line));
    }
    await write(writer.finish(summary));
    const messages = comparison ? [comparisonTotals(comparison)] : [...summary.errors, totals(summary)];
    if (!isTableShown) for (const message of messages) say(terminal, message);
    if (file) say(terminal, settle(file, summary));
  } finally {
    file?.discard();
  }

  const failure = threshold?.failure;
  if (failure !== undefined) say(terminal, failure);
  const isGood = comparison ? comparison.counts.worse === 0 : summary.isAllReady;
  return isGood && failure === undefined ? EXIT.ok : EXIT.notReady;
}

/** Stops a slip such as `--out record.xml` from destroying what was to be read. */
export function refuseToReplace(inputs: readonly (string | undefined)[], out: string | undefined): void {
  if (out === undefined || !existsSync(out)) return;
  if (inputs.some((input) => input !== undefined && existsSync(input) && realpathSync(input) === realpathSync(out)))
    throw new UsageError(`${out}: It is one of the inputs, so the report cannot go there.`);
}

function formatFor(out = ''): ReportFormat {
  const ending = extname(out).toLowerCase().slice(1);
  const format = ending === '' || ending === 'txt' ? 'table' : REPORT_FORMATS.find((name) => name === ending);
  if (format) return format;
  throw new UsageError(`${out}: No report ends in .${ending}. Use .html, .csv, .jsonl or .txt, or give --format.`);
}

/** A mistyped input must not cost the user the last good report. */
function settle(file: AtomicFile, { records, unreadable }: Summary): string {
  if (records > 0 && records === unreadable && existsSync(file.path))
    return `No record could be read, so ${file.path} was left as it is.`;
  file.commit();
  return `The report is in ${file.path}.`;
}
