// Writes the JSON Schemas, which follow from the checks in the source, and the pages on the model and each crosswalk.
// A test fails if one is out of date.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { z } from 'zod';
import { examplesSchema } from '../dist/jobs/examples/examples-file.js';
import { builtInFamilies } from '../dist/mapping/find.js';
import { profileSchema } from '../dist/mapping/profile/profile.js';
import { mappingSchema, partSchema } from '../dist/mapping/schema.js';
import { settingsSchema } from '../dist/supply/settings/schema.js';
import { packaged } from '../dist/syntax/data/files.js';
import { crosswalkPage } from './reference/crosswalk-page.js';
import { modelPage } from './reference/model-page.js';

const SCHEMAS = {
  settings: settingsSchema,
  mapping: mappingSchema,
  'mapping-part': partSchema,
  'mapping-examples': examplesSchema,
  profile: profileSchema,
};

function schemaFiles() {
  return Object.entries(SCHEMAS).map(([name, schema]) => {
    const json = { title: `isowalk ${name.replace('-', ' ')}`, ...z.toJSONSchema(schema, { io: 'input' }) };
    return [packaged('schemas', `${name}.schema.json`), `${JSON.stringify(json, undefined, 2)}\n`];
  });
}

export function generatedFiles() {
  const page = (name) => packaged('docs', 'reference', `${name}.md`);
  return [
    ...schemaFiles(),
    [page('model'), modelPage()],
    ...builtInFamilies().map((family) => [page(`crosswalks/${family}`), crosswalkPage(family)]),
  ];
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [file, text] of generatedFiles()) {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
}
