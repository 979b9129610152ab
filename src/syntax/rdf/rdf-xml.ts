import { outputNode, type OutputNode } from '../../model/output.js';
import { plain } from '../../model/value.js';
import { attributeOf, type XmlElement } from '../xml/element.js';
import { toElements, type Namespaces } from '../xml/from-output.js';
import { parseXml } from '../xml/parse.js';
import { serialiseXml } from '../xml/serialise.js';
import { add, blank, type Description, type RdfSyntax, type Term } from './graph.js';

const TAIL = '</rdf:RDF>\n';

export function rdfXmlSyntax(namespaces: Namespaces): RdfSyntax {
  const write = (descriptions: readonly Description[]): string =>
    serialiseXml(toElements(element('rdf:RDF', descriptions.map(toNode)), namespaces), namespaces);
  const head = write([]).replace(/\/>\n$/, '>\n');
  // The declaration and the root's start tag take a line each.
  const bodyOf = (document: string): string => document.replace(/^.*\n.*\n/, '').slice(0, -TAIL.length);
  const read = (document: string): Description[] => parseXml(document).children.map(toDescription);
  return { head, separator: '', tail: TAIL, write, read, bodyOf };
}

function element(name: string, children: OutputNode[], text?: string): OutputNode {
  return { ...outputNode(name), children, value: text === undefined ? undefined : plain(text) };
}

function attribute(name: string, text: string | undefined): OutputNode[] {
  return text === undefined ? [] : [element(`@${name}`, [], text)];
}

function toNode({ id, types, properties }: Description): OutputNode {
  return element('rdf:Description', [
    ...attribute('rdf:about', id),
    ...types.map((iri) => toProperty('rdf:type', { iri })),
    ...[...properties].flatMap(([name, terms]) => terms.map((term) => toProperty(name, term))),
  ]);
}

function toProperty(name: string, term: Term): OutputNode {
  if ('iri' in term) return element(name, attribute('rdf:resource', term.iri));
  if ('properties' in term) return element(name, [toNode(term)]);
  return element(
    name,
    [...attribute('xml:lang', term.language), ...attribute('rdf:datatype', term.datatype)],
    term.text,
  );
}

function toDescription(node: XmlElement): Description {
  const description = blank(attributeOf(node, 'about')?.value);
  for (const property of node.children) {
    const term = toTerm(property);
    if (property.qualifiedName === 'rdf:type' && 'iri' in term) description.types.push(term.iri);
    else add(description, property.qualifiedName, term);
  }
  return description;
}

function toTerm(property: XmlElement): Term {
  const [iri, language, datatype] = ['resource', 'lang', 'datatype'].map((name) => attributeOf(property, name)?.value);
  const [node] = property.children;
  if (iri !== undefined) return { iri };
  return node ? toDescription(node) : { text: property.text, language, datatype };
}
