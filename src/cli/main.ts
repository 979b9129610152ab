import { Command, CommanderError } from 'commander';
import { UsageError } from '../model/errors.js';
import { packageVersion } from '../syntax/data/files.js';
import { defineAudit } from './commands/audit.js';
import { defineCheck } from './commands/check.js';
import { defineConvert } from './commands/convert.js';
import { defineDoi } from './commands/doi.js';
import { defineInit } from './commands/init.js';
import { defineMapping } from './commands/mapping.js';
import { definePage } from './commands/page.js';
import { defineReport } from './commands/report.js';
import { defineServe } from './commands/serve.js';
import { examples, type CommandDefinition } from './options.js';
import { EXIT, say, type ExitStatus, type Terminal } from './terminal.js';

const COMMANDS: readonly CommandDefinition[] = [
  defineConvert,
  defineAudit,
  defineCheck,
  defineDoi,
  defineServe,
  defineReport,
  definePage,
  defineMapping,
  defineInit,
];

const EXIT_STATUSES = `
Exit status:
  0  every record is ready, or passed
  1  some record is incomplete, failed or unreadable
  2  wrong usage, settings or mapping, or the output cannot be written`;

/** Runs the command line. `args` are what follows `isowalk`. */
export async function main(args: readonly string[], terminal: Terminal): Promise<ExitStatus> {
  let status: ExitStatus = EXIT.ok;
  const program = new Command('isowalk')
    .description('Converts ISO 19115 metadata to DataCite, MEDIN and DCAT, and says what each conversion lost.')
    .version(packageVersion())
    .addHelpText(
      'after',
      `${examples('isowalk init', 'isowalk convert records --out out', 'isowalk convert --help')}\n${EXIT_STATUSES}`,
    )
    .configureOutput({
      writeOut: (text) => terminal.stdout.write(text),
      writeErr: (text) => terminal.stderr.write(text),
    })
    .exitOverride();
  for (const define of COMMANDS) define(program, terminal, (result) => (status = result));

  try {
    await program.parseAsync(args, { from: 'user' });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.ok : EXIT.usage;
    if (!(error instanceof UsageError)) throw error;
    say(terminal, error.message);
    return EXIT.usage;
  }
}
