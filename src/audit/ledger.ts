import type { LossCause, Owner } from '../model/loss.js';
import type { Reading } from '../model/reading.js';
import type { Origin, SourceOrigin } from '../model/value.js';
import type { Inventory } from './concepts.js';
import type { Trace } from './trace.js';

/** The fate of one value of the source record. */
export interface LedgerEntry {
  readonly path: string;
  readonly line: number;
  readonly value: string;
  /** The first concept that it belongs to. A value that says nothing, such as a nil reason, has none. */
  readonly concept?: string;
  /** `carried` as written, `changed` in form or expressed by a place in the output, or `dropped`. */
  readonly fate: 'carried' | 'changed' | 'dropped';
  /** The output paths that it went to. */
  readonly to?: readonly string[];
  readonly cause?: LossCause;
  /** Why it was dropped, or what it gave up on the way. A change without a reason can be reversed. */
  readonly reason?: string;
  /** Whose doing the loss is, wherever there is a `reason`. */
  readonly owner?: Owner;
  readonly remedy?: string;
}

type Outcome = Pick<LedgerEntry, 'fate' | 'to' | 'cause' | 'reason' | 'owner' | 'remedy'>;

export function buildLedger(
  { sourceValues, asDeclared }: Reading,
  { concepts, parts }: Inventory,
  trace: Trace,
): LedgerEntry[] {
  const conceptOf = new Map<Origin, string>();
  for (const [{ name }, origins] of concepts) {
    for (const origin of origins) {
      const field = (origin.kind === 'source' ? origin.whole : undefined) ?? origin;
      if (!conceptOf.has(field)) conceptOf.set(field, name);
    }
  }
  return sourceValues.map((origin) => {
    const outcome = outcomeOf(origin, [...(parts.get(origin) ?? [origin])], trace);
    // The ledger quotes the source as other tools see it, so mending its encoding shows as a change.
    const value = asDeclared?.(origin.text) ?? origin.text;
    const fate = outcome.fate === 'carried' && value !== origin.text ? 'changed' : outcome.fate;
    return { path: origin.path, line: origin.line, value, concept: conceptOf.get(origin), ...outcome, fate };
  });
}

/** A field that was split, such as a list of names, arrives whole only if each of its parts does. */
function outcomeOf(origin: SourceOrigin, parts: readonly SourceOrigin[], trace: Trace): Outcome {
  const arrivals = parts.flatMap((part) => trace.arrivalOf(part) ?? []);
  const missing = parts.find((part) => !trace.arrivalOf(part));
  if (arrivals.length === 0) return { fate: 'dropped', ...trace.lossOf(missing ?? origin) };

  const to = [...new Set(arrivals.flatMap((arrival) => arrival.to))];
  if (trace.arrivalOf(origin)?.isVerbatim) return { fate: 'carried', to, ...trace.narrowingOf(origin) };
  if (!missing) return { fate: 'changed', to, ...parts.map((part) => trace.narrowingOf(part)).find(Boolean) };
  const { reason, owner, remedy } = trace.lossOf(missing);
  return { fate: 'changed', to, reason: `"${missing.text}" was left out. ${reason}`, owner, remedy };
}
