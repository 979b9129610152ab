import { excerpt } from '../../model/finding.js';
import { wordingKey } from '../access/wording.js';
import type { SheetRow } from './sheet.js';

/** In the `record` column, it stands for every record. */
export const EVERY_RECORD = '*';

const GROUP = /^(keyword|parent|folder|type|wording)\s*:(.+)$/is;

const spaced = (name: string): string => name.replace(/\s+/g, ' ').trim();

const SPELLINGS: Readonly<Record<string, (name: string) => string>> = {
  // Producers write the same GCMD keyword with either separator, and with or without its category.
  keyword: (name) => spaced(name.replace(/[>|]/g, ' > ')).replace(/^earth science > /i, ''),
  folder: (name) => foldersIn(spaced(name)).join('/'),
  wording: wordingKey,
};

/** A `record` cell in the form in which it is compared. */
export function comparableKey(cell = ''): string {
  const [, kind, name] = GROUP.exec(cell) ?? [];
  // A spreadsheet drops the leading zeros of an identifier that looks like a number.
  if (kind === undefined || name === undefined) return cell.replace(/^0+(?=\d+$)/, '');
  const spelling = SPELLINGS[kind.toLowerCase()] ?? spaced;
  return `${kind}:${spelling(name)}`.toLowerCase();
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

export function describeQuestion(key: string): string {
  const [record, file, field] = JSON.parse(key) as [string, string, string | null];
  return `${field ?? 'a question'} for "${excerpt(record || file)}"`;
}
