import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ifReadable } from '../../io/atomic-file.js';
import { digest } from '../../io/digest.js';
import { STATE_FOLDER } from '../../io/document.js';
import { PartReader, type Extent } from '../../io/read-part.js';
import type { OutputFolder } from '../folder/output-folder.js';
import type { LongFile } from '../folder/store.js';

/** What is kept under one key. The checksum leaves out `position`, so that an entry whose position moves can be copied. */
export interface CacheEntry {
  readonly key: string;
  readonly position: number;
  readonly checksum: string;
  readonly text: string;
}

const CACHE_FILE = `${STATE_FOLDER}/cache`;
const FORMAT = 2;
const LINE_START = /^(\S+) (\d{1,15}) (\S+) /;
const [NEWLINE, SPACE] = [0x0a, 0x20];

export function cacheEntry(key: string, position: number, text: string): CacheEntry {
  return { key, position, checksum: digest(key, text), text };
}

/** The last run's cache, and the next. After a heading, each line is an entry. Only their places stay in memory. */
export class CacheFile {
  readonly #places: ReadonlyMap<string, Extent>;
  readonly #earlier: PartReader;
  readonly #next: LongFile;

  /** A cache that was written under another `runKey` is taken for empty. */
  constructor(folder: OutputFolder, runKey: string, isFresh: boolean) {
    const [path, heading] = [join(folder.path, CACHE_FILE), `isowalk cache ${FORMAT} ${runKey}\n`];
    this.#next = folder.begin(CACHE_FILE);
    this.#next.write(heading);
    this.#earlier = new PartReader(path);
    const isUsable = !isFresh && this.#earlier.read({ start: 0, length: heading.length })?.toString() === heading;
    const bytes = isUsable ? ifReadable(() => readFileSync(path)) : undefined;
    this.#places = new Map(bytes && linesIn(bytes, heading.length));
  }

  get isEmpty(): boolean {
    return this.#places.size === 0;
  }

  /** Gives nothing if it is absent or damaged. */
  get(key: string): CacheEntry | undefined {
    const place = this.#places.get(key);
    const line = (place && this.#earlier.read(place)?.toString()) ?? '';
    const [lead, , position, checksum] = LINE_START.exec(line) ?? [];
    if (lead === undefined) return undefined;
    const entry = cacheEntry(key, Number(position), line.slice(lead.length));
    return entry.checksum === checksum ? entry : undefined;
  }

  add({ key, position, checksum, text }: CacheEntry): void {
    this.#next.write(`${key} ${position} ${checksum} ${text}\n`);
  }

  commit(): void {
    this.close();
    this.#next.commit();
  }

  close(): void {
    this.#earlier.close();
  }
}

function* linesIn(bytes: Buffer, from: number): Generator<[key: string, place: Extent]> {
  for (let start = from, end; (end = bytes.indexOf(NEWLINE, start)) >= 0; start = end + 1) {
    const line = bytes.subarray(start, end);
    yield [line.toString('latin1', 0, line.indexOf(SPACE)), { start, length: line.length }];
  }
}
