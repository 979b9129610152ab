import { join, resolve } from 'node:path';
import { causeOf, InputError, UsageError } from '../../model/errors.js';
import { host } from '../host/node.js';
import { decode } from '../xml/decode.js';

/** The content of files, by the paths that options and mappings use for them. */
export type GivenFiles = Readonly<Record<string, Uint8Array | string>>;

let given: ReadonlyMap<string, Uint8Array | string> = new Map();
let noted: Uint8Array[] | undefined;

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

/** Runs `load`, and also gives the content of each file that it read, other than the shipped mappings. */
export function withContents<T>(load: () => T): { loaded: T; contents: Uint8Array[] } {
  const [outer, contents] = [noted, []];
  noted = contents;
  try {
    return { loaded: load(), contents };
  } finally {
    noted = outer;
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
    const bytes = content === undefined ? host.readFile(file) : Buffer.from(content);
    if (!file.startsWith(packaged('mappings', '/'))) noted?.push(bytes);
    return parse(bytes);
  } catch (error) {
    throw new UsageError(
      error instanceof InputError ? error.locatedIn(file) : `${file}: It cannot be read: ${causeOf(error)}.`,
    );
  }
}
