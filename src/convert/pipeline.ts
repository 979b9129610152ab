import { loadConcepts } from '../audit/concepts.js';
import { textAt } from '../model/output.js';
import { doubtsAboutEmbargo, embargoEnd } from '../supply/access.js';
import { loadSettings } from '../supply/settings/load.js';
import type { Settings } from '../supply/settings/schema.js';
import { supply } from '../supply/settings/supply.js';
import { Answers, type RecordKey } from '../supply/worksheet/answers.js';
import { questionsFor } from '../supply/worksheet/questions.js';
import { readSheet, type SheetRow } from '../supply/worksheet/sheet.js';
import { withFiles } from '../syntax/data/files.js';
import { convertRecord } from './convert-record.js';
import type { ConverterOptions } from './options.js';
import type { Conversion } from './result.js';
import { DEFAULT_TARGETS, loadTargets, type Target } from './target.js';
import type { NamedRecord } from './task.js';

/** How an RDF output names its resource, which is how a catalogue lists it. */
export interface Subject {
  readonly iri: string;
  readonly type: string;
}

/** A conversion, with what a run over many records needs to know about it. */
export interface Converted {
  readonly conversion: Conversion;
  readonly subjects: Readonly<Record<string, Subject>>;
  /** The day on which its embargo ends, if it is under one. */
  readonly embargoedUntil?: string;
  readonly questions: readonly SheetRow[];
  /** The lines of the worksheet that were about this record. */
  readonly answerLines: readonly number[];
}

export function todayInUtc(): string {
  return new Date().toISOString().slice(0, 10);
}

/** The way from a reading to its outputs. Making one loads and checks every file that it needs; using it touches none. */
export class Pipeline {
  readonly settings: Settings;
  readonly targets: readonly Target[];
  readonly answers: Answers | undefined;
  readonly today: string;
  readonly #inventoryOf = loadConcepts();

  constructor(readonly options: ConverterOptions) {
    const loading = <T>(load: () => T): T => withFiles(options.files, load);
    const settings = loading(() => loadSettings(options.config));
    const worksheet = options.worksheet ?? settings.data.worksheet;
    this.settings = settings.data;
    this.targets = loading(() => loadTargets(options.to ?? DEFAULT_TARGETS, settings));
    this.answers = worksheet === undefined ? undefined : new Answers(loading(() => readSheet(worksheet)));
    this.today = options.today ?? todayInUtc();
  }

  convert({ reading: read, source, file }: Omit<NamedRecord, 'element'>): Converted {
    const { today } = this;
    const id = read.record.metadata?.id?.text;
    const key: RecordKey = { record: id ?? '', file };
    // Answers go in first, since the settings fill only the gaps that are left.
    const answered = this.answers?.applyTo(read, key) ?? { reading: read, lines: [] };
    const record = supply(answered.reading, this.settings, today);
    const doubts = doubtsAboutEmbargo(read, today);
    const reading = { ...answered.reading, record, findings: [...answered.reading.findings, ...doubts] };

    const job = { reading, inventory: this.#inventoryOf(reading), today, withLedger: this.options.ledger ?? false };
    const results = this.targets.map((target) => ({ target, ...convertRecord(job, target) }));
    const subjects = results.flatMap(({ target, tree }) => {
      const [iri, type] = [textAt(tree, '@id'), textAt(tree, '@type')];
      return target.mapping.runCatalogue && iri && type ? [[target.name, { iri, type }] as const] : [];
    });
    const findings = results.flatMap(({ output }) => output.findings);
    // In V8 a piece of a string keeps the whole of it alive. A run holds on to these, so they must be copies.
    const { names, ...lasting } = structuredClone({
      names: { id: id ?? null, title: record.title?.text ?? null },
      subjects: Object.fromEntries(subjects),
      questions: questionsFor(record, key, findings),
    });
    const targets = Object.fromEntries(results.map(({ target, output }) => [target.name, output]));
    return {
      conversion: { source, ...names, error: null, targets },
      ...lasting,
      embargoedUntil: embargoEnd(record, today),
      answerLines: answered.lines,
    };
  }
}
