export type DateReading = { readonly date: string } | { readonly problem: string };

const ISO_DATE =
  /^(?<year>\d{4}|-\d{4,})(?:-(?<month>\d\d)(?:-(?<day>\d\d)(?:[T ](?<clock>\d\d:\d\d)(?<seconds>:\d\d(?:\.\d+)?)?)?)?)?(?<zone>Z|[+-]\d\d:\d\d)?$/;
const LOOSE_TIME =
  /^(?<day>-?\d{4,}-\d\d-\d\d)[T ](?<hour>\d\d)(?::?(?<minute>\d\d)(?::?(?<second>\d\d(?:[.,]\d+)?))?)? ?(?:(?<utc>Z|UTC|GMT)|(?<zoneHour>[+-]\d\d)(?::?(?<zoneMinute>\d\d))?)?$/i;
const ZONE = /^(Z|[+-](0\d|1[0-3]):[0-5]\d|[+-]14:00)?$/;
const TIME = /^(([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d+)?|24:00:00)$/;
const MONTHS = 'january february march april may june july august september october november december'.split(' ');

/**
 * Reads a date into ISO 8601 at the precision that it was written with. It never adds a day, a time or a zone.
 * JavaScript's `Date` is no help here: it pads a year to 1 January and rolls 30 February into March.
 */
export function readDate(written: string): DateReading {
  const inWords = withMonthInWords(written);
  if (inWords) return readIsoDate(inWords);

  const dayAndMonth = /^(\d\d?)[/.-](\d\d?)[/.-](\d{4})$/.exec(written);
  if (dayAndMonth) {
    const [, first = '', second = '', year = ''] = dayAndMonth;
    const isMonth = (part: string): boolean => Number(part) <= MONTHS.length;
    if (isMonth(first) && isMonth(second) && Number(first) !== Number(second)) {
      return { problem: 'could have either the day or the month first' };
    }
    const [day, month] = isMonth(second) ? [first, second] : [second, first];
    return readIsoDate(`${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`);
  }
  return readIsoDate(extended(written));
}

/** What databases and editors write for a date that they do not have. */
export function isPlaceholderDate(date: string): boolean {
  return date.startsWith('0001-01-01');
}

/** The last year that can be written stands for "never". */
export function isEndOfTime(date: string): boolean {
  return date.startsWith('9999');
}

/** Whether one date is certainly later than another. A day is not later than its own year. */
export function isLater(first: string, second: string): boolean {
  const zones = [first, second].filter((date) => /T.*[Z+-]/.test(date)).length;
  if (zones === 2 && Date.parse(first) <= Date.parse(second)) return false;
  if (zones === 2 && Date.parse(first) > Date.parse(second)) return true;
  // A time with no zone cannot be compared with one that has a zone.
  const [a = [], b = []] = [first, second].map((date) =>
    (date.match(/^-?\d+|\d+(?:\.\d+)?/g) ?? []).slice(0, zones === 0 ? 6 : 3).map(Number),
  );
  const differing = a.findIndex((part, index) => part !== (b[index] ?? part));
  return (a[differing] ?? 0) > (b[differing] ?? 0);
}

/** Puts the separators into a compact or partly compact date, time and zone. */
function extended(written: string): string {
  const separated = written.replace(/^(\d{4})(\/?)(\d\d)\2(\d\d)(?=$|[TZ+ ])/i, '$1-$3-$4');
  const parts: Partial<Record<string, string>> | undefined = LOOSE_TIME.exec(separated)?.groups;
  if (!parts) return separated;
  const { day = '', hour = '', minute = '00', second = '00', utc, zoneHour, zoneMinute = '00' } = parts;
  const offset = zoneHour === undefined ? '' : `${zoneHour}:${zoneMinute}`;
  return `${day}T${hour}:${minute}:${second.replace(',', '.')}${utc ? 'Z' : offset}`;
}

/** `15 June 1981`, `15-Jun-1981`, `June 15, 1981` or `June 1981`, restated in numbers. */
function withMonthInWords(written: string): string | undefined {
  const [, before, name = '', after, year] =
    /^(?:(\d\d?)[ -])?([a-z]{3,9})\.?[ -](?:(\d\d?),? )?(\d{4})$/i.exec(written) ?? [];
  const month = MONTHS.findIndex((full) => full.startsWith(name.toLowerCase())) + 1;
  if (year === undefined || month === 0 || (before && after)) return undefined;
  return [year, String(month), before ?? after].flatMap((part) => part?.padStart(2, '0') ?? []).join('-');
}

function readIsoDate(text: string): DateReading {
  const parts: Partial<Record<string, string>> | undefined = ISO_DATE.exec(text)?.groups;
  if (!parts) return { problem: 'is not a date' };

  const { year, month, day, clock, seconds = ':00', zone = '' } = parts;
  const exists =
    Number(year) !== 0 &&
    isBetween(month, MONTHS.length) &&
    isBetween(day, daysIn(Number(year), Number(month))) &&
    (clock === undefined || TIME.test(clock + seconds)) &&
    ZONE.test(zone);
  if (!exists) return { problem: 'is not in the calendar' };

  const date = [year, month, day].filter((part) => part !== undefined).join('-');
  return { date: clock === undefined ? date : `${date}T${clock}${seconds}${zone}` };
}

function isBetween(part: string | undefined, last: number): boolean {
  return part === undefined || (Number(part) >= 1 && Number(part) <= last);
}

function daysIn(year: number, month: number): number {
  if (month !== 2) return [4, 6, 9, 11].includes(month) ? 30 : 31;
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}
