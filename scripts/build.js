// Follows tsc in the build. The first two steps only shorten start-up, which is most of the time that one record takes.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build, buildSync } from 'esbuild';
import { parse } from 'yaml';
import { packaged, readDataFile } from '../dist/syntax/data/files.js';
import { keyOf, PREPARSED_FILE } from '../dist/syntax/data/preparsed.js';
import { buildPages } from './build-pages.js';
import { licencesOf, portableOptions } from './portable.js';

/** Parses the shipped YAML once. An entry is found by a hash of its text, so an edited file is simply parsed afresh. */
function preparseMappings() {
  const files = readdirSync(packaged('mappings'), { recursive: true }).filter((file) => file.endsWith('.yaml'));
  const entries = files.sort().flatMap((file) => {
    const text = readDataFile(packaged('mappings', file));
    try {
      return [[keyOf(text), parse(text)]];
    } catch {
      // The fault is reported, with its line, when the file is used.
      return [];
    }
  });
  writeFileSync(PREPARSED_FILE, JSON.stringify(Object.fromEntries(entries)));
}

/** Joins the command's modules, and zod's hundred, into a few files. Every other library stays a dependency. */
function bundleCommand() {
  const { dependencies } = JSON.parse(readFileSync(packaged('package.json'), 'utf8'));
  const outdir = packaged('dist', 'command');
  rmSync(outdir, { recursive: true, force: true });
  const { metafile } = buildSync({
    entryPoints: { bin: packaged('dist', 'cli', 'bin.js'), worker: packaged('dist', 'jobs', 'threads', 'worker.js') },
    external: Object.keys(dependencies).filter((name) => name !== 'zod'),
    outdir,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    metafile: true,
  });
  writeFileSync(packaged('dist', 'command', 'LICENCES.txt'), licencesOf(metafile));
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
