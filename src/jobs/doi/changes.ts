import { findLanguage } from '../../read/values/language.js';
import { vocabulary } from '../../syntax/data/table.js';
import { alternateIdentifiersOf, fieldsWith, isObject, textIn, withoutBlanks, type Attributes } from './attributes.js';
import { bareIdentifier, licenceKey, unescaped } from './likeness.js';
import type { DoiChange } from './outcome.js';

/** What DataCite does to a field on the way back. Doing the same to both sides leaves only the real differences. */
const READ_BACK: Readonly<Record<string, (attributes: Attributes) => unknown>> = {
  publisher: ({ publisher }) => (typeof publisher === 'string' ? { name: publisher } : publisher),
  // It adds the type in other vocabularies, such as BibTeX.
  types: ({ types }) =>
    isObject(types) ? { resourceTypeGeneral: types.resourceTypeGeneral, resourceType: types.resourceType } : types,
  alternateIdentifiers: (attributes) => alternateIdentifiersOf(attributes).filter((one) => isShown(one, attributes)),
  // It drops repeats.
  subjects: ({ subjects }) =>
    Array.isArray(subjects)
      ? [...new Map(subjects.map((one: unknown) => [JSON.stringify(withoutBlanks(one)), one])).values()]
      : subjects,
};

const asNumber = (text: string): string => String(Number(text));

/** By the name of a value: a form that is the same whether or not DataCite has respelled it. */
const SPELLINGS: Readonly<Record<string, (text: string) => string>> = {
  subject: unescaped,
  title: unescaped,
  description: unescaped,
  language(tag) {
    const [code = ''] = tag.toLowerCase().split('-');
    return findLanguage(code)?.iso6391 ?? code;
  },
  relatedIdentifier: (text) => (/^10\.\d+\//.test(text) ? text.toLowerCase() : text),
  nameIdentifier: bareIdentifier,
  pointLongitude: asNumber,
  pointLatitude: asNumber,
  westBoundLongitude: asNumber,
  eastBoundLongitude: asNumber,
  southBoundLatitude: asNumber,
  northBoundLatitude: asNumber,
};

/** The fields in which what DataCite holds differs in meaning from what it should hold. */
export function changesBetween(stored: Attributes, wanted: Attributes): DoiChange[] {
  // A record without a landing page leaves the DOI's own in place.
  const after = { url: stored.url, ...wanted };
  return fieldsWith(wanted).flatMap((field) => {
    const [from, to] = [fieldOf(stored, field), fieldOf(after, field)];
    return isSame(field, from, to) ? [] : [{ field, from, to }];
  });
}

/** A field in the form in which it is compared and merged. */
export function fieldOf(attributes: Attributes, field: string): unknown {
  const readBack = READ_BACK[field];
  return withoutBlanks(readBack ? readBack(attributes) : attributes[field]);
}

/** DataCite does not show an alternate identifier that is a DOI or the landing page. */
export function isShown(entry: Attributes, attributes: Attributes): boolean {
  return (
    textIn(entry, 'alternateIdentifierType')?.toUpperCase() !== 'DOI' &&
    entry.alternateIdentifier !== attributes.url &&
    textIn(entry, 'alternateIdentifier')?.toLowerCase() !== textIn(attributes, 'doi')?.toLowerCase()
  );
}

/** Whether two values of this name mean the same. A year may come back as text, but version 1.10 is not 1.1. */
export function isSame(name: string, stored: unknown, wanted: unknown): boolean {
  if (Array.isArray(stored) && Array.isArray(wanted))
    return stored.length === wanted.length && stored.every((item, index) => isSame(name, item, wanted[index]));
  if (isObject(stored) && isObject(wanted)) {
    return (
      Object.keys({ ...stored, ...wanted }).every((member) => isSame(member, stored[member], wanted[member])) ||
      (name === 'rightsList' && isRewriteOf(stored, wanted))
    );
  }
  if (typeof stored === 'number' || typeof wanted === 'number') return Number(stored) === Number(wanted);
  if (stored === wanted) return true;
  const spell = SPELLINGS[name];
  return typeof stored === 'string' && typeof wanted === 'string' && !!spell && spell(stored) === spell(wanted);
}

/** DataCite replaces a licence that it recognises with SPDX's name, address and lower-case identifier for it. */
function isRewriteOf(stored: Attributes, wanted: Attributes): boolean {
  const [storedId, wantedId] = [textIn(stored, 'rightsIdentifier'), textIn(wanted, 'rightsIdentifier')];
  if (storedId === undefined) return false;
  const isRewritten =
    storedId === storedId.toLowerCase() || stored.rights === vocabulary('licences')?.exact(storedId)?.name;
  if (!isRewritten) return false;
  if (wantedId !== undefined) return wantedId.toLowerCase() === storedId.toLowerCase();
  const address = textIn(wanted, 'rightsUri') ?? textIn(wanted, 'rights') ?? '';
  return stored.rights === wanted.rights || licenceKey(address) === licenceKey(textIn(stored, 'rightsUri') ?? '');
}
