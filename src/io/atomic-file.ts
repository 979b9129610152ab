import {
  closeSync,
  mkdirSync,
  openSync,
  readFileSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { causeOf, codeOf, UsageError } from '../model/errors.js';

const BLOCK = 64 * 1024;
let drafts = 0;

/** Runs something that writes to `path`, and explains a failure such as a full disk. */
export function writing<T>(path: string, write: () => T): T {
  try {
    return write();
  } catch (error) {
    if (codeOf(error) === undefined) throw error;
    throw new UsageError(`${path}: It cannot be written: ${causeOf(error)}.`, { cause: error });
  }
}

/** Reads something that the run can do without, and gives nothing if the system refuses. */
export function ifReadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (codeOf(error) === undefined) throw error;
    return undefined;
  }
}

/** A file that is written piece by piece, and takes its place whole or not at all. */
export class AtomicFile {
  readonly #draft: string;
  readonly #descriptor: number;
  #pending = '';
  #isOpen = true;

  /** The draft waits in `draftFolder`, which must be on the same disk. */
  constructor(
    readonly path: string,
    draftFolder = dirname(path),
  ) {
    drafts += 1;
    this.#draft = join(draftFolder, `.${basename(path).slice(0, 40)}.${process.pid}-${drafts}.draft`);
    this.#descriptor = writing(path, () => openSync(this.#draft, 'w'));
  }

  /** Short texts are gathered into blocks. Bytes are written at once. */
  write(content: string | Uint8Array): void {
    if (typeof content === 'string') {
      this.#pending += content;
      if (this.#pending.length >= BLOCK) this.#flush();
    } else {
      this.#flush();
      writing(this.path, () => writeFileSync(this.#descriptor, content));
    }
  }

  /** A file whose content has not changed is left alone, and so keeps its modification time. */
  commit(): void {
    try {
      this.#flush();
      this.#close();
      writing(this.path, () => haveSameContent(this.#draft, this.path) || moveInto(this.#draft, this.path));
    } finally {
      this.discard();
    }
  }

  discard(): void {
    this.#close();
    rmSync(this.#draft, { force: true });
  }

  #flush(): void {
    if (this.#pending) writing(this.path, () => writeFileSync(this.#descriptor, this.#pending));
    this.#pending = '';
  }

  #close(): void {
    if (!this.#isOpen) return;
    this.#isOpen = false;
    writing(this.path, () => closeSync(this.#descriptor));
  }
}

/** Replaces a file in one step, unless it already holds this content. */
export function replaceFile(path: string, content: string | Uint8Array, draftFolder = dirname(path)): void {
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  const draft = join(draftFolder, `.${process.pid}.draft`);
  writing(path, () => {
    if (holds(path, bytes)) return;
    try {
      writeFileSync(draft, bytes);
      moveInto(draft, path);
    } catch (error) {
      rmSync(draft, { force: true });
      throw error;
    }
  });
}

export function holds(path: string, bytes: Uint8Array): boolean {
  return statSync(path, { throwIfNoEntry: false })?.size === bytes.length && readFileSync(path).equals(bytes);
}

function moveInto(draft: string, path: string): void {
  try {
    renameSync(draft, path);
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') throw error;
    mkdirSync(dirname(path), { recursive: true });
    renameSync(draft, path);
  }
}

function haveSameContent(first: string, second: string): boolean {
  if (statSync(second, { throwIfNoEntry: false })?.size !== statSync(first).size) return false;
  const [a, b] = [openSync(first, 'r'), openSync(second, 'r')];
  const [blockA, blockB] = [Buffer.alloc(BLOCK), Buffer.alloc(BLOCK)];
  try {
    while (readSync(a, blockA) + readSync(b, blockB) > 0) if (!blockA.equals(blockB)) return false;
    return true;
  } finally {
    closeSync(a);
    closeSync(b);
  }
}
