import { causeOf, InputError } from '../../model/errors.js';
import { LIMITS } from '../../model/limits.js';
import { NONE } from '../../model/lists.js';
import { host } from '../host/node.js';
import { lineCounter } from './characters.js';
import { XML_NAMESPACE, type XmlAttribute, type XmlElement } from './element.js';
import { interned, splitName } from './names.js';
import { hasPlainMargins, hasPlainTags, type Span } from './plain-tags.js';
import { decodeReferences } from './references.js';
import { assertSafeToParse, assertWellFormed } from './well-formed.js';

/** One key is the node's name, `#text` or `#cdata`; `:@` holds its attributes. */
type ParsedNode = Readonly<Record<string | symbol, unknown>>;
type Namespaces = ReadonlyMap<string, string>;
type Draft = { -readonly [K in keyof XmlElement]: XmlElement[K] };

const { XMLParser } = host.library('fast-xml-parser');
// At its defaults the parser turns `1.10` into 1.1, drops attributes and decodes references inconsistently.
const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: '',
  removeNSPrefix: false,
  parseTagValue: false,
  parseAttributeValue: false,
  processEntities: false,
  trimValues: false,
  cdataPropName: '#cdata',
  ignoreDeclaration: true,
  ignorePiTags: true,
  captureMetaData: true,
  jPath: false,
  maxNestedTags: LIMITS.depth,
});
const POSITION = XMLParser.getMetaDataSymbol() as unknown as symbol;
const BUILT_IN: Namespaces = new Map([
  ['', ''],
  ['xml', XML_NAMESPACE],
]);

/** Parses text whose line ends are `\n`. A document that is not well formed throws an `InputError`. */
export function parseXml(text: string): XmlElement {
  assertSafeToParse(text);
  let isPlain = false;
  try {
    const parsed = toTree(text);
    isPlain = parsed.isPlain;
    return parsed.root;
  } finally {
    // Where parsing failed too, the validator's message is the better one.
    if (!isPlain) assertWellFormed(text);
  }
}

function toTree(text: string): { root: XmlElement; isPlain: boolean } {
  const lineOf = lineCounter(text);
  let isPlain = true;

  function toElement(node: ParsedNode, name: string, parent: Draft | undefined, outer: Namespaces): XmlElement {
    const span = node[POSITION] as Span;
    const line = lineOf(span.startIndex);
    const written = node[':@'] as Readonly<Record<string, string>> | undefined;
    isPlain &&= hasPlainTags(text, span, name, written ? Object.keys(written).length : 0);
    const namespaces = written ? withDeclarations(outer, written, line) : outer;
    const { prefix, local } = splitName(name);
    const children: XmlElement[] = [];
    const element: Draft = {
      qualifiedName: name,
      name: local,
      namespace: namespaceOf(prefix, name, namespaces, line),
      attributes: written ? toAttributes(written, namespaces, line) : NONE,
      parent,
      children,
      text: '',
      offset: parent?.text.length ?? 0,
      line,
    };
    for (const child of node[name] as ParsedNode[]) {
      const childName = nameOf(child);
      if (childName === '#text') element.text += decodeReferences(child['#text'] as string, line);
      else if (childName === '#cdata') element.text += (child['#cdata'] as [{ '#text': string }])[0]['#text'];
      else children.push(toElement(child, childName, element, namespaces));
    }
    return element;
  }

  const [root, second] = parseNodes(text).filter((node) => !nameOf(node).startsWith('#'));
  if (!root || second) throw new InputError('The XML is not well formed: it must have exactly one root element.');
  isPlain = hasPlainMargins(text, root[POSITION] as Span);
  return { root: toElement(root, nameOf(root), undefined, BUILT_IN), isPlain };
}

function parseNodes(text: string): ParsedNode[] {
  try {
    return parser.parse(text) as ParsedNode[];
  } catch (error) {
    const cause = causeOf(error);
    throw new InputError(
      cause.startsWith('Maximum nested')
        ? `Its elements are nested more deeply than the limit of ${LIMITS.depth}.`
        : `The XML is not well formed. ${cause}`,
    );
  }
}

function nameOf(node: ParsedNode): string {
  for (const key in node) if (key !== ':@') return key;
  return '#text';
}

function isDeclaration(name: string): boolean {
  return name === 'xmlns' || name.startsWith('xmlns:');
}

function withDeclarations(outer: Namespaces, written: Readonly<Record<string, string>>, line: number): Namespaces {
  let inner: Map<string, string> | undefined;
  for (const name in written) {
    if (!isDeclaration(name)) continue;
    inner ??= new Map(outer);
    inner.set(name.slice('xmlns:'.length), interned(decodeReferences(written[name] ?? '', line).trim()));
    if (inner.size > LIMITS.namespaces) {
      throw new InputError(`It declares more than the limit of ${LIMITS.namespaces} namespace prefixes.`, line);
    }
  }
  return inner ?? outer;
}

function toAttributes(written: Readonly<Record<string, string>>, namespaces: Namespaces, line: number): XmlAttribute[] {
  const attributes: XmlAttribute[] = [];
  for (const qualifiedName in written) {
    if (isDeclaration(qualifiedName)) continue;
    const raw = written[qualifiedName] ?? '';
    if (raw.includes('<')) throw new InputError(`The attribute ${qualifiedName} has a "<". Write it as "&lt;".`, line);
    const { prefix, local } = splitName(qualifiedName);
    attributes.push({
      qualifiedName,
      name: local,
      namespace: local === qualifiedName ? '' : namespaceOf(prefix, qualifiedName, namespaces, line),
      value: decodeReferences(raw.replace(/[\t\n]/g, ' '), line),
    });
  }
  return attributes;
}

function namespaceOf(prefix: string, qualifiedName: string, namespaces: Namespaces, line: number): string {
  const namespace = namespaces.get(prefix);
  if (namespace === undefined) {
    throw new InputError(`The prefix of "${qualifiedName}" is not declared. Add xmlns:${prefix} to the root.`, line);
  }
  return namespace;
}
