// Whatever depends on the date asks here, so that a run can tell for how long a result will hold.

/** The days from `since` and before `until`. Either may be only a month or a year, and an absent one sets no bound. */
export interface Days {
  since?: string;
  until?: string;
}

const DAY_MS = 86_400_000;

let watched: Days | undefined;

/** Runs synchronous work, and gives the days on which every question that it asked of the date has the same answer. */
export function withDays<T>(work: () => T): { result: T; days: Days } {
  const [outer, days] = [watched, {}];
  watched = days;
  try {
    return { result: work(), days };
  } finally {
    watched = outer;
  }
}

export function isWithin(today: string, { since, until }: Days): boolean {
  return (since === undefined || since <= today) && (until === undefined || until > today);
}

/** Whether a day, month or year has not begun yet. */
export function isAhead(date: string, today: string): boolean {
  const day = date.slice(0, today.length);
  if (watched && isWithin(day, watched)) watched[day > today ? 'until' : 'since'] = day;
  return day > today;
}

/** Today's date, for a use that cannot be foreseen, as in a mapping. What comes of it holds for today alone. */
export function quoteToday(today: string): string {
  if (watched)
    Object.assign(watched, { since: today, until: new Date(Date.parse(today) + DAY_MS).toISOString().slice(0, 10) });
  return today;
}
