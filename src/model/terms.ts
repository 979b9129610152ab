import type { Value } from './value.js';

/**
 * How a piece of evidence bears on access.
 *
 * - `opens`: it says that access is open.
 * - `restricts`: it says that access is limited.
 * - `against`: it may be a limit, so not even the record's own word can make it open.
 * - `unclear`: the record is not silent, so no general answer may speak for it.
 */
export type Bearing = 'opens' | 'restricts' | 'against' | 'unclear';

/** One piece of evidence about access. */
export interface Sign {
  readonly bearing: Bearing;
  /** What it is, to go inside a message. It never quotes a withheld value. */
  readonly what: string;
  readonly line?: number;
  /** The statement or code, if the sign is one. Records that share its wording share one question. */
  readonly value?: Value;
  /** Set if it holds only for a time, as an embargo does: the day on which it ends, or empty if none is given. */
  readonly until?: string;
}

/** What a record's constraints amount to. The reader gathers this evidence, and `decideAccess` weighs it. */
export interface Terms {
  readonly signs: readonly Sign[];
  /** Why the metadata itself may not be published. */
  readonly bars: readonly Pick<Sign, 'what' | 'line'>[];
  /** Whether the record has, or may have, terms of use of its own, wherever they stand and whether or not they were read. */
  readonly hasOwn: boolean;
}
