import { accessSettler } from '../../src/supply/access/settle.ts';
import { read } from '../support/convert.js';
import { code, constraint, isoRecord, nest, text } from '../support/records.js';

export const TODAY = '2026-01-15';
export const NO_LIMITS = 'http://inspire.ec.europa.eu/metadata-codelist/LimitationsOnPublicAccess/noLimitations';
export const BY = 'https://creativecommons.org/licenses/by/4.0/';
export const EVERY_TARGET = ['datacite-4.7', 'datacite-json', 'medin', 'dcat', 'schema-org', 'oai_dc'];
export const CALLED_OPEN = /access-right\/PUBLIC|noLimitations|semantics\/openAccess|"isAccessibleForFree":\s*true/;

export const onAccess = (words, link) => constraint('access', 'otherRestrictions', words, link);
export const onUse = (words, link) => constraint('use', 'otherRestrictions', words, link);
export const limitation = (words) => nest('resourceConstraints/MD_Constraints', text('useLimitation', words));
export const onMetadata = (xml) => xml.replaceAll('resourceConstraints', 'metadataConstraints');
export const classified = (level, note) =>
  nest(
    'resourceConstraints/MD_SecurityConstraints',
    code('classification', 'MD_ClassificationCode', level),
    text('handlingDescription', note),
  );
export const CC_BY = onUse('CC BY 4.0', BY);
export const SAYS_OPEN = onAccess('no limitations', NO_LIMITS);

export function settle(parts, access = { statement: 'no limitations', link: NO_LIMITS }) {
  return accessSettler({ access }, [], TODAY)(read(typeof parts === 'string' ? parts : isoRecord(parts)));
}

/** `open` by its own words, `filled` by a setting, `restricted` or `unknown`. */
export function accessOf(parts, access) {
  const { level } = settle(parts, access).decision;
  return level?.origins[0]?.kind === 'setting' ? 'filled' : (level?.text ?? 'unknown');
}
