import { causeOf, InputError, UsageError } from '../model/errors.js';
import { parseDocument, recordsIn, type FoundRecord, type ParsedDocument } from '../read/document.js';

/** A document, wherever it came from. */
export interface SourceDocument {
  /** Its name in reports. */
  readonly source: string;
  /** The name by which the worksheet knows its file; empty if it came from none. */
  readonly file: string;
  /** Throws an `InputError` if it cannot be parsed. */
  parse(): ParsedDocument;
}

/** A record with the names of its document. Inside a wrapper, `source` has the record's position too. */
export type NamedRecord = FoundRecord & Omit<SourceDocument, 'parse'>;

/** Turns the items of one run, taken in order, into results. It sees what no single record can, such as a repeat. */
export interface Collator<Item, Result> {
  add(item: Item): Iterable<Result>;
  finish(): Iterable<Result>;
}

/** One kind of work on records: converting, auditing or checking. */
export interface Task<Item, Result = Item> {
  /** Plain data, from which another thread can make the same task. */
  readonly order: { readonly kind: 'convert' | 'audit' | 'check'; readonly options: object };
  /** Doubts about the files that were loaded for it, each with its file and line. */
  readonly warnings?: readonly string[];
  /** An item for each record. It depends on no other document, and nothing in a document makes it throw. */
  itemsOf(document: SourceDocument): Iterable<Item>;
  startRun(): Collator<Item, Result>;
}

/** A collator that holds nothing back. */
export function oneByOne<Item, Result>(change: (item: Item) => Result): Collator<Item, Result> {
  return { add: (item) => [change(item)], finish: () => [] };
}

/** Runs a task on one document that is in memory. */
export function runOn<Item, Result>(task: Task<Item, Result>, content: Uint8Array | string, source: string): Result[] {
  const run = task.startRun();
  const results = Array.from(task.itemsOf(inMemory(content, source)), (item) => [...run.add(item)]);
  return [...results.flat(), ...run.finish()];
}

export function inMemory(content: Uint8Array | string, source: string): SourceDocument {
  // JavaScript callers have no types to stop them.
  if (typeof content !== 'string' && !ArrayBuffer.isView(content))
    throw new UsageError("Pass a document's bytes, as a Buffer or Uint8Array, or its text.");
  return { source, file: fileNameOf(source), parse: () => parseDocument(content) };
}

/** The last step of a path. What came from a pipe or a server is known by its identifier alone. */
export function fileNameOf(home: string): string {
  return home === '-' || /^https?:\/\//i.test(home) ? '' : home.replace(/^.*[/\\]/, '');
}

/** Gives what `use` makes of each record of a document, and what `fail` makes of each that cannot be read or used. */
export function* mapRecords<Item>(
  document: SourceDocument,
  use: (record: NamedRecord) => Item,
  fail: (source: string, error: string) => Item,
): Generator<Item> {
  let records: ReturnType<typeof recordsIn>;
  try {
    records = recordsIn(document.parse());
  } catch (error) {
    yield fail(document.source, failureMessage(document.source, error));
    return;
  }
  for (const { position, read } of records) {
    const source = position === undefined ? document.source : `${document.source}#${position}`;
    yield orFailure(source, () => use({ ...document, ...read(), source }), fail);
  }
}

export function orFailure<Item>(source: string, make: () => Item, fail: (source: string, error: string) => Item): Item {
  try {
    return make();
  } catch (error) {
    return fail(source, failureMessage(source, error));
  }
}

export function failureMessage(source: string, error: unknown): string {
  if (error instanceof InputError) return error.locatedIn(source);
  return `${source}: isowalk failed on it (${causeOf(error)}). This is a fault in isowalk; please report it with the record.`;
}
