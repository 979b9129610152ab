import * as z from 'zod';
import { formatOne } from '../../syntax/data/format.js';
import { definitions, ruleSchema } from '../schema.js';

const text = z.string().min(1);
const texts = z.union([text, z.array(text).min(1)]);
const requirement = z.string({ error: "must be text. Put a number in quotes, such as '04'." }).min(1);
const at = text.describe('The path that is reported. If it leads nowhere, the nearest element on the way is.');

const profileRule = ruleSchema
  .extend({
    requirement: z
      .union([requirement, z.record(z.string(), requirement)], { error: "must be text in quotes, such as '04'." })
      .optional()
      .describe("The profile's own number for what is checked, or one for each name of element."),
    assert: ruleSchema.shape.assert.optional(),
    unique: texts.optional().describe('In place of assert: paths at which no two records of a run may agree.'),
    at: at.optional(),
    decisive: z.boolean().optional().describe('If this rule is broken, no other is reported.'),
    fallback: z
      .boolean()
      .optional()
      .describe('Leave out a breach where another rule has an error at the same element.'),
    json: text.optional().describe('The message for a record in BAS JSON, where the usual one speaks of XML.'),
    stricter: text.optional().describe("Why this can fail a record that the profile's official validator passes."),
  })
  .refine(({ assert, unique }) => (assert === undefined) !== (unique === undefined), {
    error: 'needs either "assert" or "unique".',
  });

export const partSchema = z.strictObject({
  ...definitions,
  paths: z.record(z.string(), texts).optional().describe('Paths that others can start with, as $name.'),
  rules: z.array(profileRule).optional(),
  readings: z
    .array(z.strictObject({ requirement, question: text, reading: text }))
    .optional()
    .describe("Where the profile's text is ambiguous, and the reading chosen."),
});

export const profileSchema = z.strictObject({
  format: formatOne,
  title: text,
  description: text.optional(),
  extends: text.optional().describe('A built-in profile to start from. A rule of the same name replaces its own.'),
  without: z.array(text).optional().describe('Rules of the extended profile to leave out.'),
  declared: ruleSchema.shape.assert.optional().describe('Holds for a record that says it follows this profile.'),
  target: text.optional().describe("An XML target. The record is converted, and the rules run on the target's output."),
  findings: z
    .record(z.string(), z.strictObject({ requirement, at }))
    .optional()
    .describe("With target: the requirement and place of the conversion's own findings, by rule."),
  include: z.array(text).optional().describe('Files with further tables, paths, conditions and rules.'),
  ...partSchema.shape,
});

export type ProfileSpec = z.infer<typeof profileSchema>;
export type ProfilePart = z.infer<typeof partSchema>;
export type ProfileRuleSpec = z.infer<typeof profileRule>;
