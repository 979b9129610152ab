import type { Conversion } from '../../convert/result.js';
import { digest } from '../../io/digest.js';
import type { Delivery } from './delivery.js';
import { fileOf, type ManifestEntry, type ManifestOutput } from './manifest.js';

type Stamp = NonNullable<ManifestOutput['stamp']>;

const SECOND_MS = 1000;

/**
 * Harvesters fetch a record again only if its stamp has moved on. So when an output changes and the record's own stamp
 * does not, the folder gives it the time of the change, and remembers that. Gives the conversion and the entry to store.
 */
export function stamped(
  { converted, written, convert }: Delivery,
  planned: ManifestEntry,
  earlier: ManifestEntry | undefined,
  digestOf: (file: string) => string | undefined,
): { entry: ManifestEntry; final: Conversion } {
  const { conversion, stamps } = written ? convert() : converted;
  if (conversion.error !== null) return { entry: planned, final: conversion };
  const [outputs, moved] = [{ ...planned.outputs }, new Map<string, string>()];
  for (const [target, { own }] of Object.entries(stamps)) {
    const [output, before] = [outputs[target], earlier?.outputs[target]];
    if (!output) continue;
    const now = digest(Buffer.from(conversion.targets[target]?.text ?? ''));
    // In a folder that was written before stamps could move, each file has its record's own.
    const stored = (): string => (before?.status === 'ready' ? (digestOf(fileOf(earlier, target) ?? '') ?? now) : '');
    const last = before && (before.stamp ?? { digest: stored(), time: own, isMoved: false });
    const stamp = output.status === 'ready' ? stampOfReady(own, now, last) : stampOfUnserved(own, last);
    outputs[target] = { ...output, stamp };
    if (stamp.isMoved && stamp.time !== undefined) moved.set(target, stamp.time);
  }
  const entry = { ...planned, outputs };
  if (moved.size === 0) return { entry, final: conversion };
  const again = convert(Object.fromEntries(moved)).conversion;
  if (again.error !== null) return { entry, final: again };
  // A mapping of the user's own may have a rule that a moved stamp breaks, and ready must still mean valid.
  const sound = Object.entries(again.targets).filter(([, { status }]) => status === 'ready');
  return { entry, final: { ...conversion, targets: { ...conversion.targets, ...Object.fromEntries(sound) } } };
}

/** `now` is the digest of the output with the record's `own` stamp. */
function stampOfReady(own: string | undefined, now: string, earlier: Stamp | undefined): Stamp {
  if (earlier?.digest === now) return earlier;
  if (earlier?.time === undefined || timeOf(own) > timeOf(earlier.time))
    return { digest: now, time: own, isMoved: false };
  const time = new Date(Math.max(Date.now(), (timeOf(earlier.time) || 0) + SECOND_MS));
  return { digest: now, time: time.toISOString().replace(/\.\d+/, ''), isMoved: true };
}

/** An output that is not served has changed by the time that it is, and must then pass every stamp that it has had. */
function stampOfUnserved(own: string | undefined, earlier: Stamp | undefined): Stamp {
  return {
    digest: '',
    time: timeOf(earlier?.time) >= timeOf(own) ? earlier?.time : (own ?? earlier?.time),
    isMoved: false,
  };
}

/** A time with no zone is taken for UTC, so that the result is the same on every machine. */
function timeOf(text = ''): number {
  return Date.parse(/T[\d:.]+$/.test(text) ? `${text}Z` : text);
}
