import { examples, type CommandDefinition } from '../options.js';

export const defineInit: CommandDefinition = (program, terminal, finish) => {
  program
    .command('init')
    .description('write a commented settings file')
    .argument('[file]', 'where to write it (default: isowalk.config.yaml)')
    .addHelpText('after', examples('isowalk init'))
    .action(async (file: string | undefined) => {
      const { init } = await import('../actions/init.js');
      finish(init(file, terminal));
    });
};
