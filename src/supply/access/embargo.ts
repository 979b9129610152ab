import { excerpt, type Finding } from '../../model/finding.js';
import { mapDefined } from '../../model/lists.js';
import type { Reading } from '../../model/reading.js';
import type { MetadataRecord } from '../../model/record.js';
import { isAhead } from '../../model/today.js';

export const EMBARGO_RULE = 'data is under embargo until its release date';

const RESOURCE_DATE = /\/identificationInfo\/\w+\/citation\/CI_Citation\/date\//;
const RELEASES = new Set(['released', 'publication', 'distribution']);

/** The last day of a period, for comparing: an embargo "until 2031" may last to the end of that year. */
export function endOf(date: string): string {
  return date + '-12-31'.slice(Math.max(0, date.length - 'YYYY'.length));
}

/** A date of release or publication that has not come yet. If there are several, the last. */
export function futureRelease({ dates }: MetadataRecord, today: string): string | undefined {
  return mapDefined(dates, ({ type, date }) => (RELEASES.has(type?.text ?? '') ? date?.text : undefined))
    .filter((date) => isAhead(date, today))
    .sort()
    .at(-1)
    ?.slice(0, today.length);
}

/** A warning for each date of the resource that could not be read, unless its year shows that it has passed. */
export function doubtsAboutEmbargo({ setAside }: Reading, today: string): Finding[] {
  return mapDefined([...setAside], ([origin, { cause }]): Finding | undefined => {
    if (cause !== 'malformed' || origin.kind !== 'source' || !/\d/.test(origin.text)) return undefined;
    if (!RESOURCE_DATE.test(origin.within.join('/'))) return undefined;
    const year = /\d{4}/.exec(origin.text)?.[0];
    if (year !== undefined && !isAhead(`${String(Number(year) + 1).padStart(4, '0')}-01-01`, today)) return undefined;
    const message = `The date "${excerpt(origin.text)}" cannot be read, and may be the end of an embargo. Until it is mended, no access statement is supplied and no DOI is synced.`;
    return { severity: 'warning', rule: 'possible-embargo', message, line: origin.line };
  });
}
