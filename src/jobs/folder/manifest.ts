import { appendFileSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { AtomicFile, writing } from '../../io/atomic-file.js';
import { UsageError } from '../../model/errors.js';
import { readDataFile } from '../../syntax/data/files.js';
import { STATE_FOLDER } from '../inputs.js';

const outputSchema = z.object({
  /** `removed` is an output whose source is gone. */
  status: z.enum(['ready', 'incomplete', 'removed']),
  extension: z.string().regex(/^[a-z\d]+$/),
  /** When it left the ready folder, if it was ever there. OAI-PMH reports it as deleted from then on. */
  withdrawnAt: z.string().optional(),
  subject: z.object({ iri: z.string(), type: z.string() }).optional(),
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

const manifestOf = (folder: string): string => join(folder, STATE_FOLDER, 'manifest.jsonl');

/** What isowalk had written into a folder when its last run there ended. */
export function readManifest(folder: string): ManifestEntry[] {
  return readEntries(manifestOf(folder));
}

/** The path of an output within the folder, as reports give it. */
export function outputPath(
  name: string,
  target: string,
  { status, extension }: Pick<ManifestOutput, 'status' | 'extension'>,
): string {
  return `${status === 'incomplete' ? 'incomplete/' : ''}${target}/${name}.${extension}`;
}

/**
 * The list of what isowalk wrote into a folder, and for which record. A run notes each change in a journal before it makes
 * it, and replaces the list at its end. So after a kill, every file is still known to be isowalk's.
 */
export class Manifest {
  /** Keyed by lower-case name, since Windows and macOS take names that differ in case for the same. */
  readonly #entries: Map<string, ManifestEntry>;
  readonly #settled: ReadonlyMap<string, ManifestEntry>;
  readonly #journal: string;

  constructor(private readonly folder: string) {
    const byName = (entries: ManifestEntry[]): [string, ManifestEntry][] =>
      entries.map((entry) => [entry.name.toLowerCase(), entry]);
    this.#journal = join(folder, STATE_FOLDER, 'journal.jsonl');
    this.#settled = new Map(byName(readManifest(folder)));
    this.#entries = new Map([...this.#settled, ...byName(readEntries(this.#journal, { mayBeTorn: true }))]);
  }

  /** In order of name. */
  get entries(): ManifestEntry[] {
    return [...this.#entries].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, entry]) => entry);
  }

  get(name: string): ManifestEntry | undefined {
    return this.#entries.get(name.toLowerCase());
  }

  /** The entry as the last finished run left it. */
  settled(name: string): ManifestEntry | undefined {
    return this.#settled.get(name.toLowerCase());
  }

  set(entry: ManifestEntry): void {
    const line = JSON.stringify(entry);
    if (line === JSON.stringify(this.get(entry.name))) return;
    // The line break comes first, to end any line that a kill cut short.
    writing(this.#journal, () => appendFileSync(this.#journal, `\n${line}`));
    this.#entries.set(entry.name.toLowerCase(), entry);
  }

  commit(draftFolder: string): void {
    const file = new AtomicFile(manifestOf(this.folder), draftFolder);
    for (const entry of this.entries) file.write(`${JSON.stringify(entry)}\n`);
    file.commit();
    rmSync(this.#journal, { force: true });
  }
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
