import { code, date, impliedBy, leaf, nest, object, string, type Child } from './elements.js';
import type { JsonNode } from './json-node.js';

export function onlineResource(name: string, link: JsonNode | undefined): Child {
  return object(`${name}/CI_OnlineResource`, link, [
    leaf('linkage/URL', link?.get('href')),
    string('protocol', link?.get('protocol')),
    string('name', link?.get('title')),
    string('description', link?.get('description')),
    code('function', 'CI_OnLineFunctionCode', link?.get('function')),
  ]);
}

/** ISO gives a party one role, so a contact with several is repeated. */
export function parties(name: string, contacts: readonly JsonNode[]): Child {
  return contacts.map((contact) => {
    const roles = contact.list('role');
    const identity = (element: string, who: JsonNode | undefined): Child =>
      string(element, who?.get('name'), who?.get('href'), who?.get('title'));
    const address = contact.get('address');
    return (roles.length > 0 ? roles : [undefined]).map((role) =>
      object(`${name}/CI_ResponsibleParty`, contact, [
        identity('individualName', contact.get('individual')),
        identity('organisationName', contact.get('organisation')),
        string('positionName', contact.get('position')),
        object('contactInfo/CI_Contact', contact, [
          nest('phone/CI_Telephone', string('voice', contact.get('phone'))),
          object('address/CI_Address', contact, [
            string('deliveryPoint', address?.get('delivery_point')),
            string('city', address?.get('city')),
            string('administrativeArea', address?.get('administrative_area')),
            string('postalCode', address?.get('postal_code')),
            string('country', address?.get('country')),
            string('electronicMailAddress', contact.get('email')),
          ]),
          onlineResource('onlineResource', contact.get('online_resource')),
        ]),
        code('role', 'CI_RoleCode', role),
      ]),
    );
  });
}

/** Version 1 says what kind an identifier is in its `title`, and later versions in its `namespace`. */
export function identifier(name: string, json: JsonNode | undefined): Child {
  const codeSpace = string('codeSpace', json?.get('namespace'));
  return object(`${name}/${codeSpace ? 'RS' : 'MD'}_Identifier`, json, [
    string('code', json?.get('identifier'), json?.get('href'), json?.get('title')),
    codeSpace,
  ]);
}

/** Version 1 lists dates with their types, and later versions key them by type. */
function dates(json: JsonNode | undefined): Child {
  const keyed = Array.from(json?.members ?? [], ([type, value]) => [value, impliedBy(value, type)] as const);
  const listed = (json?.items ?? []).map((item) => [item.get('date'), item.get('date_type')] as const);
  return [...keyed, ...listed].map(([value, type]) =>
    value?.text === undefined
      ? undefined
      : nest('date/CI_Date', [date('date', value), code('dateType', 'CI_DateTypeCode', type)]),
  );
}

export function citation(name: string, json: JsonNode | undefined): Child {
  const [title, series] = [json?.get('title'), json?.get('series')];
  return object(`${name}/CI_Citation`, json, [
    string('title', title?.get('value') ?? title, title?.get('href')),
    dates(json?.get('dates')),
    string('edition', json?.get('edition')),
    json?.list('identifiers').map((entry) => identifier('identifier', entry)),
    parties('citedResponsibleParty', json?.list('contact') ?? []),
    nest('series/CI_Series', [
      string('name', series?.get('name')),
      string('issueIdentification', series?.get('edition')),
      string('page', series?.get('page')),
    ]),
    string('otherCitationDetails', json?.get('other_citation_details')),
  ]);
}

export function maintenance(name: string, json: JsonNode | undefined): Child {
  return object(`${name}/MD_MaintenanceInformation`, json, [
    code('maintenanceAndUpdateFrequency', 'MD_MaintenanceFrequencyCode', json?.get('maintenance_frequency')),
    code('maintenanceNote', 'MD_ProgressCode', json?.get('progress')),
  ]);
}

export function formatParts(json: JsonNode | undefined): Child {
  return [
    string('name', json?.get('format'), json?.get('href')),
    string('version', json?.get('version')),
    string('amendmentNumber', json?.get('amendment_number')),
    string('specification', json?.get('specification')),
    string('fileDecompressionTechnique', json?.get('file_decompression_technique')),
  ];
}

const LIMITATIONS = 'http://inspire.ec.europa.eu/metadata-codelist/LimitationsOnPublicAccess/';

/** Version 1 has lists under `access` and `usage`, and later versions one list whose entries have a `type`. */
export function constraints(name: string, json: JsonNode | undefined): Child {
  const entries = [
    ...(json?.items ?? []).map((entry) => ({ entry, type: entry.get('type') })),
    ...['access', 'usage'].flatMap((type) =>
      (json?.list(type) ?? []).map((entry) => ({ entry, type: impliedBy(entry, type) })),
    ),
  ];
  return entries.map(({ entry, type }) => {
    const terms = entry.get('copyright_licence', 'required_citation') ?? entry;
    const ground = entry.get('inspire_limitations_on_public_access');
    const permissions = entry.get('permissions');
    if (type) type.isUsed = true;
    return object(`${name}/MD_LegalConstraints`, entry, [
      code(
        type?.text === 'usage' ? 'useConstraints' : 'accessConstraints',
        'MD_RestrictionCode',
        entry.get('restriction_code') ?? impliedBy(entry, 'otherRestrictions'),
      ),
      string('otherConstraints', terms.get('statement'), terms.get('href')),
      ground && string('otherConstraints', ground, impliedBy(ground, LIMITATIONS + (ground.text ?? ''))),
      // Permissions that are more than a string are administration data. They stay unread, and so unpublished.
      string('otherConstraints', permissions),
    ]);
  });
}
