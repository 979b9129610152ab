import { figure, h, note, paged, pathText, plural, section, table } from './dom.js';
import { choicesOf, filtered, searchFor } from './filter-form.js';
import { mark } from './marks.js';

const CAUSES = {
  'no-place': 'The target has no place',
  'only-one': 'The target allows only one',
  withheld: 'Withheld',
  replaced: 'Replaced from the worksheet',
  malformed: 'Malformed',
  nil: 'Says only why a field is empty',
  'not-read': 'Not read by isowalk',
  unmapped: 'Missing from the mapping',
};
const LONG_VALUE = 300;

/** A record's source values beside their fates. */
export function ledgerSection(run, record, { values }, filters) {
  const targets = record.results.map(({ target }) => target);
  const causes = new Set(values.flatMap(({ fates }) => fates.flatMap(({ cause }) => cause ?? [])));
  const menus = [
    ['target', 'Target', choicesOf(targets)],
    ['concept', 'Concept', choicesOf(run.concepts.keys())],
    [
      'fate',
      'Fate',
      [
        ['lost', 'Any loss'],
        ['carried', 'Carried'],
        ['changed', 'Changed'],
        ['dropped', 'Dropped'],
      ],
    ],
    ['cause', 'Why dropped', Array.from(causes, (cause) => [cause, CAUSES[cause] ?? cause])],
  ];
  const draw = ({ q, target, concept, fate, cause }) => {
    const chosen = (list) => list.filter((_, index) => !target || targets[index] === target);
    const matches = searchFor(q);
    const isWanted = (one) =>
      (!fate || (fate === 'lost' ? Boolean(one.reason) : one.fate === fate)) && (!cause || one.cause === cause);
    const found = values.filter(
      (entry) =>
        (!concept || entry.concept === concept) &&
        chosen(entry.fates).some(isWanted) &&
        matches(
          entry.value,
          entry.path,
          chosen(entry.fates).map(({ to, reason }) => [to, reason]),
        ),
    );
    const rowOf = (entry) => [sourceCell(entry), ...chosen(entry.fates).map(fateCell)];
    const drawTable = (shown) => table(['Source value', ...chosen(targets)], shown.map(rowOf), 'ledger');
    return [
      `${figure(found.length)} of ${plural(values.length, 'value')}`,
      found.length > 0
        ? paged(found, 100, drawTable)
        : concept && note('A value that belongs to several concepts is listed under the first.'),
    ];
  };
  const view = `record/${record.number}`;
  return section(
    'Source values and their fates',
    filtered({ view, filters, searchLabel: 'Search values, paths and reasons', menus, draw }),
  );
}

function sourceCell({ value, line, concept, path }) {
  return [valueText(value), h('small', {}, [`line ${line}`, concept].filter(Boolean).join(' · ')), pathList([path])];
}

function valueText(value) {
  if (value.length <= LONG_VALUE) return h('span', { class: 'value' }, value);
  const start = Array.from(value.slice(0, LONG_VALUE)).slice(0, -1).join('');
  return h('details', { class: 'value' }, h('summary', {}, h('span', {}, `${start}…`)), value);
}

function fateCell({ fate, to = [], reason }) {
  return [fate && mark(fate), reason && h('small', { class: 'reason' }, reason), pathList(to)];
}

/** ISO's paths are long, and their last steps say most. The whole of each is a click away. */
function pathList(paths) {
  if (paths.length === 0) return undefined;
  const steps = paths[0].split('/');
  const short = steps.length > 3 ? `…/${steps.slice(-2).join('/')}` : paths[0];
  if (paths.length === 1 && short === paths[0]) return h('div', { class: 'path' }, pathText(short));
  const summary = h('summary', {}, pathText(short), paths.length > 1 && ` and ${paths.length - 1} more`);
  return h(
    'details',
    { class: 'path' },
    summary,
    paths.map((path) => h('p', {}, pathText(path))),
  );
}

export function suppliedSection({ results }, { supplied }) {
  const rows = supplied.flatMap((list, index) =>
    list.map(({ from, name, value, to }) => [
      valueText(value),
      `${from}: ${name}`,
      results[index].target,
      pathList(to),
    ]),
  );
  const draw = (shown) => table(['Value', 'From', 'Target', 'Written to'], shown, 'supplied');
  return section(
    'Output values that are not from the record',
    rows.length > 0 ? paged(rows, 10, draw) : note('There are none.'),
  );
}
