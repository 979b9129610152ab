import type { Origin, SuppliedOrigin } from '../model/value.js';
import type { Concept, Inventory, Spiral } from './concepts.js';
import type { Trace } from './trace.js';

/**
 * ESIP's scale. 1: every source value of the concept can be recovered from the output. 2: it arrives, but something was
 * narrowed, merged or left out. 3: the source has it, and none of it arrives. null: the source does not have it.
 */
export type Fit = 1 | 2 | 3 | null;

export interface ConceptFit {
  readonly concept: string;
  readonly spiral: Spiral;
  readonly fit: Fit;
  /** For a fit of 2 or 3: what was lost, as each reason with the number of values that it applies to. */
  readonly lost?: readonly { readonly reason: string; readonly values: number }[];
  /** Where values of the concept came from, if some in the output are not the record's. */
  readonly supplied?: readonly SuppliedOrigin['kind'][];
}

export function measureFit({ concepts }: Inventory, trace: Trace): ConceptFit[] {
  return Array.from(concepts, ([concept, origins]) => fitOf(concept, origins, trace));
}

function fitOf({ name, spiral }: Concept, origins: ReadonlySet<Origin>, trace: Trace): ConceptFit {
  const reasons = new Map<string, number>();
  const supplied = new Set<SuppliedOrigin['kind']>();
  let [inSource, arrives] = [false, false];

  for (const origin of origins) {
    const arrival = trace.arrivalOf(origin);
    if (origin.kind !== 'source') {
      if (arrival) supplied.add(origin.kind);
      continue;
    }
    inSource = true;
    arrives ||= arrival !== undefined;
    const reason = arrival ? arrival.narrowed : trace.lossOf(origin).reason;
    if (reason !== undefined) reasons.set(reason, (reasons.get(reason) ?? 0) + 1);
  }

  const lossy = arrives ? 2 : 3;
  return {
    concept: name,
    spiral,
    fit: inSource ? (reasons.size === 0 ? 1 : lossy) : null,
    ...(reasons.size > 0 && { lost: Array.from(reasons, ([reason, values]) => ({ reason, values })) }),
    ...(supplied.size > 0 && { supplied: [...supplied] }),
  };
}
