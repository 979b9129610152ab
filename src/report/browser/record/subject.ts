import type { Detail } from '../../html/detail.js';
import type { Run, RunRecord } from '../run/run.js';

/** What the views of one record draw from. */
export interface Subject {
  readonly run: Run;
  readonly record: RunRecord;
  /** The summary form of the report has none. */
  readonly detail: Detail | undefined;
}
