import { join, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { CommonOptions } from '../../convert/options.js';
import { plural } from '../../model/plural.js';
import { describeQuestion } from '../../supply/worksheet/row-key.js';
import { sheetLines, type SheetRow } from '../../supply/worksheet/sheet.js';
import { cellsOf, mayHideAnswers, readForms, typedIn, WORKBOOK_FILE, WORKSHEET_FILE } from './worksheet-forms.js';
import type { Typed } from './worksheet-state.js';

/** Which answers a run into a folder uses. */
export interface AnswersInUse {
  readonly options: Pick<CommonOptions, 'worksheet' | 'files'>;
  readonly notices?: readonly string[];
}

export function isOwnWorksheet(folder: string, file: string): boolean {
  return [WORKSHEET_FILE, WORKBOOK_FILE].some((name) => resolve(folder, name) === resolve(file));
}

/**
 * A folder's own answers are used unless another worksheet is `named`, so that a forgotten flag withdraws no record.
 * Naming either of its forms means both.
 */
export function answersFor(folder: string, named: string | undefined): AnswersInUse {
  if (named !== undefined && !isOwnWorksheet(folder, named)) return { options: { worksheet: named } };

  const { state, csv, workbook, filled } = readForms(folder);
  if (csv.fault && mayHideAnswers(csv, state.csv)) throw csv.fault;
  if (workbook.fault && !csv.sheet && mayHideAnswers(workbook, state.workbook?.typed ?? {})) throw workbook.fault;
  const count = filled.filter(({ answer }) => answer !== undefined).length;
  const typed = typedIn(filled);
  const gone = cleared(state.csv, typed);
  if (count === 0) return { options: {}, notices: gone };

  const whole = [csv.sheet, workbook.sheet].find((sheet) => isDeepStrictEqual(typedIn(cellsOf(sheet)), typed));
  const worksheet = whole?.file ?? join(folder, WORKSHEET_FILE);
  const where = whole ? worksheet : `${worksheet} and ${WORKBOOK_FILE}`;
  const used = [`Used the ${plural(count, 'answer')} in ${where}.`, ...unseenBySync(filled, worksheet)];
  return {
    options: { worksheet, ...(!whole && { files: { [worksheet]: [...sheetLines(filled)].join('') } }) },
    notices: named === undefined ? [...gone, ...used] : gone,
  };
}

/** A DOI sync has no output folder in which to find answers, and without these it could mint what was refused. */
function unseenBySync(rows: readonly SheetRow[], worksheet: string): string[] {
  const decides = rows.some(({ field = '', answer }) => answer !== undefined && /^(?:publish|doi)$/i.test(field));
  return decides
    ? [
        `Its answers to publish or doi will not reach "doi sync" until the settings say: worksheet: ${resolve(worksheet)}`,
      ]
    : [];
}

/** Saving an older copy of the CSV file looks just like clearing its answers on purpose. */
function cleared(before: Typed, now: Typed): string[] {
  return Object.keys(before)
    .filter((key) => !Object.hasOwn(now, key))
    .map((key) => `The worksheet no longer answers ${describeQuestion(key)}. If nobody meant that, answer it again.`);
}
