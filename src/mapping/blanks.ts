import { suggestion } from '../model/suggest.js';
import type { Place } from '../syntax/data/yaml-file.js';
import type { RowSpec } from './schema.js';

const BLANK = /<([a-z]\w*)>/gi;

/** Fills the blanks of templates, written `<name>`, with what a row gives under `with`. */
export class Blanks {
  readonly #filled = new Set<string>();

  constructor(
    private readonly given: Readonly<Record<string, string>>,
    private readonly place: Place,
  ) {}

  fill(rows: readonly RowSpec[]): RowSpec[] {
    return JSON.parse(JSON.stringify(rows), (_, part: unknown) =>
      typeof part === 'string' ? part.replace(BLANK, (_, name: string) => this.#textFor(name)) : part,
    ) as RowSpec[];
  }

  /** Call it once all the row's templates are filled. */
  refuseUnused(): void {
    const unused = Object.keys(this.given).find((name) => !this.#filled.has(name));
    if (unused !== undefined)
      throw this.place.at(unused).error(`The template has no <${unused}>. ${suggestion(unused, this.#filled)}`);
  }

  #textFor(name: string): string {
    const text = Object.hasOwn(this.given, name) ? this.given[name] : undefined;
    if (text === undefined) throw this.place.error(`The template needs a value for <${name}>.`);
    this.#filled.add(name);
    return text;
  }
}
