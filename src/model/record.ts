import type { Shaped } from './shape.js';

const value = 'value';

const link = {
  url: value,
  name: value,
  description: value,
  protocol: value,
  profile: value,
  function: value,
} as const;

const party = {
  role: value,
  /** Where the record names the party: `citation`, `contact` or `distributor`. The settings' owner is a `stand-in`. */
  listedAs: value,
  /** ORCID, ROR and ISNI identifiers are full URLs. */
  person: {
    name: value,
    orcid: value,
    isni: value,
    /** Only of a name that is clearly written `Family, Given`. */
    familyName: value,
    givenName: value,
    /** `organisation` where the record shows that this is no person, and `unknown` where it may be none. */
    kind: value,
  },
  organisation: { name: value, ror: value, isni: value },
  position: value,
  emails: [value],
  phones: [value],
  faxes: [value],
  address: { lines: [value], city: value, region: value, postcode: value, country: value },
  website: link,
  hours: value,
  instructions: value,
} as const;

/** The date is ISO 8601 at its written precision: `1993`, `1993-06`, `1993-06-01` or with a time. */
const typedDate = { date: value, type: value } as const;

const bareIdentifier = {
  code: value,
  codeSpace: value,
  version: value,
  description: value,
  /** The identifier as an absolute URI, if it has such a form. */
  uri: value,
  /** The identifier as a bare DOI, `10.…/…`, if it is one. */
  doi: value,
} as const;

/** Something that the record refers to: a vocabulary, a specification, a source or another resource. */
const citation = {
  title: value,
  alternateTitles: [value],
  dates: [typedDate],
  edition: value,
  identifiers: [bareIdentifier],
  parties: [party],
  links: [link],
  details: value,
} as const;

const identifier = { ...bareIdentifier, authority: citation } as const;

/** How another resource is best reached, worked out from its identifiers and links. */
const locator = { doi: value, uri: value } as const;

const format = {
  name: value,
  version: value,
  amendment: value,
  specification: value,
  compression: value,
  mediaType: value,
} as const;

const size = { amount: value, unit: value, bytes: value, megabytes: value } as const;

const distribution = {
  ...link,
  /** `service`, `download`, `order` or `page`; absent when the record does not say what the link is for. */
  kind: value,
  /** `type` is one of those in the vocabulary `services`, such as `WMS`, `ERDDAP` or `Atom`. */
  service: { type: value, endpoint: value },
  /** The format that the record pairs with this link, or else the one that a download's protocol or extension shows. */
  format,
  /** For a download whose address names a file of a known kind. */
  extension: value,
  /** The media type of the archive that such a file is. */
  packaging: value,
  size,
} as const;

const periodBound = {
  date: value,
  /** `now`, `unknown`, `before` or `after`. */
  qualifier: value,
  /** The date, unless the bound is only said to be before or after it. */
  exact: value,
} as const;

const point = { longitude: value, latitude: value } as const;

/** Coordinates are WGS 84 decimals. A box whose west exceeds its east crosses the antimeridian. */
const box = { west: value, east: value, south: value, north: value, wkt: value } as const;

const polygon = { points: [point], holes: [{ points: [point] }], wkt: value } as const;

const location = { ...point, wkt: value } as const;

/** A line never crosses the antimeridian. */
const line = { points: [point], wkt: value } as const;

const referenceSystem = { ...identifier, epsg: value } as const;

const keywordGroup = { terms: [value], type: value, vocabulary: citation } as const;

const unit = { name: value, uri: value } as const;

const variable = {
  name: value,
  otherNames: [value],
  /** The code space of the name, such as the CF standard names. */
  vocabulary: value,
  description: value,
  unit,
  minimum: value,
  maximum: value,
} as const;

const equipment = { name: value, description: value } as const;

const measurement = {
  /** The kind of report in words, such as `Completeness omission`. */
  aspect: value,
  measure: { name: value, code: value, uri: value, description: value },
  value,
  /** The value as a decimal, if it is one. */
  number: value,
  unit,
} as const;

const service = {
  type: value,
  versions: [value],
  coupling: value,
  operations: [{ name: value, description: value, platforms: [value], links: [link] }],
  operatesOn: [{ url: value, id: value }],
} as const;

