import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { duplicateWatch } from '../../convert/duplicates.js';
import type { Pipeline } from '../../convert/pipeline.js';
import { unreadable } from '../../convert/result.js';
import type { InputDocument } from '../../io/document.js';
import { plural } from '../../model/plural.js';
import type { Summary } from '../../report/summary.js';
import { QuestionList } from '../../supply/worksheet/question-list.js';
import type { Delivery } from '../folder/delivery.js';
import { isReportedAlike } from '../folder/findings.js';
import { listingsOf, writeListings } from '../folder/listings.js';
import { OutputFolder } from '../folder/output-folder.js';
import { Pruner } from '../folder/prune.js';
import { PAGE_FILE, REPORT_FILE, RunReports } from '../folder/reports.js';
import { DryStore } from '../folder/store.js';
import { writeWorksheet } from '../folder/worksheet-file.js';
import { WORKSHEET_FILE } from '../folder/worksheet-forms.js';
import { KeptReplies } from '../harvest/kept-replies.js';
import { isMissing, openInputs, type InputOptions } from '../inputs.js';
import { RerunCache, type Outcome } from '../rerun/cache.js';
import { deliverAll } from '../rerun/deliveries.js';
import { UnusedAnswers } from '../unused-answers.js';

export interface FolderOptions extends InputOptions {
  readonly out: string;
  readonly prune?: boolean;
  /** Nothing is pruned if more than this many records would go. */
  readonly maxPrune?: number;
  readonly dryRun?: boolean;
  /** Whether to reuse nothing from earlier runs. */
  readonly fresh?: boolean;
  readonly threads?: number;
  /** Called after each document, with how many there are in all if that is known. */
  readonly onProgress?: (done: number, total: number | undefined) => void;
}

export interface FolderResult {
  readonly summary: Summary;
  /** What else the user should know: files removed or not written, and open questions. */
  readonly notices: readonly string[];
  /** In a dry run, what would have been done. */
  readonly changes?: readonly string[];
  readonly isPruneRefused?: boolean;
}

/** Converts inputs into a folder, with its reports, worksheet and listings. */
export async function convertToFolder(
  pipeline: Pipeline,
  inputs: readonly string[],
  options: FolderOptions,
): Promise<FolderResult> {
  const { targets } = pipeline;
  const runFiles = [REPORT_FILE, PAGE_FILE, ...targets.flatMap(listingsOf)];
  const { out, shard } = options;
  const isFresh = options.fresh ?? false;
  const dryStore = options.dryRun ? new DryStore(out) : undefined;
  const replies = new KeptReplies(out, { isFresh, isDryRun: dryStore !== undefined });
  const opened = openInputs(inputs, { ...options, replies });
  const folder = new OutputFolder(out, { inputs, holdings: opened.holdings, targets, runFiles, shard, dryStore });
  let cache: RerunCache | undefined;
  try {
    cache = new RerunCache(folder, pipeline, { isFresh });
    const [reports, pruner, watch] = [new RunReports(folder), new Pruner(folder), duplicateWatch()];
    const { summary } = reports;
    const questions = new QuestionList();
    const unusedAnswers = new UnusedAnswers(pipeline.answers);
    const stillPublished: string[] = [];
    let [done, reused] = [0, 0];

    function take(delivery: Delivery, document: InputDocument): Outcome {
      const { conversion, answerLines, ...facts } = delivery.converted;
      const { line: stored, written, stillPublished: held } = folder.store(delivery, document);
      const [line, earlier] = [watch(stored), written === delivery.written ? delivery.reported : undefined];
      const same = earlier && isReportedAlike(line, earlier.line) ? earlier : undefined;
      reused += Number(earlier !== undefined);
      stillPublished.push(...held);
      questions.add(facts.questions);
      unusedAnswers.strike(answerLines);
      return { facts, written, report: reports.add(line, same), isAsRecalled: same !== undefined };
    }

    for await (const { document, deliveries, remember } of deliverAll(pipeline, cache, opened, options.threads)) {
      const unreadableBefore = summary.unreadable;
      const outcomes = Array.from(deliveries, (delivery) => take(delivery, document));
      const wasRead = summary.unreadable === unreadableBefore;
      pruner.saw(document, wasRead);
      if (wasRead) remember(outcomes);
      options.onProgress?.((done += 1), opened.count);
    }
    for (const { source, message } of pruner.finish())
      reports.add({ format: 1, ...unreadable(source, `${source}: ${message}`) });

    // A mistyped input must not cost the user the last good report.
    if (inputs.every(isMissing) && existsSync(join(out, REPORT_FILE)))
      return { summary, notices: ['No input exists, so the folder was left as it is, and nothing was pruned.'] };

    const replaced = pruner.removeReplaced();
    const pruning = options.prune ? await pruner.prune(options.maxPrune) : undefined;
    const isPruneRefused = pruning?.isRefused;
    if (dryStore) return { summary, notices: pruning?.notices ?? [], changes: dryStore.changes, isPruneRefused };

    const sheet = join(out, WORKSHEET_FILE);
    const notices = [
      ...(reused > 0 ? [`Reused the last run's results for ${plural(reused, 'record')}.`] : []),
      ...replaced.map((file) => `Removed ${file}, whose record now has another source.`),
      ...(pruning?.removed ?? []).map((file) => `Removed ${file}, whose source is gone.`),
      ...(pruning?.notices ?? []),
      ...stillPublished.map((file) => `${file} is not for publication, but stays until its target is converted again.`),
      ...targets.flatMap((target) => writeListings(folder, target, pipeline)),
      ...(pruner.hasFailedInput && existsSync(sheet)
        ? [`${sheet} was left as it was, because an input failed and its questions would be lost.`]
        : [
            ...writeWorksheet(folder, questions.rows, pipeline.answers?.sheet),
            ...(shard ? [] : unusedAnswers.notices),
            ...(questions.count > 0 ? [`${sheet} has ${plural(questions.count, 'open question')}.`] : []),
          ]),
    ];
    cache.commit();
    reports.commit();
    if (!pruner.hasFailedInput) replies.removeUnused();
    folder.commit();
    return { summary, notices, isPruneRefused };
  } finally {
    cache?.close();
    folder.close();
  }
}
