// Follows tsc in the build. The first two steps only shorten start-up, which is most of the time that one record takes.
import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { parse } from 'yaml';
import { packaged, readDataFile } from '../dist/syntax/data/files.js';
import { keyOf, PREPARSED_FILE } from '../dist/syntax/data/preparsed.js';
import { buildPages } from './build-pages.js';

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
  buildSync({
    entryPoints: [packaged('dist', 'cli', 'bin.js')],
    external: Object.keys(dependencies).filter((name) => name !== 'zod'),
    outdir,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
  });
  copyFileSync(new URL('LICENSE', import.meta.resolve('zod/package.json')), packaged('dist', 'command', 'zod-LICENSE'));
}

preparseMappings();
bundleCommand();
buildPages();
