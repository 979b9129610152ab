import { loadDialects } from '../../audit/paths/dialects.js';
import { duplicateWatch } from '../../convert/duplicates.js';
import { parseShard } from '../../io/shard.js';
import { auditDocument } from '../../jobs/audit-document.js';
import { openInputs } from '../../jobs/inputs.js';
import type { ReportLine } from '../../report/report-line.js';
import type { SettingsFlags } from '../options.js';
import { startProgress } from '../progress.js';
import type { ReportFlags } from '../report-options.js';
import type { ExitStatus, Terminal } from '../terminal.js';
import { openPipeline } from './open-pipeline.js';
import { refuseToReplace, writeReport } from './write-report.js';

export interface AuditFlags extends SettingsFlags, ReportFlags {
  readonly to?: string[];
  readonly shard?: string;
  readonly paths: boolean;
}

export async function audit(inputs: readonly string[], flags: AuditFlags, terminal: Terminal): Promise<ExitStatus> {
  const shard = flags.shard === undefined ? undefined : parseShard(flags.shard);
  const pipeline = openPipeline(flags, { to: flags.to, ledger: true });
  const { config } = pipeline.options;
  refuseToReplace(
    [...inputs, typeof config === 'string' ? config : undefined, pipeline.answers?.sheet.file],
    flags.out,
  );
  const dialects = flags.paths ? loadDialects() : [];
  const { documents, count } = openInputs(inputs, { stdin: terminal.stdin, env: terminal.env, shard });

  async function* lines(): AsyncGenerator<ReportLine> {
    // A bar would be drawn through a report that is being printed.
    const isPrinting = flags.out === undefined && ((flags.format ?? 'table') !== 'table' || flags.ledger);
    const progress = isPrinting && 'isTTY' in terminal.stdout ? undefined : await startProgress(terminal);
    const watch = duplicateWatch();
    let done = 0;
    try {
      for await (const document of documents) {
        if (document.content.kind === 'file') refuseToReplace([document.content.path], flags.out);
        for (const line of auditDocument(pipeline, dialects, document)) yield watch(line);
        progress?.update((done += 1), count);
      }
    } finally {
      progress?.stop();
    }
  }
  return writeReport(lines(), flags, terminal);
}
