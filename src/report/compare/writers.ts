import { entryOf } from '../../model/lists.js';
import { plural } from '../../model/plural.js';
import { csvRow } from '../../syntax/csv.js';
import { dataElement } from '../html/data-element.js';
import { htmlReport, type Compress } from '../html/page.js';
import type { ReportFormat, ReportWriter } from '../report-writer.js';
import { headingOf } from '../table/one-record.js';
import { aligned, printable, section, wrapped } from '../terminal-text.js';
import { VERDICTS, type Change, type RecordChanges, type Verdict } from './changes.js';
import type { Comparison } from './comparison.js';

const HEADINGS: Readonly<Record<Verdict, string>> = { worse: 'Worse', better: 'Better', other: 'Other differences' };
const COLUMNS = ['source', 'id', 'title', 'verdict', 'target', 'concept', 'before', 'after', 'reasons', 'format'];

/** Writes what differs from the earlier run, in place of the usual report. The HTML has both. */
export function comparisonReport(comparison: Comparison, format: ReportFormat, compress: Compress): ReportWriter {
  if (format === 'jsonl') return streamed(comparison, '', jsonLine);
  if (format === 'csv') return streamed(comparison, csvRow(COLUMNS), csvRows);
  const html = format === 'html' ? htmlReport({ withDetails: true, compress }) : undefined;
  const found: RecordChanges[] = [];
  return {
    start: () => html?.start() ?? '',
    add(line) {
      found.push(...comparison.compare(line));
      return html?.add(line) ?? '';
    },
    finish(summary) {
      const all = [...found, ...comparison.missing()];
      return html ? dataElement('changes', all) + html.finish(summary) : tableOf(all, comparison);
    },
  };
}

function streamed(comparison: Comparison, header: string, textOf: (record: RecordChanges) => string): ReportWriter {
  return {
    start: () => header,
    add: (line) => comparison.compare(line).map(textOf).join(''),
    finish: () => comparison.missing().map(textOf).join(''),
  };
}

function jsonLine({ source, id, title, changes }: RecordChanges): string {
  return `${JSON.stringify({ format: 1, source, id, title, changes })}\n`;
}

function csvRows({ source, id, title, changes }: RecordChanges): string {
  return changes
    .map(({ verdict, target, concept, before, after, reasons }) =>
      csvRow([source, id, title, verdict, target, concept, before, after, reasons.join('\n'), 1]),
    )
    .join('');
}

const subjectOf = ({ target, concept }: Change): string => (target ? `[${target}] ${concept ?? 'Status'}` : 'Record');

function tableOf(records: readonly RecordChanges[], comparison: Comparison): string {
  const linesOf = (record: RecordChanges, verdict: Verdict): string[] => {
    const lines = record.changes
      .filter((change) => change.verdict === verdict)
      .flatMap((change) => [
        `    ${subjectOf(change)}: ${change.before} → ${change.after}`,
        ...change.reasons.map((reason) => wrapped(reason, '        ')),
      ]);
    return lines.length > 0 ? [`  ${headingOf(record)}`, ...lines] : [];
  };
  const sections = VERDICTS.map((verdict) =>
    section(
      HEADINGS[verdict],
      records.flatMap((record) => linesOf(record, verdict)),
    ),
  );
  return `${printable([...sections, byConcept(records), comparisonTotals(comparison)].filter(Boolean).join('\n\n'))}\n`;
}

function byConcept(records: readonly RecordChanges[]): string {
  const counts = new Map<string, Record<Verdict, number>>();
  for (const change of records.flatMap(({ changes }) => changes))
    entryOf(counts, subjectOf(change), () => ({ worse: 0, better: 0, other: 0 }))[change.verdict] += 1;
  const rows = [...counts]
    .sort(([, a], [, b]) => b.worse - a.worse || b.better - a.better)
    .map(([subject, count]) => [`  ${subject}`, ...VERDICTS.map((verdict) => String(count[verdict] || '·'))]);
  return rows.length > 0 ? aligned([['Records, by concept', ...VERDICTS], ...rows]) : '';
}

/** The comparison in a line or two. */
export function comparisonTotals({ matched, counts, unsharedTargets }: Comparison): string {
  const others = counts.other > 0 ? `; ${counts.other} with other differences` : '';
  return [
    `${plural(matched, 'record')} in both runs: ${counts.worse} got worse, ${counts.better} got better${others}.`,
    ...(unsharedTargets.length > 0 ? [`Only in one run, and so not compared: ${unsharedTargets.join(', ')}.`] : []),
  ].join('\n');
}
