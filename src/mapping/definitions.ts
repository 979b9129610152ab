import { dirname, resolve } from 'node:path';
import { suggestion } from '../model/suggest.js';
import { readTable, Table, vocabulary, type TableRow } from '../syntax/data/table.js';
import type { Place, Placed } from '../syntax/data/yaml-file.js';
import { Names } from './names.js';
import type { Condition, Entries, ListSpec, PartSpec, RowSpec, TableSpec } from './schema.js';

/** What a mapping or profile defines by name, for one version of its target. */
export class Definitions {
  readonly #owners = new Map<string, string>();
  readonly conditions = new Names<Condition>('condition', this.#owners);
  readonly lists = new Names<ListSpec>('list', this.#owners);
  readonly templates = new Names<RowSpec[]>('template', this.#owners);
  readonly #elements = new Names<string>('element', this.#owners);
  readonly #tables = new Names<TableSpec>('table', this.#owners);
  /** For each table, the entries that later files change. */
  readonly #entries = new Map<string, Placed<Entries>[]>();
  readonly #allowed = new Map<string, readonly string[]>();
  readonly #builtTables = new Map<string, Table>();

  constructor(
    /** The target's name in messages. */
    readonly title: string,
    readonly version = '0',
    readonly options: ReadonlyMap<string, string> = new Map(),
  ) {}

  /** Files with the same `owner` share their private names. */
  add({ data, place }: Placed<Omit<PartSpec, 'rows' | 'rules'>>, owner = ''): this {
    this.#owners.set(place.file, owner);
    this.conditions.add(data.conditions, place.at('conditions'));
    this.lists.add(data.lists, place.at('lists'));
    this.templates.add(data.templates, place.at('templates'));
    this.#tables.add(data.tables, place.at('tables'));
    for (const name of Object.keys(data.tables ?? {})) this.#entries.delete(this.#tables.keyOf(name, place));
    for (const [name, entries] of Object.entries(data.entries ?? {})) {
      const key = this.#tables.keyOf(name, place);
      const change = { data: entries, place: place.at('entries', name) };
      this.#tables.expand(name, change.place, (table) => {
        if (typeof table === 'string') throw change.place.error(`The table "${name}" is a file. Change it there.`);
      });
      this.#entries.set(key, [change, ...(this.#entries.get(key) ?? [])]);
    }
    for (const [names, to] of Object.entries(data.elements ?? {})) {
      const entries = names.split('|').map((name) => [name, to.replace('*', name)] as const);
      this.#elements.add(Object.fromEntries(entries), place.at('elements'));
    }
    for (const [table, byVersion] of Object.entries(data.allowed ?? {})) {
      const inForce = Object.entries(byVersion).filter(([since]) => compareVersions(since, this.version) <= 0);
      this.#allowed.set(
        table,
        inForce.flatMap(([, values]) => values),
      );
    }
    return this;
  }

  /** Call it once everything has been compiled. */
  refuseMisspelt(file: string): void {
    for (const names of [this.conditions, this.lists, this.templates, this.#tables]) names.refuseMisspelt(file);
  }

  /** A row's `to`, with each `$name` written out. */
  destination(to: string, usedAt: Place): string {
    return to.replace(/\$([^/[]+)/g, (_, name: string) => this.#elements.expand(name, usedAt, (steps) => steps));
  }

  /** The file's own table of that name, or else the vocabulary. */
  table(name: string, usedAt: Place): Table {
    const key = this.#tables.keyOf(name, usedAt);
    const table =
      this.#builtTables.get(key) ??
      (this.#tables.has(name, usedAt) ? undefined : vocabulary(name)) ??
      this.#tables.expand(name, usedAt, (spec, place) => this.#build(name, spec, place, this.#entries.get(key)));
    this.#builtTables.set(key, table);
    return table;
  }

  /** `changes` come latest first. */
  #build(name: string, spec: TableSpec, place: Place, changes: readonly Placed<Entries>[] = []): Table {
    if (typeof spec === 'string') {
      const table = readTable(resolve(dirname(place.file), spec));
      this.#refuseDisallowed(name, table.rows, place);
      return table;
    }
    const rows: TableRow[] = [];
    for (const { data, place: definedAt } of [...changes, { data: spec, place }]) {
      const changed = new Set(rows.map(({ key }) => key?.toLowerCase()));
      const own = Object.entries(data)
        .flatMap(([keys, entry]) =>
          keys.split('|').map((key) => ({ key, value: typeof entry === 'string' ? entry : this.#inForce(entry) })),
        )
        .filter(({ key }) => !changed.has(key.toLowerCase()));
      this.#refuseDisallowed(name, own, definedAt);
      rows.push(...own);
    }
    return new Table(['key', 'value'], rows, ['key']);
  }

  #refuseDisallowed(name: string, rows: readonly TableRow[], place: Place): void {
    const allowed = this.#allowed.get(name);
    const value = allowed && rows.find((row) => row.value && !allowed.includes(row.value))?.value;
    if (allowed && value !== undefined)
      throw place.error(`${this.title} ${this.version} does not allow "${value}" here. ${suggestion(value, allowed)}`);
  }

  /** The entry of the latest version that is not after the target's. */
  #inForce(byVersion: Readonly<Record<string, string>>): string {
    const versions = Object.keys(byVersion).filter((since) => compareVersions(since, this.version) <= 0);
    return byVersion[versions.sort(compareVersions).at(-1) ?? ''] ?? '';
  }
}

export function compareVersions(a: string, b: string): number {
  const [left, right] = [a.split('.').map(Number), b.split('.').map(Number)];
  const differences = (left.length > right.length ? left : right).map(
    (_, index) => (left[index] ?? 0) - (right[index] ?? 0),
  );
  return differences.find((difference) => difference !== 0) ?? 0;
}
