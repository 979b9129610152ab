import { toUri, toUriPath } from '../mapping/uri.js';
import type { MetadataRecord } from '../model/record.js';
import { uuidOf } from '../model/uuid.js';
import { supplied } from '../model/value.js';
import { asDoi } from '../read/values/links.js';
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
  if (id === undefined) return { landingPage: ownPage };

  const filled = (pattern: string, safeId: string): string =>
    pattern.replace(/\{(id|uuid)\}/g, (name) => (name === '{id}' ? safeId : uuidOf(id)));
  const proposed =
    doi && `${doi.prefix}/${filled(doi.suffix ?? '{uuid}', DOI_SAFE.test(id) ? id : uuidOf(id))}`.toLowerCase();
  // Slashes stay, as in GB/NERC/BAS/PDC/01103, unless dots between them could climb out of the pattern's folder.
  const inUrl = /(^|\/)\.\.?(\/|$)|[&+]/.test(id) ? encodeURIComponent(id) : toUriPath(id);
  return {
    proposedDoi: proposed && record.dois.length === 0 ? supplied(proposed, 'setting', 'doi') : undefined,
    landingPage:
      ownPage ??
      (landingPage === undefined ? undefined : supplied(filled(landingPage, inUrl), 'setting', 'landingPage')),
    iri: baseIri === undefined ? undefined : supplied(baseIri + inUrl, 'setting', 'baseIri'),
  };
}
