import { suggestion } from '../model/suggest.js';
import type { Place, Placed } from '../syntax/data/yaml-file.js';
import type { RowSpec } from './schema.js';

export type PlacedRow = Placed<RowSpec>;

const VERBS = ['replace', 'remove', 'before', 'after'] as const;

interface Edit extends PlacedRow {
  readonly verb: (typeof VERBS)[number];
}

/** The rows that change another row, which they name by its id, wherever in the mapping that one is. */
export class Edits {
  readonly #byId = new Map<string, Edit[]>();
  readonly #ids = new Map<string, Place>();
  readonly #idsOfOtherVariants = new Set<string>();

  /** Takes the edits out of a file's own rows, and gives the rest. */
  takeFrom(rows: readonly PlacedRow[]): PlacedRow[] {
    return rows.filter(({ data, place }) => {
      const [verb, second] = VERBS.filter((key) => data[key] !== undefined);
      if (verb === undefined) return true;
      if (second !== undefined) throw place.error(`Give "${verb}" or "${second}", not both.`);
      const { [verb]: id = '', ...row } = data;
      if (verb === 'remove' && Object.keys(row).length > 0)
        throw place.error('A row that removes another has no other keys. To put a row in its place, use "replace".');
      this.#byId.set(id, [...(this.#byId.get(id) ?? []), { verb, data: row, place }]);
      return false;
    });
  }

  /** The rows that stand where one was written. A replacement answers to the old id as well as to its own. */
  applyTo(row: PlacedRow): PlacedRow[] {
    const { id } = row.data;
    const nested = VERBS.find((key) => row.data[key] !== undefined);
    if (nested !== undefined) throw row.place.at(nested).error(`Only a file's outermost rows can have "${nested}".`);
    if (id === undefined) return [row];

    this.#note(id, row.place);
    const edits = this.#byId.get(id) ?? [];
    const beside = (verb: Edit['verb']): PlacedRow[] =>
      edits.filter((edit) => edit.verb === verb).flatMap((edit) => this.applyTo(edit));
    const last = edits.findLast(({ verb }) => verb === 'replace' || verb === 'remove');
    const replacement = last?.verb === 'replace' ? [last] : [];
    const own = replacement.flatMap((edit) => (edit.data.id === id ? [edit] : this.applyTo(edit)));
    return [...beside('before'), ...(last ? own : [row]), ...beside('after')];
  }

  /** The rows inside one that this variant leaves out can still be named. */
  passOver({ rows = [], choose = [] }: RowSpec): void {
    for (const row of [...rows, ...choose]) {
      if (row.id !== undefined) this.#idsOfOtherVariants.add(row.id);
      this.passOver(row);
    }
  }

  /** Call it once every row has been met. */
  refuseUnknown(): void {
    const known = new Set([...this.#ids.keys(), ...this.#idsOfOtherVariants]);
    for (const [id, [edit]] of this.#byId) {
      if (edit && !known.has(id))
        throw edit.place.at(edit.verb).error(`There is no row with the id "${id}". ${nearest(id, [...known])}`);
    }
  }

  #note(id: string, place: Place): void {
    const earlier = this.#ids.get(id);
    if (earlier && earlier.key !== place.key)
      throw place.error(`The row at ${earlier.toString()} has the id "${id}" too. To change a row, use "replace".`);
    this.#ids.set(id, place);
  }
}

/** An id is often given in part, as `title` for `1-title`. */
function nearest(id: string, known: readonly string[]): string {
  const containing = known.filter((other) => other.includes(id));
  return containing.length > 0 ? `Did you mean "${containing.join('" or "')}"?` : suggestion(id, known);
}
