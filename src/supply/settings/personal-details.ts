import { emailsIn, replaceDetails } from '../../model/contact-details.js';
import type { Loss } from '../../model/loss.js';
import type { Reading } from '../../model/reading.js';
import type { MetadataRecord, Party } from '../../model/record.js';
import { WITHHELD } from '../../model/replace-any.js';
import {
  isValue,
  partOf,
  reworded,
  visitValues,
  type Origin,
  type SourceOrigin,
  type Value,
} from '../../model/value.js';

const PERSONAL: Loss = {
  cause: 'withheld',
  reason: "The setting personalDetails leaves out individuals' contact details.",
  remedy: 'Set personalDetails to publish, if the people concerned have agreed.',
};
const CUT = "An individual's contact details were cut from it, by the setting personalDetails.";
/** The elements of a party's `contactInfo`, and the links, that may reach a person directly. */
const DIRECT = new Set(['address', 'phone', 'contactInstructions']);
const INDIVIDUAL = /^(?:CI_Individual|individual\w*Name)$/;
const PAST_THE_PARTY = /\/(?:\w+:)?(?:contactInfo|individual\w*|name)\b.*/;
const DIRECT_LINK = /^(mailto|tel):/i;

/**
 * Takes individuals' email addresses, phone numbers and postal addresses out of a record, wherever the party stands and
 * wherever its prose repeats them. Names and identifiers stay, since a citation needs them.
 */
export function withoutPersonalDetails(reading: Reading): Reading {
  const setAside = new Map(reading.setAside);
  const withhold = (details: Parameters<typeof visitValues>[0]): void =>
    visitValues(details, ({ origins }) => origins.forEach((origin) => setAside.set(origin, PERSONAL)));
  const [personal, shared]: [string[], Set<string>] = [[], new Set()];

  const withoutDetails = rebuilt(reading.record, (part) => {
    if (!isParty(part)) return undefined;
    const { emails, phones, faxes, address, website, instructions, person } = part;
    const texts = [...emails, ...phones, ...faxes, ...(address?.lines ?? [])].map(({ text }) => text);
    if (!person) {
      for (const text of texts) shared.add(text);
      return part;
    }
    const [ownSite, nameLink] = [website?.url, person.name?.link].map((url) => (isDirect(url) ? url : undefined));
    const embedded = [ownSite, nameLink, person.name].flatMap(emailsWithin);
    personal.push(...texts, ...embedded.map(({ text }) => text));
    withhold([emails, phones, faxes, address, instructions, ownSite && website, nameLink, embedded]);
    const removed = { emails: [], phones: [], faxes: [], address: undefined, instructions: undefined };
    return { ...part, ...removed, website: ownSite ? undefined : website };
  });

  const isOfOrganisation = organisationTest(reading.sourceValues);
  for (const origin of unreadDetails(reading.sourceValues, withoutDetails)) {
    if (setAside.get(origin)?.cause === 'nil') continue;
    setAside.set(origin, PERSONAL);
    if (!isOfOrganisation(origin)) personal.push(origin.text);
  }
  // A help desk's address is the organisation's, even where it is also given for a member of its staff.
  const isOwn = (text: string): boolean => ![text, ...emailsIn(text)].some((one) => shared.has(one));
  const cut = replaceDetails(personal.filter((text) => /[@\d]|\bat\b/.test(text) && isOwn(text)));
  const record = rebuilt(withoutDetails, (part) => (isValue(part) ? withTextCut(part, cut) : undefined));
  return { ...reading, record, setAside };
}

/** The details that are in no party of the model: those that are malformed, or of a party that is not read. */
function unreadDetails(sourceValues: readonly SourceOrigin[], record: MetadataRecord): SourceOrigin[] {
  const kept = new Set<Origin>();
  visitValues(record, ({ origins }) => {
    for (const origin of origins) kept.add((origin.kind === 'source' ? origin.whole : undefined) ?? origin);
  });
  return sourceValues.filter(
    (origin) =>
      !kept.has(origin) &&
      origin.within.includes('contactInfo') &&
      (origin.within.some((name) => DIRECT.has(name)) || isDirect(origin)),
  );
}

/** Tells the details of a party that names no individual. Prose that repeats those is left alone. */
function organisationTest(sourceValues: readonly SourceOrigin[]): (detail: SourceOrigin) => boolean {
  const partyOf = ({ path }: SourceOrigin): string => path.replace(PAST_THE_PARTY, '');
  const names = sourceValues.filter(({ within }) => within.some((name) => INDIVIDUAL.test(name)));
  const individuals = new Set(names.map(partyOf));
  return (detail) => !individuals.has(partyOf(detail));
}

function emailsWithin(value: Value | undefined): Value[] {
  return value ? emailsIn(value.text).map((email) => partOf(value, email)) : [];
}

function isDirect(link: { readonly text: string } | undefined): boolean {
  return DIRECT_LINK.test(link?.text ?? '');
}

function isParty(part: object): part is Party {
  return 'emails' in part;
}

function withTextCut(value: Value, cut: (text: string) => string): Value {
  const { link, translations } = value;
  const changed = reworded(value, cut(value.text), CUT);
  if (!link && !translations) return changed;
  return {
    ...changed,
    link: link && !cut(link.text).includes(WITHHELD) ? link : undefined,
    translations: translations?.map((translation) => withTextCut(translation, cut)),
  };
}

/** A copy of a record in which `change` has replaced whichever parts it chooses. Parts that were one stay one. */
function rebuilt(record: MetadataRecord, change: (part: object) => object | undefined): MetadataRecord {
  const copies = new Map<object, object>();
  const copyOf = (part: object | undefined): object | undefined => {
    if (part === undefined) return undefined;
    if (Array.isArray(part)) return (part as object[]).map(copyOf);
    const copy = copies.get(part) ?? change(part) ?? (isValue(part) ? part : fieldsOf(part));
    copies.set(part, copy);
    return copy;
  };
  const fieldsOf = (part: object): object =>
    Object.fromEntries(Object.entries(part).map(([name, field]) => [name, copyOf(field as object | undefined)]));
  return fieldsOf(record) as MetadataRecord;
}
