import type { MetadataRecord } from '../../model/record.js';
import { composed, type Value } from '../../model/value.js';

type Access = NonNullable<MetadataRecord['access']>;

const OPEN_CODES = new Set(['unrestricted', 'licenceUnrestricted']);
const RESTRICTED_CODES = new Set([
  'restricted',
  'private',
  'confidential',
  'sensitiveButUnclassified',
  'in-confidence',
]);
const OPEN_STATEMENT =
  /\/noLimitations\/?$|^(open access( \(anonymous\))?|none|unrestricted|no ?(limitations?|restrictions?)( (on|to) public access| apply)?)\.?$/i;
const RESTRICTED_STATEMENT = /INSPIRE_Directive_Article13|^restricted$/i;

/** `restricted` or `open`, where the record says so plainly. Any sign of restriction outweighs any sign of openness. */
export function accessLevel({ codes, statements, classifications }: Access): Value | undefined {
  const says = (pattern: RegExp) => (statement: Value) =>
    pattern.test(statement.link?.text ?? '') || pattern.test(statement.text);
  const restrictions = [
    ...codes.filter((code) => RESTRICTED_CODES.has(code.text)),
    ...classifications.filter((classification) => classification.text !== 'unclassified'),
    ...statements.filter(says(RESTRICTED_STATEMENT)),
  ];
  if (restrictions.length > 0) return composed('restricted', restrictions, 'Only the fact of a restriction was kept.');

  const openings = [...codes.filter((code) => OPEN_CODES.has(code.text)), ...statements.filter(says(OPEN_STATEMENT))];
  return openings.length > 0 ? composed('open', openings, 'Only the fact of open access was kept.') : undefined;
}
