import type { CheckResult } from '../../mapping/profile/result.js';

/** Turns the results of one run into text, a record at a time. */
export interface Format {
  readonly start?: string;
  record(result: CheckResult): string;
  end?(): string;
}
