import type { InputDocument } from '../../io/document.js';
import { InputError } from '../../model/errors.js';
import { plural } from '../../model/plural.js';
import { shown } from './address.js';

const MOST_BARREN_PAGES = 10;
const MOST_RECORDS = 1_000_000;
const MOST_PASSES = 3;
/** GeoNetwork stops counting here, as its search index does. */
const COUNTING_LIMIT = 10_000;
const DELETED = 'deleted';

/**
 * Keeps count of a paged harvest, to pass over repeats, stop a server that pages for ever and notice a short list.
 * A record that is edited or deleted part-way moves the others up, so that one is skipped. The list is then read again.
 */
export class Tally {
  /** The version of each record that any pass has seen. */
  readonly #versions = new Map<string, string>();
  readonly #inPass = new Set<string>();
  readonly #pageSize: number;
  readonly #mostRecords: number;
  #passes = 1;
  /** The largest total of this pass. */
  #announced: number | undefined;
  #hasShifted = false;
  #countAtLastPage = 0;
  #barren = { pages: 0, places: 0 };

  /** With a `pageSize`, pages may overlap, so that a record comes again until the list has moved on by that many places. */
  constructor({ pageSize = 0, mostRecords = MOST_RECORDS } = {}) {
    this.#pageSize = pageSize;
    this.#mostRecords = mostRecords;
  }

  get count(): number {
    return this.#inPass.size;
  }

  get isComplete(): boolean {
    return this.#announced !== undefined && this.count >= this.#announced;
  }

  /** Notes a record, and says whether this is its first appearance. One that returns after its deletion appears anew. */
  isNew(key: string, digest = '', isDeleted = false): boolean {
    const [earlier, version] = [this.#versions.get(key), isDeleted ? DELETED : digest];
    this.#hasShifted ||= this.#inPass.has(key) && earlier !== version;
    this.#inPass.add(key);
    const isNew = earlier === undefined || (earlier === DELETED && !isDeleted);
    if (isNew || !isDeleted) this.#versions.set(key, version);
    return isNew;
  }

  announce(total: number | undefined): void {
    if (total === undefined) return;
    this.#hasShifted ||= this.#announced !== undefined && total !== this.#announced;
    this.#announced = Math.max(total, this.#announced ?? 0);
  }

  /** Throws an `InputError` if there is no sense in asking for another page. `places` is how far this one moved the list on. */
  endPage(places = 1): void {
    const barren = this.#barren;
    this.#barren =
      this.count > this.#countAtLastPage
        ? { pages: 0, places: 0 }
        : { pages: barren.pages + Number(places > 0), places: barren.places + places };
    this.#countAtLastPage = this.count;
    if (this.#barren.pages >= MOST_BARREN_PAGES && this.#barren.places >= this.#pageSize)
      throw new InputError(
        `The server seems to page for ever: its last ${this.#barren.pages} pages had no new record.`,
      );
    if (this.count >= this.#mostRecords)
      throw new InputError(`The server seems to page for ever: it offers more than ${plural(this.count, 'record')}.`);
  }

  /** Begins another pass, if the list changed while it was read. */
  startsAgain(): boolean {
    if (!this.#hasShifted || this.#passes === MOST_PASSES) return false;
    this.#passes += 1;
    this.#inPass.clear();
    [this.#announced, this.#hasShifted, this.#countAtLastPage] = [undefined, false, 0];
    return true;
  }

  /** A failure, if the list was read to its end and yet records may be missing. */
  shortfall(address: URL): InputDocument[] {
    const message = this.#doubt();
    if (message === undefined) return [];
    const content = { kind: 'failed', message, isConfined: !this.#hasShifted && this.count > 0 } as const;
    return [{ source: shown(address), home: shown(address), content }];
  }

  #doubt(): string | undefined {
    const [announced, given] = [this.#announced ?? 0, this.count];
    if (given < announced)
      return `The server announced ${plural(announced, 'record')}, but gave ${given.toLocaleString('en-GB')}. It may have changed during the harvest, or be unable to give some records as ISO.`;
    if (given === COUNTING_LIMIT && announced === COUNTING_LIMIT)
      return `The server lists exactly ${plural(given, 'record')}, which is where GeoNetwork stops, so it may hold more. Harvest it in parts, each with a filter.`;
    return undefined;
  }
}
