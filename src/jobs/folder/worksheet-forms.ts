import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../../model/errors.js';
import { groupBy } from '../../model/lists.js';
import { questionKey } from '../../supply/worksheet/row-key.js';
import { COLUMNS, NotASheet, readSheet, sheetIn, type Sheet, type SheetRow } from '../../supply/worksheet/sheet.js';
import { hasOtherTabs, stampIn } from '../../supply/worksheet/workbook.js';
import { readDataAs } from '../../syntax/data/files.js';
import { host } from '../../syntax/host/node.js';
import { readWorkbook } from '../../syntax/workbook.js';
import { readWorksheetState, type Typed, type WorksheetState } from './worksheet-state.js';

export const WORKSHEET_FILE = 'worksheet.csv';
export const WORKBOOK_FILE = 'worksheet.xlsx';

const OUR_COLUMNS = new Set<string>(COLUMNS.filter((column) => column !== 'answer'));

type Rows = Sheet['rows'];

/** One of the two files. Without a `sheet` or a `fault`, it is absent or there was no need to read it. */
interface Form {
  readonly sheet?: Sheet;
  readonly fault?: UsageError;
}

interface Workbook extends Form {
  readonly bytes?: string;
  readonly stamp?: string;
  readonly hasOtherTabs?: boolean;
}

/** An output folder's worksheet, which a person may have filled in as CSV, as a workbook, or as both. */
export interface Forms {
  readonly state: WorksheetState;
  readonly csv: Form;
  readonly workbook: Workbook;
  /** The rows in which anything stands typed, with the changes made in both forms. */
  readonly filled: readonly SheetRow[];
}

export const digestOf = (data: Uint8Array | string): string => host.sha1(data).toString('base64url');

/** Whether a person has typed anything in a row: an answer, or a note in a column of their own. */
export const isFilled = (row: SheetRow): boolean => Object.keys(row).some((column) => !OUR_COLUMNS.has(column));

export const cellsOf = (sheet: Sheet | undefined): SheetRow[] => sheet?.rows.map(({ cells }) => cells) ?? [];

export function typedIn(rows: readonly SheetRow[]): Typed {
  const own = (row: SheetRow): unknown[] => Object.entries(row).filter(([column]) => !OUR_COLUMNS.has(column));
  return Object.fromEntries(
    Array.from(groupBy(rows.filter(isFilled), questionKey), ([key, same]) => [
      key,
      digestOf(JSON.stringify(same.map((row) => own(row).sort()))),
    ]),
  );
}

/** Throws a `UsageError` if one answer was changed in both forms, in different ways. */
export function readForms(folder: string): Forms {
  const state = readWorksheetState(folder);
  const csv = attempt(join(folder, WORKSHEET_FILE), (file): Form => {
    // Nothing is wanted from its open questions, of which there may be thousands.
    const isBlank = state.blankCsv !== undefined && readDataAs(file, digestOf) === state.blankCsv;
    return { sheet: isBlank ? { file, rows: [] } : readSheet(file) };
  });
  const workbook = attempt(join(folder, WORKBOOK_FILE), (file): Workbook => {
    const bytes = readDataAs(file, digestOf);
    if (csv.sheet && bytes === state.workbook?.bytes) return { bytes, hasOtherTabs: state.workbook.hasOtherTabs };
    const tabs = readDataAs(file, readWorkbook);
    return { bytes, sheet: sheetIn(tabs, file), stamp: stampIn(tabs), hasOtherTabs: hasOtherTabs(tabs) };
  });
  const filled =
    csv.sheet && workbook.sheet
      ? merged(csv.sheet, workbook.sheet, state, workbook.stamp)
      : cellsOf(csv.sheet ?? workbook.sheet).filter(isFilled);
  return { state, csv, workbook, filled };
}

/** Whether a form that cannot be read may hold answers that records depend on. */
export function mayHideAnswers({ fault }: Form, typed: Typed): boolean {
  return fault !== undefined && (!(fault instanceof NotASheet) || Object.keys(typed).length > 0);
}

function attempt(file: string, read: (file: string) => Workbook): Workbook {
  try {
    return existsSync(file) ? read(file) : {};
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return { fault: error };
  }
}

/** For each question, takes the form that has changed since the last run. */
function merged(csv: Sheet, workbook: Sheet, before: WorksheetState, stamp: string | undefined): SheetRow[] {
  const byQuestion = ({ rows }: Sheet): Map<string, Rows> =>
    groupBy(
      rows.filter(({ cells }) => isFilled(cells)),
      ({ cells }) => questionKey(cells),
    );
  const [inCsv, inWorkbook] = [byQuestion(csv), byQuestion(workbook)];
  const [csvNow, workbookNow] = [typedIn(cellsOf(csv)), typedIn(cellsOf(workbook))];
  // An older copy of the workbook lacks answers that nobody has cleared.
  const isLatestCopy = stamp !== undefined && stamp === before.workbook?.stamp;

  return [...new Set([...inCsv.keys(), ...inWorkbook.keys()])].flatMap((key) => {
    const [ours = [], theirs = []] = [inCsv.get(key), inWorkbook.get(key)];
    const isCsvChanged = csvNow[key] !== before.csv[key];
    const isWorkbookChanged = workbookNow[key] !== before.workbook?.typed[key];
    const [csvAnswer, workbookAnswer] = [answersIn(ours), answersIn(theirs)];
    const cells = (rows: Rows): SheetRow[] => rows.map((row) => row.cells);

    if (!isWorkbookChanged) return cells(ours);
    if (!isCsvChanged && isLatestCopy) return cells(theirs);
    if (csvAnswer && workbookAnswer && csvAnswer !== workbookAnswer)
      throw new UsageError(
        `${csv.file}:${ours[0]?.line ?? ''} and ${workbook.file}:${theirs[0]?.line ?? ''} answer one question differently, and either may be the later. Make them agree.`,
      );
    const [main, other] = csvAnswer || theirs.length === 0 ? [ours, theirs] : [theirs, ours];
    return cells(main).map((row, index) => ({ ...other[index]?.cells, ...row }));
  });
}

function answersIn(rows: Rows): string {
  return rows.flatMap(({ cells }) => cells.answer ?? []).join('\n');
}
