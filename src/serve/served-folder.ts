import { constants, lstatSync, readdirSync, statSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { Manifest, type ManifestEntry } from '../batch/folder/manifest.js';
import { STATE_FOLDER } from '../batch/inputs.js';
import { causeOf, codeOf, InputError, UsageError } from '../model/errors.js';
import { LIMITS, TOO_LARGE } from '../model/limits.js';

/** The target whose ready outputs are served, and so the name of their folder. */
export const SERVED_TARGET = 'medin';
export const EXTENSION = '.xml';

/** A record that is in the folder, or that was. */
export interface Item {
  /** Its file's name, without the extension. */
  readonly name: string;
  readonly title: string | undefined;
  /** When its file last changed, or when it left the folder. */
  readonly changedAt: Date;
  readonly isDeleted: boolean;
}

/** What the folder holds at one moment. */
export interface Listing {
  /** Candidates for `find`, in order. */
  readonly names: readonly string[];
  /** Only a name from the listing is looked for on disk, so no text from a request ever becomes a path. */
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
    const present = this.#presentNames();
    const entries = this.#entries();
    const outputOf = (name: string): ManifestEntry['outputs'][string] | undefined =>
      entries.get(name)?.outputs[SERVED_TARGET];
    const withdrawn = [...entries.keys()].filter((name) => outputOf(name)?.withdrawnAt !== undefined);
    const known = new Set([...present, ...withdrawn]);

    const find = (name: string): Item | undefined => {
      if (!known.has(name)) return undefined;
      const [title, output] = [entries.get(name)?.title ?? undefined, outputOf(name)];
      // The manifest outranks the folder, where a run that was killed may have left a withdrawn file.
      if (output && output.status !== 'ready') {
        const changedAt = new Date(output.withdrawnAt ?? NaN);
        return Number.isNaN(changedAt.getTime()) ? undefined : { name, title, changedAt, isDeleted: true };
      }
      const stats = lstatSync(join(this.#records, name + EXTENSION), { throwIfNoEntry: false });
      return stats?.isFile() ? { name, title, changedAt: stats.mtime, isDeleted: false } : undefined;
    };
    return { names: [...known].sort(), find };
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

  #presentNames(): string[] {
    try {
      if (lstatSync(this.#records).isSymbolicLink())
        throw new UsageError(
          `${this.#records}: It is a link, and links are not followed. Name the folder that holds the real one.`,
        );
      return readdirSync(this.#records)
        .filter((file) => file.endsWith(EXTENSION) && !file.startsWith('.'))
        .map((file) => file.slice(0, -EXTENSION.length));
    } catch (error) {
      if (codeOf(error) === undefined) throw error;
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
  return names.flatMap((name) => find(name) ?? []);
}
