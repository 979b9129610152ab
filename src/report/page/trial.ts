import { Pipeline, todayInUtc } from '../../convert/pipeline.js';
import { inMemory, mapRecords, orFailure, type NamedRecord } from '../../convert/task.js';
import { QuestionList } from '../../supply/worksheet/question-list.js';
import { questionKey } from '../../supply/worksheet/row-key.js';
import { sheetLines, type SheetRow } from '../../supply/worksheet/sheet.js';
import { auditRecord, loadTables } from '../audit-task.js';
import type { ReportLine } from '../report-line.js';
import { asStrictestTarget } from '../withholding.js';
import type { PageSetup } from './setup.js';

export const ANSWERS_FILE = 'answers.csv';

export interface Failure {
  readonly error: string;
}

export interface Output {
  readonly text: string;
  /** A name to save it under. That of an output which is not ready says so. */
  readonly file: string;
}

export interface Outcome {
  readonly line: ReportLine;
  readonly outputs: ReadonlyMap<string, Output>;
  /** Those that are still open. */
  readonly questions: readonly SheetRow[];
  /** The answers that are about this record. */
  readonly answered: readonly SheetRow[];
}

const failure = (_: string, error: string): Failure => ({ error });

/** The records of a document. `name` is that of its file, if it came from one. */
export function recordsOf(content: Uint8Array | string, name?: string): (NamedRecord | Failure)[] {
  // The worksheet knows a record by its identifier or its file, so one that has neither is given a file.
  const keyed = (record: NamedRecord): NamedRecord =>
    name === undefined ? { ...record, file: record.reading.record.metadata?.id ? '' : 'pasted.xml' } : record;
  return [...mapRecords<NamedRecord | Failure>(inMemory(content, name ?? 'The pasted text'), keyed, failure)];
}

/** Converts and audits one record at a time, with the answers that have been given so far. */
export class Trial {
  readonly #answers = new Map<string, SheetRow>();
  readonly #tables = loadTables();
  #setup: PageSetup;
  #pipeline: Pipeline | undefined;

  constructor(setup: PageSetup) {
    this.#setup = setup;
  }

  get setup(): PageSetup {
    return this.#setup;
  }

  get answers(): SheetRow[] {
    return [...this.#answers.values()];
  }

  /** The answers as a worksheet, which the command line takes too. */
  get worksheet(): string {
    return [...sheetLines(this.answers)].join('');
  }

  /** Throws a `UsageError`, and changes nothing, if the settings or the targets are wrong. */
  change(changes: PageSetup): void {
    const setup = { ...this.#setup, ...changes };
    this.#pipeline = this.#open(setup);
    this.#setup = setup;
  }

  /** An empty answer takes back an earlier one. */
  answer(question: SheetRow, answer: string): void {
    if (answer.trim()) this.#answers.set(questionKey(question), { ...question, answer });
    else this.#answers.delete(questionKey(question));
    this.#pipeline = undefined;
  }

  run(record: NamedRecord): Outcome | Failure {
    // A page may stay open overnight, and an embargo may end meanwhile.
    if (this.#pipeline?.today !== todayInUtc()) this.#pipeline = this.#open(this.#setup);
    const pipeline = this.#pipeline;
    return orFailure<Outcome | Failure>(record.source, () => this.#outcomeOf(record, pipeline), failure);
  }

  #open({ config, to }: PageSetup): Pipeline {
    const files = { [ANSWERS_FILE]: this.worksheet };
    return new Pipeline({ to, config: config?.settings, worksheet: ANSWERS_FILE, files, ledger: true });
  }

  #outcomeOf(record: NamedRecord, pipeline: Pipeline): Outcome {
    const { line, converted } = auditRecord(pipeline, this.#tables, record);
    const { conversion, questions, answerLines } = converted;
    const stem = (conversion.id ?? 'record').replace(/[^\w-]+/g, '_').slice(0, 100);
    const outputs = pipeline.targets.flatMap(({ name, extension }) => {
      const { text, status } = conversion.targets[name] ?? {};
      const file = `${stem}.${name}${status === 'ready' ? '' : '.incomplete'}.${extension}`;
      return text ? [[name, { text, file }] as const] : [];
    });
    const asked = new QuestionList();
    asked.add(questions);
    const answered = (pipeline.answers?.sheet.rows ?? []).filter((row) => answerLines.includes(row.line));
    return {
      line: asStrictestTarget(line),
      outputs: new Map(outputs),
      questions: asked.rows,
      answered: answered.map(({ cells }) => cells),
    };
  }
}
