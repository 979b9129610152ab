import { constants, lstatSync, readdirSync, statSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { STATE_FOLDER } from '../../io/document.js';
import { causeOf, codeOf, InputError, UsageError } from '../../model/errors.js';
import { LIMITS, TOO_LARGE } from '../../model/limits.js';
import { Manifest, type ManifestEntry, type ManifestOutput } from '../folder/manifest.js';

/** The target whose ready outputs are served, and so the name of their folder. */
export const SERVED_TARGET = 'medin';
export const EXTENSION = '.xml';

/** Names come from requests, so none may lead to a hidden file or to another folder. */
const PLAIN_NAME = /^(?!\.)[^/\\\0]+$/;
/** In bytes, on the usual file systems. */
const LONGEST_FILE_NAME = 255;

/** A record that is in the folder, or that was. */
export interface Item {
  /** Its file's name, without the extension. */
  readonly name: string;
  readonly title: string | undefined;
  /** When its file last changed, or when it left the folder. */
  readonly changedAt: Date;
  readonly isDeleted: boolean;
}

/** What the folder holds. */
export interface Listing {
  /** Candidates for `find`, in order. Unlike `find`, this reads the whole folder. */
  readonly names: () => readonly string[];
  readonly find: (name: string) => Item | undefined;
}

export interface StoredFile {
  readonly bytes: Buffer;
  readonly changedAt: Date;
}

type Entries = ReadonlyMap<string, ManifestEntry>;

/** The ready MEDIN records of an output folder. It is read afresh for each request, as `convert` may be writing to it. */
export class ServedFolder {
  readonly #records: string;
  #manifest: { readonly version: string; readonly entries: Entries } | undefined;

  constructor(readonly path: string) {
    this.#records = join(path, SERVED_TARGET);
  }

  fileOf({ name }: Item): string {
    return join(this.#records, name + EXTENSION);
  }

  /** Throws a `UsageError` if the folder or its manifest cannot be read. */
  list(): Listing {
    if (this.#reading((path) => lstatSync(path)).isSymbolicLink())
      throw new UsageError(
        `${this.#records}: It is a link, and links are not followed. Serve the real folder's parent.`,
      );
    const entries = this.#entries();
    const outputOf = (name: string): ManifestOutput | undefined => entries.get(name)?.outputs[SERVED_TARGET];

    const names = (): string[] => {
      const files = this.#reading((path) => readdirSync(path)).filter((file) => file.endsWith(EXTENSION));
      const withdrawn = [...entries.keys()].filter((name) => outputOf(name)?.withdrawnAt !== undefined);
      return [...new Set([...files.map((file) => file.slice(0, -EXTENSION.length)), ...withdrawn])].sort();
    };
    const find = (name: string): Item | undefined => {
      if (!PLAIN_NAME.test(name) || Buffer.byteLength(name + EXTENSION) > LONGEST_FILE_NAME) return undefined;
      const [title, output] = [entries.get(name)?.title ?? undefined, outputOf(name)];
      // The manifest outranks the folder, where a run that was killed may have left a withdrawn file.
      if (output && output.status !== 'ready') {
        const changedAt = new Date(output.withdrawnAt ?? NaN);
        return Number.isNaN(changedAt.getTime()) ? undefined : { name, title, changedAt, isDeleted: true };
      }
      const stats = lstatSync(join(this.#records, name + EXTENSION), { throwIfNoEntry: false });
      return stats?.isFile() ? { name, title, changedAt: stats.mtime, isDeleted: false } : undefined;
    };
    return { names, find };
  }

  /** Gives nothing if the file has gone since it was listed. Throws an `InputError` if it cannot be read. */
  async read(item: Item): Promise<StoredFile | undefined> {
    try {
      const file = await open(this.fileOf(item), constants.O_RDONLY | constants.O_NOFOLLOW);
      try {
        const { size, mtime } = await file.stat();
        if (size > LIMITS.bytes) throw new InputError(TOO_LARGE);
        return { bytes: await file.readFile(), changedAt: mtime };
      } finally {
        await file.close();
      }
    } catch (error) {
      const code = codeOf(error);
      if (code === 'ENOENT' || code === 'ELOOP') return undefined;
      // A shortage of file handles, say, will pass. It must fail the request rather than leave a record out.
      throw code === 'EACCES' ? new InputError(`It cannot be read: ${causeOf(error)}.`) : error;
    }
  }

  #reading<T>(read: (path: string) => T): T {
    try {
      return read(this.#records);
    } catch (error) {
      throw new UsageError(
        `${this.#records}: It cannot be read: ${causeOf(error)}. Name the folder that you gave as --out to isowalk convert --to ${SERVED_TARGET}.`,
      );
    }
  }

  /**
   * Includes the journal of a run that is still going. A withdrawal is dated when it happens, so a harvester that did not
   * hear of it until the run's end would by then be asking only for later changes.
   */
  #entries(): Entries {
    // A run that ends during the first reading may take its journal away unread.
    for (let reading = 0; reading < 2; reading += 1) {
      const version = this.#manifestVersion();
      if (version === this.#manifest?.version) break;
      const { entries } = new Manifest(this.path);
      this.#manifest = { version, entries: new Map(entries.map((entry) => [entry.name, entry])) };
    }
    return this.#manifest?.entries ?? new Map();
  }

  #manifestVersion(): string {
    const folder = join(this.path, STATE_FOLDER);
    const files = statSync(folder, { throwIfNoEntry: false }) ? readdirSync(folder) : [];
    return files
      .filter((file) => file.endsWith('.jsonl'))
      .map((file) => statSync(join(folder, file), { throwIfNoEntry: false }))
      .map((stats) => [stats?.ino, stats?.size, stats?.mtimeMs].join())
      .join(' ');
  }
}

export function itemsOf({ names, find }: Listing): Item[] {
  return names().flatMap((name) => find(name) ?? []);
}
