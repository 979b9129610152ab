import { examples, type CommandDefinition } from '../options.js';

export const defineMapping: CommandDefinition = (program, terminal, finish) => {
  program
    .command('mapping')
    .description('work on a mapping of your own')
    .command('test')
    .description('run the examples kept beside a mapping, and list the rows that none of them reaches')
    .argument('<mapping>', 'the path of a mapping, or a built-in target')
    .addHelpText(
      'after',
      `
The examples of card.yaml are in card.examples.yaml, and likewise for each file that it includes.
${examples('isowalk mapping test card.yaml', 'isowalk mapping test datacite')}`,
    )
    .action(async (mapping: string) => {
      const { testMapping } = await import('../actions/mapping-test.js');
      finish(testMapping(mapping, terminal));
    });
};
