import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { join, parse, relative, resolve, sep } from 'node:path';
import type { Converted } from '../../convert/pipeline.js';
import type { Target } from '../../convert/target.js';
import { AtomicFile, replaceFile, writing } from '../../io/atomic-file.js';
import { isUrl, type InputDocument } from '../../io/document.js';
import { lock } from '../../io/lock.js';
import type { Shard } from '../../io/shard.js';
import { UsageError } from '../../model/errors.js';
import type { Finding } from '../../model/finding.js';
import { mapDefined } from '../../model/lists.js';
import type { FileReport, ReportLine } from '../../report/report-line.js';
import { STATE_FOLDER } from '../inputs.js';
import { claimRunFiles, CLAIMS_FILE, notOurs, refuseOverlap } from './claims.js';
import { Manifest, outputPath, type ManifestEntry, type ManifestOutput } from './manifest.js';
import { Names } from './names.js';

const WITHDRAWN: Finding = {
  severity: 'warning',
  rule: 'withdrawn',
  message: 'It was ready in the last run and no longer is, so it has left the ready folder.',
};

/** What a run reads and means to write. */
export interface RunPlan {
  readonly inputs: readonly string[];
  readonly targets: readonly Target[];
  /** The files that are about the whole run, such as its report. */
  readonly runFiles: readonly string[];
  readonly shard: Shard | undefined;
}

/** The folder that a run writes to. It is locked from when it is opened until it is closed. */
export class OutputFolder {
  readonly manifest: Manifest;
  readonly names: Names;
  readonly #targets: readonly Target[];
  readonly #drafts: string;
  readonly #unlock: () => void;
  readonly #shard: string | undefined;
  readonly #started: AtomicFile[] = [];

  constructor(
    readonly path: string,
    { inputs, targets, runFiles, shard }: RunPlan,
  ) {
    refuseOverlap(
      path,
      targets.map(({ name }) => name),
      inputs,
    );
    const claims = claimRunFiles(path, runFiles);
    this.#targets = targets;
    this.#drafts = join(path, STATE_FOLDER, 'drafts');
    this.#shard = shard && `${shard.index}/${shard.count}`;
    writing(path, () => mkdirSync(this.#drafts, { recursive: true }));
    this.#unlock = lock(join(path, STATE_FOLDER, 'lock'), path);
    try {
      this.manifest = new Manifest(path);
      if (shard && this.manifest.entries.some((entry) => entry.shard !== this.#shard)) {
        throw new UsageError(
          `${path}: It holds the output of another shard or of a whole run. Give each shard its own folder.`,
        );
      }
      this.replace(CLAIMS_FILE, claims);
    } catch (error) {
      this.close();
      throw error;
    }
    const servers = inputs.filter((input) => isUrl(input) && URL.canParse(input)).map((input) => new URL(input).origin);
    this.names = new Names(this.manifest, ({ home }) =>
      isUrl(home) ? servers.includes(new URL(home).origin) : this.hasSourceFile(home),
    );
  }

  /** A document's home as the manifest keeps it, which does not depend on the current folder. */
  homeOf({ home }: InputDocument): string {
    return home === '-' || isUrl(home) ? home : relative(this.path, home).split(sep).join('/');
  }

  hasSourceFile(home: string): boolean {
    return existsSync(resolve(this.path, home));
  }

  /** Writes a record's outputs, each to the place for its status, and removes any left in the other place. */
  store({ conversion, subjects }: Converted, document: InputDocument): ReportLine {
    if (conversion.error !== null) return { format: 1, ...conversion, targets: {} };

    const { name, id, home, occurrence } = this.names.claim(
      conversion.id,
      this.homeOf(document),
      parse(document.source).name,
    );
    const entry = this.manifest.get(name);
    const results = mapDefined(this.#targets, ({ name: target, extension }) => {
      const result = conversion.targets[target];
      if (!result) return undefined;
      const earlier = entry?.outputs[target];
      const withdrawnAt = result.status === 'ready' ? undefined : withdrawalOf(earlier);
      const output = { status: result.status, extension, withdrawnAt, subject: subjects[target] };
      return {
        target,
        result,
        output,
        file: outputPath(name, target, output),
        earlierFile: fileOf(name, target, earlier),
      };
    });
    this.#makeWay(results.filter(({ file, earlierFile }) => file !== earlierFile));
    const outputs = { ...entry?.outputs, ...Object.fromEntries(results.map(({ target, output }) => [target, output])) };
    // A harvest of only the latest changes does not undo a record's place in the full one.
    const harvest = document.harvest ?? (entry?.home === home ? entry.harvest : undefined);
    const { title } = conversion;
    this.manifest.set({ format: 1, name, id, title, home, occurrence, harvest, shard: this.#shard, outputs });

    const reports = results.map(({ target, file, result: { text, status, ...report } }): [string, FileReport] => {
      this.replace(file, text);
      const wasReady = this.manifest.settled(name)?.outputs[target]?.status === 'ready';
      const findings = wasReady && status !== 'ready' ? [...report.findings, WITHDRAWN] : report.findings;
      return [target, { status, file, ...report, findings }];
    });
    return { format: 1, ...conversion, targets: Object.fromEntries(reports) };
  }

  /** Removes a record's outputs, and says which there were. Other targets' stay, as this run cannot mend their listings. */
  removeRecord(entry: ManifestEntry): string[] {
    const outputs = { ...entry.outputs };
    const files = mapDefined(this.#targets, ({ name: target }) => {
      const output = outputs[target];
      const file = fileOf(entry.name, target, output);
      if (!output || file === undefined) return undefined;
      this.#remove(file);
      outputs[target] = { status: 'removed', extension: output.extension, withdrawnAt: withdrawalOf(output) };
      return file;
    });
    this.manifest.set({ ...entry, outputs });
    return files;
  }

  replace(file: string, text: string): void {
    replaceFile(join(this.path, file), text, this.#drafts);
  }

  /** Starts a file that is too long to hold in memory. */
  begin(file: string): AtomicFile {
    const started = new AtomicFile(join(this.path, file), this.#drafts);
    this.#started.push(started);
    return started;
  }

  commit(): void {
    this.manifest.commit(this.#drafts);
  }

  close(): void {
    for (const file of this.#started) file.discard();
    rmSync(this.#drafts, { recursive: true, force: true });
    this.#unlock();
  }

  /** It comes before the manifest changes, so that a kill cannot leave a file that the manifest has forgotten. */
  #makeWay(moves: readonly { file: string; earlierFile: string | undefined }[]): void {
    for (const { file } of moves) if (existsSync(join(this.path, file))) throw notOurs(join(this.path, file));
    for (const { earlierFile } of moves) if (earlierFile !== undefined) this.#remove(earlierFile);
  }

  #remove(file: string): void {
    const path = join(this.path, file);
    writing(path, () => rmSync(path, { force: true }));
  }
}

function fileOf(name: string, target: string, output: ManifestOutput | undefined): string | undefined {
  return output && output.status !== 'removed' ? outputPath(name, target, output) : undefined;
}

/** When an output that is not ready now left the ready folder. */
function withdrawalOf(earlier: ManifestOutput | undefined): string | undefined {
  return earlier?.status === 'ready' ? new Date().toISOString() : earlier?.withdrawnAt;
}
