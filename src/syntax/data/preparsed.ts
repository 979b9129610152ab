import { host } from '../host/node.js';
import { packaged } from './files.js';

/** The shipped YAML files as JSON, which `scripts/build.js` writes during the build. */
export const PREPARSED_FILE = packaged('dist', 'preparsed.json');

export interface Preparsed {
  readonly content: unknown;
  /** The kinds of file whose schemas it passed unchanged. */
  readonly kinds: readonly string[];
}

let entries: Readonly<Record<string, Preparsed>> | undefined;

export function keyOf(text: string): string {
  return host.sha1(text).toString('hex');
}

/** What a YAML text parses to, if it is exactly that of a shipped file. */
export function preparsed(text: string): Preparsed | undefined {
  try {
    entries ??= JSON.parse(host.readFile(PREPARSED_FILE).toString()) as Record<string, Preparsed>;
  } catch {
    // It only saves time.
    entries = {};
  }
  return entries[keyOf(text)];
}
