import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { convertTask } from '../../convert/convert-task.js';
import { duplicateWatch } from '../../convert/duplicates.js';
import type { Converted, Pipeline } from '../../convert/pipeline.js';
import { itemsOf } from '../../io/document.js';
import { plural } from '../../model/plural.js';
import { htmlReport } from '../../report/html/page.js';
import { Summary } from '../../report/summary.js';
import { QuestionList } from '../../supply/worksheet/question-list.js';
import { listingsOf, writeListings } from '../folder/listings.js';
import { OutputFolder } from '../folder/output-folder.js';
import { Pruner } from '../folder/prune.js';
import { DryStore } from '../folder/store.js';
import { writeWorksheet } from '../folder/worksheet-file.js';
import { WORKSHEET_FILE } from '../folder/worksheet-forms.js';
import { isMissing, openInputs, type InputOptions } from '../inputs.js';
import type { Done } from '../threads/share-out.js';
import { UnusedAnswers } from '../unused-answers.js';
import { convertAll } from './convert-all.js';

export interface FolderOptions extends InputOptions {
  readonly out: string;
  readonly prune?: boolean;
  /** Nothing is pruned if more than this many records would go. */
  readonly maxPrune?: number;
  readonly dryRun?: boolean;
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

const REPORT_FILE = 'report.jsonl';
const PAGE_FILE = 'report.html';

/** Converts inputs into a folder, with its reports, worksheet and listings. */
export async function convertToFolder(
  pipeline: Pipeline,
  inputs: readonly string[],
  options: FolderOptions,
): Promise<FolderResult> {
  const { targets } = pipeline;
  const runFiles = [REPORT_FILE, PAGE_FILE, ...targets.flatMap(listingsOf)];
  const { out, shard } = options;
  const opened = openInputs(inputs, options);
  const dryStore = options.dryRun ? new DryStore(out) : undefined;
  const folder = new OutputFolder(out, { inputs, holdings: opened.holdings, targets, runFiles, shard, dryStore });
  try {
    const [summary, pruner, watch] = [new Summary(), new Pruner(folder), duplicateWatch()];
    const report = folder.begin(REPORT_FILE);
    const [page, html] = [folder.begin(PAGE_FILE), htmlReport({ withDetails: false })];
    page.write(html.start());
    const questions = new QuestionList();
    const unusedAnswers = new UnusedAnswers(pipeline.answers);
    let done = 0;

    const take = ({ document, records }: Done<Converted>): void => {
      const unreadableBefore = summary.unreadable;
      for (const converted of records) {
        const line = watch(folder.store(converted, document));
        report.write(`${JSON.stringify(line)}\n`);
        page.write(html.add(line));
        summary.add(line);
        questions.add(converted.questions);
        unusedAnswers.strike(converted.answerLines);
      }
      pruner.saw(document, summary.unreadable === unreadableBefore);
    };
    for await (const converted of convertAll(pipeline, opened, options.threads)) {
      take(converted);
      options.onProgress?.((done += 1), opened.count);
    }
    for (const document of pruner.emptiedFolders())
      take({ document, records: itemsOf(convertTask(pipeline), document) });

    // A mistyped input must not cost the user the last good report.
    if (inputs.every(isMissing) && existsSync(join(out, REPORT_FILE)))
      return { summary, notices: ['No input exists, so the folder was left as it is, and nothing was pruned.'] };

    const replaced = pruner.removeReplaced();
    const pruning = options.prune ? await pruner.prune(options.maxPrune) : undefined;
    const isPruneRefused = pruning?.isRefused;
    if (dryStore) return { summary, notices: pruning?.notices ?? [], changes: dryStore.changes, isPruneRefused };

    const sheet = join(out, WORKSHEET_FILE);
    const notices = [
      ...replaced.map((file) => `Removed ${file}, whose record now has another source.`),
      ...(pruning?.removed ?? []).map((file) => `Removed ${file}, whose source is gone.`),
      ...(pruning?.notices ?? []),
      ...targets.flatMap((target) => writeListings(folder, target, pipeline)),
      ...(pruner.hasFailedInput && existsSync(sheet)
        ? [`${sheet} was left as it was, because an input failed and its questions would be lost.`]
        : [
            ...writeWorksheet(folder, questions.rows, pipeline.answers?.sheet),
            ...(shard ? [] : unusedAnswers.notices),
            ...(questions.count > 0 ? [`${sheet} has ${plural(questions.count, 'open question')}.`] : []),
          ]),
    ];
    page.write(html.finish(summary));
    report.commit();
    page.commit();
    folder.commit();
    return { summary, notices, isPruneRefused };
  } finally {
    folder.close();
  }
}
