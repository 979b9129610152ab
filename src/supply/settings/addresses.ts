import type { MetadataRecord } from '../../model/record.js';
import { supplied, type Value } from '../../model/value.js';
import { asDoi } from '../../read/values/links.js';
import { toUri, toUriPath } from '../../syntax/uri.js';
import { uuidOf } from '../../syntax/uuid.js';
import type { Settings } from './schema.js';

/** What DataCite allows in a DOI's suffix. */
const DOI_SAFE = /^[\w.;()/:*~$=-]+$/;

/**
 * The DOI, landing page and IRI that the settings give a record that lacks them. They depend on nothing but the record's
 * identifier, so that no rerun, edit or renamed file can give one record a second DOI.
 */
export function addressesOf(
  record: MetadataRecord,
  { doi, landingPage, baseIri }: Settings,
): Pick<MetadataRecord, 'proposedDoi' | 'landingPage' | 'iri'> {
  const { uri } = record;
  const ownPage = uri && /^https?:/i.test(toUri(uri.text) ?? '') && !asDoi(uri) ? uri : undefined;
  const id = record.metadata?.id?.text;
  const fromSetting = (key: string, text: string | undefined): Value | undefined =>
    text === undefined ? undefined : supplied(text, 'setting', key);
  const usualPage = fromSetting('landingPage', id && usualPageOf(id, { landingPage }));
  return {
    proposedDoi: record.dois.length === 0 ? fromSetting('doi', doi && proposeDoi(record, doi)) : undefined,
    landingPage: doi?.preferLandingPage ? (usualPage ?? ownPage) : (ownPage ?? usualPage),
    iri: fromSetting('baseIri', id && baseIri && baseIri + inUrl(id)),
  };
}

/** The page that the settings' pattern gives the record with this file identifier. */
export function usualPageOf(id: string, { landingPage }: Pick<Settings, 'landingPage'>): string | undefined {
  return landingPage && filled(landingPage, id, inUrl(id));
}

/** Without a file identifier there is only something less lasting to go on. Such a DOI is shown, and never registered. */
function proposeDoi(
  { metadata, identifiers, title }: MetadataRecord,
  { prefix, suffix = '{uuid}' }: NonNullable<Settings['doi']>,
): string | undefined {
  const id = (metadata?.id ?? identifiers[0]?.code ?? title)?.text;
  return id && `${prefix}/${filled(suffix, id, DOI_SAFE.test(id) ? id : uuidOf(id))}`.toLowerCase();
}

function filled(pattern: string, id: string, safeId: string): string {
  return pattern.replace(/\{(id|uuid)\}/g, (name) => (name === '{id}' ? safeId : uuidOf(id)));
}

/** Slashes stay, as in GB/NERC/BAS/PDC/01103, unless the identifier could leave its place in the address. */
function inUrl(id: string): string {
  return /(^|\/)\.\.?(\/|$)|[&+]/.test(id)
    ? Array.from(id.split('/'), (part) => toUriPath(part).replace(/[&+]/g, encodeURIComponent)).join('%2F')
    : toUriPath(id);
}
