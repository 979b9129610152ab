import { loadConcepts } from '../audit/concepts.js';
import { Withheld } from '../audit/withheld.js';
import { withDays, type Days } from '../model/today.js';
import { accessSettler } from '../supply/access/settle.js';
import { loadDerivations, type Derive } from '../supply/derive/derive.js';
import { loadSettings } from '../supply/settings/load.js';
import { withoutPersonalDetails } from '../supply/settings/personal-details.js';
import type { Settings } from '../supply/settings/schema.js';
import { supply } from '../supply/settings/supply.js';
import { describe, type About } from '../supply/worksheet/about.js';
import { Answers } from '../supply/worksheet/answers.js';
import { applyAnswers } from '../supply/worksheet/apply-answers.js';
import { loadQuestioner, type Question } from '../supply/worksheet/questions.js';
import { readSheet } from '../supply/worksheet/sheet.js';
import { wordingAnswers } from '../supply/worksheet/wording-rows.js';
import { withFiles } from '../syntax/data/files.js';
import { convertRecord } from './convert-record.js';
import type { ConverterOptions } from './options.js';
import { SKIPPED, type Conversion } from './result.js';
import { restamped, type Stamps } from './stamp.js';
import { subjectOf, type Subject } from './subject.js';
import { DEFAULT_TARGETS, loadTargets, type Target } from './target.js';
import type { NamedRecord } from './task.js';

/** A conversion, with what a run over many records needs to know about it. */
export interface Converted {
  readonly conversion: Conversion;
  readonly subjects: Readonly<Record<string, Subject>>;
  /** The record's own date, for each target whose harvesters go by one. */
  readonly stamps: Readonly<Record<string, { readonly own: string | undefined }>>;
  /** The days on which it would give the same results. */
  readonly days: Days;
  /** The day on which its embargo ends, if it is under one. */
  readonly embargoedUntil?: string;
  readonly questions: readonly Question[];
  /** Absent if it could not be read. */
  readonly about?: About;
  /** The lines of the worksheet that were about this record. */
  readonly answerLines: readonly number[];
}

/** With `stamps` from its output folder, a record is converted for their targets alone. */
type RecordToConvert = Omit<NamedRecord, 'element'> & { readonly stamps?: Stamps | undefined };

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
  readonly #settleAccess: ReturnType<typeof accessSettler>;
  readonly #derive: Derive;
  readonly #questionsOf: ReturnType<typeof loadQuestioner>;

  /** With `selectsAll`, no record is skipped, whatever the settings say. */
  constructor(
    readonly options: ConverterOptions,
    { selectsAll = false } = {},
  ) {
    const loading = <T>(load: () => T): T => withFiles(options.files, load);
    const settings = loading(() => loadSettings(options.config));
    const worksheet = options.worksheet ?? settings.data.worksheet;
    this.settings = settings.data;
    const targets = loading(() => loadTargets(options.to ?? DEFAULT_TARGETS, settings));
    this.targets = selectsAll ? targets.map((target) => ({ ...target, selects: () => true })) : targets;
    this.answers = worksheet === undefined ? undefined : new Answers(loading(() => readSheet(worksheet)));
    this.today = options.today ?? todayInUtc();
    this.#derive = loadDerivations(this.settings);
    this.#questionsOf = loadQuestioner(this.today);
    this.#settleAccess = accessSettler(
      this.settings,
      this.answers ? wordingAnswers(this.answers.sheet) : [],
      this.today,
    );
  }

  /** `onWithheld` is told what any target withheld, for a report that goes on to quote the source itself. */
  convert(record: RecordToConvert, onWithheld?: (withheld: Withheld) => void): Converted {
    const { result, days } = withDays(() => this.#convert(record, onWithheld));
    return { ...result, days };
  }

  #convert(
    { reading: read, source, file, stamps }: RecordToConvert,
    onWithheld?: (withheld: Withheld) => void,
  ): Omit<Converted, 'days'> {
    const { today } = this;
    const id = read.record.metadata?.id?.text;
    const described = describe(read.record, source, file);
    // Answers go in first, since the settings fill only the gaps that are left.
    const answered = applyAnswers({ ...read, record: this.#derive(read.record) }, this.answers, described, today);
    const settled = this.#settleAccess(answered.reading);
    const filled = { ...settled.reading, record: supply(settled.reading, this.settings) };
    const reading = this.settings.personalDetails === 'omit' ? withoutPersonalDetails(filled) : filled;
    const { record } = reading;

    const { ledger = false, showWithheld = false } = this.options;
    const { waived } = answered;
    const job = { reading, inventory: this.#inventoryOf(reading), today, withLedger: ledger, showWithheld, waived };
    const results = this.targets
      .filter(({ name, selects }) => (stamps ? name in stamps : selects(record, today)))
      .map((target) => ({ target, ...convertRecord(restamped(job, target.stamp, stamps?.[target.name]), target) }));
    const ownStamps = results.flatMap(({ target: { name, stamp } }) =>
      stamp ? [[name, { own: stamp.of(record) }] as const] : [],
    );
    const subjects = results.flatMap(({ target, tree, graph }) => {
      const subject = target.mapping.runCatalogue && graph && subjectOf(tree, graph, record);
      return subject ? [[target.name, subject] as const] : [];
    });
    const findings = results.map(({ output }) => output.findings);
    const title = record.title?.text;
    const hasBadAnswer = reading.findings.some(({ rule }) => rule === 'bad-answer');
    const about = { ...described, wordings: settled.wordings, hasBadAnswer, gaps: answered.gaps };
    // In V8 a piece of a string keeps the whole of it alive. A run holds on to these, so they must be copies.
    const { names, ...lasting } = structuredClone({
      names: { id: id ?? null, title: title ?? null },
      subjects: Object.fromEntries(subjects),
      stamps: Object.fromEntries(ownStamps),
      questions: this.#questionsOf({ about, reading: answered.reading, title, decision: settled.decision, findings }),
      about,
    });
    onWithheld?.(new Withheld(results.flatMap(({ withheld }) => withheld.origins)));
    const targets = Object.fromEntries(
      this.targets.map((one) => [one.name, results.find(({ target }) => target === one)?.output ?? SKIPPED]),
    );
    return {
      conversion: { source, ...names, error: null, targets },
      ...lasting,
      embargoedUntil: settled.decision.embargoedUntil,
      answerLines: this.answers?.linesFor(about) ?? [],
    };
  }
}
