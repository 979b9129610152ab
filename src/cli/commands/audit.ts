import type { AuditFlags } from '../actions/audit.js';
import {
  configOption,
  examples,
  INPUTS,
  shardOption,
  threadsOption,
  toOption,
  worksheetOption,
  type CommandDefinition,
} from '../options.js';
import { addReportOptions } from '../report-options.js';

export const defineAudit: CommandDefinition = (program, terminal, finish) => {
  const command = program
    .command('audit')
    .description('say what converting records would keep and lose, without writing any output')
    .argument('<input...>', INPUTS)
    .addOption(toOption());
  addReportOptions(command)
    .addOption(configOption())
    .addOption(worksheetOption())
    .addOption(shardOption())
    .addOption(threadsOption())
    .option('--show-withheld', 'give the text of values that are withheld from the outputs')
    .option('--no-paths', 'leave out the ESIP paths, which is quicker')
    .addHelpText(
      'after',
      `
A record in another dialect of the ESIP tables, such as DataCite, DIF, EML or
CSDGM, is not converted: the audit says which concepts it holds.
${examples(
  'isowalk audit coastline.xml',
  'isowalk audit records --out audit.html',
  'isowalk audit records --to datacite --max-fit 2',
  'isowalk audit coastline.xml --format csv --ledger',
)}`,
    )
    .action(async (inputs: string[], flags: AuditFlags) => {
      const { audit } = await import('../actions/audit.js');
      finish(await audit(inputs, flags, terminal));
    });
};
