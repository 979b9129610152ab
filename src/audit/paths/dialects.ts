import { join } from 'node:path';
import * as z from 'zod';
import { suggestion } from '../../model/suggest.js';
import { packaged } from '../../syntax/data/files.js';
import { formatOne } from '../../syntax/data/format.js';
import { readYamlFile, type Place } from '../../syntax/data/yaml-file.js';
import { host } from '../../syntax/host/node.js';
import { SPIRALS, type Spiral } from '../concepts.js';

/** Where one dialect keeps one concept. */
export interface ConceptPaths {
  readonly concept: string;
  readonly spiral: Spiral;
  readonly published: readonly string[];
  readonly correction?: { readonly paths: readonly string[]; readonly reason: string };
}

/** One column of the ESIP tables. `mappings/concepts/esip/README.md` explains its keys. */
export interface Dialect {
  readonly name: string;
  readonly title: string;
  readonly root: RegExp;
  readonly when?: string;
  readonly narrows?: string;
  readonly prefix?: string;
  readonly namespaces: ReadonlyMap<string, RegExp>;
  /** Every ESIP concept, in order, whether or not it has a path here. */
  readonly concepts: readonly ConceptPaths[];
}

const paths = z.array(z.string());
const dialectSchema = z.strictObject({
  format: formatOne,
  dialect: z.string(),
  title: z.string(),
  root: z.string(),
  when: z.string().optional(),
  narrows: z.string().optional(),
  prefix: z.string().optional(),
  namespaces: z.record(z.string(), z.string()).default({}),
  properties: z.boolean().default(false),
  shorthands: z.record(z.string(), z.string()).default({}),
  concepts: z.record(
    z.string(),
    z
      .strictObject({ published: paths, corrected: paths.min(1).optional(), reason: z.string().optional() })
      .refine(({ corrected, reason }) => !corrected === !reason, 'needs "corrected" and "reason" together.'),
  ),
});
const conceptNames = z.object({ concepts: z.array(z.object({ name: z.string(), spiral: z.enum(SPIRALS) })) });
type Concepts = z.infer<typeof conceptNames>['concepts'];

export function loadDialects(
  folder = packaged('mappings', 'concepts', 'esip'),
  files: readonly string[] = host.namesIn(folder).sort(),
): Dialect[] {
  const { concepts } = readYamlFile(packaged('mappings', 'concepts', 'concepts.yaml'), conceptNames).data;
  const esipConcepts = concepts.filter(({ spiral }) => spiral !== 'isowalk');
  return files.filter((name) => name.endsWith('.yaml')).map((name) => loadDialect(join(folder, name), esipConcepts));
}

function loadDialect(file: string, concepts: Concepts): Dialect {
  const { data, place } = readYamlFile(file, dialectSchema);
  const known = concepts.map(({ name }) => name);
  for (const name of Object.keys(data.concepts)) {
    if (!known.includes(name))
      throw place.at('concepts', name).error(`There is no ESIP concept "${name}". ${suggestion(name, known)}`);
  }

  const shorthands = new Map<string, string>();
  for (const [name, text] of Object.entries(data.shorthands))
    shorthands.set(name, expanded(text, shorthands, place.at('shorthands', name)));
  // A property is found from the resource, which is where evaluation starts.
  const rooted = (path: string): string => (data.properties ? path.replace(/^\//, '') : path);

  return {
    name: data.dialect,
    title: data.title,
    root: new RegExp(data.root),
    when: data.when,
    narrows: data.narrows,
    prefix: data.prefix,
    namespaces: new Map(Object.entries(data.namespaces).map(([prefix, pattern]) => [prefix, new RegExp(pattern)])),
    concepts: concepts.map(({ name, spiral }) => {
      const { published = [], corrected, reason = '' } = data.concepts[name] ?? {};
      const paths = corrected?.map((path) => rooted(expanded(path, shorthands, place.at('concepts', name))));
      return { concept: name, spiral, published: published.map(rooted), correction: paths && { paths, reason } };
    }),
  };
}

function expanded(path: string, shorthands: ReadonlyMap<string, string>, place: Place): string {
  return path.replace(/\$(\w+)/g, (_, name: string) => {
    const text = shorthands.get(name);
    if (text === undefined)
      throw place.error(`There is no shorthand "${name}". ${suggestion(name, shorthands.keys())}`);
    return `(${text})`;
  });
}
