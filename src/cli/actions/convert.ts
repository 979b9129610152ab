import { existsSync } from 'node:fs';
import type { Pipeline } from '../../convert/pipeline.js';
import { isReady, type Conversion } from '../../convert/result.js';
import { parseShard } from '../../io/shard.js';
import { convertAll } from '../../jobs/convert/convert-all.js';
import { convertToFolder } from '../../jobs/convert/convert-to-folder.js';
import { openInputs } from '../../jobs/inputs.js';
import { UsageError } from '../../model/errors.js';
import { summaryText } from '../../report/terminal.js';
import type { SettingsFlags } from '../options.js';
import { startProgress } from '../progress.js';
import { EXIT, say, type ExitStatus, type Terminal } from '../terminal.js';
import { openPipeline } from './open-pipeline.js';

export interface ConvertFlags extends SettingsFlags {
  readonly to?: string[];
  readonly out?: string;
  readonly ledger?: boolean;
  readonly prune?: boolean;
  readonly shard?: string;
  readonly threads?: number;
}

const NEEDS_FOLDER = 'Give --out DIR. Only one record in one target can be printed, as with --to datacite.';

export async function convert(inputs: readonly string[], flags: ConvertFlags, terminal: Terminal): Promise<ExitStatus> {
  const { to, ledger, out, prune, threads } = flags;
  const shard = flags.shard === undefined ? undefined : parseShard(flags.shard);
  const pipeline = openPipeline(flags, { to, ledger });
  if (out === undefined) {
    if (ledger || prune || shard)
      throw new UsageError('--ledger, --prune and --shard need --out DIR. To print a ledger, use isowalk audit.');
    return print(pipeline, inputs, terminal);
  }

  if (!existsSync(out) && pipeline.targets.some(({ extension }) => out.endsWith(`.${extension}`)))
    throw new UsageError(`--out names a folder, not a file. For one record in one file, use > ${out} in its place.`);

  const progress = await startProgress(terminal);
  const options = { out, prune, shard, threads, stdin: terminal.stdin, env: terminal.env, onProgress: progress.update };
  const { summary, notices } = await convertToFolder(pipeline, inputs, options).finally(progress.stop);
  terminal.stdout.write(summaryText(summary, ['mandatory', 'optional']));
  for (const notice of [`The outputs and the full report are in ${out}.`, ...notices]) say(terminal, notice);
  return summary.isAllReady ? EXIT.ok : EXIT.notReady;
}

async function print(pipeline: Pipeline, inputs: readonly string[], terminal: Terminal): Promise<ExitStatus> {
  if (pipeline.targets.length > 1) throw new UsageError(NEEDS_FOLDER);
  let only: Conversion | undefined;
  for await (const { records } of convertAll(pipeline, openInputs(inputs, terminal), 1)) {
    for (const { conversion } of records) {
      if (only) throw new UsageError(NEEDS_FOLDER);
      only = conversion;
    }
  }
  if (!only) throw new UsageError('The input holds no record.');

  if (only.error !== null) say(terminal, only.error);
  for (const { text, findings } of Object.values(only.targets)) {
    terminal.stdout.write(text);
    for (const { severity, message, line } of findings)
      say(terminal, `${only.source}${line ? `:${line}` : ''}: ${severity}: ${message}`);
  }
  return isReady(only) ? EXIT.ok : EXIT.notReady;
}
