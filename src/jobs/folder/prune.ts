import { basename } from 'node:path';
import type { InputDocument } from '../../io/document.js';
import { groupBy } from '../../model/lists.js';
import { plural } from '../../model/plural.js';
import type { ManifestEntry } from './manifest.js';
import { followMoves } from './moves.js';
import type { OutputFolder } from './output-folder.js';
import { isFile } from './sources.js';

export interface Pruning {
  readonly removed: readonly string[];
  /** What was kept, and why. */
  readonly notices: readonly string[];
  /** Whether more records were gone than the user allows. */
  readonly isRefused: boolean;
}

/** Works out, from what a run saw, which earlier records are certainly gone. In any doubt an output stays. */
export class Pruner {
  /** Homes that were read in full, or that their server reports as deleted. */
  readonly #accountedFor = new Set<string>();
  readonly #unreadable = new Set<string>();
  readonly #unreadableNames = new Set<string>();
  /** The homes that each whole list had. */
  readonly #listed = new Map<string, string[]>();
  readonly #before: readonly ManifestEntry[];
  #hasFailedInput = false;

  constructor(private readonly folder: OutputFolder) {
    this.#before = folder.manifest.entries;
  }

  /** If an input has failed, its records only seem to be gone. */
  get hasFailedInput(): boolean {
    return this.#hasFailedInput;
  }

  saw(document: InputDocument, wasRead: boolean): void {
    const { home, harvest, content } = document;
    this.#hasFailedInput ||= content.kind === 'failed' && !content.isConfined;
    (wasRead ? this.#accountedFor : this.#unreadable).add(this.folder.sources.homeOf(document));
    if (!wasRead) this.#unreadableNames.add(basename(home));
    if (harvest === undefined || !wasRead || content.kind === 'deleted') return;
    const homes = this.#listed.get(harvest);
    if (homes) homes.push(home);
    else this.#listed.set(harvest, [home]);
  }

  /** Takes stock once every document has been seen. Gives the subfolders that have lost all their records, as failed inputs. */
  finish(): { source: string; message: string }[] {
    if (!this.#hasFailedInput) followMoves(this.folder, this.#before);
    const { sources } = this.folder;
    if (sources.holdings.emptyFolders.size === 0) return [];
    const fates = this.#unseen().flatMap((entry) => {
      const fate = isFile(entry.home) && !this.#isReplaced(entry) ? sources.fateOf(entry.home) : undefined;
      return fate?.is === 'emptied' ? fate : [];
    });
    this.#hasFailedInput ||= fates.length > 0;
    return [...groupBy(fates, ({ source }) => source)].map(([source, lost]) => {
      const message = `It held ${plural(lost.length, 'record')} and now has none, so it may not be mounted. If they are really gone, remove the folder too.`;
      return { source, message };
    });
  }

  /** Removes the outputs of records that this run has from another source, and gives their paths. */
  removeReplaced(): string[] {
    return this.#hasFailedInput ? [] : this.#remove(this.#unseen().filter((entry) => this.#isReplaced(entry)));
  }

  /** Removes the outputs of the records that are gone, unless there are more than `most`. */
  async prune(most = Infinity): Promise<Pruning> {
    if (this.#hasFailedInput) {
      const notice = 'Nothing was pruned, because an input failed and its records may only seem to be gone.';
      return { removed: [], notices: [notice], isRefused: false };
    }
    const [piped, unseen] = partition(this.#unseen(), ({ home }) => home === '-');
    const [displaced, unexplained] = partition(unseen, ({ home }) => this.#accountedFor.has(home));
    const [onDisk, onServers] = [this.#judgeFiles(unexplained), await this.#askServers(unexplained)];
    const gone = [...displaced, ...onDisk.gone, ...onServers.gone];
    const notices = [...onDisk.notices, ...onServers.notices];
    if (piped.length > 0 && this.#accountedFor.has('-'))
      notices.push(
        `Kept ${plural(piped.length, 'record')} that came through a pipe before, which may have been another source. To prune, save the input to a file.`,
      );
    if (gone.length <= most) return { removed: this.#remove(gone), notices, isRefused: false };
    const refusal = `Nothing was pruned, because ${plural(gone.length, 'record')} would go and --max-prune allows ${most}. To list them, use --dry-run without it.`;
    return { removed: [], notices: [...notices, refusal], isRefused: true };
  }

  /** The records that have outputs, and that this run neither stored nor failed to read. */
  #unseen(): ManifestEntry[] {
    const { folder } = this;
    return folder.manifest.entries.filter(
      (entry) =>
        !folder.names.isClaimed(entry.name) && !this.#unreadable.has(entry.home) && folder.filesOf(entry).length > 0,
    );
  }

  #isReplaced({ id }: ManifestEntry): boolean {
    return this.folder.manifest.withId(id).some(({ name }) => this.folder.names.isClaimed(name));
  }

  #judgeFiles(entries: readonly ManifestEntry[]): Verdicts {
    const { sources } = this.folder;
    // An unreadable file of the same name may be this one, in a folder that has moved.
    const files = entries.filter(({ home }) => isFile(home) && !this.#unreadableNames.has(basename(home)));
    const byFate = groupBy(files, ({ home }) => sources.fateOf(home).is);
    const kept = (fate: 'there' | 'out of reach', why: string): string[] => {
      const group = byFate.get(fate);
      return group ? [`Kept ${plural(group.length, 'record')} ${why}, such as ${sources.shown(group[0].home)}.`] : [];
    };
    return {
      gone: byFate.get('gone') ?? [],
      notices: [
        ...kept('there', 'that this run did not read, from files that still exist'),
        ...kept('out of reach', 'from folders that are empty, missing or unreadable'),
      ],
    };
  }

  /** A list can lack a live record, as when it is capped or shifts, so the server must confirm each absence. */
  async #askServers(entries: readonly ManifestEntry[]): Promise<Verdicts> {
    const verdicts: Verdicts = { gone: [], notices: [] };
    for (const [name, confirm] of this.folder.sources.holdings.wholeLists) {
      const absent = entries.filter(({ harvest }) => harvest === name);
      if (absent.length === 0) continue;
      const doubts = await confirm([...new Set(absent.map(({ home }) => home))], this.#listed.get(name) ?? []);
      for (const entry of absent) if (!doubts.has(entry.home)) verdicts.gone.push(entry);
      for (const [home, doubt] of doubts) verdicts.notices.push(`Kept ${home}. ${doubt}`);
    }
    return verdicts;
  }

  #remove(entries: readonly ManifestEntry[]): string[] {
    const files = entries.flatMap((entry) => this.folder.filesOf(entry));
    for (const entry of entries) this.folder.removeRecord(entry);
    return files;
  }
}

interface Verdicts {
  readonly gone: ManifestEntry[];
  readonly notices: string[];
}

function partition<T>(items: readonly T[], test: (item: T) => boolean): [passing: T[], others: T[]] {
  return [items.filter(test), items.filter((item) => !test(item))];
}
