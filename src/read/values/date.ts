export type DateReading = { readonly date: string } | { readonly problem: string };

const ISO_DATE =
  /^(?<year>\d{4}|-\d{4,})(?:-(?<month>\d\d)(?:-(?<day>\d\d)(?:[T ](?<clock>\d\d:\d\d)(?<seconds>:\d\d(?:\.\d+)?)?)?)?)?(?<zone>Z|[+-]\d\d:\d\d)?$/;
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
  return readIsoDate(
    written
      .replace(/^(\d{4})(\/?)(\d\d)\2(\d\d)(?=$|[T ])/, '$1-$3-$4')
      .replace(
        /(:\d\d(?:\.\d+)?[+-]\d\d)(\d\d)?$/,
        (_, start: string, minutes?: string) => `${start}:${minutes ?? '00'}`,
      ),
  );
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
