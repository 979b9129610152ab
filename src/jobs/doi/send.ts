import { metadataOf, type Attributes } from './attributes.js';
import { changesBetween } from './changes.js';
import type { Facts, Sending } from './log/entry.js';
import type { DoiLog } from './log/log.js';
import { alterations, type Plan } from './plan.js';
import { RegistryError, type Registry, type StoredDoi } from './registry.js';
import { eventFor } from './states.js';
import type { Step } from './step.js';

/** What the log is to say of a write, apart from the request itself. */
export type Cause = Omit<Facts<Sending>, 'event' | 'action' | 'attributes' | 'before'>;

/** Carries out a plan that creates or updates, with a line in the log before and after. Gives what came of it. */
export async function send(cause: Cause, plan: Plan, registry: Registry, log: DoiLog): Promise<Step> {
  const { doi, id, source } = cause;
  const { stored, state = 'draft', metadata: { whole = {}, sent = {} } = {} } = plan;
  const action = stored ? 'update' : 'create';
  const attributes: Attributes = { ...sent, event: eventFor(stored?.state ?? 'draft', state) };
  // An update has been known to leave a findable DOI with metadata that DataCite itself calls invalid.
  if (state !== 'draft') await registry.validate(whole);

  const before = stored && { ...metadataOf(stored.attributes, sent), state: stored.state, xml: stored.attributes.xml };
  log.add({ event: 'sending', ...cause, action, attributes, before });
  try {
    return confirm(cause, plan, await registry[action](doi, attributes), log);
  } catch (error) {
    if (error instanceof RegistryError)
      log.add({ event: error.isInDoubt ? 'unconfirmed' : 'refused', doi, id, source, message: error.message });
    throw error;
  }
}

/** DataCite ignores what it does not understand without a word, so its reply is checked against what was wanted. */
function confirm({ doi, id, source }: Cause, plan: Plan, { state, attributes }: StoredDoi, log: DoiLog): Step {
  const { whole = {}, sent = {} } = plan.metadata ?? {};
  const differences = changesBetween(attributes, whole).filter(({ field }) => field in sent);
  const altered = Object.fromEntries(differences.map(({ field, from }) => [field, from ?? null]));
  log.add({ event: 'accepted', doi, id, source, state, altered });

  const notes = [...plan.notes, ...alterations(differences)];
  if (state === plan.state) return { ...plan, notes };
  const message = `DataCite took the metadata, but the DOI is ${state} and not ${plan.state ?? 'draft'}.`;
  return { ...plan, action: 'failed', state, notes: [{ rule: 'state', message }, ...notes] };
}
