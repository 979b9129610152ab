import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../../model/errors.js';
import { groupBy } from '../../model/lists.js';
import { questionKey } from '../../supply/worksheet/answers.js';
import { COLUMNS, readSheet, sheetLines, type Sheet, type SheetRow } from '../../supply/worksheet/sheet.js';
import type { OutputFolder } from './output-folder.js';

export const WORKSHEET_FILE = 'worksheet.csv';

const OUR_COLUMNS = new Set<string>(COLUMNS.filter((column) => column !== 'answer'));

/** Rows in which a person has typed anything: an answer, or a note in a column of their own. */
function filledRows(sheet: Sheet | undefined): SheetRow[] {
  return (sheet?.rows ?? [])
    .map(({ cells }) => cells)
    .filter((cells) => Object.keys(cells).some((column) => !OUR_COLUMNS.has(column)));
}

/** The questions of a run. A large one asks the same few things many thousand times, so each wording is kept once. */
export class Questions {
  readonly rows: SheetRow[] = [];
  readonly #texts = new Map<string | undefined, string | undefined>();

  add(rows: readonly SheetRow[]): void {
    for (const row of rows) {
      this.rows.push(Object.fromEntries(Object.entries(row).map(([column, text]) => [column, this.#shared(text)])));
    }
  }

  #shared(text: string | undefined): string | undefined {
    if (!this.#texts.has(text)) this.#texts.set(text, text);
    return this.#texts.get(text);
  }
}

/** Writes the open questions after every answer there is, whether in this file or in the one `inUse`. Gives any notices. */
export function writeWorksheet(
  folder: OutputFolder,
  questions: readonly SheetRow[],
  inUse: Sheet | undefined,
): string[] {
  const path = join(folder.path, WORKSHEET_FILE);
  let existing: Sheet | undefined;
  try {
    existing = existsSync(path) ? readSheet(path) : undefined;
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return [`${error.message} It may hold answers, so it was left as it is.`];
  }

  const rows: SheetRow[] = [];
  for (const group of [filledRows(existing), filledRows(inUse), questions]) {
    const earlier = new Set(rows.map(questionKey));
    for (const row of group) if (!earlier.has(questionKey(row))) rows.push(row);
  }
  // A sheet that someone is working on is touched only to add to it.
  const present = new Set(existing?.rows.map(({ cells }) => questionKey(cells)));
  const isUpToDate = filledRows(existing).length > 0 && rows.every((row) => present.has(questionKey(row)));
  if (!isUpToDate && (existing || rows.length > 0)) {
    const file = folder.begin(WORKSHEET_FILE);
    for (const line of sheetLines(rows)) file.write(line);
    file.commit();
  }

  if (existing && inUse) return disagreements(existing, inUse);
  const isIgnored = filledRows(existing).some(({ answer }) => answer !== undefined);
  return isIgnored ? [`${path} has answers that were not used. Name it with --worksheet, or in the settings.`] : [];
}

/** An answer that was corrected in one sheet would come back if the other were used next. */
function disagreements(existing: Sheet, inUse: Sheet): string[] {
  const used = groupBy(filledRows(inUse), questionKey);
  const stale = existing.rows.find(
    ({ cells }) =>
      cells.answer !== undefined && used.get(questionKey(cells))?.every(({ answer }) => answer !== cells.answer),
  );
  return stale
    ? [`${existing.file}:${stale.line}: This answer differs from the one in ${inUse.file}, which was used.`]
    : [];
}
