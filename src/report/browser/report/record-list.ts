import { plural } from '../../../model/plural.js';
import { figure, h, small, type Content } from '../parts/dom.js';
import { choicesOf, filtered, type Choice } from '../parts/filter-form.js';
import { fitMark, FITS, mark } from '../parts/marks.js';
import { addressOf, currentRoute, linkTo, type Filters } from '../parts/route.js';
import { pagedTable, type Row } from '../parts/table.js';
import { kindOf } from '../run/rankings.js';
import { isSurveyed, resultIn, type Result, type Run, type RunRecord } from '../run/run.js';
import { recordTest } from './record-filter.js';

const STATUS_CHOICES: Choice[] = [
  ['ready', 'Ready'],
  ['incomplete', 'Incomplete'],
  ['skipped', 'Skipped'],
  ['unreadable', 'Could not be read'],
  ['surveyed', 'Not ISO: paths only'],
];
const FIT_CHOICES: Choice[] = [
  ['lossy', 'Fit 2 or 3'],
  ['lacking', 'The record lacks it, supplied or not'],
  ['unsupplied', 'In neither the record nor any output'],
  ...Object.entries(FITS),
];
/** Filters that only a link from another view sets. */
const LINKED = {
  finding: 'With the finding',
  reason: 'With the loss',
  remedy: 'With the remedy',
  spiral: 'In the spiral',
  dialect: 'In the dialect',
  different: 'Published and corrected paths differ on',
  disputed: 'The paths and the trace disagree on',
};

export function recordList(run: Run): Content {
  const { filters } = currentRoute();
  return [
    h('h1', {}, 'Records'),
    Object.entries(LINKED).map(([name, label]) => filters[name] && linkedFilter(name, label, filters[name])),
    filtered({
      searchLabel: 'Search titles, identifiers and files',
      menus: [
        { name: 'target', label: 'Target', choices: choicesOf(run.targets) },
        { name: 'status', label: 'Status', choices: STATUS_CHOICES },
        { name: 'concept', label: 'Concept', choices: choicesOf(run.concepts.keys()) },
        { name: 'fit', label: 'Fit', choices: FIT_CHOICES },
      ],
      draw(chosen) {
        const records = run.records.filter(recordTest(run, chosen));
        const targets = run.targets.filter((target) => !chosen.target || target === chosen.target);
        const rowOf = (record: RunRecord): Row => recordRow(record, targets, chosen);
        const columns = ['Record', ...targets];
        return {
          count: `${figure(records.length)} of ${plural(run.records.length, 'record')}`,
          list: records.length > 0 && pagedTable(records, { columns, rowOf, first: 100, kind: 'records' }),
        };
      },
    }),
  ];
}

function linkedFilter(name: string, label: string, value: string): Content {
  const link = linkTo('records', {}, 'Remove this filter');
  // The other filters may have changed since the link was drawn.
  link.addEventListener('click', () => (link.href = addressOf('records', { ...currentRoute().filters, [name]: '' })));
  return h('p', { class: 'chip' }, `${label}: `, h('b', {}, value), ' ', link);
}

function recordRow(record: RunRecord, targets: readonly string[], filters: Filters): Row {
  const { number, source, title, error, paths } = record;
  const concept = [filters.concept, filters.different, filters.disputed].find(Boolean);
  return [
    [
      linkTo(`record/${number}`, { concept, target: filters.target }, title ?? source),
      title !== null && small(source),
      error !== null && h('p', {}, mark('unreadable'), ' ', error),
      isSurveyed(record) && small(paths?.dialect, ', by the ESIP paths alone'),
    ],
    ...targets.map((target) => resultCell(resultIn(record, target), filters)),
  ];
}

/** Says of each result what the list was filtered by. */
function resultCell(result: Result | undefined, { concept, finding }: Filters): Content {
  if (!result) return '–';
  const { status, findings, losses } = result;
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const lossy = new Set(losses.map((loss) => loss.concept)).size;
  const counts = [errors > 0 && `${figure(errors)} to fix`, lossy > 0 && `loss in ${plural(lossy, 'concept')}`];
  const remarks = [
    ...losses.filter((loss) => loss.concept === concept).map(({ reason }) => reason),
    ...findings.filter((one) => kindOf(one) === finding).map(({ message }) => message),
  ];
  const shown = remarks.length > 0 ? remarks.slice(0, 3) : [counts.filter(Boolean).join(', ')];
  return [
    mark(status),
    concept && status !== 'skipped' && [' ', fitMark(result.fitOf(concept))],
    shown.map((text) => small(text)),
  ];
}
