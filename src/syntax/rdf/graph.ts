import { textAt, type OutputNode } from '../../model/output.js';
import type { Namespaces } from '../xml/from-output.js';

export interface Literal {
  readonly text: string;
  readonly language?: string;
  /** A full IRI. */
  readonly datatype?: string;
}

/** What is said of one thing. Without an `id` it is a blank node, written inside whatever refers to it. */
export interface Description {
  readonly id: string | undefined;
  /** Full IRIs. */
  readonly types: string[];
  /** Keyed by prefixed name. */
  readonly properties: Map<string, Term[]>;
}

export type Term = Literal | { readonly iri: string } | Description;

/** One way of writing a graph. `head`, `separator` and `tail` let many records' bodies be strung into one document. */
export interface RdfSyntax {
  readonly head: string;
  readonly separator: string;
  readonly tail: string;
  write(descriptions: readonly Description[]): string;
  /** Undoes `write`. It is no parser for other people's RDF. */
  read(document: string): Description[];
  /** The descriptions in a document that `write` gave, without what surrounds them. */
  bodyOf(document: string): string;
}

const XSD = 'http://www.w3.org/2001/XMLSchema#';
const DATATYPES = { number: `${XSD}decimal`, boolean: `${XSD}boolean`, iri: undefined };
const SEE_ALSO = 'rdfs:seeAlso';

/** The prefixes that the writers rely on. */
export const CORE_NAMESPACES = {
  rdf: 'http://www.w3.org/1999/02/22-rdf-syntax-ns#',
  rdfs: 'http://www.w3.org/2000/01/rdf-schema#',
};

export function expand(name: string, namespaces: Namespaces): string {
  const colon = name.indexOf(':');
  const prefix = name.slice(0, colon);
  return Object.hasOwn(namespaces, prefix) ? `${namespaces[prefix] ?? ''}${name.slice(colon + 1)}` : name;
}

export function compact(iri: string, namespaces: Namespaces): string {
  const [prefix, base] = Object.entries(namespaces).find(([, start]) => iri.startsWith(start)) ?? [];
  return prefix && base ? `${prefix}:${iri.slice(base.length)}` : iri;
}

/** The output tree as descriptions, in order of first mention, with all that is said of one IRI in one place. */
export function toGraph(tree: OutputNode, namespaces: Namespaces): Description[] {
  const described = new Map<string, Description>();

  function toTerm(node: OutputNode): Term {
    if (node.value && node.as !== 'iri') return toLiteral(node, node.value.text, namespaces);
    const written = node.value?.text ?? textAt(node, '@id');
    if (written === undefined) return describe(node, blank());

    const iri = expand(written, namespaces);
    const earlier = described.get(iri) ?? blank(iri);
    // Two units of one institute often share its ROR. Merging them would give it two names, and nobody the right one.
    if (contradicts(node, earlier)) return add(describe(node, blank()), SEE_ALSO, { iri });
    described.set(iri, earlier);
    describe(node, earlier);
    return { iri };
  }

  function describe(node: OutputNode, description: Description): Description {
    for (const child of node.children) {
      if (!child.name.startsWith('@')) add(description, child.name, toTerm(child));
      if (child.name !== '@type' || !child.value) continue;
      const type = expand(child.value.text, namespaces);
      if (!description.types.includes(type)) description.types.push(type);
    }
    return description;
  }

  const root = toTerm(tree);
  const all = [...('properties' in root ? [root] : []), ...described.values()];
  return all.filter(({ types, properties }) => types.length > 0 || properties.size > 0).map(withoutRepeats);
}

export function blank(id?: string): Description {
  return { id, types: [], properties: new Map() };
}

export function add(description: Description, property: string, term: Term): Description {
  const terms = description.properties.get(property);
  if (terms) terms.push(term);
  else description.properties.set(property, [term]);
  return description;
}

function toLiteral(node: OutputNode, text: string, namespaces: Namespaces): Literal {
  const named = textAt(node, '@datatype');
  const datatype = named === undefined ? node.as && DATATYPES[node.as] : expand(named, namespaces);
  return datatype ? { text, datatype } : { text, language: textAt(node, '@language') };
}

/** Whether a node gives another text for a property that may have only one. */
function contradicts(node: OutputNode, earlier: Description): boolean {
  return node.children.some(({ name, repeats, value }) => {
    const [term] = repeats ? [] : (earlier.properties.get(name) ?? []);
    return term !== undefined && 'text' in term && term.text !== value?.text;
  });
}

/** A graph is a set, and two blank nodes that say the same add nothing to one. */
function withoutRepeats(description: Description): Description {
  for (const [property, terms] of description.properties) {
    for (const term of terms) if ('properties' in term) withoutRepeats(term);
    if (terms.length > 1)
      description.properties.set(property, [...new Map(terms.map((term) => [keyOf(term), term])).values()]);
  }
  return description;
}

function keyOf(term: Term): string {
  if ('iri' in term) return `<${term.iri}`;
  if ('text' in term) return `"${term.language ?? term.datatype ?? ''} ${term.text}`;
  let key = `[${term.types.join()}`;
  for (const [property, terms] of term.properties) key += `\0${property}\0${terms.map(keyOf).join('\0')}`;
  return `${key}\0]`;
}
