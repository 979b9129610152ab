import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { UsageError } from '../../model/errors.js';
import { groupBy } from '../../model/lists.js';
import { plural } from '../../model/plural.js';
import { isGroupRow, questionKey } from '../../supply/worksheet/row-key.js';
import { sheetCells, sheetLines, type Sheet, type SheetRow } from '../../supply/worksheet/sheet.js';
import { workbookOf } from '../../supply/worksheet/workbook.js';
import { LONGEST_CELL } from '../../syntax/workbook.js';
import type { OutputFolder } from './output-folder.js';
import { isOwnWorksheet } from './own-answers.js';
import {
  cellsOf,
  digestOf,
  isFilled,
  readForms,
  typedIn,
  WORKBOOK_FILE,
  WORKSHEET_FILE,
  type Forms,
} from './worksheet-forms.js';
import { WORKSHEET_STATE_FILE, type WorksheetState } from './worksheet-state.js';

/** A workbook is far slower to write than CSV, and nobody answers more than these before the next run. */
const MOST_OPEN_IN_WORKBOOK = 2000;

/** Writes the open questions after every answer there is, whether in this folder or in the sheet `inUse`. Gives any notices. */
export function writeWorksheet(
  folder: OutputFolder,
  questions: readonly SheetRow[],
  inUse: Sheet | undefined,
): string[] {
  const notices: string[] = [];
  /** The records are converted by now, so a sheet that is locked or unreadable must not stop the run. */
  const orNotice = <T>(step: () => T): T | undefined => {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      notices.push(`${error.message} It may hold answers, so it was left as it is.`);
      return undefined;
    }
  };
  // It is read afresh, as somebody may have saved answers during the run.
  const forms = orNotice(() => readForms(folder.path));
  if (!forms) return notices;

  const other = inUse && !isOwnWorksheet(folder.path, inUse.file) ? inUse : undefined;
  const rows: SheetRow[] = [];
  for (const group of [forms.filled, cellsOf(other).filter(isFilled), questions]) {
    const earlier = new Set(rows.map(questionKey));
    for (const row of group) if (!earlier.has(questionKey(row))) rows.push(row);
  }
  if (rows.length === 0 && !forms.csv.sheet && !forms.workbook.sheet) return notices;

  const csv = orNotice(() => writeCsv(folder, rows, forms));
  if (csv) {
    const workbook = orNotice(() => writeWorkbook(folder, rows, forms)) ?? forms.state.workbook;
    folder.replace(
      WORKSHEET_STATE_FILE,
      `${JSON.stringify({ format: 1, ...csv, workbook } satisfies WorksheetState)}\n`,
    );
  }
  return other ? [...notices, ...differences(forms, other, folder.path)] : notices;
}

function writeCsv(
  folder: OutputFolder,
  rows: readonly SheetRow[],
  { csv }: Forms,
): Pick<WorksheetState, 'csv' | 'blankCsv'> {
  if (csv.fault) throw csv.fault;
  const typed = typedIn(rows);
  if (isUpToDate(csv.sheet, rows)) return { csv: typed };
  const [file, hash] = [folder.begin(WORKSHEET_FILE), createHash('sha1')];
  for (const line of sheetLines(rows)) {
    file.write(line);
    hash.update(line);
  }
  file.commit();
  return { csv: typed, blankCsv: rows.some(isFilled) ? undefined : hash.digest('base64url') };
}

function writeWorkbook(folder: OutputFolder, all: readonly SheetRow[], forms: Forms): WorksheetState['workbook'] {
  const { workbook, state } = forms;
  if (workbook.fault) throw workbook.fault;
  const path = join(folder.path, WORKBOOK_FILE);
  const rows = all.slice(0, all.filter(isFilled).length + MOST_OPEN_IN_WORKBOOK);
  const digest = digestOf(JSON.stringify([...sheetCells(rows)]));
  const made = { typed: typedIn(rows), rows: digest };

  if (!workbook.sheet && workbook.bytes !== undefined && state.workbook?.rows === digest) return state.workbook;
  if (workbook.bytes !== undefined && isUpToDate(workbook.sheet, rows))
    return { ...made, bytes: workbook.bytes, stamp: workbook.stamp, hasOtherTabs: workbook.hasOtherTabs };
  if (workbook.hasOtherTabs)
    throw new UsageError(`${path}: It has a tab of your own, so the latest questions are only in ${WORKSHEET_FILE}.`);
  if (rows.some((row) => Object.values(row).some((cell = '') => cell.length > LONGEST_CELL)))
    throw new UsageError(`${path}: A cell is too long for a workbook, so use ${WORKSHEET_FILE}.`);

  const bytes = workbookOf(rows, digest);
  folder.replace(WORKBOOK_FILE, bytes);
  return { ...made, bytes: digestOf(bytes), stamp: digest };
}

/** A sheet that someone is working on is touched only to add to it, or to correct what it says of a group. */
function isUpToDate(sheet: Sheet | undefined, rows: readonly SheetRow[]): boolean {
  const present = cellsOf(sheet);
  if (!present.some(isFilled)) return false;
  const keys = new Set(present.map(questionKey));
  const openGroups = (some: readonly SheetRow[]): unknown[] =>
    some.filter((row) => isGroupRow(row) && !isFilled(row)).map((row) => [questionKey(row), row.title, row.why]);
  return (
    rows.every((row) => keys.has(questionKey(row))) &&
    isDeepStrictEqual(typedIn(present), typedIn(rows)) &&
    isDeepStrictEqual(openGroups(present), openGroups(rows))
  );
}

/** An answer that was corrected in one sheet would come back if the other were used next. */
function differences({ csv, workbook, filled }: Forms, inUse: Sheet, folder: string): string[] {
  const used = groupBy(cellsOf(inUse), questionKey);
  const unused = filled.filter(
    (row) => row.answer !== undefined && !used.get(questionKey(row))?.some(({ answer }) => answer === row.answer),
  );
  const stale = unused.find((row) => used.get(questionKey(row))?.some(({ answer }) => answer !== undefined));
  for (const sheet of [csv.sheet, workbook.sheet]) {
    const line = sheet?.rows.find(({ cells }) => cells === stale)?.line;
    if (sheet && line !== undefined)
      return [`${sheet.file}:${line}: This answer differs from the one in ${inUse.file}, which was used.`];
  }
  const own = join(folder, WORKSHEET_FILE);
  return unused.length > 0
    ? [`${own} has ${plural(unused.length, 'answer')} that ${inUse.file}, which was used, lacks.`]
    : [];
}
