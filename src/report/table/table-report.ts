import { SPIRALS } from '../../audit/concepts.js';
import type { ReportLine } from '../report-line.js';
import type { ReportWriter } from '../report-writer.js';
import { printable } from '../terminal-text.js';
import { summaryText } from '../terminal.js';
import { headingOf, ledgerText, recordSections } from './one-record.js';
import { Tally } from './tally.js';

/** For the terminal: one record in full, or else the totals over many. */
export function tableReport(withLedger: boolean): ReportWriter {
  const tally = new Tally();
  let first: ReportLine | undefined;
  return {
    start: () => '',
    add(line) {
      tally.add(line);
      if (line.error !== null) return '';
      first ??= line;
      return withLedger ? printable(ledgerText(line)) : '';
    },
    finish(summary) {
      if (!first || summary.records - summary.unreadable > 1) return summaryText(summary, SPIRALS, tally.sections());
      return `${printable(headingOf(first))}\n\n${summaryText(summary, SPIRALS, recordSections(first))}`;
    },
  };
}
