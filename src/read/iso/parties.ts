import { excerpt } from '../../model/finding.js';
import type { Party } from '../../model/record.js';
import { composed, lineOf, partOf, plain, reworded, type Value } from '../../model/value.js';
import { findPartyIdentifier, hasValidCheckDigit } from '../values/party-identifiers.js';
import { readLinks } from './link.js';
import type { IsoNode } from './node.js';

type ContactDetails = Omit<Party, 'role' | 'listedAs' | 'person' | 'organisation' | 'position'>;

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
const EMAIL = /^[^\s@]+@[\p{L}\d-]+(?:\.[\p{L}\d-]+)+$/u;

/** The parties in some properties, in order: one for each person, or for an organisation that names none. */
export function readParties(parent: IsoNode | undefined, name: string, listedAs?: string): Party[] {
  return (parent?.properties(name) ?? []).flatMap((property) =>
    property.contents().flatMap((responsibility) => {
      const common = {
        role: responsibility.code('role', 'role'),
        listedAs: listedAs === undefined ? undefined : plain(listedAs),
      };
      const everyone = namedIn(responsibility).flatMap(splitPeople);
      responsibility.source.spend(everyone.length * VALUES_PER_PARTY, responsibility.element.line);
      // With several people under one link, there is no telling whose it is.
      const link = everyone.length === 1 ? property.attribute('href') : undefined;
      return everyone.map((named) => ({ ...common, ...toParty(named, link) }));
    }),
  );
}

function namedIn(responsibility: IsoNode): Named[] {
  const parties = responsibility.objects('party');
  if (parties.length === 0) {
    const [person, organisation, position] = ['individualName', 'organisationName', 'positionName'].map((name) =>
      responsibility.text(name),
    );
    return [{ person, organisation, position, holders: [responsibility] }];
  }
  const individual = (node: IsoNode): Named => ({
    person: node.text('name'),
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

function readContactDetails(contacts: readonly IsoNode[]): ContactDetails {
  const addresses = contacts.flatMap((contact) => contact.objects('address'));
  const telephones = contacts.flatMap((contact) => contact.objects('phone'));
  const isFax = (telephone: IsoNode): boolean => telephone.text('numberType')?.text === 'facsimile';
  const numbers = (telephone: IsoNode): Value[] => {
    const type = telephone.text('numberType');
    return telephone.texts('number').map((number) => composed(number.text, type ? [number, type] : [number]));
  };
  return {
    emails: addresses.flatMap(readEmails),
    phones: telephones.flatMap((phone) => [...phone.texts('voice'), ...(isFax(phone) ? [] : numbers(phone))]),
    faxes: telephones.flatMap((phone) => [...phone.texts('facsimile'), ...(isFax(phone) ? numbers(phone) : [])]),
    address: addresses.map(readAddress).find((address) => address !== undefined),
    website: contacts.flatMap((contact) => readLinks(contact, 'onlineResource'))[0],
    hours: contacts.flatMap((contact) => contact.texts('hoursOfService'))[0],
    instructions: contacts.flatMap((contact) => contact.paragraphs('contactInstructions'))[0],
  };
}

function readAddress(node: IsoNode): Party['address'] {
  const lines = node.texts('deliveryPoint');
  const parts = {
    city: node.text('city'),
    region: node.text('administrativeArea'),
    postcode: node.text('postalCode'),
    country: node.text('country'),
  };
  return lines.length > 0 || Object.values(parts).some(Boolean) ? { lines, ...parts } : undefined;
}

function readEmails(address: IsoNode): Value[] {
  return address.texts('electronicMailAddress').flatMap((value) => {
    const emails = value.text.split(/mailto:|[\s,;<>()]+/i).filter((word) => EMAIL.test(word));
    address.source.spend(emails.length, address.element.line);
    if (emails.length === 0) address.source.reject(value, 'email', `"${excerpt(value.text)}" is not an email address.`);
    return emails.map((email) => (emails.length === 1 ? reworded(value, email) : partOf(value, email)));
  });
}
