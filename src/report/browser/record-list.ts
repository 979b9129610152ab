import { resultIn } from './data.js';
import { figure, h, paged, plural, table } from './dom.js';
import { choicesOf, filtered, searchFor } from './filter-form.js';
import { fitMark, FITS, mark, statusMark } from './marks.js';
import { kindOf } from './rankings.js';
import { currentRoute, linkTo } from './route.js';

const STATUSES = [
  ['ready', 'Ready'],
  ['incomplete', 'Incomplete'],
  ['unreadable', 'Could not be read'],
  ['surveyed', 'Not ISO: paths only'],
];
/** Filters that only a link from the overview sets. */
const LINKED = {
  finding: 'With the finding',
  dialect: 'In the dialect',
  different: 'Published and corrected paths differ on',
  disputed: 'The paths and the trace disagree on',
};

export function recordList(run, filters) {
  const menus = [
    ['target', 'Target', choicesOf(run.targets)],
    ['status', 'Status', STATUSES],
    ['concept', 'Concept', choicesOf(run.concepts.keys())],
    ['fit', 'Fit', [['lossy', 'Fit 2 or 3'], ...Object.entries(FITS)]],
  ];
  const draw = (chosen) => {
    const records = run.records.filter(recordTest(run, chosen));
    const targets = run.targets.filter((target) => !chosen.target || target === chosen.target);
    const drawTable = (shown) =>
      table(
        ['Record', ...targets],
        shown.map((record) => recordRow(record, targets, chosen)),
        'records',
      );
    return [
      `${figure(records.length)} of ${plural(run.records.length, 'record')}`,
      records.length > 0 && paged(records, 100, drawTable),
    ];
  };
  return [
    h('h1', {}, 'Records'),
    Object.keys(LINKED).map((name) => filters[name] && linkedFilter(name, filters[name])),
    filtered({ view: 'records', filters, searchLabel: 'Search titles, identifiers and files', menus, draw }),
  ];
}

function linkedFilter(name, value) {
  const link = linkTo('records', {}, 'Remove this filter');
  // The other filters may have changed since the link was drawn.
  link.addEventListener('click', () => (link.href = linkTo('records', { ...currentRoute().filters, [name]: '' }).href));
  return h('p', { class: 'chip' }, `${LINKED[name]}: `, h('b', {}, value), ' ', link);
}

function recordTest(run, { q, target, status, concept, fit, finding, dialect, different, disputed }) {
  const matches = searchFor(q);
  const concepts = concept ? [concept] : [...run.concepts.keys()];
  const fits = fit === 'lossy' ? ['2', '3'] : fit ? [fit] : ['1', '2', '3', 's'];
  const isStatusOfResult = status === 'ready' || status === 'incomplete';
  // One result must pass them all: "medin" with "incomplete" means incomplete in MEDIN.
  const resultTests = [
    target && ((result) => result.target === target),
    isStatusOfResult && ((result) => result.isReady === (status === 'ready')),
    (concept || fit) && ((result) => concepts.some((name) => fits.includes(result.fitOf(name)))),
    finding && ((result) => result.findings.some((one) => kindOf(one) === finding)),
    disputed && ((result) => result.disagreements.some((one) => one.concept === disputed)),
  ].filter(Boolean);

  return ({ source, id, title, error, results, paths }) =>
    (status !== 'unreadable' || error !== null) &&
    ((status !== 'surveyed' && !dialect) || (paths && results.length === 0)) &&
    (!dialect || paths.dialect === dialect) &&
    (!different || paths?.different.includes(different)) &&
    (resultTests.length === 0 || results.some((result) => resultTests.every((test) => test(result)))) &&
    matches(source, id, title, error);
}

function recordRow(record, targets, filters) {
  const { number, source, title, error, results, paths } = record;
  const concept = filters.concept || filters.different || filters.disputed;
  return [
    [
      linkTo(`record/${number}`, { concept, target: filters.target }, title ?? source),
      title !== null && h('small', {}, source),
      error !== null && h('p', {}, mark('unreadable'), ' ', error),
      paths && results.length === 0 && h('small', {}, `${paths.dialect}, by the ESIP paths alone`),
    ],
    ...targets.map((target) => resultCell(resultIn(record, target), filters)),
  ];
}

/** Says of each result what the list was filtered by. */
function resultCell(result, { concept, finding }) {
  if (!result) return '–';
  const { findings, losses } = result;
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const lossy = new Set(losses.map((loss) => loss.concept)).size;
  const counts = [errors > 0 && `${figure(errors)} to fix`, lossy > 0 && `loss in ${plural(lossy, 'concept')}`];
  const remarks = [
    ...losses.filter((loss) => loss.concept === concept).map(({ reason }) => reason),
    ...findings.filter((one) => kindOf(one) === finding).map(({ message }) => message),
  ];
  const shown = remarks.length > 0 ? remarks.slice(0, 3) : [counts.filter(Boolean).join(', ')];
  return [
    statusMark(result),
    concept && [' ', fitMark(result.fitOf(concept))],
    shown.map((text) => h('small', {}, text)),
  ];
}
