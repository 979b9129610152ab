import type { LedgerEntry } from '../../audit/ledger.js';
import type { Survey } from '../../audit/paths/survey.js';
import type { Supplied } from '../../audit/trace.js';
import type { WrittenValue } from '../../audit/written.js';
import type { FileReport, ReportLine } from '../report-line.js';
import type { StoredLoss } from '../wording.js';

export interface SourceValue extends Pick<LedgerEntry, 'path' | 'line' | 'value' | 'concept'> {
  readonly isWithheld?: true;
}

export type Fate = Pick<LedgerEntry, 'fate' | 'to' | 'cause'> & Partial<StoredLoss>;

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
  const ledgers = reports.map(([, { values = [] }]) => values);
  // Every target's ledger lists the same source values in the same order.
  const values = (ledgers[0] ?? []).map(({ path, line, value, concept }, position): SourceValue => {
    const isWithheld = ledgers.some((ledger) => ledger[position]?.cause === 'withheld' && !ledger[position].value);
    return { path, line, concept, ...(isWithheld ? { value: '', isWithheld } : { value }) };
  });
  if (values.length === 0 && !paths) return undefined;
  return {
    values,
    paths,
    targets: Object.fromEntries(reports.map(([name, report]) => [name, targetDetail(report, values)])),
  };
}

function targetDetail(report: FileReport, values: readonly SourceValue[]): TargetDetail {
  const { values: ledger = [], written, supplied, paths } = report;
  // What one target withholds, another may publish. The report keeps to the stricter.
  const blanked = (one: WrittenValue): WrittenValue =>
    one.from?.some((position) => values[position]?.isWithheld) ? { ...one, value: '' } : one;
  return {
    fates: ledger.map(({ fate, to, cause, reason, owner, remedy }: Fate) => ({
      fate,
      to,
      cause,
      reason,
      owner,
      remedy,
    })),
    written: (written ?? writtenByLedger(ledger, supplied)).map(blanked),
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
