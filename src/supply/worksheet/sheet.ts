import { parse, type Info } from 'csv-parse/sync';
import { causeOf, UsageError } from '../../model/errors.js';
import { BYTE_ORDER_MARK, csvRow, unguarded } from '../../syntax/csv.js';
import { readDataFile } from '../../syntax/data/files.js';
import { host } from '../../syntax/host/node.js';
import { decode } from '../../syntax/xml/decode.js';

const FORMAT = '1';
export const COLUMNS = ['record', 'file', 'title', 'field', 'why', 'suggestions', 'answer', 'format'] as const;
const WORKSHEET: SheetKind = { name: 'worksheet', columns: COLUMNS, essential: ['record', 'field', 'answer'] };
const DELIMITERS = [',', ';', '\t'];

/** Cells by the lower-case name of their column. Columns that the user added are kept. */
export type SheetRow = Readonly<Record<string, string | undefined>>;

/** A kind of CSV file that isowalk writes and a person fills in. It is known by its `essential` columns. */
export interface SheetKind {
  readonly name: string;
  readonly columns: readonly string[];
  readonly essential: readonly string[];
}

export interface Sheet {
  readonly file: string;
  readonly rows: readonly { readonly cells: SheetRow; readonly line: number }[];
}

/** Reads a sheet however a spreadsheet saved it: any usual separator or encoding, with rows above the header or none. */
export function readSheet(file: string, { name: kind, essential }: SheetKind = WORKSHEET): Sheet {
  const text = readDataFile(file, (bytes) => {
    if (bytes.toString('latin1', 0, 2) === 'PK') throw new Error('it is a workbook. Save it as CSV');
    return decode(bytes, encodingOf(bytes)).text;
  });
  const lines = text.split('\n');
  const namesIn = (line: string, delimiter: string): string[] =>
    line.split(delimiter).map((name) => name.replaceAll('"', '').trim().toLowerCase());
  const delimiterOf = (line: string): string | undefined =>
    DELIMITERS.find((delimiter) => essential.every((name) => namesIn(line, delimiter).includes(name)));
  const headerIndex = lines.findIndex((line) => delimiterOf(line) !== undefined);
  const delimiter = delimiterOf(lines[headerIndex] ?? '');
  if (delimiter === undefined)
    throw new UsageError(`${file}: It is not a ${kind}: no row has the headings ${essential.join(', ')}.`);

  const columns = namesIn(lines[headerIndex] ?? '', delimiter);
  const body = '\n'.repeat(headerIndex + 1) + lines.slice(headerIndex + 1).join('\n');
  const rows = parseRows(body, delimiter, file).map(({ record, info }) => {
    // A spreadsheet gives the header a cell for each column in use, so these were typed by hand.
    const format = record[columns.indexOf('format')]?.trim() ?? '';
    if (record.slice(columns.length).some((cell) => cell.trim()) || Number.isNaN(Number(format))) {
      throw new UsageError(
        `${file}:${info.lines}: The cells of this row do not match the headings. Put double quotes around an answer that has a "${delimiter}".`,
      );
    }
    const filled = record
      .map(
        (cell, index) =>
          [columns[index]?.length ? columns[index] : `column ${index + 1}`, unguarded(cell.trim())] as const,
      )
      .filter(([, cell]) => cell);
    return { cells: Object.fromEntries(filled), line: info.lines };
  });
  const newer = rows.find(({ cells }) => Number(cells.format) > Number(FORMAT));
  if (newer)
    throw new UsageError(
      `${file}:${newer.line}: This row has format ${newer.cells.format ?? ''}, which needs a newer isowalk.`,
    );
  return { file, rows: rows.filter(({ cells }) => Object.keys(cells).length > 0) };
}

export function isWorksheet(file: string): boolean {
  try {
    return /\.csv$/i.test(file) && readSheet(file).rows.length > 0;
  } catch {
    return false;
  }
}

/** Only Excel's "CSV (Macintosh)" ends its lines with a carriage return alone. */
function encodingOf(bytes: Buffer): string {
  if (host.isUtf8(bytes)) return 'utf-8';
  return /\r[^\n]/.test(bytes.toString('latin1')) && !bytes.includes('\r\n') ? 'macintosh' : 'windows-1252';
}

function parseRows(text: string, delimiter: string, file: string): { record: string[]; info: Info }[] {
  try {
    return parse(text, {
      delimiter,
      info: true,
      relax_column_count: true,
      relax_quotes: true,
      ltrim: delimiter !== '\t',
      skip_empty_lines: true,
    }) as never;
  } catch (error) {
    throw new UsageError(`${file}: It is not valid CSV. ${causeOf(error)}.`);
  }
}

/** The lines of a sheet, starting with its header. */
export function* sheetLines(rows: readonly SheetRow[], kind = WORKSHEET): Generator<string> {
  const names = new Set(kind.columns);
  for (const row of rows) for (const name in row) names.add(name);
  const columns = [...names];
  yield BYTE_ORDER_MARK + csvRow(columns);
  for (const row of rows) yield csvRow(columns.map((column) => (column === 'format' ? FORMAT : row[column])));
}
