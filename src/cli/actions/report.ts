import { duplicateWatch } from '../../convert/duplicates.js';
import { findReports, readReport } from '../../jobs/stored-reports.js';
import { UsageError } from '../../model/errors.js';
import { plural } from '../../model/plural.js';
import type { ReportLine } from '../../report/report-line.js';
import type { ReportFlags } from '../report-options.js';
import { say, type ExitStatus, type Terminal } from '../terminal.js';
import { refuseToReplace, writeReport } from './write-report.js';

export async function report(paths: readonly string[], flags: ReportFlags, terminal: Terminal): Promise<ExitStatus> {
  const files = findReports(paths);
  refuseToReplace(files, flags.out);
  const duplicates = { count: 0, first: '' };

  async function* lines(): AsyncGenerator<ReportLine> {
    const watch = duplicateWatch();
    for (const file of files) {
      for await (const line of readReport(file, terminal.stdin)) {
        if (flags.ledger && Object.values(line.targets).some(({ values }) => !values))
          throw new UsageError(`${file}: It has no ledger. Run convert with --ledger, or leave out --ledger here.`);
        const watched = watch(line);
        if (watched !== line) {
          duplicates.count += 1;
          duplicates.first ||= line.source;
        }
        yield watched;
      }
    }
  }

  const status = await writeReport(lines(), flags, terminal);
  if (duplicates.count > 0)
    say(
      terminal,
      `${plural(duplicates.count, 'record')} had the file identifier of an earlier one, the first being ${duplicates.first}.`,
    );
  return status;
}
