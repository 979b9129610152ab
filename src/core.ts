// isowalk/core: all of isowalk that needs no disk and no network. The build makes it one file that runs anywhere.
import { checkTask } from './convert/check-task.js';
import { convertTask } from './convert/convert-task.js';
import {
  checkOptions,
  type AuditorOptions,
  type CheckerOptions,
  type CommonOptions,
  type ConverterOptions,
} from './convert/options.js';
import { Pipeline } from './convert/pipeline.js';
import { readTask, type ReadResult } from './convert/read-task.js';
import type { Conversion } from './convert/result.js';
import { runOn } from './convert/task.js';
import type { CheckResult } from './mapping/profile/result.js';
import { auditTask } from './report/audit-task.js';
import type { ReportLine } from './report/report-line.js';

export { UsageError } from './model/errors.js';

export type { ConceptFit, ConceptLoss, Fit } from './audit/fit.js';
export type { LedgerEntry } from './audit/ledger.js';
export type { Supplied } from './audit/trace.js';
export type {
  AuditorOptions,
  CheckerOptions,
  CommonOptions as ReaderOptions,
  ConverterOptions,
} from './convert/options.js';
export type { ModelRecord, ModelValue, ReadResult } from './convert/read-task.js';
export type { Conversion, TargetOutput } from './convert/result.js';
export type { CheckFinding, CheckResult } from './mapping/profile/result.js';
export type { Finding } from './model/finding.js';
export type { ReportLine } from './report/report-line.js';
export type { Settings } from './supply/settings/schema.js';

export interface Reader {
  /** Reads each record of one document. `source` names it in messages. */
  read(content: Uint8Array | string, source?: string): ReadResult[];
}

export interface Converter {
  /** Converts one document: a record, or a wrapper that holds several. `source` names it in messages. */
  convert(content: Uint8Array | string, source?: string): Conversion[];
}

export interface Checker {
  /** Checks each record of one document. `source` names it in messages. */
  check(content: Uint8Array | string, source?: string): CheckResult[];
}

export interface Auditor {
  /** Audits each record of one document. `source` names it in messages. */
  audit(content: Uint8Array | string, source?: string): ReportLine[];
}

/**
 * Prepares to read ISO 19139, ISO 19115-3 and BAS JSON into the neutral model. Any settings and answers fill its gaps.
 *
 * @example
 * for (const { error, record } of createReader().read(xml)) {
 *   console.log(error ?? record?.title?.text, record?.access?.level?.text);
 * }
 */
export function createReader(options: CommonOptions = {}): Reader {
  const task = readTask(options);
  return { read: (content, source = 'record') => runOn(task, content, source) };
}

/**
 * Loads and checks the settings and the mappings, and throws a `UsageError` if one is wrong. After that nothing throws:
 * a record that cannot be read gives an `error`.
 *
 * @example
 * const converter = createConverter({ to: ['datacite'], config: { format: 1, publisher: { name: 'Polar Archive' } } });
 * for (const { error, targets } of converter.convert(xml)) console.log(error ?? targets.datacite?.text);
 */
export function createConverter(options: ConverterOptions = {}): Converter {
  checkOptions(options);
  const task = convertTask(new Pipeline(options));
  return { convert: (content, source = 'record') => runOn(task, content, source) };
}

/**
 * Loads profiles, which say what the author of a record should fix. Throws a `UsageError` if one is wrong.
 *
 * @example
 * for (const { profiles } of createChecker({ profiles: ['uk-pdc'] }).check(xml)) {
 *   for (const { line, message } of profiles['uk-pdc']?.findings ?? []) console.log(line, message);
 * }
 */
export function createChecker(options: CheckerOptions = {}): Checker {
  const task = checkTask(options);
  return { check: (content, source = 'record') => runOn(task, content, source) };
}

/**
 * Prepares to say what converting would keep and lose. Each result is a line of `isowalk audit --format jsonl`.
 *
 * @example
 * for (const { targets } of createAuditor({ to: ['datacite'] }).audit(xml)) {
 *   for (const { concept, lost } of targets.datacite?.concepts ?? []) if (lost) console.log(concept, lost);
 * }
 */
export function createAuditor(options: AuditorOptions = {}): Auditor {
  const task = auditTask(options);
  return { audit: (content, source = 'record') => runOn(task, content, source) };
}
