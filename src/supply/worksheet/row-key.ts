import { wordingKey } from '../access/wording.js';
import type { SheetRow } from './sheet.js';

/** In the `record` column, it stands for every record. */
export const EVERY_RECORD = '*';

const GROUP = /^(keyword|parent|folder|type|wording)\s*:(.+)$/is;

/** A `record` cell in the form in which it is compared. */
export function comparableKey(cell = ''): string {
  const [, kind, name] = GROUP.exec(cell) ?? [];
  // A spreadsheet drops the leading zeros of an identifier that looks like a number.
  if (kind === undefined || name === undefined) return cell.replace(/^0+(?=\d+$)/, '');
  if (/^wording$/i.test(kind)) return `wording:${wordingKey(name)}`;
  const spelling = name.replace(/\s+/g, ' ').trim();
  const steps = /^folder$/i.test(kind) ? foldersIn(spelling).join('/') : spelling;
  return `${kind}:${steps}`.toLowerCase();
}

export function foldersIn(path: string): string[] {
  return path.split(/[/\\]/).filter((step) => !/^\.{0,2}$/.test(step));
}

export function isGroupRow({ record = '' }: SheetRow): boolean {
  return record === EVERY_RECORD || GROUP.test(record);
}

/** Whether two rows ask the same thing about the same record. */
export function questionKey({ record, file, field }: SheetRow): string {
  return JSON.stringify([comparableKey(record), file ?? '', field?.toLowerCase()]);
}
