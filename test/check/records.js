// For each profile, a record that gives no finding and has something for most of its rules to look at.
import {
  box,
  code,
  constraint,
  date,
  identifier,
  isoRecord,
  keywords,
  link,
  nest,
  OGL,
  party,
  period,
  text,
  transfer,
} from '../support/records.js';

export const NVS = 'http://vocab.nerc.ac.uk/collection/';
export const INSPIRE = 'http://inspire.ec.europa.eu/metadata-codelist/';
export const INTEROPERABILITY =
  'Commission Regulation (EU) No 1089/2010 of 23 November 2010 implementing Directive 2007/2/EC of the European Parliament and of the Council as regards interoperability of spatial data sets and services';

export const maintenance = (name) =>
  nest(
    `${name}/MD_MaintenanceInformation`,
    code('maintenanceAndUpdateFrequency', 'MD_MaintenanceFrequencyCode', 'asNeeded'),
    code('maintenanceNote', 'MD_ProgressCode', 'completed'),
  );
export const result = (specification, explanation, kind = 'DQ_DomainConsistency', pass = 'true') =>
  nest(
    `report/${kind}/result/DQ_ConformanceResult`,
    nest('specification/CI_Citation', ...specification),
    text('explanation', explanation),
    nest('pass/gco:Boolean', pass),
  );
export const scale = nest(
  'spatialResolution/MD_Resolution/equivalentScale/MD_RepresentativeFraction/denominator/gco:Integer',
  '25000',
);
export const distance = nest('spatialResolution/MD_Resolution/distance/gco:Distance', '2.5');
const contact = (role, name) => party(role, { name, organisation: 'Test Centre', email: 'centre@example.org' });

/** A marine dataset that suits MEDIN, GEMINI and AGMAP at once. */
export const marineRecord = isoRecord({
  root: text('metadataStandardName', 'MEDIN', `${NVS}M25/current/MEDIN/`) + text('metadataStandardVersion', '3.1.2'),
  referenceSystem: nest(
    'referenceSystemInfo/MD_ReferenceSystem',
    identifier('ETRS89', { name: 'referenceSystemIdentifier', link: 'http://www.opengis.net/def/crs/EPSG/0/4258' }),
  ),
  title: text('title', 'Tides at Skua Pier') + text('alternateTitle', 'Pier tides'),
  edition: text('edition', '2') + code('presentationForm', 'CI_PresentationFormCode', 'tableDigital'),
  identifiers: identifier('TIDE-1', { codeSpace: 'example.org' }),
  parties: [
    code('status', 'MD_ProgressCode', 'completed'),
    ...['originator', 'custodian', 'distributor', 'owner'].map((role) => contact(role)),
    maintenance('resourceMaintenance'),
  ].join('\n'),
  subjects: [
    keywords([['Hydrography', 'http://inspire.ec.europa.eu/theme/hy']], 'GEMET - INSPIRE themes'),
    keywords([['Sea level', `${NVS}P02/current/ASLV/`]], 'P02'),
    keywords([['MEDIN', `${NVS}N01/current/NDGO0001/`]], 'N01'),
  ].join('\n'),
  constraints:
    constraint('access', 'otherRestrictions', 'no limitations', `${INSPIRE}LimitationsOnPublicAccess/noLimitations`) +
    constraint('use', 'otherRestrictions', 'Open Government Licence', OGL),
  related: scale,
  languages:
    nest('language', '<LanguageCode codeList="#LanguageCode" codeListValue="eng">English</LanguageCode>') +
    code('characterSet', 'MD_CharacterSetCode', 'utf8'),
  extent: [
    box('-5.50', '-4.25', '53.00', '54.75'),
    nest(
      'geographicElement/EX_GeographicDescription',
      identifier('Irish Sea', { name: 'geographicIdentifier', link: `${NVS}C19/current/1_4/` }),
    ),
    period('2018-12-01', '2021-02-28'),
    nest(
      'verticalElement/EX_VerticalExtent',
      nest('minimumValue/gco:Real', '0'),
      nest('maximumValue/gco:Real', '9.5'),
      '<verticalCRS xlink:href="http://www.opengis.net/def/crs/EPSG/0/5715"/>',
    ),
  ].join('\n'),
  notes: text('supplementalInformation', 'The gauge was moved in 2020.'),
  distribution: [
    nest('distributionFormat/MD_Format', text('name', 'Delimited', `${NVS}M01/current/DEL/`), text('version', '1')),
    nest('distributor/MD_Distributor', contact('distributor', 'distributorContact')),
    transfer(
      nest('transferSize/gco:Real', '4.1'),
      link('https://example.org/tides.csv', { name: 'Readings', purpose: 'download' }).replace(
        '<function>',
        `${text('description', 'One file')}<function>`,
      ),
      nest('offLine/MD_Medium', code('name', 'MD_MediumNameCode', 'dvd')),
    ),
  ].join('\n'),
  reports:
    nest('scope/DQ_Scope', code('level', 'MD_ScopeCode', 'dataset')) +
    result([text('title', INTEROPERABILITY), date('publication', '2010-12-08')], 'See the regulation.'),
});

export const MAGIC_ID = '0b7c2f4e-6d1a-4c58-9e3b-2a5f8d7c1e90';
const MAGIC_TITLE =
  'British Antarctic Survey (BAS) Mapping and Geographic Information Centre (MAGIC) Discovery Metadata Profile';

