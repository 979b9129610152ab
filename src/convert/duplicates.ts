import { excerpt, type Finding } from '../model/finding.js';
import type { RecordResult, TargetReport } from './result.js';

export const DUPLICATE_ID = 'duplicate-id';

/** Makes a function that passes records through, warning on each whose file identifier an earlier one had. */
export function duplicateWatch(): <Result extends RecordResult<TargetReport>>(result: Result) => Result {
  const firstSources = new Map<string, string>();
  return (result) => {
    const { id, source, targets } = result;
    if (id === null) return result;
    // DOIs are made from identifiers, and DOIs that differ only in case are the same.
    const first = firstSources.get(id.toLowerCase());
    if (first === undefined) {
      firstSources.set(id.toLowerCase(), source);
      return result;
    }
    const message = `Its file identifier "${excerpt(id)}" is also that of ${first}. A portal would take the two for one record; give each its own.`;
    const finding: Finding = { severity: 'warning', rule: DUPLICATE_ID, message };
    const warned = Object.entries(targets).map(
      ([name, report]) => [name, { ...report, findings: withWarning(report.findings, finding) }] as const,
    );
    return { ...result, targets: Object.fromEntries(warned) };
  };
}

/** An output that was held back for the same reason already says so. */
function withWarning(findings: readonly Finding[], warning: Finding): readonly Finding[] {
  const isHeldBack = findings.some(({ rule, severity }) => rule === DUPLICATE_ID && severity === 'error');
  return isHeldBack ? findings : [...findings.filter(({ rule }) => rule !== DUPLICATE_ID), warning];
}
