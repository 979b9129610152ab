import type { Terminal } from './terminal.js';

export interface Progress {
  readonly update: (done: number, total: number | undefined) => void;
  readonly stop: () => void;
}

/** A progress bar on standard error, if that is a terminal. */
export async function startProgress({ stderr }: Terminal): Promise<Progress> {
  if (!stderr.isTTY) return { update: () => undefined, stop: () => undefined };

  const { SingleBar } = await import('cli-progress');
  let bar: InstanceType<typeof SingleBar> | undefined;
  return {
    update(done, total) {
      if (!bar) {
        const format = total === undefined ? '{value} read' : '[{bar}] {value} of {total}, {eta_formatted} left';
        bar = new SingleBar({ stream: stderr, format, clearOnComplete: true, linewrap: true, etaBuffer: 200 });
        bar.start(total ?? Infinity, 0);
      }
      bar.update(done);
    },
    stop: () => bar?.stop(),
  };
}
