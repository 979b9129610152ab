import { plural } from '../model/plural.js';
import type { Answers } from '../supply/worksheet/answers.js';

/** The answers that no record of a run has taken up, as happens when an identifier is mistyped. */
export class UnusedAnswers {
  readonly #lines: Set<number>;

  constructor(private readonly answers: Answers | undefined) {
    this.#lines = new Set(answers?.lines);
  }

  strike(lines: readonly number[]): void {
    for (const line of lines) this.#lines.delete(line);
  }

  get notices(): string[] {
    if (!this.answers || this.#lines.size === 0) return [];
    const first = [...this.#lines].reduce((a, b) => Math.min(a, b));
    return [
      `${this.answers.sheet.file}:${first}: No record of this run has this identifier and file name, or is in this group, so ${plural(this.#lines.size, 'answer')} in all went unused.`,
    ];
  }
}
