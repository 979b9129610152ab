import { Option } from 'commander';
import type { CheckFlags } from '../actions/check.js';
import {
  commaList,
  configOption,
  examples,
  INPUTS,
  threadsOption,
  worksheetOption,
  type CommandDefinition,
} from '../options.js';

export const defineCheck: CommandDefinition = (program, terminal, finish) => {
  program
    .command('check')
    .description('check records against metadata profiles, and say what to fix')
    .argument('<input...>', INPUTS)
    .option(
      '--profile <names>',
      'profiles or paths of your own, separated by commas (default: those that each record declares)',
      commaList,
    )
    .addOption(
      new Option('--format <format>', 'the form of the results').choices(['table', 'jsonl', 'csv']).default('table'),
    )
    .addOption(configOption())
    .addOption(worksheetOption())
    .addOption(threadsOption())
    .addHelpText(
      'after',
      `
Profiles:
  uk-pdc, magic-v1, magic-v2, agmap, medin, gemini
    judge the record as it is written
  datacite
    judges whether it can get a DOI, with the settings and the worksheet applied
${examples(
  'isowalk check records',
  'isowalk check coastline.xml --profile uk-pdc,datacite',
  'isowalk check records --profile magic-v2 --format csv > findings.csv',
  'isowalk check records --profile house-rules.yaml',
)}`,
    )
    .action(async (inputs: string[], flags: CheckFlags) => {
      const { check } = await import('../actions/check.js');
      finish(await check(inputs, flags, terminal));
    });
};
