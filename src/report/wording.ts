import type { ConceptFit } from '../audit/fit.js';
import type { Disagreement } from '../audit/paths/disagreements.js';
import { plural } from '../model/plural.js';

export function lossesOf({ lost = [] }: ConceptFit): string[] {
  return lost.map(({ reason, values }) => `${plural(values, 'value')}: ${reason}`);
}

export function disagreementText({ in: side, seenBy }: Disagreement): string {
  return seenBy === 'paths'
    ? `The paths find it in the ${side}, and the trace does not.`
    : `The trace has it in the ${side}, and the paths find nothing.`;
}
