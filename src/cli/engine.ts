// How V8 is set up for the command. The library leaves its host's engine alone.
import { setFlagsFromString } from 'node:v8';

const LONG_RUN = 5000;

export function tuneEngine(): void {
  limitHeapGrowth(100);
  // Node 20 optimises functions that are barely warm, in every thread. V8's flags vary, so only it is given this one.
  if (process.versions.node.startsWith('20.')) setFlagsFromString('--interrupt-budget=800000');
}

/** Left alone, V8 lets a heap grow to four times what is live before it collects, in every thread. */
function limitHeapGrowth(percent: number): void {
  setFlagsFromString(`--heap-growing-percent=${percent}`);
}

/** What a run must remember grows with its documents, so a long one trades some speed for memory. */
export function fitHeapTo(done: number, total = done): void {
  if (total >= LONG_RUN && (done === 1 || done === LONG_RUN)) limitHeapGrowth(30);
}
