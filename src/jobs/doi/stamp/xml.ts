import { InputError } from '../../../model/errors.js';
import { visitElements, XLINK, type XmlElement } from '../../../syntax/xml/element.js';
import { laidOut, layoutAt, type Insertion } from './text.js';

/** How a record's profile asks for a DOI to be written. */
export interface Form {
  /** Whether the code is a link, and whether that is titled `doi`. */
  readonly isAnchor: boolean;
  readonly isTitled: boolean;
  readonly hasCodeSpace: boolean;
  /** Whether the code is the DOI's address, or the bare DOI. */
  readonly isAddress: boolean;
}

interface Span {
  readonly start: number;
  readonly startTag: string;
  end: number;
}

/** Comments and the like come first, so that a tag inside one is passed over. */
const MARKUP = /<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>|<\?[^]*?\?>|<(?:[^<>"']|"[^"]*"|'[^']*')*>/g;
/** The children of a citation up to its identifiers, in the schemas' order. */
const UP_TO_IDENTIFIER = new Set(['title', 'alternateTitle', 'date', 'edition', 'editionDate', 'identifier']);
const [OLD, NEW] = ['http://www.isotc211.org/2005/', 'http://standards.iso.org/iso/19115/-3/'];

/** Where each element stands in the text that it was parsed from. The parser keeps only lines. */
export function spansOf(root: XmlElement, text: string): Map<XmlElement, Span> {
  const [spans, open]: [Span[], Span[]] = [[], []];
  for (const { 0: tag, index: start } of text.matchAll(MARKUP)) {
    const end = start + tag.length;
    if (tag.startsWith('</')) Object.assign(open.pop() ?? {}, { end });
    else if (!/^<[!?]/.test(tag)) {
      const span = { start, startTag: tag, end };
      spans.push(span);
      if (!tag.endsWith('/>')) open.push(span);
    }
  }
  const byElement = new Map<XmlElement, Span>();
  visitElements(root, (element) => {
    const span = spans[byElement.size];
    if (span) byElement.set(element, span);
  });
  return byElement;
}

/** Adds a DOI to the identifiers in a record's citation. */
export function xmlInsertion(
  { text, spans }: { readonly text: string; readonly spans: ReadonlyMap<XmlElement, Span> },
  record: XmlElement,
  doi: string,
  form: Form,
): Insertion {
  const inside = (parent: XmlElement | undefined, name: string): XmlElement | undefined =>
    parent?.children.find((child) => child.name === name && child.children.length > 0)?.children[0];
  const citation = inside(inside(record, 'identificationInfo'), 'citation');
  const previous = citation?.children.findLast(({ name }) => UP_TO_IDENTIFIER.has(name));
  const [outer, inner] = [citation && spans.get(citation), previous && spans.get(previous)];
  if (!previous || !outer || !inner) throw new InputError('It has no citation to put the DOI in.', record.line);

  const declared = new Map<string, string>();
  for (let element = citation; element; element = element.parent) {
    const declarations = spans.get(element)?.startTag.matchAll(/\sxmlns(?::([^\s=]+))?\s*=\s*(["'])(.*?)\2/g) ?? [];
    for (const [, prefix = '', , namespace = ''] of declarations)
      if (!declared.has(prefix)) declared.set(prefix, namespace);
  }
  const lines = identifierLines(doi, form, previous.namespace, declared);
  return { at: inner.end, text: laidOut(lines, layoutAt(text, inner.start, outer.start)) };
}

/** `own` is the namespace of the citation's children, and `declared` has those in scope, by prefix. */
function identifierLines(doi: string, form: Form, own: string, declared: ReadonlyMap<string, string>): string[] {
  const missing = new Map<string, string>();
  // In ISO 19115-3 a module has several versions, and the record's own is the right one.
  const prefixOf = (usual: string, namespace: string): string => {
    const isIt = (uri: string): boolean =>
      uri === namespace || (namespace.startsWith(NEW) && uri.includes(`/${usual}/`));
    const found = [...declared].find(([prefix, uri]) => isIt(uri) && (prefix !== '' || namespace !== XLINK))?.[0];
    if (found === undefined) missing.set(usual, namespace);
    return found === '' ? '' : `${found ?? usual}:`;
  };
  const isNew = !own.startsWith(OLD);
  const module = (name: string): string => prefixOf(name, isNew ? `${NEW}${name}/1.0` : OLD + name);
  const citation = prefixOf(isNew ? 'cit' : 'gmd', own);
  const common = isNew ? module('mcc') : citation;
  const element = (name: string, content: readonly string[], attributes = ''): string[] => [
    `<${name}${attributes}>`,
    ...content.map((line) => ` ${line}`),
    `</${name}>`,
  ];
  const leaf = (name: string, text: string, attributes = ''): string[] => [`<${name}${attributes}>${text}</${name}>`];
  const string = (text: string): string[] => leaf(`${module('gco')}CharacterString`, text);

  const address = `https://doi.org/${doi}`;
  const anchor = (text: string): string[] => {
    const xlink = prefixOf('xlink', XLINK);
    const title = form.isTitled ? ` ${xlink}title="doi"` : '';
    return leaf(`${module(isNew ? 'gcx' : 'gmx')}Anchor`, text, ` ${xlink}href="${address}"${title}`);
  };
  const identifier = element(`${common}${form.hasCodeSpace && !isNew ? 'RS' : 'MD'}_Identifier`, [
    ...element(`${common}code`, (form.isAnchor ? anchor : string)(form.isAddress ? address : doi)),
    ...(form.hasCodeSpace ? element(`${common}codeSpace`, string('doi')) : []),
  ]);
  const declarations = [...missing].map(([prefix, namespace]) => ` xmlns:${prefix}="${namespace}"`);
  return element(`${citation}identifier`, identifier, declarations.join(''));
}
