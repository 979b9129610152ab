import type { Mapped } from '../mapping/mapping.js';
import type { Loss } from '../model/loss.js';
import type { OutputNode } from '../model/output.js';
import type { Reading } from '../model/reading.js';
import type { Origin, SuppliedOrigin, Value } from '../model/value.js';

/** Where one source value went. */
export interface Arrival {
  /** Output paths, with repeats. */
  readonly to: string[];
  /** Whether it is somewhere in the output as written. */
  isVerbatim: boolean;
  /** What was given up, if it cannot be recovered from any place that it went. */
  narrowed: string | undefined;
}

/** An output value that did not come from the record. */
export interface Supplied {
  readonly from: SuppliedOrigin['kind'];
  /** The key in the settings, the field in the worksheet, or the rule. */
  readonly name: string;
  readonly value: string;
  readonly to: readonly string[];
}

const NOT_READ: Loss = { cause: 'not-read', reason: 'isowalk does not read this element.' };

/** What became of each value in one conversion. It is read off the finished output tree, so it cannot disagree with it. */
export class Trace {
  readonly #arrivals = new Map<Origin, Arrival>();
  readonly #supplied = new Map<string, Supplied & { to: string[] }>();
  readonly #unmapped: Loss;

  constructor(
    private readonly reading: Reading,
    private readonly mapped: Mapped,
    targetTitle: string,
    /** The source values that are in the model. */
    private readonly modelled: ReadonlySet<Origin>,
  ) {
    this.#unmapped = { cause: 'unmapped', reason: `The ${targetTitle} mapping has no row that writes or drops it.` };
    this.#follow(mapped.tree, mapped.tree.name && `/${mapped.tree.name}`);
  }

  get supplied(): Supplied[] {
    return Array.from(this.#supplied.values(), (entry) => ({ ...entry, to: [...new Set(entry.to)] }));
  }

  arrivalOf(origin: Origin): Arrival | undefined {
    return this.#arrivals.get(origin);
  }

  /** Why a value that did not arrive is missing. */
  lossOf(origin: Origin): Loss {
    return (
      this.mapped.lossOf(origin) ??
      this.reading.setAside.get(origin) ??
      (this.modelled.has(origin) ? this.#unmapped : NOT_READ)
    );
  }

  #follow(node: OutputNode, path: string): void {
    const written = node.value?.text;
    if (node.value) this.#note(node.value, path, written);
    for (const value of node.implied ?? []) this.#note(value, path || '/', written);
    for (const child of node.children) this.#follow(child, `${path}/${child.name}`);
  }

  #note({ origins, narrowed, text }: Value, path: string, written: string | undefined): void {
    for (const origin of origins) {
      const isVerbatim = origin.kind === 'source' && written !== undefined && isSameText(origin.text, written);
      const arrival = this.#arrivals.get(origin) ?? { to: [], isVerbatim, narrowed };
      this.#arrivals.set(origin, arrival);
      arrival.to.push(path);
      arrival.isVerbatim ||= isVerbatim;
      if (isVerbatim || narrowed === undefined) arrival.narrowed = undefined;
      if (origin.kind !== 'source' && written === text) this.#noteSupplied(origin, text, path);
    }
  }

  #noteSupplied({ kind, name }: SuppliedOrigin, value: string, path: string): void {
    const key = `${kind} ${name} ${value}`;
    const entry = this.#supplied.get(key) ?? { from: kind, name, value, to: [] };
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
