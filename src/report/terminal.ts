import type { Spiral } from '../audit/concepts.js';
import { plural } from '../model/plural.js';
import type { FitCounts, Problem, Summary } from './summary.js';
import { aligned, printable, section, wrapped } from './terminal-text.js';

const HEADINGS: Readonly<Record<Spiral, string>> = {
  mandatory: 'Mandatory',
  recommended: 'Recommended',
  optional: 'Optional',
  isowalk: 'Beyond ESIP',
};
const MOST_WARNINGS = 6;
const SCALE = 'Fit 1: all of it can be recovered. 2: it arrives, with some loss. 3: none of it arrives.';

/** A concept-by-target table of fit, then any `details`, then what to fix. */
export function summaryText(summary: Summary, spirals: readonly Spiral[], details: readonly string[] = []): string {
  const table = summary.targets.size > 0 ? fitTable(summary, spirals) : '';
  const sections = [table, ...details, whatToFix(summary), totals(summary)];
  return `${printable(sections.filter(Boolean).join('\n\n'))}\n`;
}

function fitTable({ targets, concepts, records, unreadable, pathsOnly }: Summary, spirals: readonly Spiral[]): string {
  const names = [...targets.keys()];
  const isSingle = records - unreadable - pathsOnly === 1;
  const width = Math.max(2, String(records).length);
  const columns = (cells: readonly (string | number)[]): string =>
    cells.map((cell) => String(cell || '·').padStart(width)).join(' ');
  const cell = (counts: FitCounts | undefined): string => {
    const { fits = { 1: 0, 2: 0, 3: 0 }, supplied = 0 } = counts ?? {};
    if (!isSingle) return columns([fits[1], fits[2], fits[3], supplied]);
    return String(([1, 2, 3] as const).find((fit) => fits[fit] > 0) ?? (supplied ? 'supplied' : '·'));
  };

  const rows = spirals.flatMap((spiral) => [
    [HEADINGS[spiral]],
    ...[...concepts]
      .filter(([, concept]) => concept.spiral === spiral)
      .map(([name, { byTarget }]) => [`  ${name}`, ...names.map((target) => cell(byTarget.get(target)))]),
  ]);
  const header = isSingle
    ? [['Fit', ...names]]
    : [
        ['', ...names],
        ['Records with fit', ...names.map(() => columns([1, 2, 3, 'S']))],
      ];
  const key = isSingle ? '·: the record does not have it.' : 'S: the record lacks it, and it was supplied.';
  return `${aligned([...header, ...rows])}\n\n${SCALE}\n${key}`;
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
  const counts = Array.from(
    targets,
    ([name, { ready, incomplete }]) => `${name} ${ready} ready${incomplete > 0 ? `, ${incomplete} incomplete` : ''}`,
  );
  const all = [
    plural(records, 'record'),
    ...(unreadable > 0 ? [`${unreadable} unreadable`] : []),
    ...(pathsOnly > 0 ? [`${pathsOnly} read by the ESIP paths alone`] : []),
  ];
  return `${[all.join(', '), ...counts].join('; ')}.`;
}
