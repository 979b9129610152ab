import { parse, type Info } from 'csv-parse/sync';
import { causeOf, UsageError } from '../../model/errors.js';
import { BYTE_ORDER_MARK, csvRow, unguarded } from '../../syntax/csv.js';
import { readDataAs } from '../../syntax/data/files.js';
import { host } from '../../syntax/host/node.js';
import { isWorkbook, readWorkbook, type Tab } from '../../syntax/workbook.js';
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

/** A file that could be read, and has none of the headings. It can hold no answer. */
export class NotASheet extends UsageError {}

/** The rows under a header, as they stand in a file. */
interface Grid {
  readonly columns: readonly string[];
  readonly rows: readonly { readonly texts: readonly string[]; readonly line: number }[];
}

/**
 * Reads a sheet however a spreadsheet saved it: as a workbook, or as text with any usual separator or encoding. There
 * may be rows above the header.
 */
export function readSheet(file: string, kind = WORKSHEET): Sheet {
  const content = readDataAs(file, (bytes) =>
    isWorkbook(bytes) ? readWorkbook(bytes) : decode(bytes, encodingOf(bytes)).text,
  );
  return typeof content === 'string' ? sheetOf(csvGrid(content, file, kind), file, kind) : sheetIn(content, file, kind);
}

/** The first tab of a workbook that has the headings. */
export function sheetIn(tabs: readonly Tab[], file: string, kind = WORKSHEET): Sheet {
  const [grid] = tabs.flatMap(({ rows }): Grid[] => {
    const filled = rows.flatMap((texts, index) => ({ texts, line: index + 1 }));
    const header = filled.findIndex(({ texts }) => hasHeadings(texts.map(headingOf), kind));
    const columns = filled[header]?.texts.map(headingOf);
    return columns ? [{ columns, rows: filled.slice(header + 1) }] : [];
  });
  return sheetOf(grid, file, kind);
}

const headingOf = (text: string): string => text.replaceAll('"', '').trim().toLowerCase();
const hasHeadings = (names: readonly string[], { essential }: SheetKind): boolean =>
  essential.every((name) => names.includes(name));

function sheetOf(grid: Grid | undefined, file: string, { name, essential }: SheetKind): Sheet {
  if (!grid) throw new NotASheet(`${file}: It is not a ${name}: no row has the headings ${essential.join(', ')}.`);
  const { columns } = grid;
  const rows = grid.rows.map(({ texts, line }) => {
    const filled = texts
      .map((text, index) => {
        const column = columns[index]?.length ? columns[index] : `column ${index + 1}`;
        return [column, text.replaceAll('\r\n', '\n').trim()] as const;
      })
      .filter(([, text]) => text);
    return { cells: Object.fromEntries(filled), line };
  });
  const newer = rows.find(({ cells }) => Number(cells.format) > Number(FORMAT));
  if (newer)
    throw new UsageError(
      `${file}:${newer.line}: This row has format ${newer.cells.format ?? ''}, which needs a newer isowalk.`,
    );
  return { file, rows: rows.filter(({ cells }) => Object.keys(cells).length > 0) };
}

function csvGrid(text: string, file: string, kind: SheetKind): Grid | undefined {
  const lines = text.split('\n');
  const delimiterOf = (line: string): string | undefined =>
    DELIMITERS.find((delimiter) => hasHeadings(line.split(delimiter).map(headingOf), kind));
  const headerIndex = lines.findIndex((line) => delimiterOf(line) !== undefined);
  const header = lines[headerIndex] ?? '';
  const delimiter = delimiterOf(header);
  if (delimiter === undefined) return undefined;

  const columns = header.split(delimiter).map(headingOf);
  const body = '\n'.repeat(headerIndex + 1) + lines.slice(headerIndex + 1).join('\n');
  const rows = parseRows(body, delimiter, file).map(({ record, info }) => {
    // A spreadsheet gives the header a cell for each column in use, so these were typed by hand.
    const format = record[columns.indexOf('format')]?.trim() ?? '';
    if (record.slice(columns.length).some((cell) => cell.trim()) || Number.isNaN(Number(format))) {
      throw new UsageError(
        `${file}:${info.lines}: The cells of this row do not match the headings. Put double quotes around an answer that has a "${delimiter}".`,
      );
    }
    return { texts: record.map((cell) => unguarded(cell.trim())), line: info.lines };
  });
  return { columns, rows };
}

export function isWorksheet(file: string): boolean {
  try {
    return /\.(csv|xlsx)$/i.test(file) && readSheet(file).rows.length > 0;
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

/** The texts of a sheet's cells, starting with its header. */
export function* sheetCells(rows: readonly SheetRow[], kind = WORKSHEET): Generator<string[]> {
  const names = new Set(kind.columns);
  for (const row of rows) for (const name in row) names.add(name);
  const columns = [...names];
  yield columns;
  for (const row of rows) yield columns.map((column) => (column === 'format' ? FORMAT : (row[column] ?? '')));
}

/** The lines of a sheet as CSV. */
export function* sheetLines(rows: readonly SheetRow[], kind = WORKSHEET): Generator<string> {
  let start = BYTE_ORDER_MARK;
  for (const cells of sheetCells(rows, kind)) {
    yield start + csvRow(cells);
    start = '';
  }
}
