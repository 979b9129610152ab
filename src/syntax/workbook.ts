import type * as SheetJs from '@e965/xlsx';
import type { CellObject, WorkSheet } from '@e965/xlsx';
import { InputError } from '../model/errors.js';
import { host } from './host/node.js';

/** One sheet of a workbook, in which every cell is text. */
export interface Tab {
  readonly name: string;
  readonly rows: readonly (readonly string[])[];
  /** In characters, for each column. */
  readonly widths?: readonly number[];
  readonly lists?: readonly DropDown[];
}

/** Cells that offer the texts of a column on another tab. Other text can still be typed. */
export interface DropDown {
  /** Rows and columns count from 0. */
  readonly cells: { readonly column: number; readonly rows: readonly number[] };
  readonly choices: { readonly tab: string; readonly column: number; readonly from: number; readonly to: number };
}

/** The part of SheetJS that opens a workbook's archive, for which it has no types. */
interface Archives {
  read(bytes: Uint8Array, options: { type: 'buffer' }): object;
  find(archive: object, path: string): { content: Uint8Array; size: number };
  write(archive: object, options: { type: 'buffer'; fileType: 'zip'; compression: boolean }): Uint8Array;
}
interface NumberFormats {
  is_date(format: string): boolean;
  parse_date_code(serial: number, options: { date1904?: boolean }): Record<'y' | 'm' | 'd', number> | null;
}

/** The most characters that Excel takes in a cell. */
export const LONGEST_CELL = 32_767;

const TEXT_FORMAT = '@';
const FROZEN_HEADER =
  '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>';

const sheetJs = (): typeof SheetJs => host.library('@e965/xlsx/dist/xlsx.mini.min.js');

export function isWorkbook(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(0, 4)) === 'PK\u0003\u0004';
}

/** The text of each cell. A formula gives its last result, and a date is given as YYYY-MM-DD. Empty rows are holes. */
export function readWorkbook(bytes: Uint8Array): Tab[] {
  try {
    const book = sheetJs().read(bytes, { dense: true, cellNF: true, cellText: false, cellHTML: false });
    const { date1904 } = book.Workbook?.WBProps ?? {};
    return book.SheetNames.map((name) => ({
      name,
      rows: (book.Sheets[name]?.['!data'] ?? []).map((row) => Array.from(row, (cell) => textOf(cell, date1904))),
    }));
  } catch {
    throw new InputError('It is not a workbook that can be read. Save it as CSV, or as .xlsx without a password.');
  }
}

function textOf(cell: CellObject | undefined, date1904: boolean | undefined): string {
  if (cell?.v === undefined || cell.t === 'e') return '';
  const formats = sheetJs().SSF as NumberFormats;
  const isDate = typeof cell.v === 'number' && formats.is_date(String(cell.z ?? ''));
  const day = isDate && formats.parse_date_code(Number(cell.v), { date1904 });
  return day ? [day.y, day.m, day.d].map((part) => String(part).padStart(2, '0')).join('-') : String(cell.v);
}

/** The same tabs always give the same bytes. Each tab's first row stays in view. */
export function writeWorkbook(tabs: readonly Tab[]): Uint8Array {
  const xlsx = sheetJs();
  const book = {
    SheetNames: tabs.map(({ name }) => name),
    Sheets: Object.fromEntries(tabs.map((tab) => [tab.name, sheetOf(tab)])),
  };
  // SheetJS writes neither drop-down lists nor frozen rows, so they are added to what it wrote.
  const archives = xlsx.CFB as Archives;
  const archive = archives.read(xlsx.write(book, { type: 'buffer', bookSST: true }) as Uint8Array, { type: 'buffer' });
  tabs.forEach(({ lists = [] }, index) => {
    const part = archives.find(archive, `/xl/worksheets/sheet${index + 1}.xml`);
    const xml = Buffer.from(part.content)
      .toString()
      .replace(/<sheetViews>.*?<\/sheetViews>/, FROZEN_HEADER)
      .replace('</sheetData>', (end) => end + validations(lists));
    part.content = Buffer.from(xml);
    part.size = part.content.length;
  });
  return archives.write(archive, { type: 'buffer', fileType: 'zip', compression: true });
}

/** Empty cells are formatted as text too, so that what is typed there never becomes a date or a formula. */
function sheetOf({ rows, widths = [] }: Tab): WorkSheet {
  const lastColumn = rows.reduce((most, row) => Math.max(most, row.length - 1), 0);
  return {
    '!data': rows.map((row) => row.map((text): CellObject => ({ t: 's', v: literal(text), z: TEXT_FORMAT }))),
    '!ref': sheetJs().utils.encode_range({ r: 0, c: 0 }, { r: Math.max(rows.length - 1, 0), c: lastColumn }),
    '!cols': widths.map((wch) => ({ wch })),
  };
}

/** A workbook reads `_x0041_` as the letter A unless the underscore is itself escaped, which SheetJS leaves undone. */
function literal(text: string): string {
  return text.replace(/_(?=x[\da-f]{4})/gi, '_x005F_');
}

function validations(lists: readonly DropDown[]): string {
  const letter = (column: number): string => sheetJs().utils.encode_col(column);
  const each = lists.map(({ cells, choices: { tab, column, from, to } }) => {
    const where = cells.rows.map((row) => `${letter(cells.column)}${row + 1}`).join(' ');
    const range = `${tab}!$${letter(column)}$${from + 1}:$${letter(column)}$${to + 1}`;
    return `<dataValidation type="list" allowBlank="1" sqref="${where}"><formula1>${range}</formula1></dataValidation>`;
  });
  return each.length > 0 ? `<dataValidations count="${each.length}">${each.join('')}</dataValidations>` : '';
}
