import type { Spiral } from '../audit/concepts.js';
import type { ConceptFit } from '../audit/fit.js';
import { entryOf } from '../model/lists.js';

/** How many records have each fit for one concept in one target. */
export interface FitCounts {
  readonly fits: Record<1 | 2 | 3, number>;
  /** Records that lack the concept, but whose output was given it. */
  supplied: number;
}

export interface ConceptCounts {
  readonly spiral: Spiral;
  lacking: number;
  readonly byTarget: Map<string, FitCounts>;
}

/** The records that lack any concept of a spiral, and those that lose something of any, by target. */
export interface SpiralCounts {
  lacking: number;
  readonly losing: Map<string, number>;
}

/** Counts the records that lack each concept, beside those that lose it. */
export class Coverage {
  /** Those whose fit was measured in some target. */
  records = 0;
  readonly concepts = new Map<string, ConceptCounts>();
  readonly spirals = new Map<Spiral, SpiralCounts>();

  /** Takes one record's fits in each target. */
  add(targets: readonly (readonly [target: string, fits: readonly ConceptFit[]])[]): void {
    const [first] = targets;
    if (!first) return;
    this.records += 1;
    for (const [target, fits] of targets) this.#addFits(target, fits);

    // What a record lacks is the same in every target.
    const lacked = first[1].filter(({ fit }) => fit === null);
    for (const entry of lacked) this.#countsOf(entry).lacking += 1;
    for (const spiral of new Set(lacked.map((entry) => entry.spiral))) this.spiral(spiral).lacking += 1;
  }

  spiral(spiral: Spiral): SpiralCounts {
    return entryOf(this.spirals, spiral, () => ({ lacking: 0, losing: new Map() }));
  }

  conceptsIn(wanted: Spiral): [name: string, counts: ConceptCounts][] {
    return [...this.concepts].filter(([, { spiral }]) => spiral === wanted);
  }

  /** ESIP's measure: the share of a spiral's concepts that the average record has. */
  completeness(spiral: Spiral): number {
    const concepts = this.conceptsIn(spiral);
    return 1 - concepts.reduce((sum, [, { lacking }]) => sum + lacking, 0) / (concepts.length * this.records);
  }

  #countsOf({ concept, spiral }: ConceptFit): ConceptCounts {
    return entryOf(this.concepts, concept, () => ({ spiral, lacking: 0, byTarget: new Map() }));
  }

  #addFits(target: string, fits: readonly ConceptFit[]): void {
    const lossy = new Set<Spiral>();
    for (const entry of fits) {
      const { fit, supplied, spiral } = entry;
      const counts = entryOf(this.#countsOf(entry).byTarget, target, () => ({
        fits: { 1: 0, 2: 0, 3: 0 },
        supplied: 0,
      }));
      if (fit !== null) counts.fits[fit] += 1;
      else if (supplied) counts.supplied += 1;
      if (fit === 2 || fit === 3) lossy.add(spiral);
    }
    for (const spiral of lossy) {
      const { losing } = this.spiral(spiral);
      losing.set(target, (losing.get(target) ?? 0) + 1);
    }
  }
}
