import type { InputDocument } from '../../io/document.js';
import { parseShard } from '../../io/shard.js';
import { openInputs } from '../../jobs/inputs.js';
import { runAll } from '../../jobs/run-all.js';
import { auditTask } from '../../report/audit-task.js';
import type { ReportLine } from '../../report/report-line.js';
import { loadSettings } from '../../supply/settings/load.js';
import type { SettingsFlags } from '../options.js';
import { startProgress } from '../progress.js';
import type { ReportFlags } from '../report-options.js';
import type { ExitStatus, Terminal } from '../terminal.js';
import { commonOptions } from './open-pipeline.js';
import { refuseToReplace, writeReport } from './write-report.js';

export interface AuditFlags extends SettingsFlags, ReportFlags {
  readonly to?: string[];
  readonly shard?: string;
  readonly paths: boolean;
  readonly showWithheld?: boolean;
  readonly threads?: number;
}

export async function audit(inputs: readonly string[], flags: AuditFlags, terminal: Terminal): Promise<ExitStatus> {
  const shard = flags.shard === undefined ? undefined : parseShard(flags.shard);
  const options = commonOptions(flags);
  const task = auditTask({ ...options, to: flags.to, paths: flags.paths, showWithheld: flags.showWithheld });
  const worksheet = options.worksheet ?? loadSettings(options.config).data.worksheet;
  refuseToReplace([...inputs, options.config, worksheet], flags.out);
  const opened = openInputs(inputs, { stdin: terminal.stdin, env: terminal.env, shard });

  async function* lines(): AsyncGenerator<ReportLine> {
    // A bar would be drawn through a report that is being printed.
    const isPrinting = flags.out === undefined && ((flags.format ?? 'table') !== 'table' || flags.ledger);
    const progress = isPrinting && 'isTTY' in terminal.stdout ? undefined : await startProgress(terminal);
    let done = 0;
    const onDocument = ({ content }: InputDocument): void => {
      if (content.kind === 'file') refuseToReplace([content.path], flags.out);
      progress?.update((done += 1), opened.count);
    };
    try {
      yield* runAll(task, opened, { threads: flags.threads, onDocument });
    } finally {
      progress?.stop();
    }
  }
  return writeReport(lines(), flags, terminal);
}
