import { join, resolve } from 'node:path';
import { causeOf, InputError, UsageError } from '../../model/errors.js';
import { host } from '../host/node.js';
import { decode } from '../xml/decode.js';

/** The content of files, by the paths that options and mappings use for them. */
export type GivenFiles = Readonly<Record<string, Uint8Array | string>>;

let given: ReadonlyMap<string, Uint8Array | string> = new Map();

/** The path of something that ships with isowalk. */
export function packaged(...steps: string[]): string {
  return join(host.packageRoot, ...steps);
}

export function packageVersion(): string {
  return (JSON.parse(readDataFile(packaged('package.json'))) as { version: string }).version;
}

/** Runs `load` with some files standing in for those on disk. Loading is synchronous, so nothing else can see them. */
export function withFiles<T>(files: GivenFiles | undefined, load: () => T): T {
  const outer = given;
  if (files) given = new Map(Object.entries(files).map(([path, content]) => [resolve(path), content]));
  try {
    return load();
  } finally {
    given = outer;
  }
}

/** Reads a file that the whole run depends on, such as the settings or a mapping. */
export function readDataFile(file: string, toText: (bytes: Buffer) => string = (bytes) => decode(bytes).text): string {
  return readDataAs(file, toText);
}

/** The same for a file that need not be text. */
export function readDataAs<T>(file: string, parse: (bytes: Buffer) => T): T {
  try {
    const content = given.get(resolve(file));
    return parse(content === undefined ? host.readFile(file) : Buffer.from(content));
  } catch (error) {
    throw new UsageError(
      error instanceof InputError ? error.locatedIn(file) : `${file}: It cannot be read: ${causeOf(error)}.`,
    );
  }
}
