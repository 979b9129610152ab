import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { causeOf, InputError, UsageError } from '../../model/errors.js';
import { decode } from '../xml/decode.js';

const PACKAGE_ROOT = dirname(createRequire(import.meta.url).resolve('isowalk/package.json'));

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
