import * as z from 'zod';
import { SEVERITIES } from '../model/finding.js';
import { OWNERS } from '../model/loss.js';
import { formatOne } from '../syntax/data/format.js';
import { WRITER_NAMES } from '../syntax/writers.js';

const text = z.string().min(1);
const texts = z.union([text, z.array(text).min(1)]);
const version = z.string({ error: "must be in quotes, such as '4.1'." }).regex(/^\d+(\.\d+)*$/);
const named = <T extends z.ZodType>(entry: T): z.ZodOptional<z.ZodRecord<z.ZodString, T>> =>
  z.record(z.string(), entry).optional();

const condition = z.record(z.string(), z.unknown()).describe('A JSON Logic condition.');
const where = z.union([text, z.record(z.string(), z.unknown())]);
const guard = {
  where: where.optional().describe('A condition in short: its name, or paths and what is expected at each.'),
  unless: z
    .union([where, z.array(where).min(1)])
    .optional()
    .describe('Like where, for one or more conditions that must not hold.'),
  when: condition.optional(),
};
const transform = z.union([text, z.record(z.string(), z.unknown())]);
const via = z
  .union([transform, z.array(transform)])
  .optional()
  .describe('Transforms, applied in order.');

const selection = {
  each: texts.optional().describe('Paths whose items are taken one by one.'),
  ...guard,
  via,
  same: text.optional().describe('Only items with the same text at this path as the current item.'),
  translated: z.boolean().optional().describe("Also take each value's translations."),
  distinct: texts.optional().describe('Merge items that agree at these paths.'),
  alike: z
    .record(text, via.unwrap())
    .optional()
    .describe('With distinct: paths at which items must agree after these transforms.'),
  apart: texts.optional().describe('Keep items apart, despite distinct, if both have one of these and it differs.'),
  sort: text.optional().describe('A path to sort by; start it with a minus sign for descending order.'),
};

const content = {
  from: texts.optional().describe('Paths to a value. The first that has one is used.'),
  value: z.string().optional().describe('A constant.'),
  separator: z.string().optional().describe('Join all the values at the paths with this between them.'),
  via,
};

const portion = {
  part: z.enum(['text', 'link', 'translations']).optional().describe('Only this part of each value.'),
};

const joinPart = z.union([z.string(), z.strictObject({ ...content, optional: z.boolean().optional() })]);

const rowKeys = z.strictObject({
  id: text.optional().describe('A name by which a mapping that extends this one can refer to the row.'),
  replace: text.optional().describe('The id of a row that this one stands in place of.'),
  remove: text.optional().describe('The id of a row to leave out.'),
  before: text.optional().describe('The id of the row that this one goes before.'),
  after: text.optional().describe('The id of the row that this one goes after.'),
  to: text.optional().describe('Where to write, relative to the enclosing row. [] marks the step that repeats.'),
  ...selection,
  first: texts.optional().describe('Like each, for a target that allows one. The rest are reported as lost.'),
  ...content,
  join: z.array(joinPart).optional().describe('Constants and values, run together.'),
  as: z.enum(['iri', 'number', 'boolean']).optional(),
  type: texts.optional().describe('RDF classes of what is written.'),
  breaks: text.optional().describe('The XML element that stands for a line break.'),
  implies: texts.optional().describe('Values that the place of this row expresses in full.'),
  narrows: texts.optional().describe('Values that the place of this row expresses only roughly.'),
  roughly: text.optional().describe('What the place of this row fails to say about the values in it.'),
  syntax: z
    .boolean()
    .optional()
    .describe("Whether its constants, and those of its own rows, are only the target's syntax."),
  because: text.optional().describe('The rule by which this row states something that the source does not.'),
  use: texts.optional().describe('Templates whose rows go here.'),
  with: named(z.string()).describe('What stands for each <name> in those templates.'),
  otherwise: text.optional().describe('A template that fills the first step of to, if the row writes nothing.'),
  required: text.optional().describe('The error to report if the row writes nothing.'),
  ask: text.optional().describe('The worksheet field that can supply what is required.'),
  drop: texts.optional().describe('Paths that the target has no place for.'),
  ...portion,
  reason: text.optional(),
  cause: z
    .enum(['no-place', 'only-one', 'withheld', 'malformed'])
    .optional()
    .describe('Of a drop. The default is no-place.'),
  owner: z.enum(OWNERS).optional().describe('Whose doing a drop is, where its cause would point to the wrong one.'),
  remedy: text.optional().describe('What would save the values that a drop gives up.'),
  since: version.optional(),
  until: version.optional(),
  only: texts.optional().describe('The variants that the row is for.'),
});

