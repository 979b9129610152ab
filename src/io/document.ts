import { readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { causeOf, InputError } from '../model/errors.js';
import { LIMITS, TOO_LARGE } from '../model/limits.js';
import { parseDocument, recordsIn, type FoundRecord, type ParsedDocument } from '../read/document.js';

export type Content =
  | { readonly kind: 'file'; readonly path: string }
  | { readonly kind: 'bytes'; readonly bytes: Uint8Array | string; readonly charset?: string }
  /** One record of a harvested page, which had to be parsed to find the next page. */
  | { readonly kind: 'parsed'; readonly document: ParsedDocument }
  /** An input could not be listed or fetched in full, so the run may be missing records. */
  | { readonly kind: 'failed'; readonly message: string }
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

export type ReadResult =
  | { readonly source: string; readonly error: string }
  | (FoundRecord & { readonly source: string; readonly error?: undefined });

/** Parses a document that has content. Throws an `InputError` if it cannot be. */
export function parseContent(content: Exclude<Content, { kind: 'deleted' }>): ParsedDocument {
  if (content.kind === 'failed') throw new InputError(content.message);
  if (content.kind === 'parsed') return content.document;
  return content.kind === 'bytes'
    ? parseDocument(content.bytes, content.charset)
    : parseDocument(readInputFile(content.path));
}

/** Each record of a document, or why it has none. Nothing in a document can stop the run. */
export function* readDocument({ source, content }: InputDocument): Generator<ReadResult> {
  if (content.kind === 'deleted') return;
  try {
    for (const { position, read } of recordsIn(parseContent(content))) {
      yield attempt(position === undefined ? source : `${source}#${position}`, read);
    }
  } catch (error) {
    yield { source, error: failureMessage(source, error) };
  }
}

function attempt(source: string, read: () => FoundRecord): ReadResult {
  try {
    return { ...read(), source };
  } catch (error) {
    return { source, error: failureMessage(source, error) };
  }
}

export function failureMessage(source: string, error: unknown): string {
  if (error instanceof InputError) return error.locatedIn(source);
  return `${source}: isowalk failed on it (${causeOf(error)}). This is a fault in isowalk; please report it with the record.`;
}

/** The name by which the worksheet knows a document. A harvested record is known by its identifier alone. */
export function fileNameOf({ source, home }: InputDocument): string {
  return home === '-' || isUrl(home) ? '' : basename(source);
}

export function isUrl(input: string): boolean {
  return /^https?:\/\//i.test(input);
}

function readInputFile(path: string): Buffer {
  try {
    if (statSync(path).size <= LIMITS.bytes) return readFileSync(path);
  } catch (error) {
    throw new InputError(`It cannot be read: ${causeOf(error)}.`);
  }
  throw new InputError(TOO_LARGE);
}
