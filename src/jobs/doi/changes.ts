import { findLanguage } from '../../read/values/language.js';
import { vocabulary } from '../../syntax/data/table.js';
import {
  alternateIdentifiersOf,
  isObject,
  objectsIn,
  textIn,
  withClearances,
  withoutBlanks,
  type Attributes,
} from './attributes.js';

/** One field that an update would change. `from` is absent if it is added, and `to` if it is removed. */
export interface Change {
  readonly field: string;
  readonly from?: unknown;
  readonly to?: unknown;
}

const NOT_METADATA = new Set(['doi', 'schemaVersion']);

/** What DataCite does to a field on the way back. Doing the same to both sides leaves only the real differences. */
const READ_BACK: Readonly<Record<string, (attributes: Attributes) => unknown>> = {
  language(attributes) {
    const code = textIn(attributes, 'language')?.toLowerCase();
    return code && (findLanguage(code)?.iso6391 ?? code);
  },
  publisher: ({ publisher }) => (typeof publisher === 'string' ? { name: publisher } : publisher),
  // It adds the type in other vocabularies, such as BibTeX.
  types: ({ types }) =>
    isObject(types) ? { resourceTypeGeneral: types.resourceTypeGeneral, resourceType: types.resourceType } : types,
  alternateIdentifiers: (attributes) =>
    alternateIdentifiersOf(attributes).filter(
      (entry) =>
        textIn(entry, 'alternateIdentifierType')?.toUpperCase() !== 'DOI' &&
        entry.alternateIdentifier !== attributes.url &&
        textIn(entry, 'alternateIdentifier')?.toLowerCase() !== textIn(attributes, 'doi')?.toLowerCase(),
    ),
  relatedIdentifiers: ({ relatedIdentifiers }) =>
    objectsIn(relatedIdentifiers).map((entry) =>
      entry.relatedIdentifierType === 'DOI'
        ? { ...entry, relatedIdentifier: textIn(entry, 'relatedIdentifier')?.toLowerCase() }
        : entry,
    ),
};

/** The fields in which what DataCite holds differs in meaning from what the record gives. */
export function changesBetween(stored: Attributes, wanted: Attributes): Change[] {
  // A record without a landing page leaves the DOI's own in place.
  const after = { url: stored.url, ...wanted };
  return Object.keys(withClearances(wanted)).flatMap((field) => {
    if (NOT_METADATA.has(field)) return [];
    const [from, to] = [fieldOf(stored, field), fieldOf(after, field)];
    return (field === 'rightsList' ? areSameRights(from, to) : isSame(from, to)) ? [] : [{ field, from, to }];
  });
}

/** A field in the form in which it is compared. */
export function fieldOf(attributes: Attributes, field: string): unknown {
  const readBack = READ_BACK[field];
  return withoutBlanks(readBack ? readBack(attributes) : attributes[field]);
}

/** DataCite may give a year or a coordinate back as text. Two texts must match as they are: version 1.10 is not 1.1. */
function isSame(first: unknown, second: unknown): boolean {
  if (Array.isArray(first) && Array.isArray(second))
    return first.length === second.length && first.every((item, index) => isSame(item, second[index]));
  if (isObject(first) && isObject(second))
    return Object.keys({ ...first, ...second }).every((name) => isSame(first[name], second[name]));
  return typeof first === 'number' || typeof second === 'number' ? Number(first) === Number(second) : first === second;
}

function areSameRights(stored: unknown, wanted: unknown): boolean {
  const [held, given] = [objectsIn(stored), objectsIn(wanted)];
  return (
    held.length === given.length &&
    held.every((rights, index) => isSame(rights, given[index]) || isRewriteOf(rights, given[index] ?? {}))
  );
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
  return stored.rights === wanted.rights || licencePage(address) === licencePage(textIn(stored, 'rightsUri') ?? '');
}

const licencePage = (url: string): string => url.replace(/^https?:\/\/(www\.)?|(\/legalcode)?\/?$/gi, '');
