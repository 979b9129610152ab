import { Option } from 'commander';
import type { ReportCommandFlags } from '../actions/report.js';
import { examples, type CommandDefinition } from '../options.js';
import { addReportOptions } from '../report-options.js';

export const defineReport: CommandDefinition = (program, terminal, finish) => {
  const command = program
    .command('report')
    .description('make one report from the report.jsonl files of earlier runs, or compare two runs')
    .argument('<file...>', 'report.jsonl files, output folders, a folder of those, or - for standard input');
  addReportOptions(command)
    .addOption(
      new Option(
        '--against <old>',
        'say what got better and worse since this run, and fail if anything got worse',
      ).conflicts(['ledger', 'totals']),
    )
    .option('--show-withheld', 'keep the text of withheld values, where the files have it')
    .addHelpText(
      'after',
      examples(
        'isowalk report shards --out report.html',
        'isowalk report out-1 out-2 --format jsonl',
        'isowalk report out/report.jsonl --out fit.csv',
        'isowalk report out --against last-week',
      ),
    )
    .action(async (paths: string[], flags: ReportCommandFlags) => {
      const { report } = await import('../actions/report.js');
      finish(await report(paths, flags, terminal));
    });
};
