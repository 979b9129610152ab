import { excerpt, type Finding } from '../model/finding.js';
import type { RecordResult, TargetReport } from './result.js';

const RULE = 'duplicate-id';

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
    const finding: Finding = { severity: 'warning', rule: RULE, message };
    const warned = Object.entries(targets).map(
      ([name, report]) =>
        [name, { ...report, findings: [...report.findings.filter(({ rule }) => rule !== RULE), finding] }] as const,
    );
    return { ...result, targets: Object.fromEntries(warned) };
  };
}
