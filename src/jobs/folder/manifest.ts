import { appendFileSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { writing } from '../../io/atomic-file.js';
import { STATE_FOLDER } from '../../io/document.js';
import { UsageError } from '../../model/errors.js';
import { mapDefined } from '../../model/lists.js';
import { readDataFile } from '../../syntax/data/files.js';
import type { Store } from './store.js';

const subjectSchema = z.object({
  iri: z.string(),
  type: z.string(),
  aliases: z.array(z.string()).optional(),
  agents: z.record(z.string(), z.string()).optional(),
  references: z.array(z.string()).optional(),
});

const outputSchema = z.object({
  /** `removed` is an output whose source is gone. */
  status: z.enum(['ready', 'incomplete', 'removed']),
  extension: z.string().regex(/^[a-z\d]+$/),
  /** When it left the ready folder, if it was ever there. OAI-PMH reports it as deleted from then on. */
  withdrawnAt: z.string().optional(),
  subject: subjectSchema.optional(),
  /** The date by which harvesters know its version. `digest` is of the ready output with the record's own date. */
  stamp: z.object({ digest: z.string(), time: z.string().optional(), isMoved: z.boolean() }).optional(),
});

/** Names from the manifest become paths, so none may lead out of the folder. */
const fileName = z.string().regex(/^\w[\w.~-]*$/);

const entrySchema = z.object({
  format: z.literal(1),
  /** The name of its outputs, without an extension. */
  name: fileName,
  id: z.string().nullable(),
  title: z.string().nullable(),
  /** Where its source lives: a path relative to the output folder, a URL or `-`. */
  home: z.string(),
  /** Counts records with the same identifier in one home, from 1. */
  occurrence: z.number(),
  harvest: z.string().optional(),
  shard: z.string().optional(),
  outputs: z.record(fileName, outputSchema),
});

export type ManifestEntry = z.infer<typeof entrySchema>;
export type ManifestOutput = z.infer<typeof outputSchema>;

const MANIFEST_FILE = `${STATE_FOLDER}/manifest.jsonl`;

/** What isowalk had written into a folder when its last run there ended. */
export function readManifest(folder: string): ManifestEntry[] {
  return readEntries(join(folder, MANIFEST_FILE));
}

/** The path of an output within the folder, as reports give it. */
export function outputPath(
  name: string,
  target: string,
  { status, extension }: Pick<ManifestOutput, 'status' | 'extension'>,
): string {
  return `${status === 'incomplete' ? 'incomplete/' : ''}${target}/${name}.${extension}`;
}

/** The path of a record's output in a target, unless it has none. */
export function fileOf(entry: ManifestEntry | undefined, target: string): string | undefined {
  const output = entry?.outputs[target];
  return entry && output && output.status !== 'removed' ? outputPath(entry.name, target, output) : undefined;
}

/**
 * The list of what isowalk wrote into a folder, and for which record. A run notes each change in a journal before it makes
 * it, and replaces the list at its end. So after a kill, every file is still known to be isowalk's.
 */
export class Manifest {
  /** Keyed by lower-case name, since Windows and macOS take names that differ in case for the same. */
  readonly #entries = new Map<string, ManifestEntry>();
  readonly #namesById = new Map<string, Set<string>>();
  readonly #journal: string;

  /** In a dry run, changes are kept in memory alone. */
  constructor(
    private readonly folder: string,
    private readonly isDryRun = false,
  ) {
    this.#journal = join(folder, STATE_FOLDER, 'journal.jsonl');
    for (const entry of [...readManifest(folder), ...readEntries(this.#journal, { mayBeTorn: true })])
      this.#keep(entry);
  }

  /** In order of name. */
  get entries(): ManifestEntry[] {
    return [...this.#entries].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, entry]) => entry);
  }

  get(name: string): ManifestEntry | undefined {
    return this.#entries.get(name.toLowerCase());
  }

  /** The entries that share a file identifier, in order of name. */
  withId(id: string | null): ManifestEntry[] {
    const names = id === null ? undefined : this.#namesById.get(comparable(id));
    return mapDefined([...(names ?? [])].sort(), (name) => this.get(name));
  }

  set(entry: ManifestEntry): void {
    const line = JSON.stringify(entry);
    if (line === JSON.stringify(this.get(entry.name))) return;
    // The line break comes first, to end any line that a kill cut short.
    if (!this.isDryRun) writing(this.#journal, () => appendFileSync(this.#journal, `\n${line}`));
    this.#keep(entry);
  }

  commit(store: Store): void {
    const file = store.begin(MANIFEST_FILE);
    for (const entry of this.entries) file.write(`${JSON.stringify(entry)}\n`);
    file.commit();
    rmSync(this.#journal, { force: true });
  }

  #keep(entry: ManifestEntry): void {
    this.#entries.set(entry.name.toLowerCase(), entry);
    if (entry.id === null) return;
    const id = comparable(entry.id);
    this.#namesById.set(id, (this.#namesById.get(id) ?? new Set<string>()).add(entry.name));
  }
}

/** A UUID is the same in either case. */
function comparable(id: string): string {
  return /^[\da-f-]{36}$/i.test(id) ? id.toLowerCase() : id;
}

/** The error for a file in the state folder that cannot be understood. */
export function damagedState(place: string): UsageError {
  return new UsageError(`${place}: It is damaged, or was written by a newer isowalk. Convert into a new folder.`);
}

function readEntries(file: string, { mayBeTorn = false } = {}): ManifestEntry[] {
  if (!existsSync(file)) return [];
  return readDataFile(file, String)
    .split('\n')
    .flatMap((line, index) => {
      try {
        return line ? entrySchema.parse(JSON.parse(line)) : [];
      } catch {
        if (mayBeTorn) return [];
        throw damagedState(`${file}:${index + 1}`);
      }
    });
}
