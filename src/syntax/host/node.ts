import { isUtf8 } from 'node:buffer';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Host } from './host.js';

// Unlike `import()`, it is synchronous, and it takes a library's one-file CommonJS build, which loads faster.
const require = createRequire(import.meta.url);
const packageRoot = dirname(require.resolve('isowalk/package.json'));
/** This library has no such build, and loading its 170 files would take a tenth of a short run. Ours makes one. */
export const JOINED_XMLBUILDER = join(packageRoot, 'dist', 'command', 'xmlbuilder2.cjs');
const libraries = new Map<string, unknown>();

export const host: Host = {
  packageRoot,
  readFile: (path) => readFileSync(path),
  exists: existsSync,
  namesIn: (folder) => readdirSync(folder),
  library(name) {
    if (!libraries.has(name)) libraries.set(name, require(name === 'xmlbuilder2' ? JOINED_XMLBUILDER : name));
    return libraries.get(name) as never;
  },
  sha1: (data) => createHash('sha1').update(data).digest(),
  isUtf8,
};
