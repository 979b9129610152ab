import { setTimeout as sleep } from 'node:timers/promises';

export interface Clock {
  readonly now: () => number;
  readonly sleep: (ms: number, signal: AbortSignal) => Promise<void>;
}

export const REAL_CLOCK: Clock = { now: Date.now, sleep: (ms, signal) => sleep(ms, undefined, { signal }) };

/** Spaces out the starts of requests. A server that tells one request to wait has told them all. */
export class Pacer {
  #nextStart = 0;

  constructor(private readonly clock: Clock) {}

  /** Waits until a request may start, and keeps the next from starting for `gapMs`. */
  async turn(gapMs: number, signal: AbortSignal): Promise<void> {
    const { now, sleep } = this.clock;
    while (now() < this.#nextStart) await sleep(this.#nextStart - now(), signal);
    this.#nextStart = now() + gapMs;
  }

  pause(ms: number): void {
    this.#nextStart = Math.max(this.#nextStart, this.clock.now() + ms);
  }
}
