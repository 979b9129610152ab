import type { Attributes } from './attributes.js';
import type { StoredDoi } from './plan.js';

/** What a sync needs of DataCite. Each method throws a `RegistryError` if it does not succeed. */
export interface Registry {
  /** Without credentials, only findable DOIs can be seen. */
  readonly hasCredentials: boolean;
  find(doi: string): Promise<StoredDoi | undefined>;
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
