import pLimit from 'p-limit';
import type { Candidate, Sendable } from './candidates.js';
import { ExistingDois } from './duplicates.js';
import { holdsAmong, noteOf, type HoldOptions } from './holds.js';
import type { Pairing } from './matches-sheet.js';
import { RegistryError } from './registry.js';
import { isWrite, type Note, type Step } from './step.js';
import { apply, preview, type RecordContext } from './sync-record.js';

type Listing = Pick<RecordContext, 'existing' | 'listFailure'>;

export interface RunOptions extends HoldOptions, Omit<RecordContext, keyof Listing | 'mayAskHistory'> {
  /** Without it nothing is changed, at DataCite or in the log. */
  readonly write: boolean;
}

export interface Synced {
  readonly record: Candidate;
  readonly step: Step;
  /** What a person must settle. It is absent if that could not be found out. */
  readonly pairings?: readonly Pairing[];
}

const RECORDS_AT_ONCE = 4;
/** Each costs a request, and a dry run should take a handful. */
const HISTORIES_IN_A_DRY_RUN = 10;

const failed = (rule: string, message: string): Step => ({ action: 'failed', notes: [{ rule, message }] });
const isSendable = (record: Candidate): record is Sendable => record.id !== null && record.doi !== null;

/** Brings DataCite into line with a run's records, or says how it would. Results come in the records' order. */
export async function* syncAll(run: readonly Candidate[], options: RunOptions): AsyncGenerator<Synced> {
  const holdsOf = holdsAmong(run, options);
  const { existing, listFailure } = await listPrefix(options);
  let histories = options.write ? Infinity : HISTORIES_IN_A_DRY_RUN;
  const context = { ...options, existing, listFailure, mayAskHistory: () => (histories -= 1) >= 0 };
  let reasonToStop: string | undefined;

  async function stepFor(record: Candidate): Promise<Step> {
    if (record.error !== null) return failed('unreadable', record.error);
    const holds = holdsOf(record);
    if (holds.length > 0 || !isSendable(record))
      return { action: 'held', notes: withDuplicates(holds, record, existing) };
    if (reasonToStop) return failed('not-tried', `It was not tried: ${reasonToStop}.`);
    try {
      if (listFailure?.rule === 'credentials') throw listFailure;
      return withWarnings(await (options.write ? apply : preview)(record, context), record);
    } catch (failure) {
      if (!(failure instanceof RegistryError)) {
        reasonToStop = 'the run was ending';
        throw failure;
      }
      if (failure.rule === 'credentials') reasonToStop = 'DataCite had refused the credentials';
      return failed(failure.rule, failure.message);
    }
  }

  const limit = pLimit(RECORDS_AT_ONCE);
  const results = run.map((record) =>
    limit(async (): Promise<Synced> => {
      const step = await stepFor(record);
      const matches = step.notes.flatMap((note) => note.matches ?? []);
      const pairings = matches.map((match) => ({ ...match, record, stored: existing.get(match.doi) }));
      return { record, step, pairings: listFailure && pairings.length === 0 ? undefined : pairings };
    }),
  );
  const allEnded = Promise.allSettled(results);
  try {
    for (const result of results) yield await result;
  } finally {
    // Requests that are under way must reach the log before it is released.
    reasonToStop ??= 'the run was ending';
    await allEnded;
  }
}

async function listPrefix({ registry, prefix }: RunOptions): Promise<Listing> {
  try {
    return { existing: new ExistingDois(await registry.list(prefix)) };
  } catch (error) {
    if (error instanceof RegistryError) return { existing: new ExistingDois(new Map()), listFailure: error };
    throw error;
  }
}

/** A record that mentions a DOI often matches it too, and then one row of the sheet settles both doubts. */
function withDuplicates(holds: readonly Note[], record: Candidate, existing: ExistingDois): Note[] {
  const isOnlyDoubt = isSendable(record) && holds.every(({ rule }) => rule === 'possible-doi');
  return [...holds, ...(isOnlyDoubt ? existing.duplicatesOf(record, existing.get(record.doi) !== undefined) : [])];
}

/** Whoever sends a record should see what its conversion warned of, such as a mistyped ORCID. */
function withWarnings(step: Step, { findings }: Candidate): Step {
  if (!isWrite(step)) return step;
  const warnings = findings.filter(({ severity, rule }) => severity === 'warning' && rule !== 'possible-doi');
  return { ...step, notes: [...step.notes, ...warnings.map(noteOf)] };
}
