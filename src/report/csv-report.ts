import type { ConceptFit } from '../audit/fit.js';
import type { Survey } from '../audit/paths/survey.js';
import { csvRow } from '../syntax/csv.js';
import { isPathsOnly, type ReportLine } from './report-line.js';
import type { ReportWriter } from './report-writer.js';
import { disagreementText, lossesOf } from './wording.js';

type Row<Column extends string> = Partial<Record<Column | 'target' | 'status', string | number | null>>;

/** Every record has at least one row, so that none goes missing from a spreadsheet. */
function csvReport<const Column extends string>(
  own: readonly Column[],
  rowsOf: (line: ReportLine) => Row<Column>[],
): ReportWriter {
  const columns = ['target', 'status', ...own] as const;
  return {
    start: () => csvRow(['source', 'id', 'title', ...columns, 'error', 'format']),
    add(line) {
      const { source, id, title, error, format } = line;
      const rows = rowsOf(line);
      return (rows.length > 0 ? rows : [{} as Row<Column>])
        .map((row) => csvRow([source, id, title, ...columns.map((column) => row[column]), error, format]))
        .join('');
    },
    finish: () => '',
  };
}

const found = (survey: Survey | undefined, name: string): Survey['concepts'][number] | undefined =>
  survey?.concepts.find(({ concept }) => concept === name);

function outcomeOf({ fit }: ConceptFit): string {
  if (fit === null) return 'lacks';
  return fit === 1 ? 'keeps' : 'loses';
}

/** A line for each line of `lost`, so that the cells can be read across. */
const eachLoss = ({ lost = [] }: ConceptFit, key: 'owner' | 'remedy'): string =>
  lost
    .map((loss) => loss[key] ?? '')
    .join('\n')
    .trimEnd();

const FIT_COLUMNS = [
  'concept',
  'spiral',
  'fit',
  'supplied',
  'lost',
  'dialect',
  'published_paths',
  'corrected_paths',
  'output_paths',
  'disagreement',
  'outcome',
  'owner',
  'remedy',
] as const;

/** A row for each record, target and concept. */
export const fitCsv = csvReport(FIT_COLUMNS, (line) => {
  const inSource = (concept: string): Row<'dialect' | 'published_paths' | 'corrected_paths'> => {
    const { published, corrected } = found(line.paths, concept) ?? {};
    return { dialect: line.paths?.dialect, published_paths: published, corrected_paths: corrected };
  };
  if (isPathsOnly(line))
    return (line.paths?.concepts ?? []).map(({ concept, spiral }) => ({ concept, spiral, ...inSource(concept) }));

  return Object.entries(line.targets).flatMap(
    ([target, { status, concepts, paths, disagreements = [] }]): Row<(typeof FIT_COLUMNS)[number]>[] =>
      concepts.length === 0
        ? [{ target, status }]
        : concepts.map((entry) => ({
            target,
            status,
            concept: entry.concept,
            spiral: entry.spiral,
            fit: entry.fit,
            supplied: entry.supplied?.join(', '),
            lost: lossesOf(entry, ({ reason }) => reason).join('\n'),
            outcome: outcomeOf(entry),
            owner: eachLoss(entry, 'owner'),
            remedy: eachLoss(entry, 'remedy'),
            ...inSource(entry.concept),
            output_paths: found(paths, entry.concept)?.corrected,
            disagreement: disagreements
              .filter(({ concept }) => concept === entry.concept)
              .map(disagreementText)
              .join('\n'),
          })),
  );
});

/** A row for each record, target and value, the supplied ones among them. */
export const ledgerCsv = csvReport(
  ['concept', 'line', 'path', 'value', 'fate', 'to', 'cause', 'reason', 'owner', 'remedy'],
  (line) =>
    Object.entries(line.targets).flatMap(([target, { status, values = [], supplied }]) => [
      ...values.map((entry) => ({ ...entry, target, status, to: entry.to?.join('\n') })),
      ...supplied.map(({ from, name, value, to }) => ({
        target,
        status,
        value,
        fate: 'supplied',
        to: to.join('\n'),
        cause: from,
        reason: name,
      })),
    ]),
);
