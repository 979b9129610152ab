import { likelySlip, suggestion } from '../model/suggest.js';
import type { Place, Placed } from '../syntax/data/yaml-file.js';

/** For each file, the mapping that it is a part of. */
export type Owners = ReadonlyMap<string, string>;

const isPrivate = (name: string): boolean => name.startsWith('_');

/**
 * Things of one kind that files define by name. A later definition replaces an earlier one. A name that starts with `_`
 * is private: a mapping that extends its owner can neither use it nor replace it.
 */
export class Names<T> {
  readonly #entries = new Map<string, Placed<T> & { readonly name: string }>();
  readonly #inUse = new Set<string>();
  readonly #used = new Set<string>();

  constructor(
    private readonly kind: string,
    private readonly owners: Owners = new Map(),
  ) {}

  add(entries: Readonly<Record<string, T>> | undefined, place: Place): void {
    for (const [name, data] of Object.entries(entries ?? {}))
      this.#entries.set(this.keyOf(name, place), { name, data, place: place.at(name) });
  }

  /** Tells apart the things that one name can stand for in different files. */
  keyOf(name: string, { file }: Place): string {
    return isPrivate(name) ? `${name} in ${this.owners.get(file) ?? ''}` : name;
  }

  has(name: string, usedAt: Place): boolean {
    return this.#entries.has(this.keyOf(name, usedAt));
  }

  /** Compiles a definition for the place that refers to it, refusing one that is unknown or circular. */
  expand<R>(name: string, usedAt: Place, compile: (data: T, place: Place) => R): R {
    const key = this.keyOf(name, usedAt);
    const entry = this.#entries.get(key);
    if (!entry) throw usedAt.error(this.#whyUnknown(name, usedAt));
    if (this.#inUse.has(key)) throw usedAt.error(`The ${this.kind} "${name}" refers to itself.`);
    this.#inUse.add(key);
    this.#used.add(key);
    try {
      return compile(entry.data, entry.place);
    } finally {
      this.#inUse.delete(key);
    }
  }

  /** A definition that nothing uses, with nearly the name of one that is used, was meant to replace that one. */
  refuseMisspelt(file: string): void {
    const replaceable = [...this.#used].filter((key) => !isPrivate(key));
    for (const [key, { name, place }] of this.#entries) {
      const meant = place.file === file && !this.#used.has(key) ? likelySlip(name, replaceable) : undefined;
      if (meant !== undefined) throw place.error(`Nothing uses the ${this.kind} "${name}". Did you mean "${meant}"?`);
    }
  }

  #whyUnknown(name: string, usedAt: Place): string {
    const names = Array.from(this.#entries.values(), (entry) => entry.name);
    if (names.includes(name)) return `The ${this.kind} "${name}" is private to the mapping that defines it.`;
    const visible = new Set(names.filter((other) => this.has(other, usedAt)));
    return `There is no ${this.kind} "${name}". ${suggestion(name, visible)}`;
  }
}
