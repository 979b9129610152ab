import { inFull } from '../../audit/abridged.js';
import type { LedgerEntry } from '../../audit/ledger.js';
import type { Survey } from '../../audit/paths/survey.js';
import type { Supplied } from '../../audit/trace.js';
import type { WrittenValue } from '../../audit/written.js';
import type { FileReport, ReportLine } from '../report-line.js';

/** One that is withheld has no text. */
export type SourceValue = Pick<LedgerEntry, 'path' | 'line' | 'value' | 'concept'>;

export type Fate = Pick<LedgerEntry, 'fate' | 'to' | 'cause' | 'reason' | 'owner' | 'remedy'>;

export interface TargetDetail {
  /** One for each source value. */
  readonly fates: readonly Fate[];
  readonly written: readonly WrittenValue[];
  /** A report from the first release does not say what a changed value became. */
  readonly hasOwnText: boolean;
  readonly supplied: readonly Supplied[];
  readonly paths?: Survey;
}

/** What the views need of one record beyond its index. The report unpacks it only when the record is opened. */
export interface Detail {
  readonly values: readonly SourceValue[];
  readonly paths?: Survey;
  readonly targets: Readonly<Record<string, TargetDetail>>;
}

/** One record's ledger and paths, or nothing if it has neither. */
export function detailOf({ targets, paths }: ReportLine): Detail | undefined {
  const reports = Object.entries(targets).filter(([, { values }]) => values?.length);
  // Every target's ledger lists the same source values in the same order.
  const values = (reports[0]?.[1].values ?? []).map(({ path, line, value, concept }) => ({
    path,
    line,
    value,
    concept,
  }));
  if (values.length === 0 && !paths) return undefined;
  return {
    values,
    paths,
    targets: Object.fromEntries(reports.map(([name, report]) => [name, targetDetail(report)])),
  };
}

function targetDetail({ values: ledger = [], written, supplied, paths }: FileReport): TargetDetail {
  return {
    fates: ledger.map(({ fate, to, cause, reason, owner, remedy }) => ({
      fate,
      to,
      cause,
      reason,
      owner,
      remedy,
    })),
    written: written ? inFull(written, ledger) : writtenByLedger(ledger, supplied),
    hasOwnText: written !== undefined,
    supplied,
    paths,
  };
}

/** As much of an output as its ledger shows. */
function writtenByLedger(ledger: readonly LedgerEntry[], supplied: readonly Supplied[]): WrittenValue[] {
  return [
    ...ledger.flatMap(({ to = [], fate, value }, position) =>
      to.map((path) => ({ path, from: [position], ...(fate === 'carried' && to.length === 1 && { value }) })),
    ),
    ...supplied.flatMap(({ from, name, value, to }) =>
      to.map((path) => ({ path, value, supplied: [`${from} ${name}`] })),
    ),
  ];
}
