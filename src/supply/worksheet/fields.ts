import * as z from 'zod';
import { packaged } from '../../syntax/data/files.js';
import { formatOne } from '../../syntax/data/format.js';
import { vocabulary } from '../../syntax/data/table.js';
import { readYamlFile } from '../../syntax/data/yaml-file.js';
import type { FieldTerms } from './answer.js';
import { REPLACING, SETTERS, type Setter } from './setters.js';

const fieldsSchema = z.strictObject({
  format: formatOne,
  fields: z.record(
    z.string(),
    z.strictObject({
      sets: z.enum(Object.keys(SETTERS) as (keyof typeof SETTERS)[]),
      vocabulary: z.string().optional(),
      scheme: z.string().optional(),
      choices: z.array(z.string()).optional(),
      help: z.string().optional(),
    }),
  ),
});

/** A question that the worksheet can ask. */
export interface Field extends FieldTerms {
  readonly set: Setter;
  readonly takesOne: boolean;
  readonly help?: string;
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
          takesOne: spec.sets in REPLACING,
          table: spec.vocabulary === undefined ? undefined : vocabulary(spec.vocabulary),
        },
      ],
    ),
  );
  return fields;
}
