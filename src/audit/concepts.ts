import * as z from 'zod';
import { enter, Run } from '../mapping/context.js';
import { Definitions } from '../mapping/definitions.js';
import { ModelContext } from '../mapping/model-context.js';
import { compilePortion } from '../mapping/portion.js';
import { definitions, portionSchema } from '../mapping/schema.js';
import { compileSelection } from '../mapping/selection.js';
import type { Reading } from '../model/reading.js';
import { visitValues, type Origin, type SourceOrigin } from '../model/value.js';
import { packaged } from '../syntax/data/files.js';
import { formatOne } from '../syntax/data/format.js';
import { readYamlFile, type Placed } from '../syntax/data/yaml-file.js';
import { ElementClaims } from './unread.js';

/** ESIP's three sets of concepts, and `isowalk` for the parts of a record that they leave out. */
export const SPIRALS = ['mandatory', 'recommended', 'optional', 'isowalk'] as const;
export type Spiral = (typeof SPIRALS)[number];

const conceptsSchema = z.strictObject({
  format: formatOne,
  ...definitions,
  concepts: z.array(
    z.strictObject({
      name: z.string(),
      spiral: z.enum(SPIRALS),
      values: z.array(portionSchema).default([]),
      rest: z.array(z.string()).default([]),
      elements: z.array(z.union([z.string(), z.strictObject({ at: z.string(), typed: z.string() })])).default([]),
      standIns: z.array(z.string()).default([]),
    }),
  ),
});

export interface Concept {
  readonly name: string;
  readonly spiral: Spiral;
}

/** One record's values by concept. It is the same for every target. */
export interface Inventory {
  readonly concepts: ReadonlyMap<Concept, ReadonlySet<Origin>>;
  /** Everything that is in the model, and whether it is whole there or the reader narrowed it. */
  readonly modelled: ReadonlyMap<Origin, boolean>;
  /** The parts of each field that was split. */
  readonly parts: ReadonlyMap<Origin, ReadonlySet<SourceOrigin>>;
}

const FURTHER_BLOCK = /identificationInfo\[(?!1\])/;

const readConcepts = (): Placed<z.infer<typeof conceptsSchema>> =>
  readYamlFile(packaged('mappings', 'concepts', 'concepts.yaml'), conceptsSchema);

/** For each concept, the others whose values an output may rightly put in its place. */
export function loadStandIns(): Map<string, readonly string[]> {
  return new Map(readConcepts().data.concepts.map(({ name, standIns }) => [name, standIns]));
}

/** Loads the concepts, which are defined on the model and apart from any mapping, so that a mapping can be judged by them. */
export function loadConcepts(): (reading: Reading) => Inventory {
  const file = readConcepts();
  const context = new ModelContext(new Definitions('concepts').add(file));
  const claims = new ElementClaims<Concept>();
  const compiled = file.data.concepts.map(({ name, spiral, values, rest, elements }, index) => {
    const [concept, place] = [{ name, spiral }, file.place.at('concepts', index)];
    for (const claim of elements) claims.add(claim, concept);
    return {
      concept,
      visitRest: compilePortion(rest, undefined, context, place.at('rest')),
      portions: values.map((spec, position) => {
        const { select, inner } = compileSelection(spec, context, place.at('values', position));
        return { select, visit: compilePortion(spec.take, spec.part, inner, place.at('values', position)) };
      }),
    };
  });

  return (reading) => {
    const { scope } = new Run(reading.record, '');
    const concepts = new Map<Concept, Set<Origin>>();
    const taken = new Set<Origin>();
    for (const { concept, portions, visitRest } of compiled) {
      const origins = new Set<Origin>();
      concepts.set(concept, origins);
      const take = (origin: Origin): void => {
        taken.add(origin);
        origins.add(origin);
      };
      for (const { select, visit } of portions) for (const item of select(scope)) visit(enter(scope, item), take);
      visitRest(scope, (origin) => {
        if (!taken.has(origin)) take(origin);
      });
    }

    // What never reached the model is lost too.
    const model = modelledIn(reading);
    reading.sourceValues.forEach((origin, index, all) => {
      if (model.modelled.has(origin) || reading.setAside.get(origin)?.cause === 'nil') return;
      const claimant = claims.claimantOf(origin, all[index + 1]);
      // A further identification block describes something else, such as a service, so its title is not the resource's.
      const concept = claimant?.spiral !== 'isowalk' && FURTHER_BLOCK.test(origin.path) ? claims.ofRest : claimant;
      if (concept) concepts.get(concept)?.add(origin);
    });
    return { concepts, ...model };
  };
}

function modelledIn({ record }: Reading): Pick<Inventory, 'modelled' | 'parts'> {
  const modelled = new Map<Origin, boolean>();
  const parts = new Map<Origin, Set<SourceOrigin>>();
  visitValues(record, ({ origins, narrowed }) => {
    for (const origin of origins) {
      if (!modelled.get(origin)) modelled.set(origin, narrowed === undefined);
      if (origin.kind !== 'source' || !origin.whole) continue;
      modelled.set(origin.whole, true);
      parts.set(origin.whole, (parts.get(origin.whole) ?? new Set<SourceOrigin>()).add(origin));
    }
  });
  return { modelled, parts };
}
