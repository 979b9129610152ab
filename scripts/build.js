// Follows tsc in the build. The first two steps only shorten start-up, which is most of the time that one record takes.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { build, buildSync } from 'esbuild';
import { parse } from 'yaml';
import * as profile from '../dist/mapping/profile/schema.js';
import * as mapping from '../dist/mapping/schema.js';
import { packaged, readDataFile } from '../dist/syntax/data/files.js';
import { keyOf, PREPARSED_FILE } from '../dist/syntax/data/preparsed.js';
import { JOINED_XMLBUILDER } from '../dist/syntax/host/node.js';
import { buildPages } from './build-pages.js';
import { licencesOf, portableOptions } from './portable.js';

const SCHEMAS = {
  mapping: mapping.mappingSchema,
  'mapping-part': mapping.partSchema,
  profile: profile.profileSchema,
  'profile-part': profile.partSchema,
};
/** Small libraries that every run imports. Finding and opening their files takes longer than running them. */
const JOINED = [
  'big.js',
  'commander',
  'csv-parse',
  'csv-stringify',
  'entities',
  'fastest-levenshtein',
  'iso-639-2',
  'json-logic-js',
  'p-limit',
  'yaml',
  'zod',
];

/** Parses and checks the shipped YAML once. An entry is found by a hash of its text, so an edited file is simply parsed afresh. */
function preparseMappings() {
  const files = readdirSync(packaged('mappings'), { recursive: true }).filter((file) =>
    /(?<!\.examples)\.yaml$/.test(file),
  );
  const entries = files.sort().flatMap((file) => {
    const text = readDataFile(packaged('mappings', file));
    try {
      const content = parse(text);
      const kinds = Object.keys(SCHEMAS).filter((kind) =>
        isDeepStrictEqual(SCHEMAS[kind].safeParse(content).data, content),
      );
      return [[keyOf(text), { content, kinds }]];
    } catch {
      // The fault is reported, with its line, when the file is used.
      return [];
    }
  });
  writeFileSync(PREPARSED_FILE, JSON.stringify(Object.fromEntries(entries)));
}

/** Joins the command's modules into a few files. */
function bundleCommand() {
  const { dependencies } = JSON.parse(readFileSync(packaged('package.json'), 'utf8'));
  const outdir = packaged('dist', 'command');
  rmSync(outdir, { recursive: true, force: true });
  const forNode = { bundle: true, platform: 'node', target: 'node20', metafile: true };
  const command = buildSync({
    ...forNode,
    entryPoints: { bin: packaged('dist', 'cli', 'bin.js'), worker: packaged('dist', 'jobs', 'threads', 'worker.js') },
    external: Object.keys(dependencies).filter((name) => !JOINED.includes(name)),
    outdir,
    splitting: true,
    format: 'esm',
    // Some of the libraries are CommonJS, and ask for Node's own modules.
    banner: {
      js: "import { createRequire as _require } from 'node:module';const require = _require(import.meta.url);",
    },
  });
  const xmlbuilder = buildSync({ ...forNode, entryPoints: ['xmlbuilder2'], outfile: JOINED_XMLBUILDER });
  const inputs = { ...command.metafile.inputs, ...xmlbuilder.metafile.inputs };
  writeFileSync(packaged('dist', 'command', 'LICENCES.txt'), licencesOf({ inputs }));
}

/** Makes isowalk/core one file, with the mappings and every library inside it. */
async function bundleCore() {
  const outfile = packaged('dist', 'portable', 'core.js');
  const { metafile } = await build({ ...portableOptions(), entryPoints: [packaged('src', 'core.ts')], outfile });
  writeFileSync(packaged('dist', 'portable', 'LICENCES.txt'), licencesOf(metafile));
}

preparseMappings();
bundleCommand();
await bundleCore();
await buildPages();
