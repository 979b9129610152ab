import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { AtomicFile, holds, replaceFile, writing } from '../../io/atomic-file.js';
import { STATE_FOLDER } from '../../io/document.js';
import { lock } from '../../io/lock.js';

/** A file that is too long to hold in memory. */
export type LongFile = Pick<AtomicFile, 'write' | 'commit'>;

/** Where a run's files go. Paths are within the output folder. */
export interface Store {
  replace(file: string, content: string | Uint8Array): void;
  remove(file: string): void;
  begin(file: string): LongFile;
  /** Abandons the long files that were not committed. */
  close(): void;
}

/** The folder itself, which is locked until it is closed. */
export class DiskStore implements Store {
  readonly #drafts: string;
  readonly #unlock: () => void;
  readonly #started: AtomicFile[] = [];

  constructor(private readonly folder: string) {
    this.#drafts = join(folder, STATE_FOLDER, 'drafts');
    writing(folder, () => mkdirSync(this.#drafts, { recursive: true }));
    this.#unlock = lock(join(folder, STATE_FOLDER, 'lock'), folder);
  }

  replace(file: string, content: string | Uint8Array): void {
    replaceFile(join(this.folder, file), content, this.#drafts);
  }

  remove(file: string): void {
    const path = join(this.folder, file);
    writing(path, () => rmSync(path, { force: true }));
  }

  begin(file: string): LongFile {
    const started = new AtomicFile(join(this.folder, file), this.#drafts);
    this.#started.push(started);
    return started;
  }

  close(): void {
    for (const file of this.#started) file.discard();
    rmSync(this.#drafts, { recursive: true, force: true });
    this.#unlock();
  }
}

/** Touches nothing, and lists what would have been done to each output. */
export class DryStore implements Store {
  readonly #changes = new Map<string, 'add' | 'change' | 'remove'>();

  constructor(private readonly folder: string) {}

  get changes(): string[] {
    const lines = [...this.#changes].map(([file, change]) => `Would ${change} ${file}`).sort();
    return lines.length > 0 ? lines : ['No output would change.'];
  }

  replace(file: string, content: string | Uint8Array): void {
    const path = join(this.folder, file);
    if (!writing(path, () => holds(path, Buffer.from(content))))
      this.#changes.set(file, existsSync(path) ? 'change' : 'add');
  }

  remove(file: string): void {
    if (existsSync(join(this.folder, file))) this.#changes.set(file, 'remove');
  }

  begin(): LongFile {
    return { write: () => undefined, commit: () => undefined };
  }

  close(): void {
    // It holds nothing open.
  }
}
