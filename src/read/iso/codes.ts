/** ISO 19115's code lists (2003 and 2014 together), with the codes that BAS adds. */
const CODE_LISTS = {
  role: `resourceProvider custodian owner user distributor originator pointOfContact principalInvestigator processor
    publisher author sponsor coAuthor collaborator editor mediator rightsHolder contributor funder stakeholder`,
  'date type': `creation publication revision expiry lastUpdate lastRevision nextUpdate unavailable inForce adopted
    deprecated superseded validityBegins validityExpires released distribution`,
  'resource type': `attribute attributeType collectionHardware collectionSession dataset series nonGeographicDataset
    dimensionGroup feature featureType propertyType fieldSession software service model tile metadata initiative sample
    document repository aggregate product collection coverage application mapProduct paperMapProduct webMapProduct`,
  'link function': `download information offlineAccess order search completeMetadata browseGraphic upload emailService
    browsing fileAccess`,
  restriction: `copyright patent patentPending trademark license licence intellectualPropertyRights restricted
    otherRestrictions unrestricted licenceUnrestricted licenceEndUser licenceDistributor private statutory confidential
    sensitiveButUnclassified in-confidence`,
  classification: `unclassified restricted confidential secret topSecret sensitiveButUnclassified forOfficialUseOnly
    protected limitedDistribution`,
  'update frequency': `continual daily weekly fortnightly monthly quarterly biannually annually asNeeded irregular
    notPlanned unknown periodic semimonthly biennially`,
  status: `completed historicalArchive obsolete onGoing planned required underDevelopment final pending retired
    superseded tentative valid accepted notAccepted withdrawn proposed deprecated`,
  topic: `farming biota boundaries climatologyMeteorologyAtmosphere economy elevation environment
    geoscientificInformation health imageryBaseMapsEarthCover intelligenceMilitary inlandWaters location oceans
    planningCadastre society structure transportation utilitiesCommunication extraTerrestrial disaster`,
  'spatial representation': 'vector grid textTable tin stereoModel video',
  'character set': `ucs2 ucs4 utf7 utf8 utf16 8859part1 8859part2 8859part3 8859part4 8859part5 8859part6 8859part7
    8859part8 8859part9 8859part10 8859part11 8859part13 8859part14 8859part15 8859part16 jis shiftJIS eucJP usAscii
    ebcdic eucKR big5 GB2312`,
  association: `crossReference largerWorkCitation partOfSeamlessDatabase source stereoMate isComposedOf collectiveTitle
    series dependency revisionOf physicalReverseOf`,
} as const;

export type CodeList = keyof typeof CODE_LISTS;

const folded = (code: string): string => code.toLowerCase().replace(/[\s_-]/g, '');

/** Dublin Core's words for dates, and the North American profile's for codes that ISO took up under other names. */
const SYNONYMS: Partial<Record<CodeList, Readonly<Record<string, string>>>> = {
  'date type': {
    created: 'creation',
    issued: 'publication',
    published: 'publication',
    modified: 'revision',
    revised: 'revision',
    updated: 'revision',
    notavailable: 'unavailable',
  },
  restriction: {
    licenseunrestricted: 'licenceUnrestricted',
    licenseenduser: 'licenceEndUser',
    licensedistributor: 'licenceDistributor',
    privacy: 'private',
    sensitivity: 'sensitiveButUnclassified',
  },
  classification: { sensitive: 'sensitiveButUnclassified' },
};

const SPELLINGS = new Map(
  Object.entries(CODE_LISTS).map(([list, codes]) => [
    list,
    new Map([
      ...codes.split(/\s+/).map((code) => [folded(code), code] as const),
      ...Object.entries(SYNONYMS[list as CodeList] ?? {}),
    ]),
  ]),
);

/** ISO's own spelling of a code written as `UTF-8`, `ongoing` or `Point of Contact`; nothing for an unknown code. */
export function officialCode(list: CodeList, written: string): string | undefined {
  return SPELLINGS.get(list)?.get(folded(written));
}

export function codesOf(list: CodeList): string[] {
  return CODE_LISTS[list].split(/\s+/);
}
