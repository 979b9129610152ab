import * as z from 'zod';
import { packaged } from '../../syntax/data/files.js';
import { formatOne } from '../../syntax/data/format.js';
import { vocabulary } from '../../syntax/data/table.js';
import { readYamlFile } from '../../syntax/data/yaml-file.js';
import type { FieldTerms } from './answer.js';
import { REPLACING, SETTERS, type Setter } from './setters.js';

/** The answer that says that no value fits. */
export const NO_ANSWER = 'none';

const names = z.array(z.string()).optional();

/** `mappings/worksheet.yaml` explains each key. */
const fieldSchema = z.strictObject({
  sets: z.enum(Object.keys(SETTERS) as (keyof typeof SETTERS)[]),
  vocabulary: z.string().optional(),
  scheme: z.string().optional(),
  choices: names,
  help: z.string().optional(),
  none: z.enum(['waives', 'answers']).optional(),
  askedSingly: z.boolean().optional(),
  addsUp: z.boolean().optional(),
  onlyFor: names,
  notFor: names,
  citedAs: z.string().optional(),
  roles: names,
  followsFrom: z.string().optional(),
  unless: z.literal('verticalExtents').optional(),
});

const fieldsSchema = z.strictObject({ format: formatOne, fields: z.record(z.string(), fieldSchema) });

/** A question that the worksheet can ask. */
export interface Field extends FieldTerms, Readonly<Omit<z.infer<typeof fieldSchema>, keyof FieldTerms>> {
  readonly set: Setter;
  readonly takesOne: boolean;
}

let fields: ReadonlyMap<string, Field> | undefined;

/** The fields of `mappings/worksheet.yaml`, by lower-case name. */
export function worksheetFields(): ReadonlyMap<string, Field> {
  fields ??= new Map(
    Object.entries(readYamlFile(packaged('mappings', 'worksheet.yaml'), fieldsSchema).data.fields).map(
      ([name, spec]) => [
        name.toLowerCase(),
        {
          ...spec,
          name,
          set: SETTERS[spec.sets],
          citedAs: spec.citedAs === undefined ? undefined : new RegExp(spec.citedAs, 'i'),
          takesOne: spec.sets in REPLACING,
          table: spec.vocabulary === undefined ? undefined : vocabulary(spec.vocabulary),
        },
      ],
    ),
  );
  return fields;
}
