// How to tell that two items of one of DataCite's lists are the same thing, though one of them was edited.
import { isObject, objectsIn, textIn, textsIn, type Attributes } from '../attributes.js';
import { bareIdentifier, licenceKey, unescaped, wordsKey, wordsOf } from '../likeness.js';

type Key = (item: Attributes) => string | readonly string[] | undefined;

export interface Identity {
  /** The surest first. Items that share a key are one, unless an earlier key gave either a better partner. */
  readonly keys: readonly Key[];
  readonly areDistinct?: (first: Attributes, second: Attributes) => boolean;
}

const by =
  (name: string, form: (text: string) => string = wordsKey) =>
  (item: Attributes): string | undefined => {
    const text = textIn(item, name);
    return text && (form(text) || text);
  };
/** A key that holds only among items that agree in another member. */
const within =
  (name: string, key: Key): Key =>
  (item) =>
    [key(item) ?? []].flat().map((text) => `${textIn(item, name) ?? ''}\n${text}`);
/** For a place that one item fills. Two that differ are then a conflict, and do not both go in. */
const onePlace: Key = () => 'any';
const folded = (text: string): string => unescaped(text).toLowerCase();

const nameOf = (party: Attributes): string =>
  textIn(party, 'name') ?? [textIn(party, 'familyName'), textIn(party, 'givenName')].filter(Boolean).join(', ');
const givenNamesOf = (party: Attributes): string[] => wordsOf(nameOf(party).split(',')[1] ?? '');
const orcidOf = ({ nameIdentifiers }: Attributes): string | undefined =>
  textsIn(nameIdentifiers, 'nameIdentifier')
    .map(bareIdentifier)
    .find((identifier) => /^(\d{4}-){3}\d{3}[\dx]$/.test(identifier));

const PARTY_KEYS: readonly Key[] = [
  ({ nameIdentifiers }) => textsIn(nameIdentifiers, 'nameIdentifier').map(bareIdentifier),
  // Namesakes are told apart by where they work.
  (party) => textsIn(party.affiliation, 'name').map((place) => `${wordsKey(nameOf(party))}\n${wordsKey(place)}`),
  // "Ada Quill" is "Quill, Ada", and may be "Quill, A.".
  (party) => wordsOf(nameOf(party)).sort().join(' '),
  (party) =>
    givenNamesOf(party)[0]
      ?.slice(0, 1)
      .concat(' ', wordsKey(nameOf(party).split(',')[0] ?? '')),
];

function areOtherPeople(first: Attributes, second: Attributes): boolean {
  const [orcid, otherOrcid] = [orcidOf(first), orcidOf(second)];
  if (orcid && otherOrcid) return orcid !== otherOrcid;
  const others = givenNamesOf(second);
  return givenNamesOf(first).some((name, index) => {
    const other = others[index] ?? name;
    return name.length > 1 && other.length > 1 ? name !== other : !other.startsWith(name.charAt(0));
  });
}

const award = by('awardNumber');
const shapeOf: Key = (place) => Object.keys(place).filter((member) => member !== 'geoLocationPlace');

/** By the name of a list. In any other, only equal items are the same. */
export const IDENTITIES: Readonly<Record<string, Identity>> = {
  creators: { keys: PARTY_KEYS, areDistinct: areOtherPeople },
  contributors: { keys: PARTY_KEYS.map((key) => within('contributorType', key)), areDistinct: areOtherPeople },
  nameIdentifiers: { keys: [by('nameIdentifier', bareIdentifier), by('nameIdentifierScheme')] },
  affiliation: { keys: [by('affiliationIdentifier', bareIdentifier), by('name'), onePlace] },
  titles: {
    keys: [
      within('titleType', by('title')),
      (title) => (title.titleType ? undefined : within('lang', onePlace)(title)),
      (title) => (title.titleType ? undefined : onePlace(title)),
    ],
  },
  descriptions: {
    keys: [by('description'), within('lang', by('descriptionType')), by('descriptionType')],
    // There may be any number of these.
    areDistinct: (first, second) =>
      first.descriptionType === 'Other' && by('description')(first) !== by('description')(second),
  },
  subjects: { keys: [within('subjectScheme', by('subject', folded)), by('subject', folded)] },
  dates: { keys: [within('dateType', by('date')), within('dateInformation', by('dateType'))] },
  alternateIdentifiers: { keys: [within('alternateIdentifierType', by('alternateIdentifier', folded))] },
  relatedIdentifiers: {
    keys: [within('relationType', by('relatedIdentifier', bareIdentifier)), by('relatedIdentifier', bareIdentifier)],
  },
  relatedItems: {
    keys: [
      ({ relatedItemIdentifier: id }) => (isObject(id) ? by('relatedItemIdentifier', bareIdentifier)(id) : undefined),
      ({ titles }) => objectsIn(titles).flatMap((title) => by('title')(title) ?? []),
    ],
  },
  sizes: { keys: [onePlace] },
  formats: { keys: [by('text', folded)] },
  rightsList: {
    keys: [
      by('rightsIdentifier'),
      by('rightsUri', licenceKey),
      by('rights'),
      (rights) => (rights.rightsUri ? 'linked' : undefined),
      onePlace,
    ],
  },
  geoLocations: { keys: [by('geoLocationPlace'), shapeOf] },
  fundingReferences: {
    keys: [within('funderName', award), award, by('funderIdentifier', bareIdentifier), by('funderName')],
    areDistinct: (first, second) => !!award(first) && !!award(second) && award(first) !== award(second),
  },
};

/** Values that mean something only as a whole: half of one box and half of another is no box. */
export const INDIVISIBLE = new Set(['rightsList', 'geoLocationBox', 'geoLocationPoint', 'geoLocationPolygon']);

/** The member that the others describe. If it names something else, an identifier beside it must not carry over. */
export const NAMED_BY: Readonly<Record<string, Key>> = {
  publisher: by('name'),
  types: by('resourceTypeGeneral'),
  affiliation: by('name'),
  nameIdentifiers: by('nameIdentifier', bareIdentifier),
  fundingReferences: by('funderName'),
};
