import type { Loss } from '../../model/loss.js';
import type { Reading } from '../../model/reading.js';
import type { MetadataRecord, Party } from '../../model/record.js';
import { replaceAny, WITHHELD } from '../../model/replace-any.js';
import { isValue, reworded, visitValues, type Origin, type Value } from '../../model/value.js';

const PERSONAL: Loss = {
  cause: 'withheld',
  reason: "The setting personalDetails leaves out individuals' contact details.",
  remedy: 'Set personalDetails to publish, if the people concerned have agreed.',
};
const CUT = "An individual's contact details were cut from it, by the setting personalDetails.";
/** Where ISO keeps the details, for those that could not be read and so belong to nobody in the model. */
const CONTACT_ELEMENTS = new Set(['address', 'phone']);

/**
 * Takes individuals' email addresses, phone numbers and postal addresses out of a record, wherever the party stands and
 * wherever its prose repeats them. Names and identifiers stay, since a citation needs them.
 */
export function withoutPersonalDetails(reading: Reading): Reading {
  const setAside = new Map(reading.setAside);
  const [personal, shared]: [Set<string>, Set<string>] = [new Set(), new Set()];
  const withoutDetails = rebuilt(reading.record, (part) => {
    if (!isParty(part)) return undefined;
    const { emails, phones, faxes, address, website, instructions, person } = part;
    const details = [...emails, ...phones, ...faxes, ...(address?.lines ?? [])];
    if (!person) {
      for (const { text } of details) shared.add(text);
      return part;
    }
    for (const { text } of details) personal.add(text);
    const isMailLink = /^(mailto|tel):/i.test(website?.url?.text ?? '');
    visitValues([emails, phones, faxes, address, instructions, isMailLink ? website : undefined], ({ origins }) => {
      for (const origin of origins) setAside.set(origin, PERSONAL);
    });
    const removed = { emails: [], phones: [], faxes: [], address: undefined, instructions: undefined };
    return { ...part, ...removed, website: isMailLink ? undefined : website };
  });

  // A help desk's address is the organisation's, even where it is also given for a member of its staff.
  const cut = replaceAny([...personal].filter((text) => !shared.has(text) && /[@\d]/.test(text)));
  const record = rebuilt(withoutDetails, (part) => (isValue(part) ? withTextCut(part, cut) : undefined));

  const kept = new Set<Origin>();
  visitValues(record, ({ origins }) => {
    for (const origin of origins) kept.add((origin.kind === 'source' ? origin.whole : undefined) ?? origin);
  });
  for (const origin of reading.sourceValues) {
    const isDetail = !kept.has(origin) && origin.within.some((name) => CONTACT_ELEMENTS.has(name));
    if (isDetail && setAside.get(origin)?.cause !== 'nil') setAside.set(origin, PERSONAL);
  }
  return { ...reading, record, setAside };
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
