import type { Attributes } from './attributes.js';
import type { State } from './states.js';

/** A DOI as DataCite holds it. */
export interface StoredDoi {
  readonly state: State;
  readonly attributes: Attributes;
}

export interface History {
  readonly states: readonly State[];
  /** Whether it goes back to the DOI's time as a draft, or to its creation. */
  readonly isWhole: boolean;
}

/** What a sync needs of DataCite. Each method throws a `RegistryError` if it does not succeed. */
export interface Registry {
  /** Without credentials, only findable DOIs can be seen. */
  readonly hasCredentials: boolean;
  /** Every DOI under a prefix, by its name in lower case. It comes from an index, which lags behind writes. */
  list(prefix: string): Promise<Map<string, StoredDoi>>;
  find(doi: string): Promise<StoredDoi | undefined>;
  /** The states that a DOI has been in, oldest first, as far as DataCite shows. It too may lag. */
  history(doi: string): Promise<History>;
  /** Checks attributes and saves nothing. */
  validate(attributes: Attributes): Promise<void>;
  /** Never overwrites: if the DOI exists, it fails with the cause `taken`. */
  create(doi: string, attributes: Attributes): Promise<StoredDoi>;
  update(doi: string, attributes: Attributes): Promise<StoredDoi>;
}

export class RegistryError extends Error {
  override readonly name = 'RegistryError';

  constructor(
    readonly rule: 'credentials' | 'forbidden' | 'taken' | 'invalid' | 'unavailable' | 'unexpected-reply',
    message: string,
    /** Whether the request may have had its effect all the same. */
    readonly isInDoubt: boolean,
  ) {
    super(message);
  }
}
