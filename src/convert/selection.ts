import { Run } from '../mapping/context.js';
import { Definitions } from '../mapping/definitions.js';
import { compileCondition } from '../mapping/logic.js';
import { ModelContext } from '../mapping/model-context.js';
import type { MetadataRecord } from '../model/record.js';
import type { Settings } from '../supply/settings/schema.js';
import type { Placed } from '../syntax/data/yaml-file.js';

/** Whether a record is one that a target is for. */
export type Selection = (record: MetadataRecord, today: string) => boolean;

/** Compiles the `select` that the settings give under the first of some target names. Without one, all are selected. */
export function compileSelect(names: readonly string[], { data, place }: Placed<Settings>): Selection {
  for (const name of names) {
    const condition = data.targets?.[name]?.select;
    if (condition === undefined) continue;
    const context = new ModelContext(new Definitions('the settings'));
    const holds = compileCondition(condition, context, place.at('targets', name, 'select'));
    return (record, today) => holds(new Run(record, today).scope);
  }
  return () => true;
}
