import { excerpt, type Finding } from '../model/finding.js';
import { mapDefined } from '../model/lists.js';
import type { Reading } from '../model/reading.js';
import type { MetadataRecord } from '../model/record.js';

const REASSURANCE =
  /\b(no|without|free of|free from)( \w+){0,3} (restriction|constraint)s?\b|\bconstraints ?: ?none\b/gi;
const HINT_OF_RESTRICTION =
  /\b(restrict|access( \w+){0,2} constraint|embargo|confidential|moratorium|sensitive|(up)?on request|by request|not (\w+ ){0,2}(available|public|released|distribut)|permission|approv|authori[sz]|internal|staff only|members only|login|password|registered users)/i;
const RESOURCE_DATE = /\/identificationInfo\/\w+\/citation\/CI_Citation\/date\//;

/**
 * Whether a general statement on access may stand in for the record's own. It may not if the record makes one, nor if
 * anything in it hints at a restriction or an embargo: a restricted record must never be published as an open one.
 */
export function isSilentOnAccess(reading: Reading, today: string): boolean {
  const { record, setAside } = reading;
  const { access, use, licences } = record;
  const states =
    access &&
    (access.statements.length > 0 ||
      access.level !== undefined ||
      access.codes.some(({ text }) => text !== 'otherRestrictions'));
  const prose = [
    ...(use?.statements ?? []),
    ...licences.flatMap(({ statement, url }) => (statement && statement.text !== url?.text ? statement : [])),
  ];
  // The hints are English, so terms in another language might say anything.
  const isForeign = prose.length > 0 && (record.metadata?.language?.text ?? 'eng') !== 'eng';
  const hints = [...(use?.codes ?? []), ...prose].some(
    ({ text }) => text !== 'otherRestrictions' && HINT_OF_RESTRICTION.test(text.replace(REASSURANCE, '')),
  );
  // Permissions that were withheld, or terms behind a link that was not followed, may be the restriction.
  const hasUnseenTerms = [...setAside].some(
    ([origin, { cause }]) =>
      cause !== 'nil' && origin.kind === 'source' && origin.within.includes('resourceConstraints'),
  );
  const mayBeEmbargoed = embargoEnd(record, today) !== undefined || doubtsAboutEmbargo(reading, today).length > 0;
  return !states && !hints && !isForeign && !hasUnseenTerms && !mayBeEmbargoed;
}

/** The day until which a record is embargoed: a date of release or publication that has not come yet. */
export function embargoEnd({ dates }: MetadataRecord, today: string): string | undefined {
  const releases = dates.filter(({ type }) => type?.text === 'released' || type?.text === 'publication');
  return releases
    .map(({ date }) => date?.text.slice(0, today.length) ?? '')
    .filter((day) => day > today)
    .sort()
    .at(-1);
}

/** A warning for each date of the resource that could not be read, unless its year shows that it has passed. */
export function doubtsAboutEmbargo({ setAside }: Reading, today: string): Finding[] {
  return mapDefined([...setAside], ([origin, { cause }]): Finding | undefined => {
    if (cause !== 'malformed' || origin.kind !== 'source' || !/\d/.test(origin.text)) return undefined;
    const year = /\d{4}/.exec(origin.text)?.[0];
    if ((year !== undefined && year < today.slice(0, 4)) || !RESOURCE_DATE.test(origin.within.join('/')))
      return undefined;
    const message = `The date "${excerpt(origin.text)}" cannot be read, and may be the end of an embargo. Until it is mended, no access statement is supplied and no DOI is synced.`;
    return { severity: 'warning', rule: 'possible-embargo', message, line: origin.line };
  });
}
