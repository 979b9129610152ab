// What a folder adds to a record's report, from what it knows of earlier runs and of other records.
import { DUPLICATE_ID } from '../../convert/duplicates.js';
import type { Conversion, TargetOutput } from '../../convert/result.js';
import { excerpt, hasError, type Finding } from '../../model/finding.js';
import type { FileReport, ReportLine } from '../../report/report-line.js';
import { fileOf, type ManifestEntry } from './manifest.js';

const WITHDRAWN: Finding = {
  severity: 'warning',
  rule: 'withdrawn',
  message: 'It was ready in an earlier run and no longer is, so it has left the ready folder.',
};

/** A conversion as a line of the report. `rivals` names, by target, the source of any record that is served in its place. */
export function asReported(
  conversion: Conversion,
  entry: ManifestEntry,
  rivals: ReadonlyMap<string, string>,
): ReportLine {
  const reports = Object.entries(conversion.targets).map(([target, output]): [string, FileReport] => {
    const rival = rivals.get(target);
    const { text, status, findings, ...rest } = rival === undefined ? output : heldBack(output, entry.id ?? '', rival);
    const isWithdrawn = status === 'incomplete' && entry.outputs[target]?.withdrawnAt !== undefined;
    const report = { status, file: fileOf(entry, target), findings: isWithdrawn ? [...findings, WITHDRAWN] : findings };
    return [target, { ...report, ...rest }];
  });
  return { format: 1, ...conversion, targets: Object.fromEntries(reports) };
}

/** An output that would be ready, were another record with its identifier not served from `source`. */
function heldBack(output: TargetOutput, id: string, source: string): TargetOutput {
  const message = `Its file identifier "${excerpt(id)}" is also that of ${source}, which is served in its place. Give each record its own.`;
  const finding: Finding = { severity: 'error', rule: DUPLICATE_ID, message };
  return { ...output, status: 'incomplete', findings: [finding, ...output.findings] };
}

/** A line of the report as the conversion gave it, but with no text. */
export function asConverted({ source, id, title, error, targets }: ReportLine): Conversion {
  const outputs = Object.entries(targets).map(([name, { file, ...report }]): [string, TargetOutput] => {
    const findings = report.findings.filter(({ rule }) => rule !== WITHDRAWN.rule && rule !== DUPLICATE_ID);
    const status = file !== undefined && !hasError(findings) ? 'ready' : report.status;
    return [name, { ...report, status, findings, text: '' }];
  });
  return { source, id, title, error, targets: Object.fromEntries(outputs) };
}

/** Whether a folder has made the same line twice out of one conversion. */
export function isReportedAlike(line: ReportLine, earlier: ReportLine): boolean {
  return Object.entries(line.targets).every(([target, { status, file, findings }]) => {
    const other = earlier.targets[target];
    return (
      status === other?.status &&
      file === other.file &&
      findings.length === other.findings.length &&
      findings.every(({ message }, index) => message === other.findings[index]?.message)
    );
  });
}
