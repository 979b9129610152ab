import type { Spiral } from '../audit/concepts.js';
import type { ConceptFit, ConceptLoss } from '../audit/fit.js';
import type { Disagreement } from '../audit/paths/disagreements.js';
import type { Owner } from '../model/loss.js';
import { plural } from '../model/plural.js';

export const SPIRAL_NAMES: Readonly<Record<Spiral, string>> = {
  mandatory: 'Mandatory',
  recommended: 'Recommended',
  optional: 'Optional',
  isowalk: 'Beyond ESIP',
};

const OWNERS: Readonly<Record<string, string>> = {
  standard: 'the standard',
  mapping: 'the mapping',
  record: 'the record',
  setting: 'a setting or rule',
  reader: 'isowalk’s reader',
} satisfies Record<Owner, string>;

export const ownerText = (owner: string): string => OWNERS[owner] ?? owner;

/** Why something was lost, whose loss it is and what would mend it. */
export function lossText({ reason, owner, remedy }: Omit<ConceptLoss, 'values'>): string {
  return `${reason}${owner ? ` Owner: ${ownerText(owner)}.` : ''}${remedy ? ` Remedy: ${remedy}` : ''}`;
}

export function lossesOf({ lost = [] }: ConceptFit, textOf = lossText): string[] {
  return lost.map((loss) => `${plural(loss.values, 'value')}: ${textOf(loss)}`);
}

/** Rounding never makes some into none or all. */
export function percentage(share: number): string {
  return `${share === 0 || share === 1 ? 100 * share : Math.min(99, Math.max(1, Math.round(100 * share)))}%`;
}

export function disagreementText({ in: side, seenBy }: Disagreement): string {
  return seenBy === 'paths'
    ? `The paths find it in the ${side}, and the trace does not.`
    : `The trace has it in the ${side}, and the paths find nothing.`;
}
