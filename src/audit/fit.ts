import type { Owner } from '../model/loss.js';
import type { Origin, SuppliedOrigin } from '../model/value.js';
import type { Concept, Inventory, Spiral } from './concepts.js';
import type { Trace } from './trace.js';

/**
 * ESIP's scale. 1: every source value of the concept can be recovered from the output. 2: it arrives, but something was
 * narrowed, merged or left out. 3: the source has it, and none of it arrives. null: the source does not have it.
 */
export type Fit = 1 | 2 | 3 | null;

/** Some values of a concept that were lost for one reason. */
export interface ConceptLoss {
  readonly reason: string;
  /** How many there are. */
  readonly values: number;
  /** Whose doing it is. Only a report from an older isowalk has none. */
  readonly owner?: Owner;
  readonly remedy?: string;
}

export interface ConceptFit {
  readonly concept: string;
  readonly spiral: Spiral;
  readonly fit: Fit;
  /** For a fit of 2 or 3: what was lost, by reason. */
  readonly lost?: readonly ConceptLoss[];
  /** Where values of the concept came from, if some in the output are not the record's. */
  readonly supplied?: readonly SuppliedOrigin['kind'][];
}

export function measureFit({ concepts }: Inventory, trace: Trace): ConceptFit[] {
  return Array.from(concepts, ([concept, origins]) => fitOf(concept, origins, trace));
}

function fitOf({ name, spiral }: Concept, origins: ReadonlySet<Origin>, trace: Trace): ConceptFit {
  const lost: { -readonly [Key in keyof ConceptLoss]: ConceptLoss[Key] }[] = [];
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
    const loss = arrival ? trace.narrowingOf(origin) : trace.lossOf(origin);
    if (!loss) continue;
    const { reason, owner, remedy } = loss;
    const same = lost.find((other) => other.reason === reason && other.owner === owner && other.remedy === remedy);
    if (same) same.values += 1;
    else lost.push({ reason, values: 1, owner, ...(remedy !== undefined && { remedy }) });
  }

  const lossy = arrives ? 2 : 3;
  return {
    concept: name,
    spiral,
    fit: inSource ? (lost.length === 0 ? 1 : lossy) : null,
    ...(lost.length > 0 && { lost }),
    ...(supplied.size > 0 && { supplied: [...supplied] }),
  };
}
