import { createHash } from 'node:crypto';
import { UsageError } from '../model/errors.js';

export interface Shard {
  /** From 0. */
  readonly index: number;
  readonly count: number;
}

/** Reads `I/N`. Slurm arrays often count from 1 and Kubernetes jobs from 0, so N/N is taken to be 0/N. */
export function parseShard(text: string): Shard {
  const [index = NaN, count = NaN] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (!(count >= 1 && index <= count))
    throw new UsageError(`--shard takes I/N, with I from 1 to N or from 0 to N-1, not "${text}".`);
  return { index: index % count, count };
}

/** By a hash of the name, so that a document stays in its shard when others come and go. */
export function isInShard(name: string, shard: Shard | undefined): boolean {
  return !shard || createHash('sha1').update(name).digest().readUInt32BE() % shard.count === shard.index;
}
