import * as z from 'zod';
import type { MappingFiles } from '../../mapping/find.js';
import { formatOne } from '../../syntax/data/format.js';
import { readYamlFile, type Placed } from '../../syntax/data/yaml-file.js';
import { host } from '../../syntax/host/node.js';

const text = z.string().min(1);
const texts = z.union([z.string(), z.array(z.string())], { error: 'must be text, or a list of texts in quotes.' });

const exampleSchema = z
  .strictObject({
    name: text.describe('What the example shows.'),
    record: z.record(z.string(), z.unknown()).optional().describe('Fields of the model, as --to model prints them.'),
    source: text.optional().describe('In place of record: a file to read, relative to this one.'),
    config: text.optional().describe('With source: a settings file, relative to this one.'),
    variant: text.optional(),
    options: z.record(z.string(), z.string()).optional(),
    holds: z.record(z.string(), texts).optional().describe('All the texts at each path of the output, in order.'),
    findings: z.record(z.string(), z.boolean()).optional().describe('Rules that must be reported, or must not.'),
    status: z.enum(['ready', 'incomplete']).optional(),
  })
  .refine(({ record, source }) => (record === undefined) !== (source === undefined), {
    error: 'needs either "record" or "source".',
  })
  .refine(({ source, config }) => config === undefined || source !== undefined, {
    error: 'can have "config" only with "source".',
  })
  .refine(({ holds, findings, status }) => status ?? Object.keys({ ...holds, ...findings }).length > 0, {
    error: 'expects nothing. Give it "holds", "findings" or "status".',
  });

export const examplesSchema = z.strictObject({ format: formatOne, examples: z.array(exampleSchema).min(1) });

export type Example = z.infer<typeof exampleSchema>;

export function examplesFileFor(file: string): string {
  return `${file.replace(/\.ya?ml$/i, '')}.examples.yaml`;
}

/** The examples beside each of a mapping's own files. Those of a mapping that it extends describe that one. */
export function readExamples({ parts, header }: MappingFiles): Placed<Example>[] {
  return parts
    .filter(({ owner }) => owner === header.place.file)
    .map(({ place }) => examplesFileFor(place.file))
    .filter((file) => host.exists(file))
    .flatMap((file) => {
      const { data, place } = readYamlFile(file, examplesSchema, { numbersAsText: true });
      return data.examples.map((example, index) => ({ data: example, place: place.at('examples', index) }));
    });
}
