import { UsageError } from '../../model/errors.js';
import { loadSettings } from '../../supply/settings/load.js';
import { fieldsWith, metadataOf, setting, type Attributes } from './attributes.js';
import { changesBetween } from './changes.js';
import { Connection } from './connection.js';
import { isUnder } from './holds.js';
import type { Sending } from './log/entry.js';
import { baselineFor } from './log/link.js';
import type { DoiLog } from './log/log.js';
import type { ConnectionOptions } from './options.js';
import type { DoiOutcome } from './outcome.js';
import type { Plan } from './plan.js';
import { RegistryError, type Registry } from './registry.js';
import { send } from './send.js';
import { outcomeOf, type Step } from './step.js';

export interface RestoreOptions extends ConnectionOptions {
  readonly write?: boolean;
  /** The time of the write to go back before, or any beginning of it. The default is the last sync that changed metadata. */
  readonly before?: string;
}

type Undoable = Sending & { readonly before: Attributes };

/** Sends back the metadata and landing page that DataCite held before a write. The DOI's state stays as it is. */
export async function restoreDoi(name: string, options: RestoreOptions): Promise<DoiOutcome> {
  const { write = false } = options;
  const doi = name.replace(/^(https?:\/\/(dx\.)?doi\.org\/|doi:)/i, '');
  const connection = new Connection(options, loadSettings(options.config).data, write);
  if (!isUnder(connection.prefix, doi))
    throw new UsageError(`${doi} is outside the prefix in the settings, ${connection.prefix}.`);

  return connection.use(async (registry, log) => {
    const undone = writeToUndo(doi, log, options);
    try {
      return outcomeOf(undone, await restore(undone, registry, log, write), write);
    } catch (error) {
      if (!(error instanceof RegistryError)) throw error;
      return outcomeOf(undone, { action: 'failed', notes: [error] }, write);
    }
  });
}

function writeToUndo(doi: string, log: DoiLog, { before: time, onNotice }: RestoreOptions): Undoable {
  const writes = log
    .writesTo(doi)
    .filter((write): write is Undoable => !!write.before && fieldsWith().some((field) => field in write.attributes));
  if (writes.length === 0) {
    throw new UsageError(
      `${log.path} has no earlier metadata of ${doi} at this service. It has that only for a DOI whose metadata isowalk has updated.`,
    );
  }
  const times = (among: readonly Sending[]): string => among.map((write) => write.time).join(', ');
  // A second restore must not undo the first, since it may only be making sure of it.
  const chosen =
    time === undefined
      ? writes.findLast((write) => !write.restoring)
      : writes.find((write) => write.time.startsWith(time));
  if (!chosen) throw new UsageError(`--before must be the time of a write to ${doi}: ${times(writes)}.`);
  const others = writes.filter((write) => write !== chosen);
  const choice = others.length > 0 ? ` --before can name another: ${times(others)}.` : '';
  onNotice?.(`Going back to what DataCite held before the write of ${chosen.time}.${choice}`);
  return chosen;
}

async function restore(undone: Undoable, registry: Registry, log: DoiLog, write: boolean): Promise<Step> {
  const { doi, source, attributes, before } = undone;
  const stored = await registry.find(doi);
  if (!stored) {
    const message = 'DataCite does not show this DOI. Either it was deleted, or the credentials are missing or wrong.';
    return { action: 'failed', notes: [{ rule: 'vanished', message }] };
  }
  const { state } = stored;
  const whole = metadataOf(before, attributes);
  // Only a draft can do without a landing page.
  const changes = changesBetween(stored.attributes, state === 'draft' ? { url: undefined, ...whole } : whole);
  const fields = changes.map(({ field }) => field);
  const message = `It was ${String(before.state)} then. A restore changes no state, so it stays ${state}.`;
  const plan: Plan = {
    action: changes.length > 0 ? 'update' : 'unchanged',
    stored,
    stateBefore: state,
    state,
    changes,
    metadata: { whole, sent: { doi, schemaVersion: attributes.schemaVersion, ...setting(fields, whole) } },
    notes: before.state === state ? [] : [{ rule: 'state', message }],
  };
  if (!write || changes.length === 0) return plan;

  // To the next sync, all that comes back is a curator's, so that sync does not undo it.
  const link = log.linkOfDoi(doi);
  const given = baselineFor(link, stored.attributes)?.given ?? {};
  return send({ doi, id: link?.id ?? undone.id, source, given, curated: true, restoring: true }, plan, registry, log);
}
