import { basename } from 'node:path';
import { isUrl, type InputDocument } from '../../io/document.js';
import type { ManifestEntry } from './manifest.js';
import type { OutputFolder } from './output-folder.js';

/** Works out, from what a run saw, which earlier records are certainly gone. In any doubt an output stays. */
export class Pruner {
  /** Homes that were read in full, or that their server reports as deleted. */
  readonly #accountedFor = new Set<string>();
  readonly #unreadable = new Set<string>();
  readonly #unreadableNames = new Set<string>();
  readonly #harvests = new Set<string>();
  #hasFailedInput = false;

  constructor(private readonly folder: OutputFolder) {}

  /** Pruning is unsafe once an input has failed, since its records only seem to be gone. */
  get isSafe(): boolean {
    return !this.#hasFailedInput;
  }

  saw(document: InputDocument, wasRead: boolean): void {
    this.#hasFailedInput ||= document.content.kind === 'failed';
    (wasRead ? this.#accountedFor : this.#unreadable).add(this.folder.homeOf(document));
    if (!wasRead) this.#unreadableNames.add(basename(document.home));
    if (document.harvest !== undefined) this.#harvests.add(document.harvest);
  }

  /** Removes the outputs of records that are gone, and gives their paths. */
  prune(): string[] {
    return this.folder.manifest.entries
      .filter((entry) => this.#isGone(entry))
      .flatMap((entry) => this.folder.removeRecord(entry));
  }

  #isGone({ name, home, harvest }: ManifestEntry): boolean {
    if (this.folder.names.isClaimed(name) || this.#unreadable.has(home) || home === '-') return false;
    if (this.#accountedFor.has(home)) return true;
    if (isUrl(home)) return this.#harvests.has(harvest ?? '');
    // An unreadable file of the same name may be this one, in a folder that has moved.
    return !this.folder.hasSourceFile(home) && !this.#unreadableNames.has(basename(home));
  }
}