/** The neutral model. These are the paths that a mapping can use. */
export const RECORD_SHAPE = {
  metadata: {
    id: value,
    /** The address at which the record says that it is published. */
    link: value,
    /** Languages are ISO 639-2 codes, in either of its forms. */
    language: value,
    characterSet: value,
    updated: value,
    standard: { name: value, version: value },
    contacts: [party],
    /** From the worksheet: `yes` releases a record that is not for publication, and `no` holds any back. */
    publish: value,
  },
  types: [value],
  typeNames: [value],
  /** The one type to treat the resource as: `service` for any service, and `dataset` if the record gives none. */
  kind: value,
  title: value,
  alternateTitles: [value],
  abstract: value,
  purpose: value,
  credits: [value],
  notes: value,
  status: [value],
  edition: value,
  editionDate: value,
  presentationForms: [value],
  series: { name: value, issue: value, page: value },
  collectiveTitle: value,
  citationDetails: value,
  dates: [typedDate],

  identifiers: [identifier],
  /** DOIs that the record gives as the resource's own. More than one is a conflict. */
  dois: [value],
  /** DOIs in links or citation advice that may or may not be the resource's own. */
  mentionedDois: [value],
  /** From the settings, for a record with no DOI. It is not registered, so only DataCite should use it. */
  proposedDoi: value,
  uri: value,
  /** The record's `uri` if that is a web page, and otherwise from the settings' pattern. */
  landingPage: value,
  /** From the settings' base, for a record that has an identifier. */
  iri: value,
  /** From the settings: the catalogue that lists the resource. */
  catalogue: { title: value, homepage: value },
  /** Links in the resource's own citation. */
  links: [link],

  parties: [party],
  /** From the settings, for targets that demand an email address of every party. */
  fallbackEmail: value,
  /** An award has a funder only where the record leaves no doubt which. */
  funding: [{ funder: party, award: identifier }],

  keywords: [keywordGroup],
  /** Linked terms of P02 and INSPIRE themes that follow by rule from its keywords and variables. */
  impliedTerms: [value],
  topics: [value],
  /** The variables and attributes in the content descriptions. */
  variables: [variable],
  instruments: [equipment],
  platforms: [equipment],
  /** The names of those three that are worth searching by, and are not keywords already. */
  contentTerms: [value],
  languages: [value],
  characterSets: [value],

  access: {
    codes: [value],
    statements: [value],
    classifications: [value],
    /** The one decision that every target reads: `open` or `restricted`. It is absent where access is unknown. */
    level: value,
    /** The date on which an embargo on the data ends. Until then the level is `restricted`. */
    embargoedUntil: value,
  },
  /** `none` is the word "None", where that is all that the record says of use. It is no statement of rights. */
  use: { codes: [value], statements: [value], none: value },
  licences: [{ url: value, statement: value }],

  extentDescriptions: [value],
  boxes: [box],
  /** For a record with no box: the one around its polygons, lines and points. */
  enclosingBox: box,
  polygons: [polygon],
  points: [location],
  lines: [line],
  places: [identifier],
  /** An instant has the same start and end. */
  periods: [{ start: periodBound, end: periodBound }],
  verticalExtents: [{ minimum: value, maximum: value, system: { code: value, name: value, epsg: value } }],

  referenceSystems: [referenceSystem],
  representations: [value],
  resolutions: [{ scale: value, distance: value, unit: value, metres: value }],

  distributions: [distribution],
  formats: [format],
  sizes: [size],
  graphics: [{ url: value, description: value, type: value }],

  lineage: {
    statements: [value],
    steps: [{ description: value, rationale: value, date: value, processors: [party] }],
    sources: [{ description: value, citation, ...locator }],
  },
  /** `pass` is `true` or `false`, and absent when conformity was not evaluated. */
  conformity: [{ specification: citation, explanation: value, pass: value }],
  /** The quantitative results of quality reports. */
  measurements: [measurement],
  /** What the statements of quality and lineage apply to. */
  qualityScopes: [value],
  maintenance: { frequencies: [value], notes: [value] },
  parent: identifier,
  related: [{ relation: value, initiative: value, citation, identifier, ...locator }],
  service,
} as const;

export type MetadataRecord = Shaped<typeof RECORD_SHAPE>;
export type BareIdentifier = Shaped<typeof bareIdentifier>;
export type Box = Shaped<typeof box>;
export type Citation = Shaped<typeof citation>;
export type Distribution = Shaped<typeof distribution>;
export type Equipment = Shaped<typeof equipment>;
export type Format = Shaped<typeof format>;
export type Identifier = Shaped<typeof identifier>;
export type KeywordGroup = Shaped<typeof keywordGroup>;
export type Line = Shaped<typeof line>;
export type Link = Shaped<typeof link>;
export type Location = Shaped<typeof location>;
export type Locator = Shaped<typeof locator>;
export type Measurement = Shaped<typeof measurement>;
export type Party = Shaped<typeof party>;
export type PeriodBound = Shaped<typeof periodBound>;
export type Point = Shaped<typeof point>;
export type Polygon = Shaped<typeof polygon>;
export type ReferenceSystem = Shaped<typeof referenceSystem>;
export type Service = Shaped<typeof service>;
export type Size = Shaped<typeof size>;
export type TypedDate = Shaped<typeof typedDate>;
export type Unit = Shaped<typeof unit>;
export type Variable = Shaped<typeof variable>;
