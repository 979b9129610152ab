import { join } from 'node:path';
import type { Pipeline } from '../convert/pipeline.js';
import { htmlReport } from '../report/html/page.js';
import { Summary } from '../report/summary.js';
import { plural } from '../report/terminal-text.js';
import { convertAll } from './convert-all.js';
import { duplicateWatch } from './duplicates.js';
import { writeListings } from './folder/listings.js';
import { OutputFolder } from './folder/output-folder.js';
import { Pruner } from './folder/prune.js';
import { Questions, WORKSHEET_FILE, writeWorksheet } from './folder/worksheet-file.js';
import { openInputs, type InputOptions } from './inputs.js';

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

/** Converts inputs into a folder, with its reports, worksheet and listings. */
export async function convertToFolder(
  pipeline: Pipeline,
  inputs: readonly string[],
  options: FolderOptions,
): Promise<FolderResult> {
  const folder = new OutputFolder(options.out, inputs, options.shard);
  try {
    const opened = openInputs(inputs, { ...options, exclude: options.out });
    const [summary, pruner, watch] = [new Summary(), new Pruner(folder), duplicateWatch()];
    const report = folder.begin('report.jsonl');
    const [page, html] = [folder.begin('report.html'), htmlReport({ withDetails: false })];
    page.write(html.start());
    const questions = new Questions();
    const unusedAnswers = new Set(pipeline.answers?.lines);
    let done = 0;

    for await (const { document, records } of convertAll(pipeline, opened, options.threads)) {
      const unreadableBefore = summary.unreadable;
      for (const converted of records) {
        const line = watch(folder.store(converted, document, pipeline.targets));
        report.write(`${JSON.stringify(line)}\n`);
        page.write(html.add(line));
        summary.add(line);
        questions.add(converted.questions);
        for (const answerLine of converted.answerLines) unusedAnswers.delete(answerLine);
      }
      pruner.saw(document, summary.unreadable === unreadableBefore);
      options.onProgress?.((done += 1), opened.count);
    }

    const notices = [
      ...(options.prune ? prune(pruner) : []),
      ...pipeline.targets.flatMap((target) => writeListings(folder, target, pipeline)),
      ...writeWorksheet(folder, questions.rows, pipeline.answers?.sheet),
      ...(options.shard ? [] : unusedNotice(pipeline, unusedAnswers)),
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

function unusedNotice({ answers }: Pipeline, lines: ReadonlySet<number>): string[] {
  if (!answers || lines.size === 0) return [];
  const first = [...lines].reduce((a, b) => Math.min(a, b));
  return [
    `${answers.sheet.file}:${first}: No record of this run has this identifier and file name, so ${plural(lines.size, 'answer')} in all went unused.`,
  ];
}
