import { Option, type Command } from 'commander';
import { STATES } from '../../jobs/doi/states.js';
import type { DoiStampFlags } from '../actions/doi-stamp.js';
import type { DoiRestoreFlags, DoiSyncFlags } from '../actions/doi-sync.js';
import { commaList, configOption, examples, INPUTS, worksheetOption, type CommandDefinition } from '../options.js';

const logOption = (): Option =>
  new Option('--log <file>', 'the log of what was sent (default: isowalk-doi-log.jsonl, beside the settings)');

/** What every command that talks to DataCite takes. */
function withService(command: Command): Command {
  return command
    .option('--write', 'make the changes; without it, they are only shown')
    .option('--production', "use DataCite's production service in place of its test service")
    .option('--endpoint <url>', "another address of DataCite's REST API")
    .addOption(logOption())
    .addOption(new Option('--format <format>', 'how to show the plan').choices(['table', 'jsonl']).default('table'))
    .addOption(configOption())
    .addHelpText(
      'after',
      "\nEnvironment:\n  DATACITE_USERNAME, DATACITE_PASSWORD  the repository's identifier and password",
    );
}

export const defineDoi: CommandDefinition = (program, terminal, finish) => {
  const doi = program
    .command('doi')
    .description('register and update DOIs at DataCite')
    .addHelpText('after', examples('isowalk doi sync records', 'isowalk doi sync --help'));

  withService(doi.command('sync'))
    .description('show what DataCite needs in order to match the records, and with --write send it')
    .argument('<input...>', INPUTS)
    .addOption(
      new Option('--state <state>', 'the state to bring DOIs up to; one that has left draft can never be deleted')
        .choices(STATES)
        .default('draft'),
    )
    .option('--matches <file>', 'a sheet for matching records with existing DOIs; a dry run adds its questions')
    .option('--adopt <dois>', 'these DOIs belong to the records that give them, despite DataCite or the log', commaList)
    .option('--replace', 'let the record win over whatever was added or changed at DataCite')
    .option('--hide', 'with --state registered, take findable DOIs back to registered')
    .option('--unhide <dois>', 'make these hidden DOIs findable again', commaList)
    .option('--to <mapping>', 'the path of your own mapping, which extends datacite-json')
    .addOption(worksheetOption())
    .addHelpText(
      'after',
      examples(
        'isowalk doi sync records --matches matches.csv',
        'isowalk doi sync records --matches matches.csv --write',
        'isowalk doi sync records --production --state findable',
        'isowalk doi sync records --production --state findable --write',
      ),
    )
    .action(async (inputs: string[], flags: DoiSyncFlags) => {
      const { doiSync } = await import('../actions/doi-sync.js');
      finish(await doiSync(inputs, flags, terminal));
    });

  withService(doi.command('restore'))
    .description('show what DataCite held before a sync updated a DOI, and with --write send that back')
    .argument('<doi>', 'the DOI')
    .option('--before <time>', 'the write to go back before, such as 2026-03-31 (default: the last sync)')
    .addHelpText('after', examples('isowalk doi restore 10.5072/abc', 'isowalk doi restore 10.5072/abc --write'))
    .action(async (name: string, flags: DoiRestoreFlags) => {
      const { doiRestore } = await import('../actions/doi-sync.js');
      finish(await doiRestore(name, flags, terminal));
    });

  doi
    .command('stamp')
    .description('put each DOI that the log shows into its record, and change nothing else')
    .argument('<input...>', 'files or folders')
    .addOption(new Option('--out <dir>', 'the folder for a copy of the records').conflicts('inPlace'))
    .option('--in-place', 'change the records themselves')
    .addOption(logOption())
    .addOption(configOption())
    .addHelpText('after', examples('isowalk doi stamp records --out stamped', 'isowalk doi stamp records --in-place'))
    .action(async (inputs: string[], flags: DoiStampFlags) => {
      const { doiStamp } = await import('../actions/doi-stamp.js');
      finish(doiStamp(inputs, flags, terminal));
    });
};
