import { UsageError } from '../../model/errors.js';
import { groupBy, mapDefined } from '../../model/lists.js';
import { suggestion } from '../../model/suggest.js';
import { groupsOf, type About } from './about.js';
import { Answer } from './answer.js';
import { worksheetFields, type Field } from './fields.js';
import { takesGroupAnswers } from './gaps.js';
import { comparableKey, EVERY_RECORD, isGroupRow } from './row-key.js';
import type { Sheet, SheetRow } from './sheet.js';

/** A row that has an answer. */
export interface Entry {
  readonly field: Field;
  readonly answer: Answer;
  readonly cells: SheetRow;
  readonly line: number;
}

/** The rows that are about one record, from the nearest to the most general. */
export interface Applicable {
  readonly own: readonly Entry[];
  readonly ofGroups: readonly Entry[];
  readonly ofAll: readonly Entry[];
  readonly ofWordings: readonly Entry[];
}

/** The answers in a worksheet. Which of them apply to a record depends on nothing but its `About`. */
export class Answers {
  readonly #byKey: ReadonlyMap<string, readonly Entry[]>;
  readonly #hasGroups: boolean;

  constructor(readonly sheet: Sheet) {
    const entries = mapDefined(sheet.rows, ({ cells, line }) => entryOf(cells, line, sheet.file));
    this.#byKey = groupBy(entries, ({ cells }) => comparableKey(cells.record));
    this.#hasGroups = entries.some(({ cells }) => isGroupRow(cells));
  }

  /** Every line that has an answer. */
  get lines(): number[] {
    return [...this.#byKey.values()].flat().map(({ line }) => line);
  }

  for(about: About): Applicable {
    const inAnyFile = (keys: readonly string[]): Entry[] =>
      [...new Set(keys.map(comparableKey))].flatMap((key) => this.#byKey.get(key) ?? []);
    const under = (keys: readonly string[]): Entry[] =>
      inAnyFile(keys).filter(({ cells: { file } }) => file === undefined || file === about.file);
    // An identifier can look like a group, and then only its file shows that the row is its own.
    const own = under([about.record, '']).filter(({ cells }) => !isGroupRow(cells) || cells.file !== undefined);
    // Renaming a file must not release its record.
    if (about.record && !own.some(isOnPublishing)) own.push(...inAnyFile([about.record]).filter(holdsBack));
    const shared = (keys: readonly string[]): Entry[] => under(keys).filter((entry) => !own.includes(entry));
    return {
      own,
      ofGroups: this.#hasGroups ? shared(groupsOf(about)).sort((a, b) => a.line - b.line) : [],
      ofAll: shared([EVERY_RECORD]),
      ofWordings: shared((about.wordings ?? []).map((wording) => `wording:${wording}`)),
    };
  }

  linesFor(about: About): number[] {
    const { own, ofGroups, ofAll, ofWordings } = this.for(about);
    return [...own, ...ofGroups, ...ofAll, ...ofWordings].map(({ line }) => line);
  }

  /** Stays the same for as long as the answers cannot change a record's results, however their rows move. */
  fingerprint(about: About): string {
    const { own, ofGroups, ofAll, ofWordings } = this.for(about);
    const felt = [...ofGroups, ...ofAll].filter(
      ({ field }) => about.gaps?.includes(field.name) !== false || !takesGroupAnswers(field),
    );
    const entries = [...own, ...felt, ...ofWordings].map(({ field, cells, line }) => [
      [cells.record, cells.file, field.name, cells.answer],
      about.hasBadAnswer && [this.sheet.file, line],
    ]);
    return entries.length > 0 ? JSON.stringify(entries) : '';
  }
}

export function isOnPublishing({ field }: Entry): boolean {
  return field.name === 'publish';
}

function holdsBack(entry: Entry): boolean {
  return isOnPublishing(entry) && !isGroupRow(entry.cells) && entry.answer.text.toLowerCase() !== 'yes';
}

function entryOf(cells: SheetRow, line: number, file: string): Entry | undefined {
  if (cells.answer === undefined) return undefined;
  const fields = worksheetFields();
  const field = fields.get(cells.field?.toLowerCase() ?? '');
  if (!field) {
    const names = Array.from(fields.values(), ({ name }) => name);
    const name = cells.field ?? '';
    throw new UsageError(`${file}:${line}: There is no field "${name}". ${suggestion(name, names)}`);
  }
  const row = cells.record ?? cells.file;
  if (row === undefined)
    throw new UsageError(`${file}:${line}: This answer names no record. Fill in its record or its file.`);
  return { field, answer: new Answer(cells.answer, field, row), cells, line };
}
