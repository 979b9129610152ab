import { BLANK_PARTY } from '../../model/blank.js';
import type { Party } from '../../model/record.js';
import { composed, lineOf, partOf, plain, reworded, supplied, type Value } from '../../model/value.js';
import { findPartyIdentifier, hasValidCheckDigit } from '../values/party-identifiers.js';
import { officialCode } from './codes.js';
import { readContactDetails } from './contact-details.js';
import { readLinks } from './link.js';
import type { IsoNode } from './node.js';

/** What either encoding says of one person or organisation, before identifiers are recognised. */
interface Named {
  readonly person?: Value;
  readonly organisation?: Value;
  readonly position?: Value;
  /** The nodes with its contact details and identifiers: the person's own first, then the organisation's. */
  readonly holders: readonly IsoNode[];
}

/** Targets write a party in several places, so it weighs more than its own values. */
const VALUES_PER_PARTY = 12;
const ROLE_BY_PLACE = new Map([
  ['pointOfContact', 'pointOfContact'],
  ['contact', 'pointOfContact'],
  ['distributorContact', 'distributor'],
  ['processor', 'processor'],
]);
const SURNAME_FIRST = /^\p{Lu}[\p{L}'’-]+, \p{Lu}[\p{Ll}.-]+(?: \p{Lu}\.?)*$/u;

/** The parties in some properties, in order: one for each person, or for an organisation that names none. */
export function readParties(parent: IsoNode | undefined, name: string, listedAs?: string): Party[] {
  const place = listedAs === undefined ? undefined : plain(listedAs);
  return (parent?.properties(name) ?? []).flatMap((property) => {
    const responsibilities = property.contents();
    const parties =
      responsibilities.length === 0
        ? namedByTitle(property)
        : responsibilities.flatMap((responsibility) => {
            const role = responsibility.code('role', 'role');
            const everyone = namedIn(responsibility).flatMap(splitPeople);
            responsibility.source.spend(everyone.length * VALUES_PER_PARTY, responsibility.element.line);
            // With several people under one link, there is no telling whose it is.
            const link = everyone.length === 1 ? property.attribute('href') : undefined;
            return everyone.map((named) => ({ role, ...toParty(named, link) }));
          });
    return parties.map((party) => ({ listedAs: place, ...party }));
  });
}

/** A party that is kept elsewhere is known only by its link's title. Failing that, only its place can give its role. */
function namedByTitle(property: IsoNode): Party[] {
  const title = property.attribute('title');
  if (!title || /^(?:orcid|ror|isni)$|:\/\//i.test(title.text)) return [];
  property.source.spend(VALUES_PER_PARTY, property.element.line);
  const link = property.attribute('href');
  const implied = ROLE_BY_PLACE.get(property.element.name);
  const {
    name,
    role = implied === undefined ? undefined : supplied(implied, 'rule', 'the place of a party gives its role'),
  } = splitTitle(title);
  const orcid = findPartyIdentifier('orcid', [link]);
  return orcid || SURNAME_FIRST.test(name.text)
    ? [{ ...BLANK_PARTY, role, person: { name, orcid } }]
    : [{ ...BLANK_PARTY, role, organisation: { name, ror: findPartyIdentifier('ror', [link]) } }];
}

/** NOAA's registry of parties puts the role in the title, as `originator - Name` or `Name (originator)`. */
function splitTitle(title: Value): { name: Value; role?: Value } {
  for (const pattern of [/^([a-z ]{4,25}) - /i, / \(([a-z ]{4,25})\)$/i]) {
    const role = officialCode('role', pattern.exec(title.text)?.[1] ?? '');
    if (role) return { name: reworded(title, title.text.replace(pattern, '')), role: reworded(title, role) };
  }
  return { name: title };
}

/** The Swiss profile has a person's first and last names in fields of its own. */
function swissName(node: IsoNode): Value | undefined {
  const parts = ['individualLastName', 'individualFirstName'].flatMap(
    (name) => node.extensions(name)[0]?.ownLine() ?? [],
  );
  return parts.length > 0 ? composed(parts.map(({ text }) => text).join(', '), parts) : undefined;
}

function namedIn(responsibility: IsoNode): Named[] {
  const parties = responsibility.objects('party');
  if (parties.length === 0) {
    const [person, organisation, position] = ['individualName', 'organisationName', 'positionName'].map((name) =>
      responsibility.text(name),
    );
    return [{ person: person ?? swissName(responsibility), organisation, position, holders: [responsibility] }];
  }
  const individual = (node: IsoNode): Named => ({
    person: node.text('name') ?? swissName(node),
    position: node.text('positionName'),
    holders: [node],
  });
  return parties.flatMap((party): Named[] => {
    if (party.isoClass === 'CI_Individual') return [individual(party)];
    const organisation = party.text('name');
    const members = party.objects('individual').map(individual);
    if (members.length === 0) return [{ organisation, holders: [party] }];
    return members.map((member) => ({ ...member, organisation, holders: [...member.holders, party] }));
  });
}

function splitPeople(named: Named): Named[] {
  const { person } = named;
  // The semicolon of a character reference that was escaped twice separates nobody.
  const names =
    person?.text
      .split(/(?<!&#?\w{1,8});/)
      .map((name) => name.trim())
      .filter(Boolean) ?? [];
  if (!person || names.length < 2) return [named];
  return names.map((name) => ({ ...named, person: partOf(person, name) }));
}

function toParty({ person, organisation, position, holders }: Named, link: Value | undefined): Party {
  const details = readContactDetails(holders.flatMap((holder) => holder.objects('contactInfo')));
  const loose = [
    ...holders.flatMap((holder) => holder.objects('partyIdentifier').flatMap(spellings)),
    link,
    ...holders.flatMap((holder) =>
      holder.objects('contactInfo').flatMap((contact) => readLinks(contact, 'onlineResource').map(({ url }) => url)),
    ),
  ];
  const isOneOfSeveral = person?.origins.some((origin) => origin.kind === 'source' && origin.whole);
  const orcid = person && !isOneOfSeveral ? findPartyIdentifier('orcid', [person.link, ...loose]) : undefined;
  if (orcid && !hasValidCheckDigit(orcid.text)) {
    holders[0]?.source.note(
      'warning',
      'orcid',
      `${orcid.text} fails its check digit, so it is probably mistyped.`,
      lineOf(orcid),
    );
  }
  return {
    person: person && { name: person, orcid, isni: findPartyIdentifier('isni', [person.link]) },
    organisation: organisation && {
      name: organisation,
      ror: findPartyIdentifier('ror', [organisation.link, ...loose]),
      isni: findPartyIdentifier('isni', [organisation.link, ...(person ? [] : loose)]),
    },
    position,
    ...details,
  };
}

/** A party identifier may be whole in its code or link, or be split between its code space and code. */
function spellings(identifier: IsoNode): (Value | undefined)[] {
  const code = identifier.text('code');
  const scheme =
    identifier.text('codeSpace') ?? identifier.object('authority')?.text('title') ?? identifier.text('description');
  return [code?.link, code, code && scheme && composed(`${scheme.text}/${code.text}`, [scheme, code])];
}
