import type { Fit } from '../../audit/fit.js';
import { entryOf } from '../../model/lists.js';
import type { FileReport, ReportLine } from '../report-line.js';
import type { Change, RecordChanges, Verdict } from './changes.js';
import { compareRecord, type EarlierRecord, type EarlierResult } from './compare-record.js';

/** Compares a run with an earlier one. Give it all the earlier lines, then each new one, then ask what is `missing`. */
export class Comparison {
  /** How many records have a change of each kind. */
  readonly counts: Record<Verdict, number> = { worse: 0, better: 0, other: 0 };
  /** Records that both runs have. */
  matched = 0;
  #position = 0;
  readonly #targets = { earlier: new Set<string>(), later: new Set<string>() };
  readonly #concepts = new Map<string, number>();
  readonly #unmatched = new Set<EarlierRecord>();
  readonly #byId = new Map<string, Set<EarlierRecord>>();
  readonly #bySource = new Map<string, Set<EarlierRecord>>();

  /** Those that only one of the runs has, and that therefore were not compared. */
  get unsharedTargets(): string[] {
    const { earlier, later } = this.#targets;
    return [...earlier, ...later].filter((name) => earlier.has(name) !== later.has(name));
  }

  addEarlier({ source, id, title, error, targets }: ReportLine): void {
    const results = Object.entries(targets).map(([name, report]) => [name, this.#condensed(report)] as const);
    const record = { source, id, title, isRead: error === null, targets: new Map(results) };
    for (const [name] of results) this.#targets.earlier.add(name);
    this.#unmatched.add(record);
    entryOf(this.#bySource, source, () => new Set()).add(record);
    if (id !== null) entryOf(this.#byId, id.toLowerCase(), () => new Set()).add(record);
  }

  compare(line: ReportLine): RecordChanges[] {
    for (const name of Object.keys(line.targets)) this.#targets.later.add(name);
    this.#position += 1;
    const earlier = this.#take(line);
    const added: Change = {
      verdict: 'other',
      before: 'not in the run',
      after: 'new',
      reasons: line.error ? [line.error] : [],
    };
    return this.#counted(line, earlier ? compareRecord(earlier, line) : [added], this.#position);
  }

  /** The earlier records that no new one matched. */
  missing(): RecordChanges[] {
    const gone: Change = { verdict: 'other', before: 'in the run', after: 'gone', reasons: [] };
    return [...this.#unmatched].flatMap((record) => this.#counted(record, [gone]));
  }

  #counted({ source, id, title }: ReportLine | EarlierRecord, changes: Change[], number?: number): RecordChanges[] {
    for (const verdict of new Set(changes.map((change) => change.verdict))) this.counts[verdict] += 1;
    return changes.length > 0 ? [{ number, source, id, title, changes }] : [];
  }

  /** A record is known by its identifier, so it may move. Its file decides between twins, and if either has no identifier. */
  #take({ source, id }: ReportLine): EarlierRecord | undefined {
    const namesakes = (id === null ? undefined : this.#byId.get(id.toLowerCase())) ?? new Set<EarlierRecord>();
    const neighbours = [...(this.#bySource.get(source) ?? [])];
    const [namesake] = namesakes;
    const match =
      neighbours.find((record) => namesakes.has(record)) ??
      namesake ??
      neighbours.find((record) => id === null || record.id === null);
    if (!match) return undefined;
    this.matched += 1;
    this.#unmatched.delete(match);
    this.#bySource.get(match.source)?.delete(match);
    this.#byId.get(match.id?.toLowerCase() ?? '')?.delete(match);
    return match;
  }

  #condensed({ status, concepts }: FileReport): EarlierResult {
    const positions = this.#concepts;
    const fits: Fit[] = [];
    for (const { concept, fit } of concepts) fits[entryOf(positions, concept, () => positions.size)] = fit;
    return { status, fitOf: (concept) => fits[positions.get(concept) ?? -1] };
  }
}
