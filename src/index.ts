// isowalk: everything in isowalk/core, and what needs a disk or a network. Whatever is exported here must keep working.
import { checkTask } from './convert/check-task.js';
import { convertTask } from './convert/convert-task.js';
import { checkOptions } from './convert/options.js';
import { Pipeline } from './convert/pipeline.js';
import { readTask } from './convert/read-task.js';
import { runOn, type Task } from './convert/task.js';
import type * as Core from './core.js';
import { openInputs } from './jobs/inputs.js';
import { runAll } from './jobs/run-all.js';
import { UsageError } from './model/errors.js';
import { auditTask } from './report/audit-task.js';

export * from './core.js';
export type { DoiSyncOptions } from './jobs/doi/options.js';
export type { DoiOutcome } from './jobs/doi/outcome.js';
export { applyDoiSync, planDoiSync } from './jobs/doi/sync.js';

export interface Reader extends Core.Reader {
  /** Reads files, folders and URLs, and gives their records in order. */
  readAll(inputs: readonly string[]): AsyncIterable<Core.ReadResult>;
}

export interface Converter extends Core.Converter {
  /** Converts files, folders and URLs, and gives their records in order. It writes nothing. */
  convertAll(inputs: readonly string[]): AsyncIterable<Core.Conversion>;
}

export interface Checker extends Core.Checker {
  /** Checks files, folders and URLs, and gives their records in order. */
  checkAll(inputs: readonly string[]): AsyncIterable<Core.CheckResult>;
}

export interface Auditor extends Core.Auditor {
  /** Audits files, folders and URLs, and gives their records in order. */
  auditAll(inputs: readonly string[]): AsyncIterable<Core.ReportLine>;
}

/**
 * Prepares to read ISO 19139, ISO 19115-3 and BAS JSON into the neutral model. Any settings and answers fill its gaps.
 *
 * @example
 * for await (const { source, record } of createReader().readAll(['records'])) {
 *   console.log(source, record?.dois.map(({ text }) => text));
 * }
 */
export function createReader(options: Core.ReaderOptions = {}): Reader {
  const task = readTask(options);
  return { read: onDocument(task), readAll: onInputs(task) };
}

/**
 * Loads and checks the settings and the mappings, and throws a `UsageError` if one is wrong. After that nothing throws:
 * a record that cannot be read gives an `error`.
 *
 * @example
 * const converter = createConverter({ to: ['datacite'], config: 'isowalk.config.yaml' });
 * for await (const { source, error, targets } of converter.convertAll(['records'])) {
 *   console.log(source, error ?? targets.datacite?.status);
 * }
 */
export function createConverter(options: Core.ConverterOptions = {}): Converter {
  checkOptions(options);
  const task = convertTask(new Pipeline(options));
  return { convert: onDocument(task), convertAll: onInputs(task) };
}

/**
 * Loads profiles, which say what the author of a record should fix. Throws a `UsageError` if one is wrong.
 *
 * @example
 * for await (const { source, profiles } of createChecker({ profiles: ['uk-pdc'] }).checkAll(['records'])) {
 *   console.log(source, profiles['uk-pdc']?.status);
 * }
 */
export function createChecker(options: Core.CheckerOptions = {}): Checker {
  const task = checkTask(options);
  return { check: onDocument(task), checkAll: onInputs(task) };
}

/**
 * Prepares to say what converting would keep and lose. Each result is a line of `isowalk audit --format jsonl`.
 *
 * @example
 * for await (const { source, targets } of createAuditor({ to: ['datacite'] }).auditAll(['records'])) {
 *   console.log(source, targets.datacite?.concepts.filter(({ fit }) => fit === 3));
 * }
 */
export function createAuditor(options: Core.AuditorOptions = {}): Auditor {
  const task = auditTask(options);
  return { audit: onDocument(task), auditAll: onInputs(task) };
}

function onDocument<Item, Result>(
  task: Task<Item, Result>,
): (content: Uint8Array | string, source?: string) => Result[] {
  return (content, source = 'record') => runOn(task, content, source);
}

function onInputs<Item, Result>(task: Task<Item, Result>): (inputs: readonly string[]) => AsyncIterable<Result> {
  return async function* (inputs) {
    if (!Array.isArray(inputs)) throw new UsageError("Pass a list of inputs, such as ['records'].");
    yield* runAll(task, openInputs(inputs));
  };
}
