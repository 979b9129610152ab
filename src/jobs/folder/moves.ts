import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { groupBy } from '../../model/lists.js';
import type { ManifestEntry } from './manifest.js';
import type { OutputFolder } from './output-folder.js';
import { isFile } from './sources.js';

/** A folder's old and new paths. */
type Move = readonly [from: string, to: string];

/**
 * When a folder no longer exists and this run found at least half of its records elsewhere, it has moved, as from one
 * dated export to the next. The others are then to be looked for in its new place. `before` are the entries as they
 * were when the run began.
 */
export function followMoves(
  { path: out, manifest, names, sources }: OutputFolder,
  before: readonly ManifestEntry[],
): void {
  const left = before.filter(({ name, home, outputs }) =>
    names.isClaimed(name)
      ? manifest.get(name)?.home !== home
      : Object.values(outputs).some(({ status }) => status !== 'removed'),
  );
  for (const [lost, entries] of groupBy(left, ({ home }) => sources.lostFolderOf(home))) {
    if (lost === undefined) continue;
    const moves = entries.flatMap(({ name, home }): Move[] => {
      const now = manifest.get(name)?.home ?? home;
      return now !== home && isFile(now) ? [moveBetween(resolve(out, home), resolve(out, now), lost)] : [];
    });
    if (moves.length * 2 < entries.length) continue;
    for (const { name } of entries) {
      const entry = names.isClaimed(name) ? undefined : manifest.get(name);
      if (!entry) continue;
      const path = resolve(out, entry.home);
      const [from, to] = moves.find(([folder]) => path.startsWith(folder + sep)) ?? [];
      if (from !== undefined && to !== undefined)
        manifest.set({ ...entry, home: sources.homeOf({ home: join(to, relative(from, path)) }) });
    }
  }
}

/** Two paths of one record differ in the part that moved, which is no more than the folder that is `lost`. */
function moveBetween(old: string, now: string, lost: string): Move {
  let [from, to] = [dirname(old), dirname(now)];
  while (from !== lost && basename(from) === basename(to)) [from, to] = [dirname(from), dirname(to)];
  return [from, to];
}
