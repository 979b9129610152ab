/**
 * Tells a record that comes again, because it was edited during the harvest, from another record with the same
 * identifier. Only the latter can be on the same page as the first, or be there beside it when the list is read again.
 */
export class RecordKeys {
  readonly #firstInPass = new Map<string, string>();
  readonly #onPage = new Set<string>();
  readonly #digests = new Set<string>();
  #earlierDigests: ReadonlySet<string> = new Set();

  startPass(): void {
    this.#earlierDigests = new Set(this.#digests);
    this.#firstInPass.clear();
  }

  startPage(): void {
    this.#onPage.clear();
  }

  /** A key that is the same for every version of one record. */
  of(identifier: string, digest: string): string {
    const first = this.#firstInPass.get(identifier) ?? digest;
    const isAnother = first !== digest && (this.#onPage.has(identifier) || this.#earlierDigests.has(digest));
    this.#firstInPass.set(identifier, first);
    this.#onPage.add(identifier);
    this.#digests.add(digest);
    return isAnother ? digest : identifier;
  }
}
