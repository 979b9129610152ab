import { appendFileSync, existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { writing } from '../../../io/atomic-file.js';
import { lock } from '../../../io/lock.js';
import { UsageError } from '../../../model/errors.js';
import { readDataFile } from '../../../syntax/data/files.js';
import { entriesIn, type Entry, type Facts, type Sending } from './entry.js';
import { linkAfter, type Link } from './link.js';

const LOG_FILE = 'isowalk-doi-log.jsonl';
const keyOf = (text: string): string => text.toLowerCase();

/** Where the log is: as named, or else beside the settings file, or else in the current folder. */
export function logPathOf({ log, config }: { readonly log?: string; readonly config?: unknown }): string {
  return log ?? join(typeof config === 'string' ? dirname(config) : '.', LOG_FILE);
}

/** The record of what was sent to DataCite. Lines are only ever added. One object sees the lines of one service. */
export class DoiLog {
  readonly #byDoi = new Map<string, Link | undefined>();
  readonly #byRecord = new Map<string, Link | undefined>();
  readonly #writes = new Map<string, readonly Sending[]>();
  /** For each DOI with a request under way: what puts things back, should it be refused. */
  readonly #undo = new Map<string, () => void>();
  #endsMidLine = false;

  constructor(
    readonly path: string,
    private readonly service: string,
  ) {
    const text = existsSync(path) ? readDataFile(path, String) : '';
    this.#endsMidLine = text !== '' && !text.endsWith('\n');
    for (const entry of entriesIn(text, path)) if (entry.service === service) this.#apply(entry);
  }

  linkOfDoi(doi: string): Link | undefined {
    return this.#byDoi.get(keyOf(doi));
  }

  linkOfRecord(id: string): Link | undefined {
    return this.#byRecord.get(keyOf(id));
  }

  /** All that were not refused, oldest first. */
  writesTo(doi: string): readonly Sending[] {
    return this.#writes.get(keyOf(doi)) ?? [];
  }

  /** A `sending` line is on the disk when this returns. To lose any other in a power cut only leaves a doubt. */
  add(facts: Facts): void {
    const entry = { format: 1, time: new Date().toISOString(), service: this.service, ...facts } as const;
    const line = `${this.#endsMidLine ? '\n' : ''}${JSON.stringify(entry)}\n`;
    this.#endsMidLine = true;
    writing(this.path, () => appendFileSync(this.path, line, { flush: facts.event === 'sending' }));
    this.#endsMidLine = false;
    this.#apply(entry);
  }

  #apply(entry: Entry): void {
    const [doi, id] = [keyOf(entry.doi), keyOf(entry.id)];
    if (entry.event === 'refused') this.#undo.get(doi)?.();
    this.#undo.delete(doi);
    if (entry.event === 'refused' || entry.event === 'unconfirmed') return;

    const [ofDoi, ofRecord, writes] = [this.linkOfDoi(doi), this.linkOfRecord(id), this.writesTo(doi)];
    const link = linkAfter(ofDoi, entry);
    this.#byDoi.set(doi, link);
    // Restoring a DOI that a record once had does not give it back to that record.
    if (!link.isRestored) this.#byRecord.set(id, link);
    if (entry.event !== 'sending') return;
    this.#writes.set(doi, [...writes, entry]);
    this.#undo.set(doi, () => {
      this.#byDoi.set(doi, ofDoi);
      this.#byRecord.set(id, ofRecord);
      this.#writes.set(doi, writes);
    });
  }
}

/** Makes sure that the log can be written, and keeps other runs from writing it. Returns the release. */
export function lockLog(path: string): () => void {
  writing(path, () => appendFileSync(path, ''));
  try {
    return lock(`${path}.lock`, path);
  } catch (error) {
    if (!(error instanceof UsageError) || error.cause !== undefined) throw error;
    throw new UsageError(`${path}: Another sync is using it. Wait for that to end, or remove ${path}.lock if none is.`);
  }
}
