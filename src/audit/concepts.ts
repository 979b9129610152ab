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
import { readYamlFile } from '../syntax/data/yaml-file.js';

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
      values: z.array(portionSchema),
      elements: z.array(z.string()).optional(),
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

/** Loads the concepts, which are defined on the model and apart from any mapping, so that a mapping can be judged by them. */
export function loadConcepts(): (reading: Reading) => Inventory {
  const file = readYamlFile(packaged('mappings', 'concepts', 'concepts.yaml'), conceptsSchema);
  const context = new ModelContext(new Definitions('concepts').add(file));
  const compiled = file.data.concepts.map(({ name, spiral, values, elements = [] }, index) => ({
    concept: { name, spiral },
    elements,
    portions: values.map((spec, position) => {
      const place = file.place.at('concepts', index, 'values', position);
      const { select, inner } = compileSelection(spec, context, place);
      return { select, visit: compilePortion(spec.take, spec.part, inner, place) };
    }),
  }));

  return (reading) => {
    const { scope } = new Run(reading.record, '');
    const concepts = new Map<Concept, Set<Origin>>();
    const byElement = new Map<string, Set<Origin>>();
    for (const { concept, elements, portions } of compiled) {
      const origins = new Set<Origin>();
      concepts.set(concept, origins);
      for (const name of elements) byElement.set(name, origins);
      for (const { select, visit } of portions) {
        for (const item of select(scope)) visit(enter(scope, item), (origin) => origins.add(origin));
      }
    }

    // What never reached the model is lost too. It counts against the concept of the outermost element that has one.
    const model = modelledIn(reading);
    for (const origin of reading.sourceValues) {
      if (model.modelled.has(origin) || reading.setAside.get(origin)?.cause === 'nil') continue;
      byElement.get(origin.within.find((name) => byElement.has(name)) ?? '*')?.add(origin);
    }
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
