import type { ConceptFit, Fit } from '../../audit/fit.js';
import type { FileReport, ReportLine } from '../report-line.js';
import type { Status } from '../statuses.js';
import { lossText } from '../wording.js';
import type { Change, Verdict } from './changes.js';

/** All that is kept of an earlier record, so that a large run fits in memory. */
export interface EarlierRecord extends Pick<ReportLine, 'source' | 'id' | 'title'> {
  readonly isRead: boolean;
  readonly targets: ReadonlyMap<string, EarlierResult>;
}

export interface EarlierResult {
  readonly status: Status;
  readonly fitOf: (concept: string) => Fit | undefined;
}

const fitText = (fit: Fit): string => (fit === null ? 'not in the record' : `fit ${fit}`);

/** A target that only one of the two has is left out: the comparison says so once, for the whole run. */
export function compareRecord(earlier: EarlierRecord, { error, targets }: ReportLine): Change[] {
  if (error !== null)
    return earlier.isRead ? [{ verdict: 'worse', before: 'readable', after: 'unreadable', reasons: [error] }] : [];
  if (!earlier.isRead) return [{ verdict: 'better', before: 'unreadable', after: 'readable', reasons: [] }];
  return Object.entries(targets).flatMap(([target, report]) => {
    const result = earlier.targets.get(target);
    if (!result) return [];
    const fits = report.concepts.flatMap((entry) => compareFit(result.fitOf(entry.concept), entry));
    return [...compareStatus(result.status, report), ...fits].map((change) => ({ target, ...change }));
  });
}

function compareStatus(before: Status, { status: after, findings }: FileReport): Change[] {
  if (before === after) return [];
  const verdicts: Record<string, Verdict> = { 'ready incomplete': 'worse', 'incomplete ready': 'better' };
  const reasons = findings.filter(({ severity }) => severity === 'error').map(({ message }) => message);
  return [{ verdict: verdicts[`${before} ${after}`] ?? 'other', before, after, reasons }];
}

function compareFit(before: Fit | undefined, { concept, fit, lost = [] }: ConceptFit): Change[] {
  // A concept that the earlier release did not measure has nothing to be compared with.
  if (before === undefined || before === fit) return [];
  const worseOrBetter = before !== null && fit !== null && (fit > before ? 'worse' : 'better');
  const reasons = worseOrBetter === 'better' ? [] : lost.map(lossText);
  return [{ verdict: worseOrBetter || 'other', concept, before: fitText(before), after: fitText(fit), reasons }];
}
