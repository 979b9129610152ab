import * as z from 'zod';
import { SPIRALS } from '../audit/concepts.js';
import { SEVERITIES } from '../model/finding.js';
import { formatOne } from '../syntax/data/format.js';
import { STATUSES } from './statuses.js';

const text = z.string();
const count = z.number().int().nonnegative();
const spiral = z.enum(SPIRALS);
const supplier = z.enum(['setting', 'worksheet', 'rule']);
const sighting = z.object({ value: text, line: count.optional() });

/** The first release wrote neither. */
const blame = { owner: text.optional(), remedy: text.optional() };

const survey = z.object({
  dialect: text,
  title: text,
  concepts: z.array(
    z.object({
      concept: text,
      spiral,
      published: count.nullable(),
      corrected: count.nullable(),
      first: sighting.optional(),
      difference: z.object({ reason: text, missed: z.array(sighting), mistaken: z.array(sighting) }).optional(),
      failed: z.array(text).optional(),
    }),
  ),
});

const ledgerEntry = z.object({
  path: text,
  line: count,
  value: text,
  concept: text.optional(),
  fate: z.enum(['carried', 'changed', 'dropped']),
  to: z.array(text).optional(),
  cause: text.optional(),
  reason: text.optional(),
  ...blame,
});

const writtenValue = z.object({
  path: text,
  value: text.optional(),
  same: z.literal(true).optional(),
  from: z.array(count).optional(),
  supplied: z.array(text).optional(),
});

const targetReport = z.object({
  status: z.enum(STATUSES),
  file: text.optional(),
  findings: z.array(
    z.object({ severity: z.enum(SEVERITIES), rule: text, message: text, line: count.optional(), ask: text.optional() }),
  ),
  concepts: z.array(
    z.object({
      concept: text,
      spiral,
      fit: z.literal([1, 2, 3, null]),
      lost: z.array(z.object({ reason: text, values: count, ...blame })).optional(),
      supplied: z.array(supplier).optional(),
    }),
  ),
  supplied: z.array(z.object({ from: supplier, name: text, value: text, to: z.array(text) })),
  values: z.array(ledgerEntry).optional(),
  written: z.array(writtenValue).optional(),
  paths: survey.optional(),
  disagreements: z
    .array(z.object({ concept: text, in: z.enum(['source', 'output']), seenBy: z.enum(['paths', 'trace']) }))
    .optional(),
});

/** The keys of a `ReportLine` that the reports read. It may have others, which pass unchecked. */
export const lineSchema = z.object({
  format: formatOne,
  source: text,
  id: text.nullable(),
  title: text.nullable(),
  error: text.nullable(),
  targets: z.record(text, targetReport),
  paths: survey.optional(),
});
