import { logPathOf } from '../../jobs/doi/log/log.js';
import type { DoiSyncOptions } from '../../jobs/doi/options.js';
import { outcomeText, totalsText } from '../../jobs/doi/outcome-text.js';
import type { DoiOutcome } from '../../jobs/doi/outcome.js';
import { restoreDoi, type RestoreOptions } from '../../jobs/doi/restore.js';
import { isWrite } from '../../jobs/doi/step.js';
import { applyDoiSync, planDoiSync } from '../../jobs/doi/sync.js';
import { plural } from '../../model/plural.js';
import { defaultSettingsFile } from '../../supply/settings/load.js';
import { startProgress } from '../progress.js';
import { EXIT, say, type ExitStatus, type Terminal } from '../terminal.js';

interface OutputFlags {
  readonly write?: boolean;
  readonly format: 'table' | 'jsonl';
}

export type DoiSyncFlags = Omit<DoiSyncOptions, 'inputs'> & OutputFlags;
export type DoiRestoreFlags = RestoreOptions & OutputFlags;

export async function doiSync(inputs: readonly string[], flags: DoiSyncFlags, terminal: Terminal): Promise<ExitStatus> {
  const { write = false, format, config = defaultSettingsFile(), ...wishes } = flags;
  const progress = await startProgress(terminal);
  const outcomes = await (write ? applyDoiSync : planDoiSync)({
    ...{ ...wishes, inputs, config, env: terminal.env, stdin: terminal.stdin },
    onProgress: progress.update,
    onOutcome: (outcome) => show(outcome, format, terminal),
    onNotice(message) {
      progress.stop();
      say(terminal, message);
    },
  }).finally(progress.stop);

  say(terminal, totalsText(outcomes, write));
  for (const notice of advice(outcomes, flags)) say(terminal, notice);
  say(terminal, write ? `The log is ${logPathOf({ ...flags, config })}. Keep it.` : nothingWritten(outcomes));
  return statusOf(outcomes);
}

export async function doiRestore(doi: string, flags: DoiRestoreFlags, terminal: Terminal): Promise<ExitStatus> {
  const { config = defaultSettingsFile() } = flags;
  const onNotice = (message: string): void => say(terminal, message);
  const outcome = await restoreDoi(doi, { ...flags, config, env: terminal.env, onNotice });
  show(outcome, flags.format, terminal);
  if (!flags.write) say(terminal, nothingWritten([outcome]));
  return statusOf([outcome]);
}

function show(outcome: DoiOutcome, format: OutputFlags['format'], { stdout }: Terminal): void {
  stdout.write(format === 'jsonl' ? `${JSON.stringify(outcome)}\n` : outcomeText(outcome));
}

const hasNote = (outcome: DoiOutcome, ...rules: string[]): boolean =>
  outcome.notes.some(({ rule }) => rules.includes(rule));

function statusOf(outcomes: readonly DoiOutcome[]): ExitStatus {
  if (outcomes.some((outcome) => hasNote(outcome, 'credentials'))) return EXIT.usage;
  return outcomes.some(({ action }) => action === 'held' || action === 'failed') ? EXIT.notReady : EXIT.ok;
}

function* advice(outcomes: readonly DoiOutcome[], { write, matches }: DoiSyncFlags): Generator<string> {
  const count = (test: (outcome: DoiOutcome) => boolean): number => outcomes.filter(test).length;
  const doubts = count((outcome) => hasNote(outcome, 'possible-duplicate', 'other-record'));
  if (doubts > 0 && matches === undefined)
    yield `To settle ${plural(doubts, 'record')} in one sheet, add --matches matches.csv to a dry run.`;
  const disputed = count(({ conflicts }) => conflicts.length > 0);
  if (disputed > 0)
    yield `In ${plural(disputed, 'DOI')}, DataCite's values stay where the record differs. Make the two agree, or sync such a record with --replace.`;
  if (write) return;

  const guesses = count(({ certain }) => !certain);
  if (guesses > 0)
    yield `The plan for ${plural(guesses, 'record')} is a guess from the log. DataCite shows drafts and registered DOIs only with DATACITE_USERNAME and DATACITE_PASSWORD, and a dry run asks of only a few whether somebody hid them.`;
  const leaving = count((one) => isWrite(one) && (one.stateBefore ?? 'draft') === 'draft' && one.state !== 'draft');
  if (leaving > 0) yield `${plural(leaving, 'DOI')} would leave draft, and could then never be deleted.`;
}

function nothingWritten(outcomes: readonly DoiOutcome[]): string {
  return `Nothing was written to DataCite.${outcomes.some(isWrite) ? ' Add --write to make these changes.' : ''}`;
}