/** The values that the profile prescribes, in BAS's JSON form. */
const MAGIC = {
  organisation: {
    name: 'Mapping and Geographic Information Centre, British Antarctic Survey',
    href: 'https://ror.org/01rhff309',
    title: 'ror',
  },
  phone: '+44 (0)1223 221400',
  email: 'magic@bas.ac.uk',
  address: {
    delivery_point: 'British Antarctic Survey, High Cross, Madingley Road',
    city: 'Cambridge',
    administrative_area: 'Cambridgeshire',
    postal_code: 'CB3 0ET',
    country: 'United Kingdom',
  },
  online_resource: {
    href: 'https://www.bas.ac.uk/teams/magic',
    title: 'Mapping and Geographic Information Centre (MAGIC) - BAS public website',
    description:
      'General information about the BAS Mapping and Geographic Information Centre (MAGIC) from the British Antarctic Survey (BAS) public website.',
    function: 'information',
  },
};

function magicParty(name, role) {
  const { organisation, phone, email, address, online_resource: site } = MAGIC;
  return nest(
    `${name}/CI_ResponsibleParty`,
    text('organisationName', organisation.name, organisation.href).replace(
      'xlink:href',
      'xlink:title="ror" xlink:href',
    ),
    nest(
      'contactInfo/CI_Contact',
      nest('phone/CI_Telephone', text('voice', phone)),
      nest(
        'address/CI_Address',
        text('deliveryPoint', address.delivery_point),
        text('city', address.city),
        text('administrativeArea', address.administrative_area),
        text('postalCode', address.postal_code),
        text('country', address.country),
        text('electronicMailAddress', email),
      ),
      nest(
        'onlineResource/CI_OnlineResource',
        nest('linkage/URL', site.href),
        text('name', site.title),
        text('description', site.description),
        code('function', 'CI_OnLineFunctionCode', site.function),
      ),
    ),
    code('role', 'CI_RoleCode', role),
  );
}

const EDITIONS = {
  1: { published: '2024-11-01', article: '', catalogue: 'data.bas.ac.uk' },
  2: { published: '2025-11-24', article: 'the ', catalogue: 'lantern.data.bas.ac.uk' },
};
const profileLink = (edition) => `https://metadata-standards.data.bas.ac.uk/profiles/magic-discovery/v${edition}/`;

export function magicRecord(edition) {
  const { published, article, catalogue } = EDITIONS[edition];
  const constraints = constraint('access', 'unrestricted') + constraint('use', 'license', 'OGL 3.0', OGL);
  return isoRecord({
    id: MAGIC_ID,
    type: 'product',
    contact: magicParty('contact', 'pointOfContact'),
    dates: date('publication', '2025-03-04') + date('released', '2025-03-05T09:00:00+00:00'),
    edition: text('edition', '3'),
    identifiers:
      identifier(MAGIC_ID, { link: `https://${catalogue}/items/${MAGIC_ID}`, codeSpace: catalogue }) +
      text('otherCitationDetails', 'Test Survey (2025).'),
    parties: magicParty('pointOfContact', 'pointOfContact') + party('rightsHolder', { organisation: 'Test Survey' }),
    constraints,
    related: maintenance('resourceMaintenance'),
    afterIdentification:
      constraints.replaceAll('resourceConstraints', 'metadataConstraints') + maintenance('metadataMaintenance'),
    reports:
      nest('scope/DQ_Scope', code('level', 'MD_ScopeCode', 'product')) +
      result(
        [
          text('title', MAGIC_TITLE, profileLink(edition)),
          date('publication', published),
          text('edition', String(edition)),
          magicParty('citedResponsibleParty', 'publisher'),
        ],
        `Resource within scope of ${article}${MAGIC_TITLE}.`,
      ),
  }).replace('<EX_Extent>', '<EX_Extent id="bounding">');
}

export function magicJson(edition) {
  const { published, article, catalogue } = EDITIONS[edition];
  const shared = () => ({
    contacts: [{ ...structuredClone(MAGIC), role: ['pointOfContact', 'rightsHolder'] }],
    maintenance: { maintenance_frequency: 'asNeeded', progress: 'completed' },
    constraints: [
      { type: 'access', restriction_code: 'unrestricted' },
      { type: 'usage', restriction_code: 'license', href: OGL },
    ],
  });
  const bounding_box = { west_longitude: -69, east_longitude: -67, south_latitude: -68, north_latitude: -67 };
  return {
    file_identifier: MAGIC_ID,
    hierarchy_level: 'product',
    metadata: { ...shared(), date_stamp: '2025-03-05' },
    identification: {
      ...shared(),
      title: { value: 'Snow depth at Skua Camp' },
      abstract: 'A map of the stakes.',
      language: 'eng',
      dates: { publication: '2025-03-04', released: '2025-03-05' },
      edition: '3',
      other_citation_details: 'Test Survey (2025).',
      identifiers: [{ identifier: MAGIC_ID, href: `https://${catalogue}/items/${MAGIC_ID}`, namespace: catalogue }],
      extents: [{ identifier: 'bounding', geographic: { bounding_box } }],
      lineage: { statement: 'Stakes were surveyed.' },
      domain_consistency: [
        {
          specification: {
            title: { value: MAGIC_TITLE, href: profileLink(edition) },
            dates: { publication: published },
            edition: String(edition),
            contact: { ...MAGIC, role: ['publisher'] },
          },
          explanation: `Resource within scope of ${article}${MAGIC_TITLE}.`,
          result: true,
        },
      ],
    },
  };
}
