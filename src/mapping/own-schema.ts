import { basename, dirname, resolve } from 'node:path';
import type { Finding } from '../model/finding.js';
import { loadXsd } from '../syntax/xml/xsd.js';
import type { MappingFiles } from './find.js';

/** Gives an error for each way in which an output's text breaks the mapping's XSD. */
export type Validate = (text: string) => Finding[];

export function loadOwnSchema(files: MappingFiles): Validate | undefined {
  const { schema, writer = 'xml' } = files.header.data;
  if (schema === undefined) return undefined;
  const place = files.placeOf('schema');
  if (writer !== 'xml') throw place.error('Only XML output can be checked against an XSD.');

  const problemsIn = loadXsd(resolve(dirname(place.file), schema));
  const lead = `The output is not valid against ${basename(schema)}.`;
  return (text) =>
    problemsIn(text).map((problem) => ({ severity: 'error', rule: 'schema', message: `${lead} ${problem}` }));
}
