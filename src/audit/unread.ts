import type { SourceOrigin } from '../model/value.js';

/** An element and all that is inside it. With `typed`, only where the value or the one after it is this code. */
export type ElementClaim = string | { readonly at: string; readonly typed: string };

interface Branch<Claimant> {
  readonly inner: Map<string, Branch<Claimant>>;
  readonly typed: Map<string, Claimant>;
  claimant?: Claimant;
}

const branch = <Claimant>(): Branch<Claimant> => ({ inner: new Map(), typed: new Map() });

/** Finds the concept of a source value that never reached the model, by the longest path of properties that leads to it. */
export class ElementClaims<Claimant> {
  readonly #root = branch<Claimant>();

  get ofRest(): Claimant | undefined {
    return this.#root.claimant;
  }

  /** A path starts from the record or from its identification, and leaves out ISO's classes. `*` claims the rest. */
  add(claim: ElementClaim, claimant: Claimant): void {
    const path = typeof claim === 'string' ? claim : claim.at;
    let reached = this.#root;
    for (const step of path === '*' ? [] : path.split('/')) {
      const next = reached.inner.get(step) ?? branch();
      reached.inner.set(step, next);
      reached = next;
    }
    if (typeof claim === 'string') reached.claimant = claimant;
    else reached.typed.set(claim.typed, claimant);
  }

  claimantOf({ within, text }: SourceOrigin, following: SourceOrigin | undefined): Claimant | undefined {
    const start = within.findLastIndex((name) => /M[DI]_Metadata$/.test(name));
    let reached = this.#root;
    let { claimant } = reached;
    for (const name of within.slice(start + 1)) {
      if (name.includes('_') || name === 'identificationInfo') continue;
      const next = reached.inner.get(name);
      if (!next) break;
      reached = next;
      claimant = next.typed.get(text) ?? next.typed.get(following?.text ?? '') ?? next.claimant ?? claimant;
    }
    return claimant;
  }
}
