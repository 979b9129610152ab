import * as z from 'zod';
import { UsageError } from '../../../model/errors.js';
import type { Curated } from '../merge/merge.js';
import { STATES } from '../states.js';

const about = z.object({
  format: z.literal(1),
  time: z.string(),
  service: z.string(),
  doi: z.string(),
  /** The record's file identifier. */
  id: z.string(),
  source: z.string(),
});
const attributes = z.record(z.string(), z.unknown());
const curated: z.ZodType<Curated> = z.lazy(() => z.union([z.literal(true), z.record(z.string(), curated)]));

/** Logs from before the three-way merge have none of these. */
const settled = about.extend({
  curated: curated.optional(),
  /** A person said that this DOI is the record's, which does not give it. */
  matched: z.boolean().optional(),
  /** A person said that these DOIs are not the record's. */
  distinctFrom: z.array(z.string()).optional(),
});

const entrySchema = z.discriminatedUnion('event', [
  /** Written before the request, so that a kill cannot hide a DOI. */
  settled.extend({
    event: z.literal('sending'),
    action: z.enum(['create', 'update']),
    attributes,
    /** What the record gave, where that is not what was sent. */
    given: attributes.optional(),
    /** What DataCite held. */
    before: attributes.optional(),
    /** It is a restore, and comes from no record. */
    restoring: z.boolean().optional(),
  }),
  /** `altered` has DataCite's own version of each field that it did not keep as sent. */
  about.extend({ event: z.literal('accepted'), state: z.enum(STATES), altered: attributes }),
  /** DataCite certainly did not act on the request. */
  about.extend({ event: z.literal('refused'), message: z.string() }),
  /** DataCite may or may not have acted on it. */
  about.extend({ event: z.literal('unconfirmed'), message: z.string() }),
  /** The DOI needed nothing from a record that gave `attributes`, though the log did not show that. */
  settled.extend({ event: z.literal('found'), state: z.enum(STATES), attributes }),
]);

/** One line of the log. */
export type Entry = z.infer<typeof entrySchema>;
export type Sending = Extract<Entry, { event: 'sending' }>;

type WithoutStamp<T> = T extends unknown ? Omit<T, 'format' | 'time' | 'service'> : never;
export type Facts<T extends Entry = Entry> = WithoutStamp<T>;

const LINE_START = '{"format":1,"time":"';

export function entriesIn(text: string, path: string): Entry[] {
  return text.split('\n').flatMap((line, index) => parseLine(line.trim(), `${path}:${index + 1}`) ?? []);
}

function parseLine(line: string, place: string): Entry | undefined {
  try {
    return entrySchema.parse(JSON.parse(line));
  } catch (error) {
    // A kill may have cut the line short. Its request, or the reply to it, is then in the same doubt as if it were absent.
    if (error instanceof SyntaxError && (line.startsWith(LINE_START) || LINE_START.startsWith(line))) return undefined;
    throw new UsageError(
      `${place}: It is not a line of a DOI log, or was written by a newer isowalk. The log guards against second DOIs, so restore it and do not delete it.`,
    );
  }
}
