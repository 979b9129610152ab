import type { PageFlags } from '../actions/page.js';
import { configOption, examples, toOption, type CommandDefinition } from '../options.js';

export const definePage: CommandDefinition = (program, terminal, finish) => {
  program
    .command('page')
    .description('write one HTML file in which anyone can try a record, with your settings in it')
    .requiredOption('--out <file>', 'where to write it')
    .addOption(toOption())
    .addOption(configOption())
    .addHelpText('after', examples('isowalk page --out isowalk.html'))
    .action(async (flags: PageFlags) => {
      const { page } = await import('../actions/page.js');
      finish(page(flags, terminal));
    });
};
