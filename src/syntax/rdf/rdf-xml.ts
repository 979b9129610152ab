import { outputNode, type OutputNode } from '../../model/output.js';
import { plain } from '../../model/value.js';
import { toElements, type Namespaces } from '../xml/from-output.js';
import { serialiseXml } from '../xml/serialise.js';
import type { Description, RdfSyntax, Term } from './graph.js';

const TAIL = '</rdf:RDF>\n';

export function rdfXmlSyntax(namespaces: Namespaces): RdfSyntax {
  const write = (descriptions: readonly Description[]): string =>
    serialiseXml(toElements(element('rdf:RDF', descriptions.map(toNode)), namespaces), namespaces);
  const head = write([]).replace(/\/>\n$/, '>\n');
  // The declaration and the root's start tag take a line each.
  const bodyOf = (document: string): string => document.replace(/^.*\n.*\n/, '').slice(0, -TAIL.length);
  return { head, separator: '', tail: TAIL, write, bodyOf };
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
