import { resolve } from 'node:path';
import { UsageError } from '../../model/errors.js';
import { packaged, readDataAs } from '../data/files.js';
import { host } from '../host/node.js';

export type XsdRequest =
  | { readonly key: string; readonly main: string; readonly files: Record<string, Uint8Array> }
  | { readonly key: string; readonly xml: string };

export interface XsdReply {
  readonly problems: readonly { readonly message: string; readonly line: number; readonly file?: string }[];
  /** The files that a schema imports or includes, and that were not sent with it. */
  readonly wanted: readonly string[];
}

/** Says what is wrong with a document, if anything. */
export type XsdCheck = (xml: string) => string[];

const REMOTE = /^(?!file:)[a-z][a-z\d+.-]+:/i;

/** Loads an XSD with the local files that it imports. Nothing is fetched, and checking a document reads no file. */
export function loadXsd(file: string): XsdCheck {
  const main = resolve(file).replaceAll('\\', '/');
  const files = { [main]: readDataAs(file, (bytes) => bytes) };
  const { createSyncFn } = host.library('synckit');
  const ask = createSyncFn<(request: XsdRequest) => XsdReply>(packaged('dist', 'syntax', 'xml', 'xsd-worker.js'));

  for (;;) {
    const key = Object.entries(files).reduce((all, [name, bytes]) => all + name + host.sha1(bytes).toString('hex'), '');
    const { problems, wanted } = ask({ key, main, files });
    const unread = wanted.filter((name) => !REMOTE.test(name));
    for (const name of unread) files[name] = readDataAs(pathOf(name), (bytes) => bytes);
    if (unread.length > 0) continue;

    const [problem] = problems;
    if (!problem) return (xml) => ask({ key, xml }).problems.map(({ message }) => tidied(message));
    const advice = wanted[0] && ` isowalk does not fetch ${wanted[0]}. Save a copy, and point schemaLocation to it.`;
    const place = `${problem.file ?? file}${problem.line > 0 ? `:${problem.line}` : ''}`;
    throw new UsageError(`${place}: It is not a usable XSD. ${tidied(problem.message)}${advice ?? ''}`);
  }
}

/** libxml2 resolves a location that is a file: URL without undoing its escapes. */
function pathOf(name: string): string {
  return /^file:/i.test(name) ? decodeURI(name.replace(/^file:(\/\/)?(\/(?=[a-z]:))?/i, '')) : name;
}

/** libxml2 writes each name's whole namespace in front of it. */
function tidied(message: string): string {
  return message.replace(/\{[^{}\s']+\}(?=[\p{L}_])/gu, '').trim();
}
