import { InputError } from '../../model/errors.js';
import { plural } from '../../model/plural.js';

const MOST_BARREN_PAGES = 10;
const MOST_RECORDS = 1_000_000;

/** Keeps count of a paged harvest, to pass over repeats, stop a server that pages for ever and notice a short list. */
export class Tally {
  readonly #seen = new Set<string>();
  #countAtLastPage = 0;
  #barrenPages = 0;

  constructor(private readonly mostRecords = MOST_RECORDS) {}

  get count(): number {
    return this.#seen.size;
  }

  /** Notes a record, and says whether this is its first appearance. */
  isNew(key: string): boolean {
    return this.#seen.size < this.#seen.add(key).size;
  }

  /** Throws an `InputError` if there is no sense in asking for another page. */
  endPage(): void {
    this.#barrenPages = this.count > this.#countAtLastPage ? 0 : this.#barrenPages + 1;
    this.#countAtLastPage = this.count;
    if (this.#barrenPages >= MOST_BARREN_PAGES)
      throw new InputError(`The server seems to page for ever: its last ${MOST_BARREN_PAGES} pages had no new record.`);
    if (this.count >= this.mostRecords)
      throw new InputError(`The server seems to page for ever: it offers more than ${plural(this.count, 'record')}.`);
  }

  /** Throws an `InputError` if fewer records came than the server said that it has. */
  expect(announced: number): void {
    if (this.count >= announced) return;
    throw new InputError(
      `The server announced ${plural(announced, 'record')}, but gave ${this.count.toLocaleString('en-GB')}. It may have changed during the harvest, or be unable to give some records as ISO.`,
    );
  }
}
