import { createRequire } from 'node:module';
import type Picomatch from 'picomatch';
import { UsageError } from '../model/errors.js';

/** Whether any of the names of a file is excluded. */
export type Exclusion = (...paths: string[]) => boolean;

/** As in `.gitignore`, a glob with no slash matches a name at any depth, and one that matches a folder excludes all that is in it. */
export function exclusionOf(globs: readonly string[] = []): Exclusion {
  if (globs.length === 0) return () => false;
  const patterns = globs.flatMap((given) => {
    const glob = given.replace(/^\.\/|\/+$/g, '');
    if (!glob) throw new UsageError('--exclude needs a glob, such as "**/drafts/**".');
    const pattern = glob.includes('/') ? glob : `**/${glob}`;
    return [pattern, `${pattern}/**`];
  });
  const picomatch = createRequire(import.meta.url)('picomatch') as typeof Picomatch;
  const matches = picomatch(patterns, { dot: true, nonegate: true });
  return (...paths) => paths.some((path) => matches(path));
}
