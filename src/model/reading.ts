import type { Finding } from './finding.js';
import type { Loss } from './loss.js';
import type { MetadataRecord } from './record.js';
import type { Terms } from './terms.js';
import type { Origin, SourceOrigin } from './value.js';

/** A record, with everything needed to account for the source that it was read from. */
export interface Reading {
  readonly record: MetadataRecord;
  /** Every value in the source, in order, whether or not the record holds it. */
  readonly sourceValues: readonly SourceOrigin[];
  /** Source values that were understood and left out of the record on purpose. */
  readonly setAside: ReadonlyMap<Origin, Loss>;
  readonly terms: Terms;
  /** What was odd about the source, and what was supplied from outside it. */
  readonly findings: readonly Finding[];
  /** If the source declares the wrong encoding: how a value reads to a tool that believes the declaration. */
  readonly asDeclared?: (text: string) => string;
}
