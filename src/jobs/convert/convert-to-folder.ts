import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { duplicateWatch } from '../../convert/duplicates.js';
import type { Pipeline } from '../../convert/pipeline.js';
import { plural } from '../../model/plural.js';
import { htmlReport } from '../../report/html/page.js';
import { Summary } from '../../report/summary.js';
import { listingsOf, writeListings } from '../folder/listings.js';
import { OutputFolder } from '../folder/output-folder.js';
import { Pruner } from '../folder/prune.js';
import { Questions, WORKSHEET_FILE, writeWorksheet } from '../folder/worksheet-file.js';
import { isMissing, openInputs, type InputOptions } from '../inputs.js';
import { UnusedAnswers } from '../unused-answers.js';
import { convertAll } from './convert-all.js';

export interface FolderOptions extends Omit<InputOptions, 'exclude'> {
  readonly out: string;
  readonly prune?: boolean;
  readonly threads?: number;
  /** Called after each document, with how many there are in all if that is known. */
  readonly onProgress?: (done: number, total: number | undefined) => void;
}

export interface FolderResult {
  readonly summary: Summary;
  /** What else the user should know: files removed or not written, and open questions. */
  readonly notices: readonly string[];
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
  const folder = new OutputFolder(options.out, { inputs, targets, runFiles, shard: options.shard });
  try {
    const opened = openInputs(inputs, { ...options, exclude: options.out });
    const [summary, pruner, watch] = [new Summary(), new Pruner(folder), duplicateWatch()];
    const report = folder.begin(REPORT_FILE);
    const [page, html] = [folder.begin(PAGE_FILE), htmlReport({ withDetails: false })];
    page.write(html.start());
    const questions = new Questions();
    const unusedAnswers = new UnusedAnswers(pipeline.answers);
    let done = 0;

    for await (const { document, records } of convertAll(pipeline, opened, options.threads)) {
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
      options.onProgress?.((done += 1), opened.count);
    }

    // A mistyped input must not cost the user the last good report.
    if (inputs.every(isMissing) && existsSync(report.path))
      return { summary, notices: ['No input exists, so the folder was left as it is, and nothing was pruned.'] };

    const notices = [
      ...(options.prune ? prune(pruner) : []),
      ...targets.flatMap((target) => writeListings(folder, target, pipeline)),
      ...writeWorksheet(folder, questions.rows, pipeline.answers?.sheet),
      ...(options.shard ? [] : unusedAnswers.notices),
      ...(questions.rows.length > 0
        ? [`${join(options.out, WORKSHEET_FILE)} has ${plural(questions.rows.length, 'open question')}.`]
        : []),
    ];
    page.write(html.finish(summary));
    report.commit();
    page.commit();
    folder.commit();
    return { summary, notices };
  } finally {
    folder.close();
  }
}

function prune(pruner: Pruner): string[] {
  if (!pruner.isSafe) return ['Nothing was pruned, because an input failed and its records may only seem to be gone.'];
  return pruner.prune().map((file) => `Removed ${file}, whose source is gone.`);
}