export type RowSpec = z.infer<typeof rowKeys> & { rows?: RowSpec[]; choose?: RowSpec[] };

const rowList = z.array(z.lazy(() => rowSchema));
const rowSchema: z.ZodType<RowSpec> = rowKeys.extend({
  rows: rowList.optional(),
  choose: rowList.optional().describe('Rows of which only the first that writes anything is used.'),
});

const listSchema = z.strictObject({
  ...selection,
  each: texts,
  otherwise: text.optional().describe('A path to use if the list is empty.'),
});

/** Some of a record's values. */
export const portionSchema = z.strictObject({
  each: texts.optional(),
  ...guard,
  take: texts,
  ...portion,
});

export const ruleSchema = z.strictObject({
  rule: text.describe('A stable name for the finding.'),
  severity: z.enum(SEVERITIES).optional().describe('The default is error.'),
  each: texts.optional(),
  ...guard,
  assert: condition,
  message: text.describe('What is wrong and how to fix it. {path} stands for the text at a path.'),
  ask: text.optional(),
});

const entriesSchema = z.record(z.string(), z.union([z.string(), z.record(version, z.string())]));
const tableSchema = z.union([text.describe('A TSV file, relative to this one.'), entriesSchema]);

/** What mappings and profiles can both define and refer to by name. */
export const definitions = { tables: named(tableSchema), conditions: named(condition) };

const part = {
  ...definitions,
  entries: named(entriesSchema).describe('Entries to add to a table or to change in it, by its name.'),
  allowed: named(z.record(version, z.array(text))).describe(
    'The values that a table may give, by the version that adds them.',
  ),
  elements: named(text).describe('What $name stands for in a to. The keys are as in a table, and * is the name.'),
  lists: named(listSchema),
  templates: named(z.array(rowSchema)),
  rows: z.array(rowSchema).optional(),
  rules: z.array(ruleSchema).optional(),
};

const variant = {
  title: text.optional().describe('The name of the target in messages.'),
  writer: z.enum(WRITER_NAMES).optional(),
  extension: z
    .string()
    .regex(/^[a-z\d]+$/)
    .optional(),
  version: version.optional().describe('What since and until are compared with.'),
  rename: named(z.string().nullable()).describe('Replaces the to of rows. Null leaves a row out.'),
};

const optionSchema = z.strictObject({
  description: text,
  values: z.array(text).min(1).describe('The first is the default.'),
});

export const partSchema = z.strictObject(part);

export const mappingSchema = z.strictObject({
  format: formatOne,
  name: z
    .string()
    .regex(/^[a-z\d][\w.-]*$/i, 'must be a plain name, fit for a folder.')
    .optional(),
  extends: text.optional().describe('A target, or the path of a mapping, that this one starts from.'),
  ...variant,
  variants: named(z.strictObject(variant)),
  root: text.optional().describe('The root element of XML output.'),
  namespaces: named(z.string()),
  options: named(optionSchema),
  profile: text.optional().describe('A profile that the XML output must pass to be ready.'),
  schema: text.optional().describe('An XSD, relative to this file, that the XML output must pass to be ready.'),
  index: z.boolean().optional().describe('Write an index page that makes the folder harvestable.'),
  stamp: text.optional().describe('The path of the date that harvesters go by. It moves on when an output changes.'),
  catalogue: z.array(rowSchema).optional().describe('Rows for one RDF file that lists a whole run.'),
  include: z.array(text).optional().describe('Files with further tables, lists, templates, rows and rules.'),
  ...part,
});

export type Condition = z.infer<typeof condition>;
export type Via = z.infer<typeof via>;
export type ContentSpec = Pick<RowSpec, keyof typeof content | 'join'>;
export type GuardSpec = Pick<RowSpec, keyof typeof guard>;
export type SelectionSpec = Pick<RowSpec, keyof typeof selection>;
export type ListSpec = z.infer<typeof listSchema>;
export type RuleSpec = z.infer<typeof ruleSchema>;
export type Entries = z.infer<typeof entriesSchema>;
export type TableSpec = z.infer<typeof tableSchema>;
export type PartSpec = z.infer<typeof partSchema>;
export type MappingSpec = z.infer<typeof mappingSchema>;

/** Many keys take one item or a list of them. */
export function toList<T>(oneOrMany: T | T[] | undefined): T[] {
  if (oneOrMany === undefined) return [];
  return Array.isArray(oneOrMany) ? oneOrMany : [oneOrMany];
}
