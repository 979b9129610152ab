import type { Spiral } from '../audit/concepts.js';
import type { FitCounts, Problem, Summary } from './summary.js';
import { aligned, plural, printable, wrapped } from './terminal-text.js';

const HEADINGS: Readonly<Record<Spiral, string>> = {
  mandatory: 'Mandatory',
  recommended: 'Recommended',
  optional: 'Optional',
  isowalk: 'Beyond ESIP',
};
const MOST_WARNINGS = 6;
const SCALE = 'Fit 1: all of it can be recovered. 2: it arrives, with some loss. 3: none of it arrives.';

/** A concept-by-target table of fit, then what to fix. */
export function summaryText(summary: Summary, spirals: readonly Spiral[]): string {
  const sections = [summary.targets.size > 0 ? fitTable(summary, spirals) : '', whatToFix(summary), totals(summary)];
  return `${printable(sections.filter(Boolean).join('\n\n'))}\n`;
}

function fitTable({ targets, concepts, records, unreadable }: Summary, spirals: readonly Spiral[]): string {
  const names = [...targets.keys()];
  const isSingle = records - unreadable === 1;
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
  const section = (heading: string, items: readonly string[], more: number): string[] =>
    items.length === 0
      ? []
      : [[heading, ...items, ...(more > 0 ? [`  and ${more} more in the report`] : [])].join('\n')];
  return [
    ...section(
      'Could not be read',
      errors.map((error) => `  ${error}`),
      unreadable - errors.length,
    ),
    ...section('To fix', ranked('error').map(problemText), 0),
    ...section('Worth a look', warnings.slice(0, MOST_WARNINGS).map(problemText), warnings.length - MOST_WARNINGS),
  ].join('\n\n');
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

function totals({ records, unreadable, targets }: Summary): string {
  const counts = Array.from(
    targets,
    ([name, { ready, incomplete }]) => `${name} ${ready} ready${incomplete > 0 ? `, ${incomplete} incomplete` : ''}`,
  );
  return `${[plural(records, 'record') + (unreadable > 0 ? `, ${unreadable} unreadable` : ''), ...counts].join('; ')}.`;
}
