import type { ReportLine } from '../report-line.js';

/**
 * One record's ledger and paths, compressed and in base64, or nothing if it has neither. The page unpacks it only when
 * the record is opened, which keeps a report on thousands of records quick.
 */
export function detailOf({ targets, paths }: ReportLine): string | undefined {
  const reports = Object.values(targets);
  // Every target's ledger lists the same source values in the same order.
  const values = reports[0]?.values?.map(({ path, line, value, concept }, index) => ({
    path,
    line,
    value,
    concept,
    fates: reports.map(({ values: ledger }) => {
      const { fate, to, cause, reason } = ledger?.[index] ?? {};
      return { fate, to, cause, reason };
    }),
  }));
  if (!values && !paths) return undefined;
  const detail = {
    values,
    paths,
    supplied: reports.map(({ supplied }) => supplied),
    outputs: reports.map((report) => report.paths?.concepts.map(({ concept, corrected }) => [concept, corrected])),
  };
  return JSON.stringify(detail);
}
