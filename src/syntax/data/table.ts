import { UsageError } from '../../model/errors.js';
import { host } from '../host/node.js';
import { packaged, readDataFile } from './files.js';

export type TableRow = Readonly<Record<string, string>>;

/** Keys match without regard to case, and links also without regard to `https`, `www.` or a final slash. */
function folded(key: string): string {
  return key.toLowerCase().replace(/^https?:\/\/(www\.)?|\/$/g, '');
}

/** A code table. A row is found by any of its key columns, then by its `pattern`, and failing both by the key `*`. */
export class Table {
  readonly #byKey = new Map<string, TableRow>();
  readonly #patterns: (readonly [RegExp, TableRow])[] = [];

  constructor(
    readonly columns: readonly string[],
    readonly rows: readonly TableRow[],
    keyColumns: readonly string[],
  ) {
    for (const row of rows) {
      for (const key of keyColumns.flatMap((column) => row[column]?.split('|') ?? []).map(folded)) {
        if (key && !this.#byKey.has(key)) this.#byKey.set(key, row);
      }
      if (row.pattern) this.#patterns.push([new RegExp(row.pattern, 'i'), row]);
    }
  }

  exact(key: string): TableRow | undefined {
    return key === '*' ? undefined : this.#byKey.get(folded(key));
  }

  nearest(key: string): TableRow | undefined {
    return this.#patterns.find(([pattern]) => pattern.test(key))?.[1] ?? this.#byKey.get('*');
  }
}

const vocabularies = new Map<string, Table>();

/** A table from `mappings/vocabularies/`, if there is one of that name. */
export function vocabulary(name: string): Table | undefined {
  const file = packaged('mappings', 'vocabularies', `${name}.tsv`);
  if (!vocabularies.has(name) && /^[\w-]+$/.test(name) && host.exists(file)) vocabularies.set(name, readTable(file));
  return vocabularies.get(name);
}

/** Reads tab-separated rows under a header. Lines that start with `#` are notes; `# keys:` names the key columns. */
export function readTable(file: string): Table {
  const lines = readDataFile(file).split('\n').filter(Boolean);
  const [columns = [], ...cells] = lines.filter((line) => !line.startsWith('#')).map((line) => line.split('\t'));
  const keys =
    lines
      .find((line) => line.startsWith('# keys:'))
      ?.split(/\s+/)
      .slice(2) ?? columns.slice(0, 1);
  const rows = cells.map((row) => Object.fromEntries(columns.map((column, index) => [column, row[index] ?? ''])));
  try {
    return new Table(columns, rows, keys);
  } catch (error) {
    throw new UsageError(`${file}: A pattern is not valid. ${String(error)}`);
  }
}
