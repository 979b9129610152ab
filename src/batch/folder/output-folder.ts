import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { join, parse, relative, resolve, sep } from 'node:path';
import type { Converted } from '../../convert/pipeline.js';
import type { Target } from '../../convert/target.js';
import { UsageError } from '../../model/errors.js';
import type { Finding } from '../../model/finding.js';
import type { FileReport, ReportLine } from '../../report/report-line.js';
import { AtomicFile, replaceFile, writing } from '../atomic-file.js';
import { isUrl, type InputDocument } from '../document.js';
import { STATE_FOLDER } from '../inputs.js';
import type { Shard } from '../shard.js';
import { lock } from './lock.js';
import { Manifest, outputPath, type ManifestEntry, type ManifestOutput } from './manifest.js';
import { Names } from './names.js';

const WITHDRAWN: Finding = {
  severity: 'warning',
  rule: 'withdrawn',
  message: 'It was ready in the last run and no longer is, so it has left the ready folder.',
};

/** The folder that a run writes to. It is locked from when it is opened until it is closed. */
export class OutputFolder {
  readonly manifest: Manifest;
  readonly names: Names;
  readonly #drafts: string;
  readonly #unlock: () => void;
  readonly #shard: string | undefined;
  readonly #started: AtomicFile[] = [];

  constructor(
    readonly path: string,
    inputs: readonly string[],
    shard: Shard | undefined,
  ) {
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
  store({ conversion, subjects }: Converted, document: InputDocument, targets: readonly Target[]): ReportLine {
    if (conversion.error !== null) return { format: 1, ...conversion, targets: {} };

    const { name, ...identity } = this.names.claim(conversion.id, this.homeOf(document), parse(document.source).name);
    const entry = this.manifest.get(name);
    const earlier = entry?.outputs;
    const results = targets.flatMap(({ name: target, extension }) => {
      const result = conversion.targets[target];
      if (!result) return [];
      const withdrawnAt = result.status === 'ready' ? undefined : withdrawalOf(earlier?.[target]);
      return { target, result, output: { status: result.status, extension, withdrawnAt, subject: subjects[target] } };
    });
    const outputs = { ...earlier, ...Object.fromEntries(results.map(({ target, output }) => [target, output])) };
    const { id, home, occurrence } = identity;
    // A harvest of only the latest changes does not undo a record's place in the full one.
    const harvest = document.harvest ?? (entry?.home === home ? entry.harvest : undefined);
    this.manifest.set({
      format: 1,
      name,
      id,
      title: conversion.title,
      home,
      occurrence,
      harvest,
      shard: this.#shard,
      outputs,
    });

    const reports = results.map(({ target, output, result: { text, status, ...report } }): [string, FileReport] => {
      const file = outputPath(name, target, output);
      this.replace(file, text);
      if (earlier?.[target])
        this.remove(outputPath(name, target, { ...output, status: status === 'ready' ? 'incomplete' : 'ready' }));
      const wasReady = this.manifest.settled(name)?.outputs[target]?.status === 'ready';
      return [
        target,
        {
          status,
          file,
          ...report,
          findings: wasReady && status !== 'ready' ? [...report.findings, WITHDRAWN] : report.findings,
        },
      ];
    });
    return { format: 1, ...conversion, targets: Object.fromEntries(reports) };
  }

  /** Removes every output of a record, and says which there were. */
  removeRecord(entry: ManifestEntry): string[] {
    const outputs = Object.entries(entry.outputs);
    const files = outputs
      .filter(([, { status }]) => status !== 'removed')
      .map(([target, output]) => outputPath(entry.name, target, output));
    for (const file of files) this.remove(file);
    const removed = outputs.map(
      ([target, output]) =>
        [target, { status: 'removed', extension: output.extension, withdrawnAt: withdrawalOf(output) }] as const,
    );
    this.manifest.set({ ...entry, outputs: Object.fromEntries(removed) });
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

  private remove(file: string): void {
    const path = join(this.path, file);
    writing(path, () => rmSync(path, { force: true }));
  }
}

/** When an output that is not ready now left the ready folder. */
function withdrawalOf(earlier: ManifestOutput | undefined): string | undefined {
  return earlier?.status === 'ready' ? new Date().toISOString() : earlier?.withdrawnAt;
}
