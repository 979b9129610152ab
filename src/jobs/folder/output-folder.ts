import { existsSync, readFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import type { Conversion } from '../../convert/result.js';
import type { Target } from '../../convert/target.js';
import { ifReadable } from '../../io/atomic-file.js';
import { digest } from '../../io/digest.js';
import type { InputDocument } from '../../io/document.js';
import type { Shard } from '../../io/shard.js';
import { UsageError } from '../../model/errors.js';
import { mapDefined } from '../../model/lists.js';
import type { ReportLine } from '../../report/report-line.js';
import { isBarred } from '../../supply/access/publication.js';
import type { Holdings } from '../inputs.js';
import { claimRunFiles, CLAIMS_FILE, notOurs, refuseOverlap } from './claims.js';
import { isIntact, type Delivery, type Written } from './delivery.js';
import { asReported } from './findings.js';
import { fileOf, Manifest, type ManifestEntry } from './manifest.js';
import { Names } from './names.js';
import { placed, withdrawn } from './placing.js';
import { Sources } from './sources.js';
import { stamped } from './stamps.js';
import { DiskStore, type LongFile, type Store } from './store.js';

export interface Stored {
  readonly line: ReportLine;
  readonly written: Written;
  /** If it is not for publication: its ready outputs in targets that this run leaves alone. */
  readonly stillPublished: readonly string[];
}

/** What a run reads and means to write. */
export interface RunPlan {
  readonly inputs: readonly string[];
  readonly holdings: Holdings;
  readonly targets: readonly Target[];
  /** The files that are about the whole run, such as its report. */
  readonly runFiles: readonly string[];
  readonly shard: Shard | undefined;
  /** Takes the place of the disk in a dry run. */
  readonly dryStore: Store | undefined;
}

/** The folder that a run writes to. It is locked from when it is opened until it is closed. */
export class OutputFolder {
  readonly manifest: Manifest;
  readonly names: Names;
  readonly sources: Sources;
  readonly #targets: readonly Target[];
  readonly #store: Store;
  readonly #shard: string | undefined;

  constructor(
    readonly path: string,
    { inputs, holdings, targets, runFiles, shard, dryStore }: RunPlan,
  ) {
    refuseOverlap(
      path,
      targets.map(({ name }) => name),
      inputs,
    );
    const claims = claimRunFiles(path, runFiles);
    this.#targets = targets;
    this.#shard = shard && `${shard.index}/${shard.count}`;
    this.#store = dryStore ?? new DiskStore(path);
    try {
      this.manifest = new Manifest(path, dryStore !== undefined);
      if (shard && this.manifest.entries.some((entry) => entry.shard !== this.#shard)) {
        throw new UsageError(
          `${path}: It holds the output of another shard or of a whole run. Give each shard its own folder.`,
        );
      }
      if (!dryStore) this.replace(CLAIMS_FILE, claims);
    } catch (error) {
      this.close();
      throw error;
    }
    this.sources = new Sources(path, holdings);
    this.names = new Names(this.manifest, (entry) => this.sources.mayReturn(entry));
  }

  /** Writes a record's outputs, each to the place for its status, and removes any left in the other place. */
  store(delivery: Delivery, document: InputDocument): Stored {
    const { conversion, subjects } = delivery.converted;
    if (conversion.error !== null) return unstored(conversion);

    const home = this.sources.homeOf(document);
    const { name, id, occurrence } = this.names.claim(conversion.id, home, parse(document.source).name);
    const earlier = this.manifest.get(name);
    const outputs = { ...earlier?.outputs };
    const rivals = new Map<string, string>();
    for (const { name: target, extension, hasIndex } of this.#targets) {
      const status = conversion.targets[target]?.status;
      const rival = hasIndex && status === 'ready' ? this.#servedInstead(target, name, id) : undefined;
      if (rival) rivals.set(target, this.sources.shown(rival.home));
      const output = placed(rival ? 'incomplete' : status, extension, outputs[target], subjects[target]);
      if (output) outputs[target] = output;
    }
    // A harvest of only the latest changes does not undo a record's place in the full one.
    const harvest = document.harvest ?? (earlier?.home === home ? earlier.harvest : undefined);
    const { title } = conversion;
    const planned = { format: 1, name, id, title, home, occurrence, harvest, shard: this.#shard, outputs } as const;

    const kept = isIntact(delivery, earlier, planned) ? delivery.written : undefined;
    const { entry, final } = kept
      ? { entry: planned, final: conversion }
      : stamped(delivery, planned, earlier, (file) => this.digestOf(file));
    if (final.error !== null) return unstored(final);
    this.#change(earlier, entry);
    const stillPublished = Object.values(final.targets).some(({ findings }) => isBarred(findings))
      ? readyFilesOf(entry)
      : [];
    return { line: asReported(final, entry, rivals), written: kept ?? this.#write(final, entry), stillPublished };
  }

  /** The digest of a file in the folder, if it can be read. */
  digestOf(file: string): string | undefined {
    const bytes = ifReadable(() => readFileSync(join(this.path, file)));
    return bytes && digest(bytes);
  }

  /** A record's outputs in this run's targets. Other targets' are left alone, as this run cannot mend their listings. */
  filesOf(entry: ManifestEntry): string[] {
    return mapDefined(this.#targets, ({ name }) => fileOf(entry, name));
  }

  removeRecord(entry: ManifestEntry, targets = this.#targets.map(({ name }) => name)): void {
    const outputs = { ...entry.outputs };
    for (const target of targets) {
      const output = withdrawn(outputs[target]);
      if (output) outputs[target] = output;
    }
    this.#change(entry, { ...entry, outputs });
  }

  replace(file: string, content: string | Uint8Array): void {
    this.#store.replace(file, content);
  }

  begin(file: string): LongFile {
    return this.#store.begin(file);
  }

  commit(): void {
    this.manifest.commit(this.#store);
  }

  close(): void {
    this.#store.close();
  }

  /**
   * A harvester takes two records with one identifier for one, so only one is served: the one that already is, if it is
   * still among the inputs, and otherwise the first. Gives that one if it is another, and otherwise withdraws the others.
   */
  #servedInstead(target: string, name: string, id: string | null): ManifestEntry | undefined {
    const served = this.manifest.withId(id).filter(({ outputs }) => outputs[target]?.status === 'ready');
    const rivals = served.filter((entry) => entry.name !== name);
    const isServed = rivals.length < served.length;
    const holder = rivals.find(
      (rival) => this.names.isClaimed(rival.name) || (!isServed && this.sources.mayReturn(rival)),
    );
    if (!holder) for (const rival of rivals) this.removeRecord(rival, [target]);
    return holder;
  }

  #write({ targets }: Conversion, entry: ManifestEntry): Written {
    const written = Object.entries(targets).flatMap(([target, { text }]) => {
      const [file, bytes] = [fileOf(entry, target), Buffer.from(text)];
      if (file === undefined) return [];
      this.replace(file, bytes);
      return [[target, { file, digest: digest(bytes), stamp: entry.outputs[target]?.stamp }] as const];
    });
    return Object.fromEntries(written);
  }

  /** Files go before the manifest changes, so that a kill cannot leave one that the manifest has forgotten. */
  #change(earlier: ManifestEntry | undefined, entry: ManifestEntry): void {
    const moves = this.#targets
      .map(({ name }) => ({ from: fileOf(earlier, name), to: fileOf(entry, name) }))
      .filter(({ from, to }) => from !== to);
    for (const { to } of moves)
      if (to !== undefined && existsSync(join(this.path, to))) throw notOurs(join(this.path, to));
    for (const { from } of moves) if (from !== undefined) this.#store.remove(from);
    this.manifest.set(entry);
  }
}

function readyFilesOf(entry: ManifestEntry): string[] {
  return mapDefined(Object.entries(entry.outputs), ([target, { status }]) =>
    status === 'ready' ? fileOf(entry, target) : undefined,
  );
}

function unstored(conversion: Conversion): Stored {
  return { line: { format: 1, ...conversion, targets: {} }, written: {}, stillPublished: [] };
}
