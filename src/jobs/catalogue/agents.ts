import { groupBy } from '../../model/lists.js';
import type { Description, Term } from '../../syntax/rdf/graph.js';
import { uuidOf } from '../../syntax/uuid.js';

/** The name of each agent, by its IRI. */
type Names = Readonly<Record<string, string>>;

const SEE_ALSO = 'rdfs:seeAlso';
/** These point at an IRI as it stands, whichever agent has it. So does everything on a contact card. */
const POINTERS = new Set([SEE_ALSO, 'foaf:workplaceHomepage']);
const CARD = 'http://www.w3.org/2006/vcard/ns#Kind';

/** Decides the one name that each agent's IRI has in a catalogue. The catalogue's own description comes first. */
export class AgentNames {
  readonly #names = new Map<string, string | undefined>();

  constructor(ofCatalogue: Names, ofRecords: readonly Names[]) {
    const claims = ofRecords.flatMap((names) => Object.entries(names));
    for (const [iri, rivals] of groupBy(claims, ([claimed]) => claimed))
      this.#names.set(iri, keeperAmong(rivals.map(([, name]) => name)));
    for (const [iri, name] of Object.entries(ofCatalogue)) this.#names.set(iri, name);
  }

  /** New IRIs for those of a record's agents that have another name. A unit gets the same one in every record. */
  ownIrisFor(names: Names): Map<string, string> {
    const others = Object.entries(names).filter(([iri, name]) => this.#names.get(iri) !== name);
    return new Map(others.map(([iri, name]) => [iri, `urn:uuid:${uuidOf(`${iri} ${name}`)}`]));
  }
}

/**
 * Which of the names that records give one IRI keeps it. Names of the form "Unit, Institute" show the institute's.
 * Otherwise it is the commonest, and in a tie there is none, since nothing shows which is the unit.
 */
function keeperAmong(names: readonly string[]): string | undefined {
  const ranked = [...groupBy(names, (name) => name).values()].sort((a, b) => b.length - a.length);
  const [first, second] = ranked;
  if (!first || !second) return first?.[0];
  const instituteIn = (name: string): string => name.split(', ').at(-1) ?? name;
  const institute = instituteIn(first[0]);
  if (ranked.slice(1).some(([name]) => instituteIn(name) === institute)) return institute;
  return first.length > second.length ? first[0] : undefined;
}

/** Moves agents to IRIs of their own, each linked to the one that it shared. */
export function withOwnIris(graph: readonly Description[], ownIris: ReadonlyMap<string, string>): Description[] {
  const movedTerm = (term: Term): Term => {
    if ('iri' in term) return { iri: ownIris.get(term.iri) ?? term.iri };
    return 'properties' in term ? moved(term) : term;
  };

  function moved(description: Description): Description {
    const { id, types } = description;
    if (types.includes(CARD)) return description;
    const properties = new Map(
      Array.from(description.properties, ([name, terms]) => [name, POINTERS.has(name) ? terms : terms.map(movedTerm)]),
    );
    const ownIri = id && ownIris.get(id);
    if (ownIri) properties.set(SEE_ALSO, [...(properties.get(SEE_ALSO) ?? []), { iri: id }]);
    return { id: ownIri ?? id, types, properties };
  }

  return graph.map(moved);
}
