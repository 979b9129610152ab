import { stringify } from 'csv-stringify/sync';

/** Excel reads a file as UTF-8 only if it starts with this. */
export const BYTE_ORDER_MARK = '\uFEFF';

const FORMULA_START = /^'*\s*[=+\-@\t\r\uFF1D\uFF0B\uFF0D\uFF20]/;

/** One CSV row. A cell that a spreadsheet would run as a formula gets a leading apostrophe, which makes it text. */
export function csvRow(cells: readonly (string | number | null | undefined)[]): string {
  const guarded = cells.map((cell) => (typeof cell === 'string' && FORMULA_START.test(cell) ? `'${cell}` : cell));
  // Where the separator is a semicolon, Excel splits a bare cell there, and could start a formula with the rest.
  return stringify([guarded], { record_delimiter: 'windows', quoted_match: /[;\t\r\n]/ });
}

/** Undoes the apostrophe that `csvRow` adds. */
export function unguarded(cell: string): string {
  return cell.startsWith("'") && FORMULA_START.test(cell) ? cell.slice(1) : cell;
}
