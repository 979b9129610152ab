import type { Finding } from '../model/finding.js';
import type { Loss } from '../model/loss.js';
import type { OutputNode } from '../model/output.js';
import { visitValues, type Origin, type Value } from '../model/value.js';
import type { Place } from '../syntax/data/yaml-file.js';
import type { Definitions } from './definitions.js';

/** The state of running one mapping or profile over one record. */
export class Run {
  readonly findings: Finding[] = [];
  /** What the mapping's `drop` rows give up on purpose. */
  readonly dropped = new Map<Origin, Loss>();
  /** What a row took up but could not write. */
  readonly skipped = new Map<Origin, Loss>();
  readonly scope: Scope;
  readonly #remembered = new Map<object, unknown>();

  constructor(
    readonly root: object,
    /** As YYYY-MM-DD. It is passed in, so that a run depends on no clock. */
    readonly today: string,
  ) {
    this.scope = { run: this, item: root, position: 1, parent: undefined, written: undefined };
  }

  skip(part: object, loss: Loss): void {
    visitValues(part, ({ origins }) => {
      for (const origin of origins) if (!this.skipped.has(origin)) this.skipped.set(origin, loss);
    });
  }

  /** A drop knows best why a value is missing, except that it cannot know when one was too malformed to be written. */
  lossOf(origin: Origin): Loss | undefined {
    const [dropped, skipped] = [this.dropped.get(origin), this.skipped.get(origin)];
    return skipped?.cause === 'malformed' && dropped?.cause === 'no-place' ? skipped : (dropped ?? skipped);
  }

  /** Works something out once for this record, from its root. */
  remember<T extends object>(key: object, compute: (scope: Scope) => T): T {
    let known = this.#remembered.get(key) as T | undefined;
    if (!known) this.#remembered.set(key, (known = compute(this.scope)));
    return known;
  }
}

/** Where a row or rule stands while it runs: on an item, inside the items of the rows around it. */
export interface Scope {
  readonly run: Run;
  readonly item: object;
  /** Among the items that the row selected, from 1. */
  readonly position: number;
  readonly parent?: Scope;
  /** The nearest node around here that was given text. */
  readonly written?: OutputNode;
}

export function enter(parent: Scope, item: object, index = 0): Scope {
  return { run: parent.run, item, position: index + 1, parent, written: parent.written };
}

export interface Path {
  readonly select: (scope: Scope) => readonly object[];
  /** A quicker way to the item of a path that can reach only one. */
  readonly selectOne?: (scope: Scope) => object | undefined;
  /** Its text, if that is known when the file loads. */
  readonly constant?: string;
  /** Whether it can reach more than one item. */
  readonly isMany: boolean;
  /** What can be said of the items that it reaches. */
  readonly inner: Context;
}

/** What is known about a scope when a file loads. It lets conditions and rules run on the model and on XML alike. */
export interface Context {
  readonly definitions: Definitions;
  /** Whether the items here have text, as opposed to being groups of fields. */
  readonly hasText: boolean;
  /** Compiles a path, or throws if it leads nowhere. */
  path(text: string, place: Place): Path;
  valueOf(item: object): Value | undefined;
  lineOf(item: object): number | undefined;
}
