import { closeSync, openSync, readSync } from 'node:fs';
import { ifReadable } from './atomic-file.js';

export interface Extent {
  readonly start: number;
  readonly length: number;
}

/** A file that is too long to hold in memory, and that the run can do without. */
export class PartReader {
  #descriptor: number | undefined;

  constructor(path: string) {
    this.#descriptor = ifReadable(() => openSync(path, 'r'));
  }

  /** Gives nothing unless all of it can be read. */
  read({ start, length }: Extent): Buffer | undefined {
    const [descriptor, bytes] = [this.#descriptor, Buffer.allocUnsafe(length)];
    if (descriptor === undefined) return undefined;
    return ifReadable(() => readSync(descriptor, bytes, 0, length, start)) === length ? bytes : undefined;
  }

  close(): void {
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
    this.#descriptor = undefined;
  }
}
