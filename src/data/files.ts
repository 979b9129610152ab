import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { causeOf, InputError, UsageError } from '../model/errors.js';
import { decode } from '../xml/decode.js';

const PACKAGE_ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** The path of something that ships with isowalk. */
export function packaged(...steps: string[]): string {
  return join(PACKAGE_ROOT, ...steps);
}

export function packageVersion(): string {
  return (JSON.parse(readDataFile(packaged('package.json'))) as { version: string }).version;
}

/** Reads a file that the whole run depends on, such as the settings or a mapping. */
export function readDataFile(file: string, toText: (bytes: Buffer) => string = (bytes) => decode(bytes).text): string {
  try {
    return toText(readFileSync(file));
  } catch (error) {
    throw new UsageError(
      error instanceof InputError ? error.locatedIn(file) : `${file}: It cannot be read: ${causeOf(error)}.`,
    );
  }
}
