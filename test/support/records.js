// Small ISO 19139 records for tests. Each part of `isoRecord` can be replaced, or left out with ''.
const NAMESPACES = `xmlns="http://www.isotc211.org/2005/gmd" xmlns:gco="http://www.isotc211.org/2005/gco"
  xmlns:gmx="http://www.isotc211.org/2005/gmx" xmlns:srv="http://www.isotc211.org/2005/srv"
  xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:xlink="http://www.w3.org/1999/xlink"`;

export const escapeXml = (text) => text.replace(/[&<>"\r]/g, (character) => `&#${character.charCodeAt(0)};`);

/** Nested elements, as `citation/CI_Citation`, around some XML. */
export const nest = (path, ...content) =>
  path.split('/').reduceRight((inner, name) => `<${name}>${inner}</${name}>`, content.join('\n'));

export function text(name, value, link) {
  if (value === undefined) return '';
  const anchor = link && `<gmx:Anchor xlink:href="${escapeXml(link)}">${escapeXml(value)}</gmx:Anchor>`;
  return nest(name, anchor ?? nest('gco:CharacterString', escapeXml(value)));
}

export const code = (name, list, value) =>
  value === undefined ? '' : nest(name, `<${list} codeList="#${list}" codeListValue="${value}">${value}</${list}>`);

export const date = (type, value) =>
  nest(
    'date/CI_Date',
    nest(value.includes('T') ? 'date/gco:DateTime' : 'date/gco:Date', value),
    code('dateType', 'CI_DateTypeCode', type),
  );

export const identifier = (value, { link, codeSpace, name = 'identifier' } = {}) =>
  nest(`${name}/RS_Identifier`, text('code', value, link), text('codeSpace', codeSpace));

export const party = (role, { person, orcid, organisation, ror, email, phone, name = 'pointOfContact' } = {}) =>
  nest(
    `${name}/CI_ResponsibleParty`,
    text('individualName', person, orcid),
    text('organisationName', organisation, ror),
    nest(
      'contactInfo/CI_Contact',
      phone ? nest('phone/CI_Telephone', text('voice', phone)) : '',
      email ? nest('address/CI_Address', text('electronicMailAddress', email)) : '',
    ),
    code('role', 'CI_RoleCode', role),
  );

/** Each term is a label, or a label and a link. */
export const keywords = (terms, thesaurus) =>
  nest(
    'descriptiveKeywords/MD_Keywords',
    ...terms.map((term) => text('keyword', ...[term].flat())),
    thesaurus ? nest('thesaurusName/CI_Citation', text('title', thesaurus), date('publication', '2020-01-01')) : '',
  );

/** `side` is `access` or `use`. */
export const constraint = (side, restriction, statement, link) =>
  nest(
    'resourceConstraints/MD_LegalConstraints',
    code(`${side}Constraints`, 'MD_RestrictionCode', restriction),
    text('otherConstraints', statement, link),
  );

export const box = (west, east, south, north, extra = '') =>
  nest(
    'geographicElement/EX_GeographicBoundingBox',
    extra,
    nest('westBoundLongitude/gco:Decimal', west),
    nest('eastBoundLongitude/gco:Decimal', east),
    nest('southBoundLatitude/gco:Decimal', south),
    nest('northBoundLatitude/gco:Decimal', north),
  );

export const time = (gml) => nest('temporalElement/EX_TemporalExtent/extent', gml);
export const period = (start, end) =>
  time(
    `<gml:TimePeriod gml:id="t">${nest('gml:beginPosition', start)}${nest('gml:endPosition', end)}</gml:TimePeriod>`,
  );

export const link = (url, { name, purpose, protocol } = {}) =>
  nest(
    'onLine/CI_OnlineResource',
    nest('linkage/URL', escapeXml(url)),
    text('protocol', protocol),
    text('name', name),
    code('function', 'CI_OnLineFunctionCode', purpose),
  );
export const transfer = (...content) => nest('transferOptions/MD_DigitalTransferOptions', ...content);
export const format = (name, element = 'distributionFormat') =>
  nest(`${element}/MD_Format`, text('name', name), text('version', '1'));

export const OGL = 'https://www.nationalarchives.gov.uk/doc/open-government-licence/version/3/';
export const ORCID = 'https://orcid.org/0000-0000-1000-0013';

/** With the sample settings, the default record is ready in every target. */
export function isoRecord({
  id = 'test-1',
  type = 'dataset',
  metadataLanguage = code('language', 'LanguageCode', 'eng'),
  parent = '',
  contact = party('pointOfContact', { name: 'contact', organisation: 'Test Centre', email: 'centre@example.org' }),
  root = '',
  referenceSystem = nest(
    'referenceSystemInfo/MD_ReferenceSystem',
    identifier('EPSG:4326', { name: 'referenceSystemIdentifier' }),
  ),
  title = text('title', 'Snow depth at Skua Camp'),
  dates = date('publication', '2021-03-04'),
  edition = '',
  identifiers = identifier('SNOW-1'),
  abstract = text(
    'abstract',
    'Daily snow depth, read from a line of stakes at Skua Camp over three summer seasons by the staff of the field station.',
  ),
  parties = party('author', { person: 'Quill, Ada', organisation: 'Test Survey', email: 'ada@example.org' }),
  subjects = keywords([['Land cover', 'http://inspire.ec.europa.eu/theme/lc']], 'GEMET - INSPIRE themes'),
  constraints = constraint('use', 'otherRestrictions', 'Open Government Licence', OGL),
  related = '',
  representation = code('spatialRepresentationType', 'MD_SpatialRepresentationTypeCode', 'textTable'),
  languages = code('language', 'LanguageCode', 'eng'),
  topics = nest('topicCategory/MD_TopicCategoryCode', 'environment'),
  extent = box('-68.5', '-67', '-68', '-67.25') + period('2018-12-01', '2021-02-28'),
  notes = '',
  afterIdentification = '',
  distribution = '',
  reports = '',
  lineage = nest('lineage/LI_Lineage', text('statement', 'Stakes were read by eye.')),
} = {}) {
  const identification = nest(
    'identificationInfo/MD_DataIdentification',
    nest('citation/CI_Citation', title, dates, edition, identifiers),
    ...[abstract, parties, subjects, constraints, related, representation, languages, topics],
    nest('extent/EX_Extent', extent),
    notes,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>
<MD_Metadata ${NAMESPACES}>
${[id && text('fileIdentifier', id), metadataLanguage, parent, type && code('hierarchyLevel', 'MD_ScopeCode', type), contact].join('\n')}
${[nest('dateStamp/gco:Date', '2021-03-05'), root, referenceSystem, identification, afterIdentification].join('\n')}
${distribution && nest('distributionInfo/MD_Distribution', distribution)}
${nest('dataQualityInfo/DQ_DataQuality', reports, lineage)}
</MD_Metadata>
`;
}

/** A record's XML without its declaration, to go inside a wrapper. */
export const bare = (xml) => xml.replace(/^<\?xml.*\n/, '');
