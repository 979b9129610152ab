import { join } from 'node:path';
import type { Converted, Pipeline } from '../../convert/pipeline.js';
import { digest } from '../../io/digest.js';
import { PartReader } from '../../io/read-part.js';
import { isWithin } from '../../model/today.js';
import type { ReportLine } from '../../report/report-line.js';
import type { Delivery, Written } from '../folder/delivery.js';
import { asConverted } from '../folder/findings.js';
import type { OutputFolder } from '../folder/output-folder.js';
import { REPORT_FILE, type ReportPlace } from '../folder/reports.js';
import { cacheEntry, CacheFile, type CacheEntry } from './cache-file.js';
import { runKey } from './keys.js';

/** What a run made of one record. Its report and its outputs are not copied, but are found in the folder by their digests. */
interface Memory {
  readonly report: Omit<ReportPlace, 'start'>;
  readonly written: Written;
  /** A digest of the answers that applied to it. */
  readonly answers: string;
  readonly facts: Omit<Converted, 'conversion' | 'answerLines'>;
}

/** The memories of one document's records. Their lines follow one another in the report, from the entry's position. */
export interface Found {
  readonly entry: CacheEntry;
  readonly memories: readonly Memory[];
  /** Those whose results nothing can have changed. */
  readonly holding: ReadonlySet<Memory>;
}

/** Where this run put one record. `isAsRecalled` says that its files and its line are those of the last run. */
export interface Outcome extends Pick<Memory, 'written' | 'facts'> {
  readonly report: ReportPlace;
  readonly isAsRecalled: boolean;
}

/** What the last run made of each document. Whatever is missing, damaged or out of date is converted again. */
export class RerunCache {
  readonly #file: CacheFile;
  readonly #report: PartReader;

  constructor(
    private readonly folder: OutputFolder,
    private readonly pipeline: Pipeline,
    { isFresh }: { readonly isFresh: boolean },
  ) {
    this.#file = new CacheFile(folder, runKey(pipeline), isFresh);
    this.#report = new PartReader(join(folder.path, REPORT_FILE));
  }

  get isEmpty(): boolean {
    return this.#file.isEmpty;
  }

  /** The memories of a document, if any of them still holds. */
  find(key: string): Found | undefined {
    const entry = this.#file.get(key);
    if (!entry) return undefined;
    const memories = JSON.parse(entry.text) as Memory[];
    const holding = new Set(memories.filter((memory) => this.#holds(memory)));
    return holding.size > 0 ? { entry, memories, holding } : undefined;
  }

  /** Each record's results, without the text of its outputs. One that must be converted again has none. */
  *recall({ entry, memories, holding }: Found): Generator<Omit<Delivery, 'convert'> | undefined> {
    let start = entry.position;
    for (const memory of memories) {
      const { report, written, facts } = memory;
      const bytes = holding.has(memory) && this.#report.read({ start, length: report.length });
      start += report.length;
      if (!bytes || digest(bytes) !== report.digest) {
        yield undefined;
        continue;
      }
      const line = JSON.parse(bytes.toString()) as ReportLine;
      const answerLines = (facts.about && this.pipeline.answers?.linesFor(facts.about)) ?? [];
      const converted = { ...facts, conversion: asConverted(line), answerLines };
      yield { converted, written, reported: { line, bytes, digest: report.digest } };
    }
  }

  /** `found` is what the document's records were recalled from, if they were. */
  remember(key: string, outcomes: readonly Outcome[], found: Found | undefined): void {
    const position = outcomes[0]?.report.start ?? 0;
    const memoryOf = ({ report: { start, ...report }, written, facts }: Outcome): Memory => {
      return { report, written, answers: this.#answersFor(facts), facts };
    };
    this.#file.add(
      found && outcomes.every(({ isAsRecalled }) => isAsRecalled)
        ? { ...found.entry, position }
        : cacheEntry(key, position, JSON.stringify(outcomes.map(memoryOf))),
    );
  }

  commit(): void {
    this.close();
    this.#file.commit();
  }

  close(): void {
    this.#file.close();
    this.#report.close();
  }

  #holds({ facts, answers, written }: Memory): boolean {
    return (
      isWithin(this.pipeline.today, facts.days) &&
      answers === this.#answersFor(facts) &&
      Object.values(written).every((output) => this.folder.digestOf(output.file) === output.digest)
    );
  }

  #answersFor({ about }: Memory['facts']): string {
    const answers = about && this.pipeline.answers?.fingerprint(about);
    return answers ? digest(answers) : '';
  }
}
