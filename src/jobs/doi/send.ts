import { withClearances, type Attributes } from './attributes.js';
import type { Sendable } from './candidates.js';
import { changesBetween } from './changes.js';
import type { DoiLog } from './log.js';
import { alterations, type Step, type StoredDoi } from './plan.js';
import { RegistryError, type Registry } from './registry.js';
import { eventFor } from './states.js';

/** Carries out a step that creates or updates, with a line in the log before and after. Gives what came of it. */
export async function send(record: Sendable, step: Step, registry: Registry, log: DoiLog): Promise<Step> {
  const { doi, id, source } = record;
  const { stateBefore = 'draft', state = 'draft' } = step;
  const action = step.action === 'create' ? 'create' : 'update';
  const metadata = action === 'create' ? record.attributes : withClearances(record.attributes);
  const attributes: Attributes = { ...metadata, event: eventFor(stateBefore, state) };
  // An update has been known to leave a findable DOI with metadata that DataCite itself calls invalid.
  if (state !== 'draft') await registry.validate(metadata);

  log.add({ event: 'sending', doi, id, source, action, attributes });
  try {
    return confirm(record, step, await registry[action](doi, attributes), log);
  } catch (error) {
    if (error instanceof RegistryError)
      log.add({ event: error.isInDoubt ? 'unconfirmed' : 'refused', doi, id, source, message: error.message });
    throw error;
  }
}

/** DataCite ignores what it does not understand without a word, so its reply is checked against what was wanted. */
function confirm({ doi, id, source, attributes }: Sendable, step: Step, stored: StoredDoi, log: DoiLog): Step {
  const { state } = stored;
  const differences = changesBetween(stored.attributes, attributes);
  const altered = Object.fromEntries(differences.map(({ field, from }) => [field, from ?? null]));
  log.add({ event: 'accepted', doi, id, source, state, altered });

  const notes = [...step.notes, ...alterations(differences)];
  if (state === step.state) return { ...step, notes };
  const message = `DataCite took the metadata, but the DOI is ${state} and not ${step.state ?? 'draft'}.`;
  return { ...step, action: 'failed', state, notes: [{ rule: 'state', message }, ...notes] };
}
