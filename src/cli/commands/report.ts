import { examples, type CommandDefinition } from '../options.js';
import { addReportOptions, type ReportFlags } from '../report-options.js';

export const defineReport: CommandDefinition = (program, terminal, finish) => {
  const command = program
    .command('report')
    .description('make one report from the report.jsonl files of earlier runs, such as shards')
    .argument('<file...>', 'report.jsonl files, output folders, a folder of those, or - for standard input');
  addReportOptions(command)
    .addHelpText(
      'after',
      examples(
        'isowalk report shards --out report.html',
        'isowalk report out-1 out-2 --format jsonl',
        'isowalk report out/report.jsonl --out fit.csv',
      ),
    )
    .action(async (paths: string[], flags: ReportFlags) => {
      const { report } = await import('../actions/report.js');
      finish(await report(paths, flags, terminal));
    });
};
