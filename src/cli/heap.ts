import { setFlagsFromString } from 'node:v8';

const LONG_RUN = 5000;

/** Left alone, V8 lets a heap grow to four times what is live before it collects, in every thread. */
export function limitHeapGrowth(percent = 100): void {
  setFlagsFromString(`--heap-growing-percent=${percent}`);
}

/** What a run must remember grows with its documents, so a long one trades some speed for memory. */
export function fitHeapTo(done: number, total = done): void {
  if (total >= LONG_RUN && (done === 1 || done === LONG_RUN)) limitHeapGrowth(30);
}
