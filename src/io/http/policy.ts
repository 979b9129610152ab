import { UsageError } from '../../model/errors.js';
import { LIMITS } from '../../model/limits.js';

export type Environment = Readonly<Record<string, string | undefined>>;

/** How much a client asks of a server, and how much it puts up with. */
export interface Policy {
  readonly concurrency: number;
  /** The longest silence while connecting, waiting for a reply or reading it. */
  readonly silenceMs: number;
  /** The longest that one attempt may take, however steadily its reply trickles in. */
  readonly deadlineMs: number;
  readonly retries: number;
  /** The wait before the first retry. It doubles with each one. */
  readonly firstWaitMs: number;
  readonly longestWaitMs: number;
  readonly mostBytes: number;
}

const SILENCES_PER_DEADLINE = 10;

export function policyFrom(env: Environment): Policy {
  const silenceMs = numberIn(env, 'ISOWALK_TIMEOUT', 1, 3600, 60) * 1000;
  return {
    concurrency: 4,
    silenceMs,
    deadlineMs: silenceMs * SILENCES_PER_DEADLINE,
    retries: numberIn(env, 'ISOWALK_RETRIES', 0, 20, 4),
    firstWaitMs: 500,
    longestWaitMs: 5 * 60_000,
    mostBytes: LIMITS.bytes,
  };
}

function numberIn(env: Environment, name: string, least: number, most: number, usual: number): number {
  const text = env[name];
  if (!text) return usual;
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new UsageError(`${name} must be a whole number from ${least} to ${most}.`);
}

/** Statuses that say "not now" rather than "no". */
export function isTemporary(status: number): boolean {
  return status === 408 || status === 429 || (status >= 500 && status !== 501 && status !== 505);
}

/** How long to wait before retry number `retry`, from 1. `Retry-After` holds either seconds or a date. */
export function waitBefore(retry: number, retryAfter: string | undefined, policy: Policy, now: number): number {
  const text = retryAfter?.trim() ?? '';
  if (/^\d+(\.\d+)?$/.test(text)) return Number(text) * 1000;
  // Every HTTP date is in GMT, though the oldest form does not say so.
  const date = /\d\d:\d\d:\d\d/.test(text) ? Date.parse(text.replace(/( GMT)?$/, ' GMT')) : NaN;
  if (date > now) return date - now;
  return Math.min(policy.firstWaitMs * 2 ** (retry - 1), policy.longestWaitMs);
}
