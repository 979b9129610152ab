import type { Mapped } from '../mapping/mapping.js';
import type { OutputNode } from '../model/output.js';
import type { Reading } from '../model/reading.js';
import type { Origin, SuppliedOrigin, Value } from '../model/value.js';
import { explained, type ExplainedLoss, type Explanation } from './owners.js';

/** Where one source value went. */
export interface Arrival {
  /** Output paths, with repeats. */
  readonly to: string[];
  /** Whether it is somewhere in the output as written. */
  isVerbatim: boolean;
  /** What was given up, if it cannot be recovered from any place that it went. */
  narrowed: string | undefined;
  /** The length of its longest form in the output. That one keeps most, so it says best what was given up. */
  longest: number;
}

/** An output value that did not come from the record. */
export interface Supplied {
  readonly from: SuppliedOrigin['kind'];
  /** The key in the settings, the field in the worksheet, or the rule. */
  readonly name: string;
  /** For an answer: the `record` cell of the row that gave it. */
  readonly row?: string;
  readonly value: string;
  readonly to: readonly string[];
}

const NOT_READ = explained({ cause: 'not-read', reason: 'isowalk does not read this element.' }, 'reader');

/** What became of each value in one conversion. It is read off the finished output tree, so it cannot disagree with it. */
export class Trace {
  readonly #arrivals = new Map<Origin, Arrival>();
  readonly #supplied = new Map<string, Supplied & { to: string[] }>();
  /** What rows said that their places fail to say. That is always the standard's doing. */
  readonly #ofPlaces = new Set<string>();
  readonly #unmapped: ExplainedLoss;

  constructor(
    private readonly reading: Reading,
    private readonly mapped: Mapped,
    targetTitle: string,
    /** The source values that are in the model, and whether each is whole there. */
    private readonly modelled: ReadonlyMap<Origin, boolean>,
  ) {
    const reason = `The ${targetTitle} mapping has no row that writes or drops it.`;
    this.#unmapped = explained({ cause: 'unmapped', reason }, 'standard');
    this.#follow(mapped.tree, mapped.tree.name && `/${mapped.tree.name}`);
  }

  get supplied(): Supplied[] {
    return Array.from(this.#supplied.values(), (entry) => ({ ...entry, to: [...new Set(entry.to)] }));
  }

  arrivalOf(origin: Origin): Arrival | undefined {
    return this.#arrivals.get(origin);
  }

  /** Why a value that did not arrive is missing. */
  lossOf(origin: Origin): ExplainedLoss {
    const inMapping = this.mapped.lossOf(origin);
    if (inMapping) return explained(inMapping, 'standard');
    const inReading = this.reading.setAside.get(origin);
    if (inReading) return explained(inReading, 'reader');
    return this.modelled.has(origin) ? this.#unmapped : NOT_READ;
  }

  /** What a value that arrived gave up on the way, if anything. A drop that covers it knows whose doing that is. */
  narrowingOf(origin: Origin): Explanation | undefined {
    const reason = this.#arrivals.get(origin)?.narrowed;
    if (reason === undefined) return undefined;
    if (this.modelled.get(origin) === false) return { reason, owner: 'reader' };
    if (this.#ofPlaces.has(reason)) return { reason, owner: 'standard' };
    const { owner = 'standard', remedy } = this.mapped.lossOf(origin) ?? {};
    return { reason, owner, remedy };
  }

  #follow(node: OutputNode, path: string, outerRoughly?: string): void {
    const roughly = node.roughly ?? outerRoughly;
    if (node.roughly !== undefined) this.#ofPlaces.add(node.roughly);
    const written = node.value?.text;
    if (node.value) this.#note(node.value, path, written, roughly);
    for (const value of node.implied ?? []) this.#note(value, path || '/', written, roughly);
    for (const child of node.children) this.#follow(child, `${path}/${child.name}`, roughly);
  }

  #note(
    { origins, narrowed, text }: Value,
    path: string,
    written: string | undefined,
    roughly: string | undefined,
  ): void {
    for (const origin of origins) {
      const isVerbatim = origin.kind === 'source' && written !== undefined && isSameText(origin.text, written);
      const givenUp = (isVerbatim ? undefined : narrowed) ?? roughly;
      const arrival = this.#arrivals.get(origin) ?? { to: [], isVerbatim, narrowed: givenUp, longest: 0 };
      this.#arrivals.set(origin, arrival);
      arrival.to.push(path);
      arrival.isVerbatim ||= isVerbatim;
      if (givenUp === undefined || (arrival.narrowed !== undefined && text.length > arrival.longest))
        arrival.narrowed = givenUp;
      arrival.longest = Math.max(arrival.longest, text.length);
      if (origin.kind !== 'source' && written === text) this.#noteSupplied(origin, text, path);
    }
  }

  #noteSupplied({ kind, name, row }: SuppliedOrigin, value: string, path: string): void {
    const key = `${kind} ${name} ${value}`;
    const entry = this.#supplied.get(key) ?? { from: kind, name, ...(row !== undefined && { row }), value, to: [] };
    this.#supplied.set(key, entry);
    entry.to.push(path);
  }
}

/** A title that the source's XML wrapped over two lines is still the same title. */
function isSameText(source: string, written: string): boolean {
  if (source === written) return true;
  // One value can be compared with many unrelated texts, and a first letter rules out most of them.
  const mayMatch =
    source.length > written.length && source.startsWith(written.charAt(0)) && source.endsWith(written.slice(-1));
  return mayMatch && source.includes('\n') && source.replace(/\s+/g, ' ') === written.replace(/\s+/g, ' ');
}
