import { excerpt } from '../../model/finding.js';
import type { ConceptFit } from '../fit.js';
import type { Supplied } from '../trace.js';
import type { Survey } from './survey.js';

/** A concept that one witness sees and the other does not. */
export interface Disagreement {
  readonly concept: string;
  readonly in: 'source' | 'output';
  /** The witness that sees it. */
  readonly seenBy: 'paths' | 'trace';
}

/** Compares the corrected paths with the trace. A concept for which a dialect has no path has only one witness. */
export function disagreements(
  trace: { readonly concepts: readonly ConceptFit[]; readonly supplied: readonly Supplied[] },
  surveys: Readonly<Record<Disagreement['in'], Survey | undefined>>,
): Disagreement[] {
  const suppliedValues = new Set(trace.supplied.map(({ value }) => excerpt(value)));
  return trace.concepts.flatMap(({ concept, fit, supplied }) => {
    const traced = { source: fit !== null, output: fit === 1 || fit === 2 || supplied !== undefined };
    return (['source', 'output'] as const).flatMap((side): Disagreement[] => {
      const { corrected = null, first } = surveys[side]?.concepts.find((entry) => entry.concept === concept) ?? {};
      if (corrected === null || corrected > 0 === traced[side]) return [];
      // The trace lists what a mapping's rule adds, though under no concept.
      if (side === 'output' && first && suppliedValues.has(first.value)) return [];
      return [{ concept, in: side, seenBy: traced[side] ? 'trace' : 'paths' }];
    });
  });
}
