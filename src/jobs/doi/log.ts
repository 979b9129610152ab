import { appendFileSync, existsSync } from 'node:fs';
import * as z from 'zod';
import { writing } from '../../io/atomic-file.js';
import { lock } from '../../io/lock.js';
import { UsageError } from '../../model/errors.js';
import { readDataFile } from '../../syntax/data/files.js';
import type { Attributes } from './attributes.js';
import { STATES, type State } from './states.js';

export const LOG_FILE = 'isowalk-doi-log.jsonl';

const about = z.object({
  format: z.literal(1),
  time: z.string(),
  service: z.string(),
  doi: z.string(),
  /** The record's file identifier. */
  id: z.string(),
  source: z.string(),
});
const attributes = z.record(z.string(), z.unknown());

const entrySchema = z.discriminatedUnion('event', [
  /** Written before the request, so that a kill cannot hide a DOI. */
  about.extend({ event: z.literal('sending'), action: z.enum(['create', 'update']), attributes }),
  /** `altered` has DataCite's own version of each field that it did not keep as sent. */
  about.extend({ event: z.literal('accepted'), state: z.enum(STATES), altered: attributes }),
  /** DataCite certainly did not act on the request. */
  about.extend({ event: z.literal('refused'), message: z.string() }),
  /** DataCite may or may not have acted on it. */
  about.extend({ event: z.literal('unconfirmed'), message: z.string() }),
  /** The DOI already matched its record, though the log did not show that. */
  about.extend({ event: z.literal('found'), state: z.enum(STATES), attributes }),
]);

type Entry = z.infer<typeof entrySchema>;
type WithoutStamp<T> = T extends unknown ? Omit<T, 'format' | 'time' | 'service'> : never;

/** That a record has, or may have, a DOI. */
export interface Link {
  readonly doi: string;
  readonly id: string;
  /** What the record gave, and what became of that, if DataCite is known to have taken it. */
  readonly confirmed?: { readonly sent: Attributes; readonly state: State; readonly altered: Attributes };
}

const LINE_START = '{"format":1,"time":"';
const keyOf = (text: string): string => text.toLowerCase();

/** The record of what was sent to DataCite. Lines are only ever added. One object sees the lines of one service. */
export class DoiLog {
  readonly #byDoi = new Map<string, Link>();
  readonly #byRecord = new Map<string, Link>();
  /** For each DOI with a request under way: what was sent, and the links that a refusal would bring back. */
  readonly #sending = new Map<string, { sent: Attributes; ofDoi?: Link; ofRecord?: Link }>();
  #endsMidLine = false;

  constructor(
    readonly path: string,
    private readonly service: string,
  ) {
    const text = existsSync(path) ? readDataFile(path, String) : '';
    this.#endsMidLine = text !== '' && !text.endsWith('\n');
    text.split('\n').forEach((line, index) => {
      const entry = parseLine(line.trim(), `${path}:${index + 1}`);
      if (entry?.service === service) this.#apply(entry);
    });
  }

  linkOfDoi(doi: string): Link | undefined {
    return this.#byDoi.get(keyOf(doi));
  }

  linkOfRecord(id: string): Link | undefined {
    return this.#byRecord.get(keyOf(id));
  }

  /** The line is on the disk when this returns. */
  add(facts: WithoutStamp<Entry>): void {
    const entry = { format: 1, time: new Date().toISOString(), service: this.service, ...facts } as const;
    const line = `${this.#endsMidLine ? '\n' : ''}${JSON.stringify(entry)}\n`;
    this.#endsMidLine = true;
    writing(this.path, () => appendFileSync(this.path, line, { flush: true }));
    this.#endsMidLine = false;
    this.#apply(entry);
  }

  #apply(entry: Entry): void {
    const { doi, id } = entry;
    const sending = this.#sending.get(keyOf(doi));
    this.#sending.delete(keyOf(doi));
    const link = (ofDoi: Link | undefined, ofRecord: Link | undefined): void => {
      setOrDelete(this.#byDoi, keyOf(doi), ofDoi);
      setOrDelete(this.#byRecord, keyOf(id), ofRecord);
    };
    const confirm = (confirmed: Link['confirmed']): void => link({ doi, id, confirmed }, { doi, id, confirmed });

    if (entry.event === 'sending') {
      const before = { ofDoi: this.linkOfDoi(doi), ofRecord: this.linkOfRecord(id) };
      this.#sending.set(keyOf(doi), { sent: entry.attributes, ...before });
      confirm(undefined);
    } else if (entry.event === 'found') confirm({ sent: entry.attributes, state: entry.state, altered: {} });
    else if (entry.event === 'accepted')
      confirm(sending && { sent: sending.sent, state: entry.state, altered: entry.altered });
    else if (entry.event === 'refused' && sending) link(sending.ofDoi, sending.ofRecord);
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

function parseLine(line: string, place: string): Entry | undefined {
  try {
    return entrySchema.parse(JSON.parse(line));
  } catch (error) {
    // A kill may have cut the line short. Its request, or the reply to it, is then in the same doubt as if it were absent.
    if (error instanceof SyntaxError && (line.startsWith(LINE_START) || LINE_START.startsWith(line))) return undefined;
    throw new UsageError(
      `${place}: It is not a line of a DOI log, or was written by a newer isowalk. The log guards against second DOIs, so restore it and do not delete it.`,
    );
  }
}

function setOrDelete<T>(map: Map<string, T>, key: string, value: T | undefined): void {
  if (value === undefined) map.delete(key);
  else map.set(key, value);
}
