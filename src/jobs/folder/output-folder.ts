import { existsSync } from 'node:fs';
import { join, parse } from 'node:path';
import { DUPLICATE_ID } from '../../convert/duplicates.js';
import type { Converted } from '../../convert/pipeline.js';
import type { TargetOutput } from '../../convert/result.js';
import type { Target } from '../../convert/target.js';
import type { InputDocument } from '../../io/document.js';
import type { Shard } from '../../io/shard.js';
import { UsageError } from '../../model/errors.js';
import { excerpt, type Finding } from '../../model/finding.js';
import { mapDefined } from '../../model/lists.js';
import type { FileReport, ReportLine } from '../../report/report-line.js';
import type { Holdings } from '../inputs.js';
import { claimRunFiles, CLAIMS_FILE, notOurs, refuseOverlap } from './claims.js';
import { fileOf, Manifest, type ManifestEntry, type ManifestOutput } from './manifest.js';
import { Names } from './names.js';
import { Sources } from './sources.js';
import { DiskStore, type LongFile, type Store } from './store.js';

const WITHDRAWN: Finding = {
  severity: 'warning',
  rule: 'withdrawn',
  message: 'It was ready in an earlier run and no longer is, so it has left the ready folder.',
};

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
  store({ conversion, subjects }: Converted, document: InputDocument): ReportLine {
    if (conversion.error !== null) return { format: 1, ...conversion, targets: {} };

    const home = this.sources.homeOf(document);
    const { name, id, occurrence } = this.names.claim(conversion.id, home, parse(document.source).name);
    const earlier = this.manifest.get(name);
    const outputs = { ...earlier?.outputs };
    const results = mapDefined(this.#targets, ({ name: target, extension, hasIndex }) => {
      const made = conversion.targets[target];
      if (!made) return undefined;
      const result = hasIndex ? this.#servedAlone(made, target, name, id) : made;
      const output = placed(result.status, extension, outputs[target]);
      if (output) outputs[target] = { ...output, subject: subjects[target] };
      return { target, result };
    });
    // A harvest of only the latest changes does not undo a record's place in the full one.
    const harvest = document.harvest ?? (earlier?.home === home ? earlier.harvest : undefined);
    const { title } = conversion;
    const entry = { format: 1, name, id, title, home, occurrence, harvest, shard: this.#shard, outputs } as const;
    this.#change(earlier, entry);

    const reports = results.map(({ target, result: { text, status, ...report } }): [string, FileReport] => {
      const file = fileOf(entry, target);
      if (file !== undefined) this.replace(file, text);
      const isWithdrawn = status === 'incomplete' && outputs[target]?.withdrawnAt !== undefined;
      return [
        target,
        { status, file, ...report, findings: isWithdrawn ? [...report.findings, WITHDRAWN] : report.findings },
      ];
    });
    return { format: 1, ...conversion, targets: Object.fromEntries(reports) };
  }

  /** A record's outputs in this run's targets. Other targets' are left alone, as this run cannot mend their listings. */
  filesOf(entry: ManifestEntry): string[] {
    return mapDefined(this.#targets, ({ name }) => fileOf(entry, name));
  }

  removeRecord(entry: ManifestEntry, targets = this.#targets.map(({ name }) => name)): void {
    const outputs = { ...entry.outputs };
    for (const target of targets) {
      const output = placed('removed', '', outputs[target]);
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
   * still among the inputs, and otherwise the first.
   */
  #servedAlone(result: TargetOutput, target: string, name: string, id: string | null): TargetOutput {
    if (result.status !== 'ready') return result;
    const served = this.manifest.withId(id).filter(({ outputs }) => outputs[target]?.status === 'ready');
    const rivals = served.filter((entry) => entry.name !== name);
    const isServed = rivals.length < served.length;
    const holder = rivals.find(
      (rival) => this.names.isClaimed(rival.name) || (!isServed && this.sources.mayReturn(rival)),
    );
    if (!holder) {
      for (const rival of rivals) this.removeRecord(rival, [target]);
      return result;
    }
    const message = `Its file identifier "${excerpt(id ?? '')}" is also that of ${this.sources.shown(holder.home)}, which is served in its place. Give each record its own.`;
    const finding: Finding = { severity: 'error', rule: DUPLICATE_ID, message };
    return { ...result, status: 'incomplete', findings: [finding, ...result.findings] };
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

/** What the manifest says of an output with this status. One that is not written leaves a trace only if it once was. */
function placed(status: string, extension: string, earlier: ManifestOutput | undefined): ManifestOutput | undefined {
  if (status === 'ready') return { status, extension };
  const withdrawnAt = earlier?.status === 'ready' ? new Date().toISOString() : earlier?.withdrawnAt;
  if (status === 'incomplete') return { status, extension, withdrawnAt };
  return earlier && { status: 'removed', extension: earlier.extension, withdrawnAt };
}
