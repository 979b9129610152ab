import pLimit from 'p-limit';
import type { Candidate, Sendable } from './candidates.js';
import { holdsAmong, noteOf, type Note } from './holds.js';
import { planStep, type PlanOptions, type Step } from './plan.js';
import { RegistryError, type Registry } from './registry.js';
import { send } from './send.js';

export interface SyncOptions extends PlanOptions {
  readonly registry: Registry;
  /** Without it nothing is changed, at DataCite or in the log. */
  readonly write: boolean;
}

/** What was planned or done for one record. */
export interface Outcome extends Step, Pick<Candidate, 'source' | 'id' | 'doi'> {
  /** Whether the plan rests on the log, or on nothing, because DataCite would not show the DOI. */
  readonly isGuess: boolean;
}

type Result = Step & { readonly isGuess?: boolean };

const RECORDS_AT_ONCE = 4;

const stopped = (action: 'held' | 'failed', ...notes: Note[]): Step => ({ action, changes: [], notes });

/** Brings DataCite into line with a run's records, or says how it would. Outcomes come in the records' order. */
export async function* syncAll(run: readonly Candidate[], options: SyncOptions): AsyncGenerator<Outcome> {
  const holdsOf = holdsAmong(run, options);
  const limit = pLimit(RECORDS_AT_ONCE);
  let reasonToStop: string | undefined;

  async function resultOf(candidate: Candidate): Promise<Result> {
    const { id, doi, error } = candidate;
    if (error !== null) return stopped('failed', { rule: 'unreadable', message: error });
    const holds = holdsOf(candidate);
    if (holds.length > 0 || id === null || doi === null) return stopped('held', ...holds);
    if (reasonToStop) return stopped('failed', { rule: 'not-tried', message: `It was not tried: ${reasonToStop}.` });
    try {
      return withWarnings(await (options.write ? apply : preview)({ ...candidate, id, doi }, options), candidate);
    } catch (failure) {
      if (!(failure instanceof RegistryError)) {
        reasonToStop = 'the run was ending';
        throw failure;
      }
      if (failure.rule === 'credentials') reasonToStop = 'DataCite had refused the credentials';
      return stopped('failed', { rule: failure.rule, message: failure.message });
    }
  }

  const outcomes = run.map((candidate) =>
    limit(async (): Promise<Outcome> => {
      const { source, id, doi } = candidate;
      return { source, id, doi, isGuess: false, ...(await resultOf(candidate)) };
    }),
  );
  const allEnded = Promise.allSettled(outcomes);
  try {
    for (const outcome of outcomes) yield await outcome;
  } finally {
    // Requests that are under way must reach the log before it is released.
    reasonToStop ??= 'the run was ending';
    await allEnded;
  }
}

/** Whoever sends a record should see what its conversion warned of, such as a mistyped ORCID. */
function withWarnings(result: Result, { findings }: Candidate): Result {
  if (result.action !== 'create' && result.action !== 'update') return result;
  const warnings = findings.filter(({ severity }) => severity === 'warning');
  return { ...result, notes: [...result.notes, ...warnings.map(noteOf)] };
}

async function preview(record: Sendable, options: SyncOptions): Promise<Result> {
  const { registry, log } = options;
  const stored = await registry.find(record.doi);
  const logged = log.linkOfDoi(record.doi)?.confirmed;
  if (stored) return planStep(record, stored, options);
  if (!registry.hasCredentials) {
    const remembered = logged && { state: logged.state, attributes: logged.sent };
    return { ...planStep(record, remembered, options), isGuess: true };
  }
  const step = planStep(record, undefined, options);
  if (!logged) return step;
  const message = `The log has this DOI as ${logged.state}, but DataCite does not show it. Either it was deleted or the password is wrong.`;
  return { ...step, notes: [...step.notes, { rule: 'vanished', message }] };
}

async function apply(record: Sendable, options: SyncOptions): Promise<Step> {
  const { registry } = options;
  const step = planStep(record, await registry.find(record.doi), options);
  try {
    return await carryOut(record, step, options);
  } catch (error) {
    // The DOI has appeared since it was looked up: by our own request, if its reply was lost, or by someone else's.
    if (!(error instanceof RegistryError) || error.rule !== 'taken') throw error;
    const stored = await registry.find(record.doi);
    if (!stored) throw error;
    const second = await carryOut(record, planStep(record, stored, options), options);
    const wasOurs = error.isInDoubt && (second.action === 'unchanged' || second.action === 'update');
    return wasOurs ? { ...step, notes: second.notes } : second;
  }
}

async function carryOut(record: Sendable, step: Step, { registry, log }: SyncOptions): Promise<Step> {
  if (step.action === 'create' || step.action === 'update') return send(record, step, registry, log);
  const { doi, id, source, attributes } = record;
  const link = log.linkOfRecord(id);
  const isLogged = link?.doi.toLowerCase() === doi.toLowerCase() && link.confirmed?.state === step.state;
  if (step.action === 'unchanged' && step.state && !isLogged)
    log.add({ event: 'found', doi, id, source, state: step.state, attributes });
  return step;
}
