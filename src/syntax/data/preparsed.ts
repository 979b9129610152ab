import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { packaged } from './files.js';

/** The shipped YAML files as JSON, which `scripts/build.js` writes during the build. */
export const PREPARSED_FILE = packaged('dist', 'preparsed.json');

let entries: Readonly<Record<string, unknown>> | undefined;

export function keyOf(text: string): string {
  return createHash('sha1').update(text).digest('hex');
}

/** What a YAML text parses to, if it is exactly that of a shipped file. */
export function preparsed(text: string): unknown {
  try {
    entries ??= JSON.parse(readFileSync(PREPARSED_FILE, 'utf8')) as Record<string, unknown>;
  } catch {
    // It only saves time.
    entries = {};
  }
  return entries[keyOf(text)];
}
