import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { causeOf } from '../model/errors.js';
import { isHidden, RECORD_FILE, STATE_FOLDER, type Content, type InputDocument } from './document.js';
import type { Exclusion } from './exclusion.js';

export interface ListedFile extends InputDocument {
  /** Its path within its input, which is the same on any machine. */
  readonly name: string;
  /** A pipe, as in `<(curl …)`, can be read only once. */
  readonly isPipe?: boolean;
}

export const portable = (path: string): string => path.split(sep).join('/');

export function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return resolve(path);
  }
}

/** Finds the files of a run's inputs, each once and in a fixed order. */
export class FileList {
  /** The subfolders that have no records at any depth: their names in reports, by absolute path. */
  readonly emptyFolders = new Map<string, string>();
  /** Every folder that was searched, by absolute path. */
  readonly folders = new Set<string>();
  readonly #seen: Set<string>;

  /** `output` is passed over, so that a run never reads what it wrote. */
  constructor(
    private readonly isExcluded: Exclusion,
    output: string | undefined,
  ) {
    this.#seen = new Set(output === undefined ? [] : [realPathOf(output)]);
  }

  filesIn(input: string): ListedFile[] {
    const found: ListedFile[] = [];
    if (!this.#visit(input, input, found))
      found.push(listed(input, input, { kind: 'failed', message: 'The folder has no .xml or .json files.' }));
    return found;
  }

  /** Says whether there is anything at a path that is a record or may hold one, even if this run does not take it. */
  #visit(input: string, path: string, found: ListedFile[]): boolean {
    const isGiven = path === input;
    const file = listed(input, path, { kind: 'file', path });
    if (this.isExcluded(file.source, file.name)) return true;
    try {
      const stats = statSync(path);
      if (!isGiven && !stats.isDirectory() && !(stats.isFile() && RECORD_FILE.test(path))) return false;
      // A link can lead to a folder that holds it, or to a file that is listed anyway.
      const real = realPathOf(path);
      if (this.#seen.has(real)) return isGiven || stats.isFile();
      this.#seen.add(real);
      if (!stats.isDirectory()) {
        found.push(stats.isFile() ? file : { ...file, home: '-', isPipe: true });
        return true;
      }

      const names = readdirSync(path).sort();
      if (!isGiven && names.includes(STATE_FOLDER)) return false;
      this.folders.add(file.home);
      const held = names.filter((name) => !isHidden(name) && this.#visit(input, join(path, name), found));
      if (held.length === 0 && !isGiven) this.emptyFolders.set(file.home, file.source);
      return held.length > 0;
    } catch (error) {
      found.push({ ...file, content: { kind: 'failed', message: `It cannot be read: ${causeOf(error)}.` } });
      return true;
    }
  }
}

function listed(input: string, path: string, content: Content): ListedFile {
  return { source: portable(join(path)), home: resolve(path), name: portable(relative(input, path) || input), content };
}
