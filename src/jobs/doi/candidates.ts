import type { Converted } from '../../convert/pipeline.js';
import type { Finding } from '../../model/finding.js';
import { textIn, type Attributes } from './attributes.js';

export const DOI_TARGET = 'datacite-json';

/** A record as the sync sees it. */
export interface Candidate {
  readonly source: string;
  readonly id: string | null;
  readonly doi: string | null;
  /** Why it could not be read. */
  readonly error: string | null;
  readonly attributes: Attributes;
  readonly findings: readonly Finding[];
  readonly embargoedUntil?: string;
}

/** One that nothing in the run or the log speaks against. */
export interface Sendable extends Candidate {
  readonly id: string;
  readonly doi: string;
}

export function candidateFrom({ conversion: { source, id, error, targets }, embargoedUntil }: Converted): Candidate {
  const output = targets[DOI_TARGET];
  const attributes = output ? (JSON.parse(output.text) as Attributes) : {};
  const doi = textIn(attributes, 'doi') ?? null;
  return { source, id, doi, error, attributes, findings: output?.findings ?? [], embargoedUntil };
}
