import { readFileSync, statSync } from 'node:fs';
import { fileNameOf, type Task } from '../convert/task.js';
import { causeOf, InputError } from '../model/errors.js';
import { LIMITS, TOO_LARGE } from '../model/limits.js';
import { parseDocument, type ParsedDocument } from '../read/document.js';

export type Content =
  | { readonly kind: 'file'; readonly path: string }
  | { readonly kind: 'bytes'; readonly bytes: Uint8Array | string; readonly charset?: string }
  /** One record of a harvested page, which had to be parsed to find the next page. */
  | { readonly kind: 'parsed'; readonly document: ParsedDocument }
  /**
   * An input could not be listed or fetched in full, so the run may be missing records. A fault that `isConfined` lies
   * with some records of a list that was read to its end.
   */
  | { readonly kind: 'failed'; readonly message: string; readonly isConfined?: boolean }
  /** A server says that this record has been deleted. */
  | { readonly kind: 'deleted' };

/** One thing to read. */
export interface InputDocument {
  /** Its name in reports. */
  readonly source: string;
  /** Where it lives, the same from run to run: an absolute path, a URL or `-`. */
  readonly home: string;
  /** The URL of the harvest that it is part of, if that harvest lists all its server's records. */
  readonly harvest?: string;
  readonly content: Content;
}

/** The files of a folder, on disk or on the web, that are taken for records. */
export const RECORD_FILE = /\.(xml|json)$/i;

/** Marks a folder that isowalk wrote. */
export const STATE_FOLDER = '.isowalk';

/** Whether a search for records passes over a file or folder of this name. */
export function isHidden(name: string): boolean {
  return name.startsWith('.') || name === 'node_modules';
}

/** What a task makes of each record of a document. A deleted one has none. */
export function itemsOf<Item>(
  task: Pick<Task<Item>, 'itemsOf'>,
  { source, home, content }: InputDocument,
): Iterable<Item> {
  if (content.kind === 'deleted') return [];
  return task.itemsOf({ source, file: fileNameOf(home), parse: () => parseContent(content) });
}

function parseContent(content: Exclude<Content, { kind: 'deleted' }>): ParsedDocument {
  if (content.kind === 'failed') throw new InputError(content.message);
  if (content.kind === 'parsed') return content.document;
  return content.kind === 'bytes'
    ? parseDocument(content.bytes, content.charset)
    : parseDocument(readInputFile(content.path));
}

export function isUrl(input: string): boolean {
  return /^https?:\/\//i.test(input);
}

export function readInputFile(path: string): Buffer {
  try {
    if (statSync(path).size <= LIMITS.bytes) return readFileSync(path);
  } catch (error) {
    throw new InputError(`It cannot be read: ${causeOf(error)}.`);
  }
  throw new InputError(TOO_LARGE);
}
