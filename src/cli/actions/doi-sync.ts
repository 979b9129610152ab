import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Pipeline } from '../../convert/pipeline.js';
import { convertAll } from '../../jobs/convert/convert-all.js';
import { candidateFrom, DOI_TARGET, type Candidate } from '../../jobs/doi/candidates.js';
import { DataCiteClient } from '../../jobs/doi/datacite/client.js';
import { Credentials } from '../../jobs/doi/datacite/credentials.js';
import { chooseService, describeService, type ServiceChoice } from '../../jobs/doi/datacite/service.js';
import { DoiLog, lockLog, LOG_FILE } from '../../jobs/doi/log.js';
import { outcomeJson, outcomeText, totalsText } from '../../jobs/doi/outcome-text.js';
import { prefixFor } from '../../jobs/doi/prefix.js';
import type { State } from '../../jobs/doi/states.js';
import { syncAll, type Outcome } from '../../jobs/doi/sync.js';
import { openInputs } from '../../jobs/inputs.js';
import { UnusedAnswers } from '../../jobs/unused-answers.js';
import { UsageError } from '../../model/errors.js';
import { plural } from '../../model/plural.js';
import type { SettingsFlags } from '../options.js';
import { startProgress } from '../progress.js';
import { EXIT, say, type ExitStatus, type Terminal } from '../terminal.js';
import { openPipeline } from './open-pipeline.js';

export interface DoiSyncFlags extends SettingsFlags, ServiceChoice {
  readonly write?: boolean;
  readonly state: State;
  readonly hide?: boolean;
  readonly adopt?: string[];
  readonly log?: string;
  readonly format: 'table' | 'jsonl';
}

export async function doiSync(inputs: readonly string[], flags: DoiSyncFlags, terminal: Terminal): Promise<ExitStatus> {
  const { write = false, hide = false, state, format } = flags;
  const service = chooseService(flags);
  const credentials = Credentials.from(terminal.env);
  if (write && !credentials) throw new UsageError('--write needs DATACITE_USERNAME and DATACITE_PASSWORD to be set.');
  if (hide && state !== 'registered') throw new UsageError('--hide needs --state registered.');
  const pipeline = openPipeline(flags, { to: [DOI_TARGET] });
  const { settings } = pipeline;
  const prefix = prefixFor(settings, service.kind === 'production');

  // Every record is read before any is sent, since a later one may turn out to claim the same DOI.
  const run = await readCandidates(pipeline, inputs, terminal);
  const isAdopted = adoptions(flags.adopt ?? [], run);
  const logPath = flags.log ?? join(dirname(flags.config ?? '.'), LOG_FILE);
  if (!existsSync(logPath))
    say(
      terminal,
      `There is no log at ${logPath} yet. If you have minted before, name that log with --log, since it guards against second DOIs.`,
    );
  const contact = (settings.metadataContact ?? settings.publisher)?.email;
  const registry = new DataCiteClient(service, credentials, { env: terminal.env, contact });
  const unlock = write ? lockLog(logPath) : undefined;
  const outcomes: Outcome[] = [];
  try {
    const log = new DoiLog(logPath, service.endpoint);
    say(terminal, `${write ? 'Writing to' : 'Comparing with'} ${describeService(service)}.`);
    for await (const outcome of syncAll(run, { registry, log, prefix, state, hide, write, isAdopted })) {
      terminal.stdout.write((format === 'jsonl' ? outcomeJson : outcomeText)(outcome, write));
      outcomes.push(outcome);
    }
  } finally {
    unlock?.();
    await registry.close();
  }

  say(terminal, totalsText(outcomes, write));
  for (const notice of write ? [`The log is ${logPath}. Keep it.`] : dryRunNotices(outcomes)) say(terminal, notice);
  if (outcomes.some(({ notes }) => notes.some(({ rule }) => rule === 'credentials'))) return EXIT.usage;
  return outcomes.some(({ action }) => action === 'held' || action === 'failed') ? EXIT.notReady : EXIT.ok;
}

async function readCandidates(pipeline: Pipeline, inputs: readonly string[], terminal: Terminal): Promise<Candidate[]> {
  const opened = openInputs(inputs, { stdin: terminal.stdin, env: terminal.env });
  const progress = await startProgress(terminal);
  const run: Candidate[] = [];
  const unused = new UnusedAnswers(pipeline.answers);
  let done = 0;
  try {
    for await (const { records } of convertAll(pipeline, opened)) {
      for (const converted of records) {
        run.push(candidateFrom(converted));
        unused.strike(converted.answerLines);
      }
      progress.update((done += 1), opened.count);
    }
  } finally {
    progress.stop();
  }
  for (const notice of unused.notices) say(terminal, notice);
  return run;
}

function adoptions(dois: readonly string[], run: readonly Candidate[]): (doi: string) => boolean {
  const given = new Set(run.map(({ doi }) => doi?.toLowerCase()));
  const stray = dois.find((doi) => !given.has(doi.toLowerCase()));
  if (stray !== undefined) throw new UsageError(`--adopt names ${stray}, which no record of this run has as its DOI.`);
  const adopted = new Set(dois.map((doi) => doi.toLowerCase()));
  return (doi) => adopted.has(doi.toLowerCase());
}

function* dryRunNotices(outcomes: readonly Outcome[]): Generator<string> {
  const guesses = outcomes.filter(({ isGuess }) => isGuess).length;
  if (guesses > 0)
    yield `Without credentials DataCite shows only findable DOIs, so the plan for ${plural(guesses, 'record')} is a guess from the log. Set DATACITE_USERNAME and DATACITE_PASSWORD to see drafts and registered DOIs.`;

  const changing = outcomes.filter(({ action }) => action === 'create' || action === 'update');
  const leaving = changing.filter(({ stateBefore = 'draft', state }) => stateBefore === 'draft' && state !== 'draft');
  if (leaving.length > 0) yield `${plural(leaving.length, 'DOI')} would leave draft, and could then never be deleted.`;
  yield `Nothing was written.${changing.length > 0 ? ' Add --write to make these changes.' : ''}`;
}
