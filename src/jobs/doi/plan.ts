import { alternateIdentifiersOf, metadataOf, setting, textIn, type Attributes } from './attributes.js';
import type { Sendable } from './candidates.js';
import { changesBetween, isShown } from './changes.js';
import { belongsToAnother } from './holds.js';
import { baselineFor, unaltered, type Link } from './log/link.js';
import { mergeThreeWays, type Curated } from './merge/merge.js';
import { embargoOn, nextState, type Past, type StateOptions } from './next-state.js';
import type { DoiChange } from './outcome.js';
import { namesRecord, signOfAnotherOwner } from './ownership.js';
import type { StoredDoi } from './registry.js';
import type { Note, Step } from './step.js';

export interface PlanOptions extends StateOptions {
  /** Whether the record wins over whatever DataCite holds. */
  readonly replace: boolean;
}

/** A step, with what it takes to carry it out. */
export interface Plan extends Step {
  readonly stored?: StoredDoi;
  /** All that DataCite is to hold, and the part of that which must be sent. */
  readonly metadata?: { readonly whole: Attributes; readonly sent: Attributes };
  readonly curated?: Curated;
}

interface Update extends Pick<Plan, 'metadata' | 'curated' | 'conflicts'> {
  readonly changes: readonly DoiChange[];
  /** Notes on the fields that DataCite did not keep as they were last sent. */
  readonly altered: readonly Note[];
}

/** Decides what a record needs, given what DataCite holds under its DOI. */
export function planStep(record: Sendable, stored: StoredDoi | undefined, past: Past, options: PlanOptions): Plan {
  const { doi, attributes } = record;
  const stateBefore = stored?.state;
  const held = (note: Note): Step => ({ action: 'held', stateBefore, state: stateBefore, notes: [note] });
  const sign = stored && signOfAnotherOwner(stored.attributes, record, past.link);
  if (sign) return held(belongsToAnother(doi, sign));

  const { state, notes } = nextState(record, stored, past, options);
  const embargo = embargoOn(record, options);
  if (state === 'findable' && embargo !== undefined) {
    const message = `It is embargoed until ${embargo}, yet its DOI is findable, so an update would be public. To unlist it, sync this record alone with --state registered --hide. If only the data are embargoed, give the date of release and set doi.findableUnderEmbargo.`;
    return held({ rule: 'embargo', message });
  }
  if (state !== 'draft' && !(textIn(attributes, 'url') ?? textIn(stored?.attributes ?? {}, 'url'))) {
    const message = `A ${state} DOI needs a landing page. Set landingPage in the settings.`;
    return held({ rule: 'no-landing-page', message });
  }
  if (!stored) return { action: 'create', state, notes, metadata: { whole: attributes, sent: attributes } };

  const { altered, ...update } = planUpdate(record, metadataOf(stored.attributes, attributes), past.link, options);
  const action = update.changes.length > 0 || state !== stateBefore ? 'update' : 'unchanged';
  return { ...update, action, stored, stateBefore, state, notes: [...notes, ...(action === 'update' ? [] : altered)] };
}

function planUpdate(
  { id, attributes: given }: Sendable,
  stored: Attributes,
  link: Link | undefined,
  { replace }: PlanOptions,
): Update {
  const held = unaltered(link, stored);
  // Without the log, a DOI that names the record and has just what it gives can only have been written from it.
  const isOwnWork = !link && namesRecord(held, id) && changesBetween(held, given).length === 0;
  const { value, curated, conflicts } = replace
    ? { value: { url: held.url, ...given }, curated: undefined, conflicts: [] }
    : mergeThreeWays(isOwnWork ? { given } : baselineFor(link, held), held, given);

  const { doi, schemaVersion } = given;
  const whole = { ...withUnshown(value, given), doi, schemaVersion };
  const changes = changesBetween(held, whole);
  const fields = changes.map(({ field }) => field);
  const metadata = { whole, sent: { doi, schemaVersion, ...setting(fields, whole) } };
  return { changes, conflicts, curated, metadata, altered: alterations(changesBetween(stored, held)) };
}

/** The merge sees only the identifiers that DataCite shows. The record's others must outlast a write of the list. */
function withUnshown(merged: Attributes, given: Attributes): Attributes {
  const listed = alternateIdentifiersOf(merged);
  const unshown = alternateIdentifiersOf(given).filter(
    (one) => !listed.includes(one) && !isShown(one, given) && !isShown(one, { ...given, url: merged.url }),
  );
  return unshown.length > 0 ? { ...merged, alternateIdentifiers: [...listed, ...unshown] } : merged;
}

/** Names the fields in which DataCite holds something other than what it was sent. */
export function alterations(differences: readonly DoiChange[]): Note[] {
  const fields = differences.map(({ field }) => field).join(', ');
  const message = `DataCite did not keep these as they were sent: ${fields}. The log has both versions.`;
  return fields ? [{ rule: 'altered', message }] : [];
}
