import { Option } from 'commander';
import { STATES } from '../../jobs/doi/states.js';
import type { DoiSyncFlags } from '../actions/doi-sync.js';
import { commaList, configOption, examples, INPUTS, worksheetOption, type CommandDefinition } from '../options.js';

export const defineDoi: CommandDefinition = (program, terminal, finish) => {
  program
    .command('doi')
    .description('register and update DOIs at DataCite')
    .addHelpText('after', examples('isowalk doi sync records', 'isowalk doi sync --help'))
    .command('sync')
    .description('show what DataCite needs in order to match the records, and with --write send it')
    .argument('<input...>', INPUTS)
    .option('--write', 'make the changes; without it, they are only shown')
    .addOption(
      new Option('--state <state>', 'the state to bring DOIs up to; one that has left draft can never be deleted')
        .choices(STATES)
        .default('draft'),
    )
    .option('--production', "use DataCite's production service in place of its test service")
    .option('--endpoint <url>', "another address of DataCite's REST API")
    .option('--hide', 'with --state registered, take findable DOIs back to registered')
    .option('--adopt <dois>', 'these DOIs belong to the records that give them, despite DataCite or the log', commaList)
    .option('--log <file>', 'the log of what was sent (default: isowalk-doi-log.jsonl, beside the settings)')
    .addOption(new Option('--format <format>', 'how to show the plan').choices(['table', 'jsonl']).default('table'))
    .addOption(configOption())
    .addOption(worksheetOption())
    .addHelpText(
      'after',
      `
Environment:
  DATACITE_USERNAME, DATACITE_PASSWORD  the repository's identifier and password
${examples(
  'isowalk doi sync records',
  'isowalk doi sync records --write',
  'isowalk doi sync records --production --state findable',
  'isowalk doi sync records --production --state findable --write',
)}`,
    )
    .action(async (inputs: string[], flags: DoiSyncFlags) => {
      const { doiSync } = await import('../actions/doi-sync.js');
      finish(await doiSync(inputs, flags, terminal));
    });
};
