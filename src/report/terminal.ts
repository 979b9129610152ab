import type { Spiral } from '../audit/concepts.js';
import { plural } from '../model/plural.js';
import type { Problem, Summary } from './summary.js';
import { fitTable } from './table/fit-table.js';
import { printable, section, wrapped } from './terminal-text.js';

const MOST_WARNINGS = 6;

/** A concept-by-target table of fit, then any `details`, then what to fix. */
export function summaryText(summary: Summary, spirals: readonly Spiral[], details: readonly string[] = []): string {
  const table = fitTable(summary.coverage, [...summary.targets.keys()], spirals);
  const sections = [table, ...details, whatToFix(summary), totals(summary)];
  return `${printable(sections.filter(Boolean).join('\n\n'))}\n`;
}

function whatToFix({ problems, errors, unreadable }: Summary): string {
  const ranked = (severity: Problem['severity']): Problem[] =>
    [...problems.values()].filter((problem) => problem.severity === severity).sort((a, b) => b.records - a.records);
  const warnings = ranked('warning');
  const withMore = (items: readonly string[], all: number): string[] =>
    all > items.length ? [...items, `  and ${all - items.length} more in the report`] : [...items];
  const unread = errors.map((error) => `  ${error}`);
  return [
    section('Could not be read', withMore(unread, unreadable)),
    section('To fix', ranked('error').map(problemText)),
    section('Worth a look', withMore(warnings.slice(0, MOST_WARNINGS).map(problemText), warnings.length)),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function problemText({ targets, records, examples }: Problem): string {
  const message = examples[0]?.message ?? '';
  const places = examples.filter((example) => example.message === message).map(({ place }) => place);
  const others = records - places.length;
  const lines = [...places, ...(others > 0 ? [`and ${plural(others, 'more record')}`] : [])].map(
    (line) => `      ${line}`,
  );
  return [wrapped(`[${[...targets].join(', ')}] ${message}`, '  '), ...lines].join('\n');
}

/** The run in one line. */
export function totals({ records, unreadable, pathsOnly, targets }: Summary): string {
  const counts = Array.from(targets, ([name, { ready, incomplete, skipped }]) =>
    [`${name} ${ready} ready`, incomplete > 0 && `${incomplete} incomplete`, skipped > 0 && `${skipped} skipped`]
      .filter(Boolean)
      .join(', '),
  );
  const all = [
    plural(records, 'record'),
    ...(unreadable > 0 ? [`${unreadable} unreadable`] : []),
    ...(pathsOnly > 0 ? [`${pathsOnly} read by the ESIP paths alone`] : []),
  ];
  return `${[all.join(', '), ...counts].join('; ')}.`;
}
