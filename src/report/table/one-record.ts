import type { LedgerEntry } from '../../audit/ledger.js';
import type { Sighting, Survey } from '../../audit/paths/survey.js';
import { excerpt } from '../../model/finding.js';
import { entryOf } from '../../model/lists.js';
import { isPathsOnly, measuredTargets, type FileReport, type ReportLine } from '../report-line.js';
import { aligned, section, wrapped } from '../terminal-text.js';
import { disagreementText, lossesOf, lossText } from '../wording.js';

export function headingOf({ source, title }: Pick<ReportLine, 'source' | 'title'>): string {
  return title === null ? source : `${source}: ${excerpt(title)}`;
}

/** All that an audit has to say about one record, beyond its fit and its findings. */
export function recordSections(line: ReportLine): string[] {
  const targets = Object.entries(line.targets);
  return [
    ...targets.map(([name, report]) => section(`Lost in ${name}`, lostLines(report))),
    section('Not from the record', suppliedLines(line)),
    line.paths ? pathsTable(line, line.paths) : '',
    section('Where the published and the corrected paths differ', differenceLines(line.paths)),
    section('Where the paths and the trace disagree', disagreementLines(line)),
  ];
}

function lostLines({ concepts }: FileReport): string[] {
  return concepts
    .filter(({ lost }) => lost)
    .flatMap((entry) => [
      `  ${entry.concept} (fit ${String(entry.fit)})`,
      ...lossesOf(entry).map((loss) => wrapped(loss, '      ')),
    ]);
}

/** Says each thing once, with the targets that it is true of. */
function byTargets({ targets }: ReportLine, textsOf: (report: FileReport) => string[]): string[] {
  const texts = new Map<string, Set<string>>();
  for (const [name, report] of Object.entries(targets))
    for (const text of textsOf(report)) entryOf(texts, text, () => new Set()).add(name);
  return Array.from(texts, ([text, names]) => wrapped(`[${[...names].join(', ')}] ${text}`, '  '));
}

const suppliedLines = (line: ReportLine): string[] =>
  byTargets(line, ({ supplied }) => supplied.map(({ from, name }) => `${from}: ${name}`));

const disagreementLines = (line: ReportLine): string[] =>
  byTargets(line, ({ disagreements = [] }) => disagreements.map((one) => `${one.concept}: ${disagreementText(one)}`));

function pathsTable(line: ReportLine, { title, concepts }: Survey): string {
  const count = (found: number | null | undefined): string => String(found ?? '·');
  const outputs = Object.entries(line.targets).filter(([, { paths }]) => paths);
  const withValues = isPathsOnly(line);
  const table = aligned([
    [
      `ESIP paths for ${title}`,
      'published',
      'corrected',
      ...(withValues ? ['first value'] : outputs.map(([name]) => name)),
    ],
    ...concepts.map(({ concept, published, corrected, first, failed }) => [
      `  ${concept}`,
      count(published) + (failed ? '!' : ''),
      count(corrected),
      ...(withValues
        ? [first?.value ?? '']
        : outputs.map(([, { paths }]) => count(paths?.concepts.find((other) => other.concept === concept)?.corrected))),
    ]),
  ]);
  const inOutputs = outputs.length > 0 ? ', and the corrected paths in each output' : '';
  const failure = concepts.some(({ failed }) => failed) ? ' !: a published path could not be evaluated.' : '';
  return `${table}\n\nHow many values the paths find in the record${inOutputs}.\n·: the tables have no path for it.${failure}`;
}

function differenceLines(survey: Survey | undefined): string[] {
  const sightings = (verb: string, list: readonly Sighting[]): string[] =>
    list.map(({ value, line }) => `      ${verb}${line ? ` line ${line}` : ''}: ${value}`);
  return (survey?.concepts ?? []).flatMap(({ concept, difference }) =>
    difference
      ? [
          wrapped(`${concept}: ${difference.reason}`, '  '),
          ...sightings('They miss', difference.missed),
          ...sightings('They wrongly take', difference.mistaken),
        ]
      : [],
  );
}

/** Each source value, with its fate in each target. */
export function ledgerText(line: ReportLine): string {
  const targets = measuredTargets(line);
  const width = Math.max(...targets.map(([name]) => name.length));
  const entries = (targets[0]?.[1].values ?? []).flatMap(({ line: number, path, value }, index) => [
    `  line ${number}: ${excerpt(value)}`,
    `      ${path}`,
    ...targets.map(([name, { values }]) => `      ${name.padEnd(width)}  ${fateText(values?.[index])}`),
  ]);
  return entries.length > 0 ? `${section(`Ledger of ${headingOf(line)}`, entries)}\n\n` : '';
}

function fateText(entry: LedgerEntry | undefined): string {
  const { fate = '', to, reason } = entry ?? {};
  return `${fate}${to ? ` to ${to.join(', ')}` : ''}${reason ? `: ${lossText({ ...entry, reason })}` : ''}`;
}
