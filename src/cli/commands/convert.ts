import { Option } from 'commander';
import type { ConvertFlags } from '../actions/convert.js';
import {
  configOption,
  examples,
  INPUTS,
  repeatable,
  shardOption,
  threadsOption,
  toOption,
  wholeNumber,
  worksheetOption,
  type CommandDefinition,
} from '../options.js';

export const defineConvert: CommandDefinition = (program, terminal, finish) => {
  program
    .command('convert')
    .description('convert records, and report what each conversion kept and lost')
    .argument('<input...>', INPUTS)
    .addOption(toOption())
    .option('--out <dir>', 'the output folder; without it, one record in one target is printed')
    .addOption(configOption())
    .addOption(worksheetOption())
    .option('--ledger', 'list the fate of every source value in report.jsonl')
    .option('--show-withheld', 'in the report, give the text of values that are withheld from the outputs')
    .option('--fresh', 'reuse nothing from earlier runs')
    .option('--exclude <glob>', 'pass over files that match; may be repeated', repeatable)
    .option('--prune', 'remove outputs whose source is certainly gone')
    .option('--max-prune <n>', 'remove nothing if more than this many records would go', wholeNumber(0, 1e9))
    .option('--dry-run', 'change nothing, and list the outputs that would be added, changed and removed')
    .addOption(
      new Option('--fail-on <fault>', 'what gives the exit status 1')
        .choices(['incomplete', 'unreadable'])
        .default('incomplete'),
    )
    .addOption(shardOption())
    .addOption(threadsOption())
    .addHelpText(
      'after',
      `
Targets:
  datacite (kernel 4.0), datacite-4.1 to datacite-4.7, datacite-json, medin,
  dcat (Turtle), dcat-jsonld, dcat-rdfxml, schema-org, oai_dc,
  model (the record as a mapping sees it)
${examples(
  'isowalk convert records --out out',
  'isowalk convert coastline.xml --to datacite-4.7',
  'isowalk convert records --to medin --worksheet out/worksheet.csv --out out',
  'isowalk convert "https://example.org/csw?service=CSW" --out out --prune',
)}`,
    )
    .action(async (inputs: string[], flags: ConvertFlags) => {
      const { convert } = await import('../actions/convert.js');
      finish(await convert(inputs, flags, terminal));
    });
};
