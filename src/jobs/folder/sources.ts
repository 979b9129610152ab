import { existsSync, readdirSync, statSync } from 'node:fs';
import { dirname, extname, relative, resolve } from 'node:path';
import { isUrl, readInputFile, type InputDocument } from '../../io/document.js';
import { portable } from '../../io/file-list.js';
import { codeOf, InputError } from '../../model/errors.js';
import { parseDocument, recordsIn } from '../../read/document.js';
import type { Holdings } from '../inputs.js';
import type { ManifestEntry } from './manifest.js';

/** What has become of the file that a record came from. */
export type Fate =
  | { readonly is: 'there' | 'gone' | 'out of reach' }
  /** It was in a subfolder of an input that now has no records at all. */
  | { readonly is: 'emptied'; readonly source: string };

/** Relates the homes in a folder's manifest to the inputs of one run. */
export class Sources {
  #lastRead: { readonly path: string; readonly ids: readonly unknown[] | undefined } | undefined;

  constructor(
    private readonly folder: string,
    readonly holdings: Holdings,
  ) {}

  /** A document's home as the manifest keeps it, which does not depend on the current folder. */
  homeOf({ home }: Pick<InputDocument, 'home'>): string {
    return isFile(home) ? portable(relative(this.folder, home)) : home;
  }

  /** A home in the manifest, as the user would name it. */
  shown(home: string): string {
    return isFile(home) ? portable(relative('.', resolve(this.folder, home))) : home;
  }

  /**
   * Whether an earlier record is still to come in this run. Only a file can be looked into ahead of its turn, so any
   * other source gives way. Without an identifier, nothing shows that a record has moved while its source is there.
   */
  mayReturn({ id, home }: ManifestEntry): boolean {
    const path = resolve(this.folder, home);
    if (id === null) return isUrl(home) || existsSync(path);
    if (!isFile(home) || !this.holdings.files.has(path)) return false;
    if (this.#lastRead?.path !== path) this.#lastRead = { path, ids: identifiersIn(path) };
    return this.#lastRead.ids?.includes(id) ?? true;
  }

  /** The outermost folder or archive around a home that no longer exists, as an absolute path. */
  lostFolderOf(home: string): string | undefined {
    let lost: string | undefined;
    if (!isFile(home)) return undefined;
    for (let path = dirname(resolve(this.folder, home)); path !== lost && !existsSync(path); path = dirname(path))
      lost = path;
    return lost;
  }

  /**
   * A drive that is not mounted looks like a folder that is empty or missing. So a file is gone only if this run searched
   * the place where it was, or if others of its kind are still beside it.
   */
  fateOf(home: string): Fate {
    const path = resolve(this.folder, home);
    const { files, members, folders, emptyFolders } = this.holdings;
    try {
      const nearest = nearestExisting(path);
      if (nearest === path) return { is: 'there' };
      const source = emptyFolders.get(nearest);
      if (source !== undefined) return { is: 'emptied', source };
      if (folders.has(nearest)) return { is: 'gone' };
      if (statSync(nearest).isDirectory()) {
        const beside = nearest === dirname(path) ? readdirSync(nearest) : [];
        return { is: beside.some((name) => extname(name) === extname(path)) ? 'gone' : 'out of reach' };
      }
      const member = `${nearest}/${portable(relative(nearest, path))}`;
      return { is: files.has(nearest) && !members.has(member) ? 'gone' : 'there' };
    } catch (error) {
      if (codeOf(error) === undefined) throw error;
      return { is: 'out of reach' };
    }
  }
}

export function isFile(home: string): boolean {
  return home !== '-' && !isUrl(home);
}

function identifiersIn(path: string): unknown[] | undefined {
  try {
    return recordsIn(parseDocument(readInputFile(path))).map(({ read }) => read().reading.record.metadata?.id?.text);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Throws if it cannot tell, as in a folder that may not be read. */
function nearestExisting(path: string): string {
  try {
    statSync(path);
    return path;
  } catch (error) {
    if (!/^(ENOENT|ENOTDIR)$/.test(codeOf(error) ?? '') || dirname(path) === path) throw error;
    return nearestExisting(dirname(path));
  }
}
