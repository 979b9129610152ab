import { excerpt } from '../../model/finding.js';
import type { Party } from '../../model/record.js';
import { composed, partOf, reworded, type Value } from '../../model/value.js';
import { readLinks } from './link.js';
import type { IsoNode } from './node.js';

type ContactDetails = Omit<Party, 'role' | 'listedAs' | 'person' | 'organisation' | 'position'>;

const EMAIL = /^[^\s@]+@[\p{L}\d-]+(?:\.[\p{L}\d-]+)+$/u;

export function readContactDetails(contacts: readonly IsoNode[]): ContactDetails {
  const addresses = contacts.flatMap((contact) => contact.objects('address'));
  const telephones = contacts.flatMap((contact) => contact.objects('phone'));
  const isFax = (telephone: IsoNode): boolean => telephone.openCodes('numberType')[0]?.text === 'facsimile';
  const numbers = (telephone: IsoNode): Value[] => {
    const type = telephone.openCodes('numberType')[0];
    return telephone.texts('number').map((number) => composed(number.text, type ? [number, type] : [number]));
  };
  return {
    emails: addresses.flatMap(readEmails),
    phones: telephones.flatMap((phone) => [...phone.texts('voice'), ...(isFax(phone) ? [] : numbers(phone))]),
    faxes: telephones.flatMap((phone) => [...phone.texts('facsimile'), ...(isFax(phone) ? numbers(phone) : [])]),
    address: addresses.map(readPostalAddress).find((address) => address !== undefined),
    website: contacts.flatMap((contact) => readLinks(contact, 'onlineResource'))[0],
    hours: contacts.flatMap((contact) => contact.texts('hoursOfService'))[0],
    instructions: contacts.flatMap((contact) => contact.paragraphs('contactInstructions'))[0],
  };
}

function readPostalAddress(node: IsoNode): Party['address'] {
  const lines = [...node.texts('deliveryPoint'), ...swissLines(node)];
  const parts = {
    city: node.text('city'),
    region: node.text('administrativeArea'),
    postcode: node.text('postalCode'),
    country: node.text('country'),
  };
  return lines.length > 0 || Object.values(parts).some(Boolean) ? { lines, ...parts } : undefined;
}

/** The Swiss profile splits the street address into fields of its own. */
function swissLines(address: IsoNode): Value[] {
  return [['addressLine'], ['streetName', 'streetNumber'], ['postBox']].flatMap((names) => {
    const parts = names.flatMap((name) => address.extensions(name)[0]?.ownLine() ?? []);
    return parts.length > 0 ? composed(parts.map(({ text }) => text).join(' '), parts) : [];
  });
}

function readEmails(address: IsoNode): Value[] {
  const { source, element } = address;
  return address.texts('electronicMailAddress').flatMap((value) => {
    const words = value.text.split(/mailto:|[\s,;<>()[\]|/"]+/i).map((word) => word.replace(/\.$/, ''));
    const emails = words.filter((word) => EMAIL.test(word));
    const broken = words.filter((word) => word.includes('@') && !EMAIL.test(word));
    source.spend(emails.length + broken.length, element.line);
    if (emails.length === 0) {
      source.reject(value, 'email', `"${excerpt(value.text)}" is not an email address.`);
      return [];
    }
    for (const word of broken)
      source.reject(partOf(value, word), 'email', `"${excerpt(word)}" is not an email address.`);
    const narrowed = broken.length > 0 ? 'A part that is not an email address was left out.' : undefined;
    if (emails.length === 1) return emails.map((email) => reworded(value, email, narrowed));
    return emails.map((email) => ({ ...partOf(value, email), narrowed }));
  });
}
