// What a record as a whole shows about each of its parties.
import { groupBy } from '../../model/lists.js';
import type { MetadataRecord, Party } from '../../model/record.js';
import { plain, type Value } from '../../model/value.js';
import { findPartyIdentifier } from '../values/party-identifiers.js';
import { kindsOfWordsIn, splitName } from '../values/person-name.js';

type Organisation = NonNullable<Party['organisation']>;
/** Each mention of the organisation that has a name. */
type Mentions = (name: Value | undefined) => readonly Organisation[];

const FUNDER_REGISTRY = 'doi.org/10.13039/';
const keyOf = (name: Value | undefined): string => name?.text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '') ?? '';

/** Tells people from organisations, splits their names, and gives each funder the identifiers that it has elsewhere. */
export function withIdentities<T extends Pick<MetadataRecord, 'parties' | 'metadata' | 'funding'>>(record: T): T {
  const { parties, metadata, funding } = record;
  const organisations = [...parties, ...(metadata?.contacts ?? [])].flatMap(({ organisation }) => organisation ?? []);
  const byName = groupBy(organisations, ({ name }) => keyOf(name));
  byName.delete('');
  const mentions: Mentions = (name) => byName.get(keyOf(name)) ?? [];

  const identify = (party: Party): Party => {
    const named = withKind(party, mentions);
    return party.role?.text === 'funder' ? withIdentifiers(named, mentions) : named;
  };
  const identified = new Map(parties.map((party) => [party, identify(party)]));
  return {
    ...record,
    parties: parties.map((party) => identified.get(party) ?? party),
    metadata: metadata && { ...metadata, contacts: metadata.contacts.map(identify) },
    funding: funding.map((entry) => (entry.funder ? { ...entry, funder: identified.get(entry.funder) } : entry)),
  };
}

function withKind(party: Party, mentions: Mentions): Party {
  const { person, organisation } = party;
  if (!person?.name) return party;
  const { name, orcid } = person;
  const ofKind = (kind: string): Party => ({ ...party, person: { ...person, kind: plain(kind) } });
  if (orcid) return { ...party, person: { ...person, ...splitName(name, true) } };

  const ror = findPartyIdentifier('ror', [name.link]);
  const namesakes = mentions(name);
  const soundsLikeOne = kindsOfWordsIn(name.text).has('organisation');
  if (!ror && namesakes.length === 0) {
    if (soundsLikeOne) return ofKind('unknown');
    const parts = splitName(name, false);
    const namesEmployer = mentions(parts.givenName).length > 0 || mentions(parts.familyName).length > 0;
    return namesEmployer ? party : { ...party, person: { ...person, ...parts } };
  }

  // Where a profile demands an organisation, a person who has none may repeat their own name.
  const isOrganisation = ror ?? (soundsLikeOne || /^\p{Lu}{2,}$/u.test(name.text) || namesakes.some((one) => one.ror));
  if (!isOrganisation) return ofKind('unknown');
  if (organisation?.name && organisation.name.text !== name.text) return ofKind('organisation');
  const origins = [...(organisation?.name?.origins ?? []), ...name.origins];
  return {
    ...party,
    person: undefined,
    organisation: {
      name: { ...name, ...organisation?.name, link: organisation?.name?.link ?? name.link, origins },
      ror: organisation?.ror ?? ror,
      isni: organisation?.isni ?? person.isni,
    },
  };
}

function withIdentifiers(party: Party, mentions: Mentions): Party {
  const { organisation } = party;
  if (!organisation?.name) return party;
  // Two bodies may share a name, so an identifier carries over only if the record gives no other.
  const agreed = (read: (mention: Organisation) => Value | undefined): Value | undefined => {
    const found = mentions(organisation.name).flatMap((mention) => read(mention) ?? []);
    return read(organisation) ?? (found.every(({ text }) => text === found[0]?.text) ? found[0] : undefined);
  };
  const registered = agreed(({ name }) => (name?.link?.text.includes(FUNDER_REGISTRY) ? name.link : undefined));
  const name = { ...organisation.name, link: organisation.name.link ?? registered };
  return { ...party, organisation: { name, ror: agreed(({ ror }) => ror), isni: agreed(({ isni }) => isni) } };
}
