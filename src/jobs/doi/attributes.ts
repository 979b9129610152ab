/** A DOI's metadata, under the names of DataCite's REST API. */
export type Attributes = Readonly<Record<string, unknown>>;

/** A field that a record may lose, with the value that clears it. DataCite keeps whatever an update leaves out. */
const CLEARED: Attributes = {
  contributors: [],
  subjects: [],
  dates: [],
  language: null,
  alternateIdentifiers: [],
  relatedIdentifiers: [],
  relatedItems: [],
  sizes: [],
  formats: [],
  version: null,
  rightsList: [],
  descriptions: [],
  geoLocations: [],
  fundingReferences: [],
};

/** What to send so that DataCite holds these attributes and no others. */
export function withClearances(attributes: Attributes): Attributes {
  return { ...CLEARED, ...attributes };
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
