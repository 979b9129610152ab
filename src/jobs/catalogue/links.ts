import { LINKS, referenceReader, type Subject } from '../../convert/subject.js';
import type { Description, Term } from '../../syntax/rdf/graph.js';

/** Where a catalogue's address for a record holds its file identifier: in a parameter, as in CSW, or at the end. */
const FILE_IDENTIFIER_IN_ADDRESS = [
  /[?&](?:id|uuid|fileIdentifier)=([^&#]+)/i,
  /\/([\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})(?:\.xml|\.html|\/formatters\/xml|\/)?(?:[?#]|$)/i,
];

/** Finds the IRI under which a record stands in a catalogue. A key that two records share finds neither. */
export class RecordIndex {
  readonly #byFileIdentifier = new Map<string, string | undefined>();
  readonly #byAlias = new Map<string, string | undefined>();
  readonly #iris = new Set<string>();

  add(fileIdentifier: string | null, { iri, aliases = [] }: Subject): void {
    const note = (index: Map<string, string | undefined>, text: string): void => {
      const key = keyOf(text);
      index.set(key, index.has(key) && index.get(key) !== iri ? undefined : iri);
    };
    this.#iris.add(iri);
    if (fileIdentifier) note(this.#byFileIdentifier, fileIdentifier);
    // A bare number means nothing outside its code space.
    for (const alias of [iri, ...aliases]) if (!/^\d+$/.test(alias)) note(this.#byAlias, alias);
  }

  find(reference: string): string | undefined {
    if (this.#iris.has(reference)) return reference;
    const within = FILE_IDENTIFIER_IN_ADDRESS.flatMap((pattern) => pattern.exec(reference)?.[1] ?? []).map(decoded);
    return [
      this.#byFileIdentifier.get(keyOf(reference)),
      this.#byAlias.get(keyOf(reference)),
      ...within.map((id) => (/^\d+$/.test(id) ? undefined : this.#byFileIdentifier.get(keyOf(id)))),
    ].find(Boolean);
  }
}

/** A DOI or a UUID is the same in any case and with any prefix, and an address with or without `https`. */
function keyOf(text: string): string {
  const name = /^(?:doi:|https?:\/\/(?:dx\.)?doi\.org\/|urn:uuid:)?(10\.\d{4,}\/.+|[\da-f]{8}-[\da-f-]{27})$/i.exec(
    text,
  );
  return name?.[1] ? decoded(name[1]).toLowerCase() : text.replace(/^https?:\/\/|\/$/g, '');
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Points a resource's links at the records that they mean, and leaves out what stood in for those records. */
export function withLinksResolved(graph: readonly Description[], index: RecordIndex): Description[] {
  const [resource, ...rest] = graph;
  if (!resource) return [];
  const referencesOf = referenceReader(graph);
  const replaced = new Set<string | undefined>();
  const resolved = (link: Term): Term => {
    const iri = referencesOf(link)
      .map((reference) => index.find(reference))
      .find((found) => found !== undefined && found !== resource.id);
    if (iri === undefined) return link;
    if ('iri' in link && link.iri !== iri) replaced.add(link.iri);
    return { iri };
  };

  const properties = new Map(
    Array.from(resource.properties, ([name, terms]) => [name, LINKS.includes(name) ? terms.map(resolved) : terms]),
  );
  // One that has a class is also described for another reason, as a page is.
  return [{ ...resource, properties }, ...rest.filter(({ id, types }) => types.length > 0 || !replaced.has(id))];
}
