import type { Finding, Severity } from '../model/finding.js';
import { entryOf } from '../model/lists.js';
import { Coverage } from './coverage.js';
import { isPathsOnly, measuredTargets, type ReportLine } from './report-line.js';
import type { Status } from './statuses.js';

/** One kind of finding, across records. */
export interface Problem {
  readonly severity: Severity;
  readonly targets: Set<string>;
  records: number;
  /** The first few, each with its place as `file:line`. */
  readonly examples: { readonly place: string; readonly message: string }[];
}

const MOST_EXAMPLES = 3;
const MOST_UNREADABLE = 20;

/** Totals over a run. It keeps no record, so its size does not grow with theirs. */
export class Summary {
  records = 0;
  unreadable = 0;
  /** Records in other dialects than ISO, which an audit surveys without converting. */
  pathsOnly = 0;
  /** The first few errors of records that could not be read. */
  readonly errors: string[] = [];
  readonly targets = new Map<string, Record<Status, number>>();
  readonly coverage = new Coverage();
  readonly problems = new Map<string, Problem>();

  get isAllReady(): boolean {
    return this.unreadable === 0 && [...this.targets.values()].every(({ incomplete }) => incomplete === 0);
  }

  add(line: Omit<ReportLine, 'format'>): void {
    const { source, error, targets } = line;
    this.records += 1;
    if (isPathsOnly(line)) this.pathsOnly += 1;
    if (error !== null) {
      this.unreadable += 1;
      if (this.errors.length < MOST_UNREADABLE) this.errors.push(error);
    }
    this.coverage.add(measuredTargets(line).map(([target, { concepts }]) => [target, concepts]));
    const counted = new Set<Problem>();
    for (const [target, report] of Object.entries(targets)) {
      entryOf(this.targets, target, () => ({ ready: 0, incomplete: 0, skipped: 0 }))[report.status] += 1;
      for (const finding of report.findings)
        if (finding.severity !== 'info') this.#addFinding(source, target, finding, counted);
    }
  }

  #addFinding(source: string, target: string, { severity, rule, message, line }: Finding, counted: Set<Problem>): void {
    // Targets ask for a missing fact under one name, each in its own words.
    const key = `${severity} ${rule.startsWith('missing-') ? message : rule}`;
    const problem = entryOf(this.problems, key, (): Problem => ({
      severity,
      targets: new Set(),
      records: 0,
      examples: [],
    }));
    problem.targets.add(target);
    if (counted.has(problem)) return;
    counted.add(problem);
    problem.records += 1;
    if (problem.examples.length < MOST_EXAMPLES)
      problem.examples.push({ place: line ? `${source}:${line}` : source, message });
  }
}
