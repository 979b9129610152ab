import { duplicateWatch } from '../../convert/duplicates.js';
import { findReports, readReport } from '../../jobs/stored-reports.js';
import { UsageError } from '../../model/errors.js';
import { plural } from '../../model/plural.js';
import { Comparison } from '../../report/compare/comparison.js';
import { measuredTargets, type ReportLine } from '../../report/report-line.js';
import { withoutWithheld } from '../../report/withholding.js';
import type { ReportFlags } from '../report-options.js';
import { say, type ExitStatus, type Terminal } from '../terminal.js';
import { refuseToReplace, writeReport } from './write-report.js';

export interface ReportCommandFlags extends ReportFlags {
  readonly against?: string;
  readonly showWithheld?: boolean;
}

export async function report(
  paths: readonly string[],
  flags: ReportCommandFlags,
  terminal: Terminal,
): Promise<ExitStatus> {
  const files = findReports(paths);
  const earlier = flags.against === undefined ? undefined : findReports([flags.against]);
  refuseToReplace([...files, ...(earlier ?? [])], flags.out);
  if (files.includes('-') && flags.against === '-')
    throw new UsageError('Only one of the two runs can be standard input.');
  const comparison = earlier && (await comparisonWith(earlier, terminal));
  const duplicates = { count: 0, first: '' };

  async function* lines(): AsyncGenerator<ReportLine> {
    const watch = duplicateWatch();
    for (const file of files) {
      for await (const line of readReport(file, terminal.stdin)) {
        if (flags.ledger && measuredTargets(line).some(([, { values }]) => !values))
          throw new UsageError(`${file}: It has no ledger. Run convert with --ledger, or leave out --ledger here.`);
        const watched = watch(line);
        if (watched !== line) {
          duplicates.count += 1;
          duplicates.first ||= line.source;
        }
        yield flags.showWithheld ? watched : withoutWithheld(watched);
      }
    }
  }

  const status = await writeReport(lines(), flags, terminal, comparison);
  if (duplicates.count > 0)
    say(
      terminal,
      `${plural(duplicates.count, 'record')} had the file identifier of an earlier one, the first being ${duplicates.first}.`,
    );
  return status;
}

async function comparisonWith(files: readonly string[], { stdin }: Terminal): Promise<Comparison> {
  const comparison = new Comparison();
  for (const file of files) for await (const line of readReport(file, stdin)) comparison.addEarlier(line);
  return comparison;
}
