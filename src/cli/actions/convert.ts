import { existsSync } from 'node:fs';
import type { Pipeline } from '../../convert/pipeline.js';
import { isReady, type Conversion } from '../../convert/result.js';
import { parseShard } from '../../io/shard.js';
import { convertAll } from '../../jobs/convert/convert-all.js';
import { convertToFolder } from '../../jobs/convert/convert-to-folder.js';
import { answersFor } from '../../jobs/folder/own-answers.js';
import { openInputs } from '../../jobs/inputs.js';
import { UsageError } from '../../model/errors.js';
import { summaryText } from '../../report/terminal.js';
import { fitHeapTo } from '../engine.js';
import type { SettingsFlags } from '../options.js';
import { startProgress } from '../progress.js';
import { EXIT, say, type ExitStatus, type Terminal } from '../terminal.js';
import { namedWorksheet, openPipeline } from './open-pipeline.js';

export interface ConvertFlags extends SettingsFlags {
  readonly to?: string[];
  readonly out?: string;
  readonly ledger?: boolean;
  readonly showWithheld?: boolean;
  readonly fresh?: boolean;
  readonly exclude?: string[];
  readonly prune?: boolean;
  readonly maxPrune?: number;
  readonly dryRun?: boolean;
  readonly failOn: 'incomplete' | 'unreadable';
  readonly shard?: string;
  readonly threads?: number;
}

const NEEDS_FOLDER = 'Give --out DIR. Only one record in one target can be printed, as with --to datacite.';

export async function convert(inputs: readonly string[], flags: ConvertFlags, terminal: Terminal): Promise<ExitStatus> {
  const { to, ledger, showWithheld, out, fresh, exclude, prune, maxPrune, dryRun, failOn, threads } = flags;
  if (maxPrune !== undefined && !prune) throw new UsageError('--max-prune limits --prune, so give both.');
  const shard = flags.shard === undefined ? undefined : parseShard(flags.shard);
  const answers = out === undefined ? undefined : answersFor(out, namedWorksheet(flags));
  const pipeline = openPipeline(flags, { to, ledger, showWithheld, ...answers?.options });
  for (const warning of pipeline.targets.flatMap(({ mapping }) => mapping.warnings))
    say(terminal, `Warning: ${warning}`);
  if (out === undefined) {
    if (ledger || prune || dryRun || shard)
      throw new UsageError(
        '--ledger, --prune, --dry-run and --shard need --out DIR. To print a ledger, use isowalk audit.',
      );
    return print(pipeline, inputs, flags, terminal);
  }

  if (!existsSync(out) && pipeline.targets.some(({ extension }) => out.endsWith(`.${extension}`)))
    throw new UsageError(`--out names a folder, not a file. For one record in one file, use > ${out} in its place.`);

  const { stdin, env } = terminal;
  const progress = await startProgress(terminal);
  const options = {
    out,
    fresh,
    exclude,
    prune,
    maxPrune,
    dryRun,
    shard,
    threads,
    stdin,
    env,
    onProgress(done: number, total: number | undefined): void {
      fitHeapTo(done, total);
      progress.update(done, total);
    },
  };
  const { summary, notices, changes, isPruneRefused } = await convertToFolder(pipeline, inputs, options).finally(
    progress.stop,
  );
  terminal.stdout.write(summaryText(summary, ['mandatory', 'optional']));
  if (changes) terminal.stdout.write(`\n${changes.join('\n')}\n`);
  const lead = dryRun
    ? `This was a dry run, so ${out} is as it was.`
    : `The outputs and the full report are in ${out}.`;
  for (const notice of [lead, ...(answers?.notices ?? []), ...notices]) say(terminal, notice);
  const hasPassed = failOn === 'unreadable' ? summary.unreadable === 0 : summary.isAllReady;
  return hasPassed && !isPruneRefused ? EXIT.ok : EXIT.notReady;
}

async function print(
  pipeline: Pipeline,
  inputs: readonly string[],
  { exclude, failOn }: ConvertFlags,
  terminal: Terminal,
): Promise<ExitStatus> {
  if (pipeline.targets.length > 1) throw new UsageError(NEEDS_FOLDER);
  let only: Conversion | undefined;
  const opened = openInputs(inputs, { stdin: terminal.stdin, env: terminal.env, exclude });
  for await (const { records } of convertAll(pipeline, opened, 1)) {
    for (const { conversion } of records) {
      if (only) throw new UsageError(NEEDS_FOLDER);
      only = conversion;
    }
  }
  if (!only) throw new UsageError('The input holds no record.');

  if (only.error !== null) say(terminal, only.error);
  for (const [target, { status, text, findings }] of Object.entries(only.targets)) {
    if (status === 'skipped') say(terminal, `${only.source}: The settings do not select it for ${target}.`);
    terminal.stdout.write(text);
    for (const { severity, message, line } of findings)
      say(terminal, `${only.source}${line ? `:${line}` : ''}: ${severity}: ${message}`);
  }
  return (failOn === 'unreadable' ? only.error === null : isReady(only)) ? EXIT.ok : EXIT.notReady;
}
