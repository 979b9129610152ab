import { textAt, type OutputNode } from '../model/output.js';
import type { MetadataRecord } from '../model/record.js';
import type { Description, Term } from '../syntax/rdf/graph.js';

/** What a catalogue must know of an RDF output to list it and link it to others, without reading it again. */
export interface Subject extends Partial<Mentions> {
  readonly iri: string;
  readonly type: string;
  /** Other identifiers and addresses by which a record may refer to the resource. */
  readonly aliases?: string[];
}

export interface Mentions {
  /** The name that the output gives each agent that has an IRI. */
  readonly agents: Record<string, string>;
  /** The identifiers and addresses by which it refers to other resources. */
  readonly references: string[];
}

/** The properties that lead to a resource which may have a record of its own. */
export const LINKS = [
  'dcat:inSeries',
  'dcat:previousVersion',
  'dcat:servesDataset',
  'dct:hasPart',
  'dct:relation',
  'dct:requires',
  'dct:source',
];

export function subjectOf(
  tree: OutputNode,
  graph: readonly Description[],
  record: MetadataRecord,
): Subject | undefined {
  const [iri, type] = [textAt(tree, '@id'), textAt(tree, '@type')];
  if (!iri || !type) return undefined;
  const { identifiers, dois, uri, landingPage } = record;
  const others = [...identifiers.flatMap(({ code, uri }) => [code, uri]), ...dois, uri, landingPage, record.iri];
  const aliases = new Set(others.flatMap((other) => other?.text ?? []));
  aliases.delete(iri);
  return { iri, type, aliases: [...aliases], ...mentionsIn(graph) };
}

/** The first description in a graph is that of its resource. */
export function mentionsIn(graph: readonly Description[]): Mentions {
  const agents = graph.flatMap((description) => {
    const [name] = textsAt(description, 'foaf:name');
    return description.id && name !== undefined ? [[description.id, name] as const] : [];
  });
  const links = LINKS.flatMap((property) => graph[0]?.properties.get(property) ?? []);
  return { agents: Object.fromEntries(agents), references: [...new Set(links.flatMap(referenceReader(graph)))] };
}

/** Gives the identifiers of what a link leads to, and then its address. */
export function referenceReader(graph: readonly Description[]): (link: Term) => string[] {
  const described = new Map(graph.map((description) => [description.id, description]));
  return (link) => {
    if ('text' in link) return [];
    return 'iri' in link
      ? [...textsAt(described.get(link.iri), 'dct:identifier'), link.iri]
      : textsAt(link, 'dct:identifier');
  };
}

function textsAt(description: Description | undefined, property: string): string[] {
  return (description?.properties.get(property) ?? []).flatMap((term) => ('text' in term ? term.text : []));
}
