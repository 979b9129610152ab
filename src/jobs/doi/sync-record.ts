import { isDeepStrictEqual } from 'node:util';
import type { Sendable } from './candidates.js';
import type { ExistingDois } from './duplicates.js';
import type { DoiLog } from './log/log.js';
import { needsHistory } from './next-state.js';
import { planStep, type Plan, type PlanOptions } from './plan.js';
import { RegistryError, type Registry, type StoredDoi } from './registry.js';
import { send, type Cause } from './send.js';
import { isWrite, type Note, type Step } from './step.js';

export interface RecordContext extends PlanOptions {
  readonly registry: Registry;
  readonly log: DoiLog;
  /** The prefix's DOIs. There are none if they could not all be listed, and then `listFailure` says why. */
  readonly existing: ExistingDois;
  readonly listFailure?: RegistryError;
  /** Says whether one more DOI's history may be asked for. */
  readonly mayAskHistory: () => boolean;
}

/** Plans from the list, and reads a DOI singly only where the list is known to be behind or missing. */
export async function preview(record: Sendable, context: RecordContext): Promise<Step> {
  const { registry, log, existing, listFailure } = context;
  const link = log.linkOfDoi(record.doi);
  const isExpected = (link ?? record.isMatched) && (registry.hasCredentials || link?.state === 'findable');
  const stored = existing.get(record.doi) ?? (isExpected || listFailure ? await registry.find(record.doi) : undefined);
  if (stored) return plan(record, stored, context);

  if (!registry.hasCredentials) {
    const remembered = link?.state && link.baseline && { state: link.state, attributes: link.baseline.given };
    return { ...(await plan(record, remembered, context)), isGuess: true };
  }
  const step = await plan(record, undefined, context);
  if (!link?.state) return step;
  const message = `The log has this DOI as ${link.state}, but DataCite does not show it. Either it was deleted or the password is wrong.`;
  return { ...step, notes: [...step.notes, { rule: 'vanished', message }] };
}

/** Lists lag, so whatever is written rests on a fresh read of its DOI. */
export async function apply(record: Sendable, context: RecordContext): Promise<Step> {
  const { registry, log, existing } = context;
  const listed = existing.get(record.doi);
  if (listed && !context.replace && isAsLastSynced(record, log)) {
    // A merge brings only the record's edits. With none since the last sync, a fresh read could change nothing.
    const step = await plan(record, listed, { ...context, mayAskHistory: () => false });
    if (step.action === 'unchanged' && !step.isGuess && isLogged(record, step, log)) return step;
  }

  const step = await plan(record, await registry.find(record.doi), context);
  try {
    return await carryOut(record, step, context);
  } catch (error) {
    // The DOI has appeared since it was looked up: by our own request, if its reply was lost, or by someone else's.
    if (!(error instanceof RegistryError) || error.rule !== 'taken') throw error;
    const stored = await registry.find(record.doi);
    if (!stored) throw error;
    const second = await carryOut(record, await plan(record, stored, context), context);
    const wasOurs = error.isInDoubt && (second.action === 'unchanged' || second.action === 'update');
    return wasOurs ? { ...step, notes: second.notes } : second;
  }
}

async function plan(record: Sendable, stored: StoredDoi | undefined, context: RecordContext): Promise<Plan> {
  const { registry, log, existing, listFailure } = context;
  const link = log.linkOfDoi(record.doi);
  const stateBefore = stored?.state;
  const stopped = (action: 'held' | 'failed', notes: Note[]): Plan => ({
    action,
    stateBefore,
    state: stateBefore,
    notes,
  });
  if (record.isMatched && !stored) {
    const message = `It was matched with ${record.doi}, which DataCite does not show. Correct the sheet of --matches.`;
    return stopped('held', [{ rule: 'bad-decision', message }]);
  }
  const duplicates = existing.duplicatesOf(record, stored !== undefined);
  if (duplicates.length > 0) return stopped('held', duplicates);

  const mayBeHidden = stored !== undefined && needsHistory(record, stored, link, context);
  const history = mayBeHidden && context.mayAskHistory() ? await registry.history(record.doi) : undefined;
  const step = planStep(record, stored, { link, history }, context);

  const leavesDraft = record.isProposed && !record.isMatched && stateBefore === 'draft' && step.state !== 'draft';
  if (listFailure && (step.action === 'create' || leavesDraft)) {
    const message = `The prefix's DOIs could not all be listed, so there is no telling whether it has one already. ${listFailure.message}`;
    return stopped('failed', [{ rule: 'no-list', message }]);
  }
  return { ...step, isGuess: mayBeHidden && !history };
}

async function carryOut(record: Sendable, step: Plan, { registry, log }: RecordContext): Promise<Step> {
  const { doi, id, source, attributes, isMatched, distinctFrom = [] } = record;
  const cause: Cause = {
    doi,
    id,
    source,
    curated: step.curated,
    matched: isMatched,
    distinctFrom: distinctFrom.length > 0 ? [...distinctFrom] : undefined,
  };
  if (isWrite(step)) return send({ ...cause, given: step.stored && attributes }, step, registry, log);
  if (step.action === 'unchanged' && step.state && !isLogged(record, step, log))
    log.add({ event: 'found', ...cause, state: step.state, attributes });
  return step;
}

/** Whether the log already has all that the next sync must know of this one. */
function isLogged(record: Sendable, { state, curated }: Plan, log: DoiLog): boolean {
  const link = log.linkOfDoi(record.doi);
  if (!link?.baseline || link.inDoubt.length > 0 || link !== log.linkOfRecord(record.id)) return false;
  return (
    link.state === state &&
    (link.isMatched || !record.isMatched) &&
    (record.distinctFrom ?? []).every((doi) => link.distinctFrom.includes(doi)) &&
    isDeepStrictEqual(link.baseline.curated, curated) &&
    isAsLastSynced(record, log)
  );
}

function isAsLastSynced({ doi, attributes }: Sendable, log: DoiLog): boolean {
  const given = log.linkOfDoi(doi)?.baseline?.given;
  return isDeepStrictEqual({ ...given, event: undefined }, { ...attributes, event: undefined });
}
