import { InvalidArgumentError } from 'commander';
import { DUBLIN_CORE_PREFIX, METADATA_PREFIX } from '../../jobs/serve/oai/protocol.js';
import type { ServeFlags } from '../actions/serve.js';
import { configOption, examples, wholeNumber, type CommandDefinition } from '../options.js';

const checked =
  (isValid: (text: string) => boolean, advice: string) =>
  (text: string): string => {
    if (!isValid(text)) throw new InvalidArgumentError(advice);
    return text;
  };

// Node would take an empty host for every address of the machine.
const host = checked((text) => /^\S+$/.test(text), 'Give an address of this machine, such as 127.0.0.1.');
const name = checked((text) => text.trim() !== '', 'Give a name.');
const email = checked((text) => /^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(text), 'Give an email address.');
const domain = checked((text) => /^[a-z][a-z\d.-]*$/i.test(text), 'Give a domain name, such as data.example.org.');
const baseUrl = checked(
  (text) => /^https?:\/\/[^\s?#]+$/.test(text) && URL.canParse(text),
  'Give a web address with no query, such as https://data.example.org/oai.',
);
const isoPrefix = checked(
  (text) => METADATA_PREFIX.test(text) && text !== DUBLIN_CORE_PREFIX,
  `Give a name of letters, digits, dots, hyphens and underscores, other than ${DUBLIN_CORE_PREFIX}.`,
);

export const defineServe: CommandDefinition = (program, terminal, finish) => {
  program
    .command('serve')
    .description('serve the ready MEDIN records of an output folder, as a web folder and by OAI-PMH')
    .argument('<dir>', 'the folder that convert wrote to')
    .option('--port <n>', 'the port to listen on, or 0 for any free one', wholeNumber(0, 65535), 8080)
    .option('--host <address>', 'the address to listen on, or 0.0.0.0 for all', host, '127.0.0.1')
    .option('--base-url <url>', 'the public address of /oai, if there is a proxy in front', baseUrl)
    .option('--repository-name <name>', "the name that harvesters show (default: the settings' catalogue title)", name)
    .option('--repository-id <domain>', 'the middle of each identifier, oai:<domain>:<record>', domain, 'isowalk')
    .option('--admin-email <address>', "whom harvesters write to (default: the settings' metadata contact)", email)
    .option('--iso-prefix <prefix>', 'the metadataPrefix of the MEDIN records', isoPrefix, 'iso19139')
    .option('--page-size <n>', 'the most records in one OAI-PMH reply', wholeNumber(1, 1000), 100)
    .addOption(configOption())
    .addHelpText(
      'after',
      examples(
        'isowalk serve out',
        'isowalk serve out --port 9000 --iso-prefix medin --admin-email data@example.org',
        'isowalk serve out --base-url https://data.example.org/oai --repository-id data.example.org',
      ),
    )
    .action(async (dir: string, flags: ServeFlags) => {
      const { serve } = await import('../actions/serve.js');
      finish(await serve(dir, flags, terminal));
    });
};
