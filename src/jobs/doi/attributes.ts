/** A DOI's metadata, under the names of DataCite's REST API. */
export type Attributes = Readonly<Record<string, unknown>>;

const LISTS = [
  'creators',
  'titles',
  'contributors',
  'subjects',
  'dates',
  'alternateIdentifiers',
  'relatedIdentifiers',
  'relatedItems',
  'sizes',
  'formats',
  'rightsList',
  'descriptions',
  'geoLocations',
  'fundingReferences',
];
const FIELDS = ['url', 'publisher', 'publicationYear', 'types', 'language', 'version', ...LISTS];
const NOT_METADATA = new Set(['doi', 'schemaVersion', 'event']);

/** The landing page and DataCite's metadata fields, then any others that a user's own mapping gives. */
export function fieldsWith(given: Attributes = {}): string[] {
  return [...new Set([...FIELDS, ...Object.keys(given)])].filter((field) => !NOT_METADATA.has(field));
}

/** What to send to set these fields. DataCite keeps whatever an update leaves out, so one that is absent is cleared. */
export function setting(fields: readonly string[], attributes: Attributes): Attributes {
  return Object.fromEntries(fields.map((field) => [field, attributes[field] ?? (LISTS.includes(field) ? [] : null)]));
}

/** A reply's metadata, without its counts, times and padding. */
export function metadataOf(stored: Attributes, given?: Attributes): Attributes {
  const named: Attributes = { ...stored, alternateIdentifiers: alternateIdentifiersOf(stored) };
  const fields = ['doi', 'schemaVersion', ...fieldsWith(given)];
  return withoutBlanks(Object.fromEntries(fields.map((field) => [field, named[field]]))) as Attributes;
}

export function isObject(value: unknown): value is Attributes {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function objectsIn(list: unknown): Attributes[] {
  return Array.isArray(list) ? list.filter(isObject) : [];
}

export function textIn(attributes: Attributes, name: string): string | undefined {
  const value = attributes[name];
  return typeof value === 'string' && value !== '' ? value : undefined;
}

export function textsIn(list: unknown, name: string): string[] {
  return objectsIn(list).flatMap((item) => textIn(item, name) ?? []);
}

/** Of the records that a DOI was made or updated from. */
export function fileIdentifiersOf(attributes: Attributes): string[] {
  const entries = alternateIdentifiersOf(attributes).filter((one) => one.alternateIdentifierType === 'fileIdentifier');
  return textsIn(entries, 'alternateIdentifier');
}

/** DataCite has two names for this one property, and may answer with either. */
export function alternateIdentifiersOf(attributes: Attributes): Attributes[] {
  const named = objectsIn(attributes.alternateIdentifiers);
  if (named.length > 0) return named;
  return objectsIn(attributes.identifiers).map(({ identifier, identifierType }) => ({
    alternateIdentifier: identifier,
    alternateIdentifierType: identifierType,
  }));
}

/** Without the nulls, empty lists and empty objects that DataCite pads its replies with, and with keys in order. */
export function withoutBlanks(value: unknown): unknown {
  if (Array.isArray(value)) {
    const items = value.map(withoutBlanks).filter((item) => item !== undefined);
    return items.length > 0 ? items : undefined;
  }
  if (!isObject(value)) return value === null || value === '' ? undefined : value;
  const members = Object.keys(value)
    .sort()
    .map((name) => [name, withoutBlanks(value[name])] as const)
    .filter(([, member]) => member !== undefined);
  return members.length > 0 ? Object.fromEntries(members) : undefined;
}
