import { createHash } from 'node:crypto';
import { InputError } from '../../model/errors.js';
import { excerpt } from '../../model/finding.js';
import { parseDocument, type ParsedDocument } from '../../read/document.js';
import { textWithin, type XmlElement } from '../../syntax/xml/element.js';
import { rootNameOf } from './root-name.js';
import { succeeded, type Fetched } from './site.js';

/** The server understood the request, and answered with an OGC exception. */
export class ServerException extends InputError {}

/** Parses a reply whose root should be `rootName`. An exception is an error, whichever status it came with. */
export function parsePage(reply: Fetched, rootName: string, protocol: string): ParsedDocument {
  const found = rootNameOf(reply);
  if (found.endsWith('ExceptionReport'))
    throw new ServerException(`The server reports an error: "${exceptionText(parse(reply).root)}".`);
  // OAI-PMH's errors are inside its usual root, and some servers send them with the status 400.
  if (found !== rootName || reply.status >= 500) succeeded(reply);
  const page = found === 'html' ? undefined : parse(reply);
  if (page?.root.name === rootName) return page;
  throw new InputError(`The reply is not ${protocol}: it is ${page ? `a ${page.root.name}` : 'a web page'}.`);
}

function parse({ bytes, charset }: Fetched): ParsedDocument {
  try {
    return parseDocument(bytes, charset);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`The reply cannot be read${error.line ? ` at line ${error.line}` : ''}. ${error.message}`);
  }
}

function exceptionText(report: XmlElement): string {
  const details = report.children[0]?.attributes.map(({ value }) => value) ?? [];
  return [...details, excerpt(textOf(report))].filter(Boolean).join(': ');
}

/** The element at a path of local names. */
export function childAt(element: XmlElement | undefined, ...path: string[]): XmlElement | undefined {
  return path.reduce((parent, step) => parent?.children.find(({ name }) => name === step), element);
}

export function textOf(element: XmlElement | undefined): string {
  return element ? textWithin(element).trim() : '';
}

/** Tells one version of a record from another. */
export function digestOf(element: XmlElement): string {
  return createHash('sha1').update(textOf(element)).digest('hex');
}

/** A count in an attribute, if it has a valid one. */
export function countIn(element: XmlElement | undefined, attribute: string): number | undefined {
  const text = element?.attributes.find(({ name }) => name === attribute)?.value.trim() ?? '';
  return /^\d+$/.test(text) ? Number(text) : undefined;
}

/** One record as a document of its own. Its lines count from its start tag, so no report depends on where a page began. */
export function cutOut(page: ParsedDocument, record: XmlElement): ParsedDocument {
  function copy(element: XmlElement, parent: XmlElement | undefined): XmlElement {
    const children: XmlElement[] = [];
    const copied = { ...element, parent, children, line: element.line - record.line + 1 };
    for (const child of element.children) children.push(copy(child, copied));
    return copied;
  }
  return { ...page, root: copy(record, undefined) };
}
