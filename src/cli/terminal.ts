import type { Writable } from 'node:stream';
import { printable } from '../report/terminal-text.js';

export const EXIT = { ok: 0, notReady: 1, usage: 2 } as const;
export type ExitStatus = (typeof EXIT)[keyof typeof EXIT];

/** What a command may touch of the process. Tests pass their own. */
export interface Terminal {
  readonly stdin: AsyncIterable<Uint8Array>;
  /** For results. */
  readonly stdout: Writable;
  /** For progress and messages. */
  readonly stderr: Writable & { readonly isTTY?: boolean };
  readonly env: Readonly<Record<string, string | undefined>>;
}

export function say({ stderr }: Terminal, message: string): void {
  stderr.write(`${printable(message)}\n`);
}
