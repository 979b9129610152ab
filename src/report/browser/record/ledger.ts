import { plural } from '../../../model/plural.js';
import type { Detail, Fate, SourceValue } from '../../html/detail.js';
import { ownerText } from '../../wording.js';
import { figure, h, note, pathText, section, small, type Content } from '../parts/dom.js';
import { choicesOf, filtered, searchFor, type Choice } from '../parts/filter-form.js';
import { mark, ownerAndRemedy } from '../parts/marks.js';
import type { Filters } from '../parts/route.js';
import { pagedTable, type Row } from '../parts/table.js';
import type { Run } from '../run/run.js';

const CAUSES: Filters = {
  'no-place': 'The target has no place',
  'only-one': 'The target allows only one',
  withheld: 'Withheld',
  replaced: 'Replaced from the worksheet',
  malformed: 'Malformed',
  nil: 'Says only why a field is empty',
  'not-read': 'Not read by isowalk',
  unmapped: 'Missing from the mapping',
};
const FATES: Choice[] = [
  ['lost', 'Any loss'],
  ['carried', 'Carried'],
  ['changed', 'Changed'],
  ['dropped', 'Dropped'],
];
const LONG_VALUE = 300;

/** A record's source values beside their fates in every target. */
export function ledger({ concepts }: Run, detail: Detail): Content {
  const fates = Object.values(detail.targets).flatMap((target) => target.fates);
  const distinct = (key: 'cause' | 'owner'): string[] => [...new Set(fates.flatMap((fate) => fate[key] ?? []))];
  const causes = distinct('cause').map((cause): Choice => [cause, CAUSES[cause] ?? cause]);
  return filtered({
    searchLabel: 'Search values, paths and reasons',
    menus: [
      { name: 'target', label: 'Target', choices: choicesOf(Object.keys(detail.targets)) },
      { name: 'concept', label: 'Concept', choices: choicesOf(concepts.keys()) },
      { name: 'fate', label: 'Fate', choices: FATES },
      { name: 'cause', label: 'Why dropped', choices: causes },
      { name: 'owner', label: 'Owner', choices: distinct('owner').map((owner): Choice => [owner, ownerText(owner)]) },
    ].filter(({ choices }) => choices.length > 0),
    draw: (filters) => drawLedger(detail, filters),
  });
}

function drawLedger({ values, targets }: Detail, filters: Filters): { count: string; list: Content } {
  const { q, target, concept, fate, cause, owner } = filters;
  const chosen = Object.entries(targets).filter(([name]) => !target || name === target);
  const matches = searchFor(q);
  const isWanted = (one: Fate): boolean =>
    (!fate || (fate === 'lost' ? Boolean(one.reason) : one.fate === fate)) &&
    (!cause || one.cause === cause) &&
    (!owner || one.owner === owner);
  const found = values
    .map((entry, position) => ({ entry, fates: chosen.flatMap(([, { fates }]) => fates[position] ?? []) }))
    .filter(
      ({ entry, fates }) =>
        (!concept || entry.concept === concept) &&
        fates.some(isWanted) &&
        matches([entry.value, entry.path, ...fates.flatMap(({ to = [], reason }) => [...to, reason])]),
    );
  const columns = ['Source value', ...chosen.map(([name]) => name)];
  const rowOf = ({ entry, fates }: (typeof found)[number]): Row => [sourceCell(entry), ...fates.map(fateCell)];
  return {
    count: `${figure(found.length)} of ${plural(values.length, 'value')}`,
    list:
      found.length > 0
        ? pagedTable(found, { columns, rowOf, first: 100, kind: 'ledger' })
        : concept && note('A value that belongs to several concepts is listed under the first.'),
  };
}

function sourceCell({ value, line, concept, path }: SourceValue): Content {
  const place = small([`line ${line}`, concept].filter(Boolean).join(' · '));
  return [value ? valueText(value) : mark('withheld'), place, pathList([path])];
}

function valueText(value: string): Content {
  if (value.length <= LONG_VALUE) return h('span', { class: 'value' }, value);
  const start = Array.from(value.slice(0, LONG_VALUE)).slice(0, -1).join('');
  return h('details', { class: 'value' }, h('summary', {}, h('span', {}, `${start}…`)), value);
}

function fateCell(one: Fate): Content {
  const { fate, to = [], reason } = one;
  return [mark(fate), reason && h('small', { class: 'reason' }, reason), ownerAndRemedy(one), pathList(to)];
}

/** ISO's paths are long, and their last steps say most. The whole of each is a click away. */
export function pathList(paths: readonly string[]): Content {
  const [first] = paths;
  if (first === undefined) return undefined;
  const steps = first.split('/');
  const short = steps.length > 3 ? `…/${steps.slice(-2).join('/')}` : first;
  if (paths.length === 1 && short === first) return h('div', { class: 'path' }, pathText(short));
  const summary = h('summary', {}, pathText(short), paths.length > 1 && ` and ${paths.length - 1} more`);
  const whole = paths.map((path) => h('p', {}, pathText(path)));
  return h('details', { class: 'path' }, summary, whole);
}

export function suppliedSection({ targets }: Detail): Content {
  const all = Object.entries(targets).flatMap(([target, { supplied }]) => supplied.map((one) => ({ ...one, target })));
  const list = pagedTable(all, {
    columns: ['Value', 'From', 'Target', 'Written to'],
    rowOf: ({ from, name, value, target, to }) => [valueText(value), `${from}: ${name}`, target, pathList(to)],
    first: 10,
    kind: 'supplied',
  });
  return section('Output values that are not from the record', all.length > 0 ? list : note('There are none.'));
}
