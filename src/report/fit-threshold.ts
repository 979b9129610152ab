import { plural } from '../model/plural.js';
import { isPathsOnly, type ReportLine } from './report-line.js';

const MOST_LISTED = 20;

/** The check for CI: no mandatory concept may fit worse than a given level. */
export class FitThreshold {
  #failures = 0;
  readonly #firstFailures: string[] = [];

  constructor(private readonly worstAllowed: number) {}

  add(line: ReportLine): void {
    const faults = Object.entries(line.targets).flatMap(([target, { concepts }]) =>
      concepts
        .filter(({ spiral, fit }) => spiral === 'mandatory' && fit !== null && fit > this.worstAllowed)
        .map(({ concept, fit }) => `${concept} has fit ${String(fit)} in ${target}`),
    );
    // A check that was never made must not pass.
    if (isPathsOnly(line)) faults.push('It is not an ISO record, so its fit cannot be measured');
    if (faults.length === 0) return;
    this.#failures += 1;
    if (this.#failures <= MOST_LISTED) this.#firstFailures.push(`  ${line.source}: ${faults.join('; ')}.`);
  }

  /** What failed, or nothing if every record passed. */
  get failure(): string | undefined {
    if (this.#failures === 0) return undefined;
    const more = this.#failures - this.#firstFailures.length;
    return [
      `${plural(this.#failures, 'record')} failed --max-fit ${this.worstAllowed}:`,
      ...this.#firstFailures,
      ...(more > 0 ? [`  and ${more} more`] : []),
    ].join('\n');
  }
}
