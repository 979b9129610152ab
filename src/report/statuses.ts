/** What a report may say of one record in one target. A `skipped` record has no output, and so no fit. */
export const STATUSES = ['ready', 'incomplete', 'skipped'] as const;
export type Status = (typeof STATUSES)[number];
