import { closeSync, openSync, readFileSync, readSync } from 'node:fs';
import { join } from 'node:path';
import type { Converted, Pipeline } from '../../convert/pipeline.js';
import { ifReadable } from '../../io/atomic-file.js';
import { digest } from '../../io/digest.js';
import { STATE_FOLDER } from '../../io/document.js';
import { isWithin } from '../../model/today.js';
import type { ReportLine } from '../../report/report-line.js';
import type { Written } from '../folder/delivery.js';
import { asConverted } from '../folder/findings.js';
import type { OutputFolder } from '../folder/output-folder.js';
import { REPORT_FILE, type ReportPlace } from '../folder/reports.js';
import type { LongFile } from '../folder/store.js';
import { runKey } from './keys.js';

/** What a run made of one record. Its report and its outputs are not copied, but are found in the folder by their digests. */
export interface Memory {
  readonly report: ReportPlace;
  readonly written: Written;
  /** A digest of the answers that applied to it. */
  readonly answers: string;
  readonly facts: Omit<Converted, 'conversion' | 'answerLines'>;
}

export interface Recalled {
  readonly converted: Converted;
  readonly written: Written;
}

const CACHE_FILE = `${STATE_FOLDER}/cache`;
const FORMAT = 1;
const NEWLINE = 0x0a;

/**
 * What the last run made of each document. After a heading, each line has a document's key, a checksum, and its records'
 * memories as JSON. Whatever is missing, damaged or out of date is not recalled, and so is converted again.
 */
export class RerunCache {
  readonly #earlier = new Map<string, Buffer>();
  #next: LongFile | undefined;
  #report: number | undefined;

  constructor(
    private readonly folder: OutputFolder,
    private readonly pipeline: Pipeline,
  ) {}

  /** Starts the next cache and, unless the run is to be fresh, reads the last. */
  open({ isFresh }: { readonly isFresh: boolean }): void {
    const heading = `isowalk cache ${FORMAT} ${runKey(this.pipeline)}\n`;
    this.#next = this.folder.begin(CACHE_FILE);
    this.#next.write(heading);
    const bytes = isFresh ? undefined : ifReadable(() => readFileSync(join(this.folder.path, CACHE_FILE)));
    if (bytes?.toString('latin1', 0, heading.length) !== heading) return;
    this.#index(bytes.subarray(heading.length));
    this.#report = ifReadable(() => openSync(join(this.folder.path, REPORT_FILE), 'r'));
  }

  get isEmpty(): boolean {
    return this.#earlier.size === 0;
  }

  /** The memories of a document, if nothing has happened that could change its results. */
  find(key: string): Memory[] | undefined {
    const [, checksum, json = ''] = /^(\S+) (.*)$/s.exec(this.#earlier.get(key)?.toString() ?? '') ?? [];
    if (checksum !== digest(key, json)) return undefined;
    const memories = JSON.parse(json) as Memory[];
    return memories.every((memory) => this.#holds(memory)) ? memories : undefined;
  }

  /** A record's results, without the text of its outputs. There are none if its line in the report has been touched. */
  recall({ report, written, facts }: Memory): Recalled | undefined {
    const [descriptor, bytes] = [this.#report, Buffer.allocUnsafe(report.length)];
    const read =
      descriptor === undefined ? 0 : ifReadable(() => readSync(descriptor, bytes, 0, bytes.length, report.start));
    if (read !== bytes.length || digest(bytes) !== report.digest) return undefined;
    const conversion = asConverted(JSON.parse(bytes.toString()) as ReportLine);
    const answerLines = (facts.about && this.pipeline.answers?.linesFor(facts.about)) ?? [];
    return { converted: { ...facts, conversion, answerLines }, written };
  }

  memoryOf(converted: Converted, written: Written, report: ReportPlace): Memory {
    const facts = { ...converted, conversion: undefined, answerLines: undefined };
    return { report, written, answers: this.#answersFor(facts), facts };
  }

  remember(key: string, memories: readonly Memory[]): void {
    const json = JSON.stringify(memories);
    this.#next?.write(`${key} ${digest(key, json)} ${json}\n`);
  }

  commit(): void {
    this.close();
    this.#next?.commit();
  }

  close(): void {
    if (this.#report !== undefined) closeSync(this.#report);
    this.#report = undefined;
  }

  #index(lines: Buffer): void {
    for (let start = 0, end = lines.indexOf(NEWLINE); end >= 0; start = end + 1, end = lines.indexOf(NEWLINE, start)) {
      const line = lines.subarray(start, end);
      const space = line.indexOf(' ');
      if (space > 0) this.#earlier.set(line.toString('latin1', 0, space), line.subarray(space + 1));
    }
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
