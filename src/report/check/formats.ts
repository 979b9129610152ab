import { isUnchecked, type CheckResult } from '../../mapping/profile/result.js';
import { BYTE_ORDER_MARK, csvRow } from '../../syntax/csv.js';
import type { Format } from './format.js';
import { tableFormat } from './table.js';

const COLUMNS = [
  'source',
  'id',
  'profile',
  'status',
  'severity',
  'requirement',
  'rule',
  'line',
  'message',
  'path',
] as const;
type Row = Partial<Record<(typeof COLUMNS)[number], string | number | null>>;

/** A row for each finding. A record with none still has a row, so that every input is accounted for. */
function rowsOf(result: CheckResult): Row[] {
  const { source, id, error, profiles } = result;
  if (error !== null) return [{ source, status: 'unreadable', severity: 'error', message: error }];
  if (isUnchecked(result)) return [{ source, id, status: 'unchecked', message: 'The record declares no profile.' }];
  return Object.entries(profiles).flatMap(([profile, { status, findings }]) =>
    (findings.length > 0 ? findings : [{}]).map((finding) => ({ source, id, profile, status, ...finding })),
  );
}

export const FORMATS = {
  table: tableFormat,
  jsonl: (): Format => ({ record: (result) => `${JSON.stringify({ format: 1, ...result })}\n` }),
  csv: (): Format => ({
    start: BYTE_ORDER_MARK + csvRow(COLUMNS),
    record: (result) =>
      rowsOf(result)
        .map((row) => csvRow(COLUMNS.map((column) => row[column])))
        .join(''),
  }),
} satisfies Record<string, () => Format>;
