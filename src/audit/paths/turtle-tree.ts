import { Parser, type Quad, type Term } from 'n3';
import { CORE_NAMESPACES } from '../../syntax/rdf/graph.js';
import type { XmlAttribute, XmlElement } from '../../syntax/xml/element.js';

/**
 * The resource that some Turtle describes first, in the shape that it would have in RDF/XML, so that one set of paths
 * reads both. Blank nodes are nested, and anything with an IRI is only pointed to.
 */
export function turtleTree(turtle: string): XmlElement {
  const quads = new Parser().parse(turtle);
  const bySubject = new Map<string, Quad[]>();
  for (const quad of quads) {
    const statements = bySubject.get(quad.subject.id) ?? [];
    bySubject.set(quad.subject.id, statements);
    statements.push(quad);
  }

  function toElement(property: string, term: Term | undefined, parent?: XmlElement): XmlElement {
    const name = /[A-Za-z_][\w.-]*$/.exec(property)?.[0] ?? 'unnamed';
    const children: XmlElement[] = [];
    const element: XmlElement = {
      qualifiedName: name,
      name,
      namespace: property.slice(0, -name.length),
      attributes: parent && term?.termType === 'NamedNode' ? [pointerTo(term.value)] : [],
      parent,
      children,
      text: term?.termType === 'Literal' ? term.value : '',
      offset: 0,
      line: 0,
    };
    if (term && (!parent || term.termType === 'BlankNode')) {
      for (const { predicate, object } of bySubject.get(term.id) ?? [])
        children.push(toElement(predicate.value, object, element));
    }
    return element;
  }
  return toElement(`${CORE_NAMESPACES.rdf}Description`, quads[0]?.subject);
}

function pointerTo(iri: string): XmlAttribute {
  return { qualifiedName: 'rdf:resource', name: 'resource', namespace: CORE_NAMESPACES.rdf, value: iri };
}
