import { UsageError } from '../../model/errors.js';
import { excerpt, type Finding } from '../../model/finding.js';
import type { Reading } from '../../model/reading.js';
import { suggestion } from '../../model/suggest.js';
import { visitValues } from '../../model/value.js';
import { Answer, AnswerError } from './answer.js';
import { worksheetFields, type Field } from './fields.js';
import type { Sheet, SheetRow } from './sheet.js';
import { wordingIn } from './wording-rows.js';

/** How the worksheet names a record. The file's name tells apart records that share an identifier. */
export interface RecordKey {
  readonly record: string;
  readonly file: string;
}

interface Entry {
  readonly field: Field;
  readonly answer: Answer;
  readonly file: string | undefined;
  readonly line: number;
}

/** The answers in a worksheet, by record. */
export class Answers {
  readonly #byRecord = new Map<string, Entry[]>();

  constructor(readonly sheet: Sheet) {
    const fields = worksheetFields();
    for (const { cells, line } of sheet.rows) {
      if (cells.answer === undefined) continue;
      const field = fields.get(cells.field?.toLowerCase() ?? '');
      const where = `${sheet.file}:${line}`;
      if (!field) {
        throw new UsageError(
          `${where}: There is no field "${cells.field ?? ''}". ${suggestion(
            cells.field ?? '',
            Array.from(fields.values(), ({ name }) => name),
          )}`,
        );
      }
      if (!cells.record && !cells.file)
        throw new UsageError(`${where}: This answer names no record. Fill in its record or its file.`);
      if (wordingIn(cells) !== undefined) continue;
      const id = comparableId(cells.record);
      this.#byRecord.set(id, [
        ...(this.#byRecord.get(id) ?? []),
        { field, answer: new Answer(cells.answer, field), file: cells.file, line },
      ]);
    }
  }

  /** Every line that has an answer. */
  get lines(): number[] {
    return this.sheet.rows.filter(({ cells }) => cells.answer !== undefined).map(({ line }) => line);
  }

  /** Puts a record's answers into it. One that cannot be used is reported and changes nothing. */
  applyTo(reading: Reading, key: RecordKey): { reading: Reading; lines: number[] } {
    const named = [
      ...(this.#byRecord.get(comparableId(key.record)) ?? []),
      ...(key.record ? (this.#byRecord.get('') ?? []) : []),
    ];
    const entries = named.filter(({ file }) => file === undefined || file === key.file);
    if (entries.length === 0) return { reading, lines: [] };

    let { record } = reading;
    const findings: Finding[] = [];
    for (const { field, answer, line } of entries) {
      const first = field.takesOne && entries.find((entry) => entry.field === field);
      try {
        if (first && first.answer.text !== answer.text)
          throw new AnswerError(`differs from the answer on line ${first.line}, and this field takes only one.`);
        record = { ...record, ...field.set(answer, record) };
      } catch (error) {
        if (!(error instanceof AnswerError)) throw error;
        const message = `The answer on line ${line} of ${this.sheet.file} was not used: "${excerpt(answer.text)}" ${error.message}`;
        findings.push({ severity: 'warning', rule: 'bad-answer', message });
      }
    }
    const answered = {
      ...reading,
      record,
      findings: [...reading.findings, ...findings],
      setAside: withReplaced(reading, record),
    };
    return { reading: answered, lines: entries.map(({ line }) => line) };
  }
}

/** A spreadsheet drops the leading zeros of an identifier that looks like a number. */
function comparableId(id = ''): string {
  return id.replace(/^0+(?=\d+$)/, '');
}

/** Whether two rows ask the same thing about the same record. */
export function questionKey({ record, file, field }: SheetRow): string {
  return JSON.stringify([comparableId(record), file ?? '', field?.toLowerCase()]);
}

function withReplaced({ record: before, setAside }: Reading, after: Reading['record']): Reading['setAside'] {
  const kept = new Set<unknown>();
  visitValues(after, ({ origins }) => origins.forEach((origin) => kept.add(origin)));
  const all = new Map(setAside);
  visitValues(before, ({ origins }) => {
    for (const origin of origins)
      if (!kept.has(origin))
        all.set(origin, { cause: 'replaced', reason: 'An answer in the worksheet took its place.' });
  });
  return all;
}
