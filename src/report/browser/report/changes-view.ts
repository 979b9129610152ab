import { groupBy } from '../../../model/lists.js';
import { plural } from '../../../model/plural.js';
import { VERDICTS, type Change, type RecordChanges } from '../../compare/changes.js';
import { figure, h, note, small, type Content } from '../parts/dom.js';
import { choicesOf, filtered, searchFor } from '../parts/filter-form.js';
import { mark } from '../parts/marks.js';
import { linkTo } from '../parts/route.js';
import { pagedTable, type Row } from '../parts/table.js';

interface Listed {
  readonly record: RecordChanges;
  readonly change: Change;
}

/** What got better and worse since an earlier run, the worse first. */
export function changesView(records: readonly RecordChanges[]): Content {
  const all = records
    .flatMap((record) => record.changes.map((change) => ({ record, change })))
    .sort((a, b) => VERDICTS.indexOf(a.change.verdict) - VERDICTS.indexOf(b.change.verdict));
  const count = (verdict: string): string =>
    plural(records.filter(({ changes }) => changes.some((one) => one.verdict === verdict)).length, 'record');
  const named = (key: 'target' | 'concept'): Set<string> => new Set(all.flatMap(({ change }) => change[key] ?? []));
  const heading = h('h1', {}, 'Changes since the earlier run');
  if (all.length === 0) return [heading, note('No status or fit has changed.')];
  return [
    heading,
    h('p', { class: 'lead' }, `${count('worse')} got worse in some way, and ${count('better')} got better.`),
    conceptTotals(all.map(({ change }) => change)),
    filtered({
      searchLabel: 'Search titles, identifiers and files',
      menus: [
        { name: 'verdict', label: 'Change', choices: choicesOf(VERDICTS) },
        { name: 'target', label: 'Target', choices: choicesOf(named('target')) },
        { name: 'concept', label: 'Concept', choices: choicesOf(named('concept')) },
      ],
      draw(filters) {
        const matches = searchFor(filters.q);
        const found = all.filter(
          ({ record, change }) =>
            (['verdict', 'target', 'concept'] as const).every((key) => !filters[key] || change[key] === filters[key]) &&
            matches([record.source, record.id, record.title]),
        );
        const columns = ['Record', 'Change', 'Target', 'What'];
        return {
          count: `${figure(found.length)} of ${plural(all.length, 'change')}`,
          list: found.length > 0 && pagedTable(found, { columns, rowOf, first: 100, kind: 'examples' }),
        };
      },
    }),
  ];
}

/** The records that got worse and better in each concept, which shows the effect of a change to a mapping at a glance. */
function conceptTotals(changes: readonly Change[]): Content {
  const ofFits = changes.filter(({ concept, verdict }) => concept && verdict !== 'other');
  const groups = [...groupBy(ofFits, ({ target, concept }) => `${target}\n${concept}`).values()];
  const totalsOf = (group: readonly Change[]): Row => {
    const { concept, target } = group[0] ?? {};
    const count = (verdict: string): Content => {
      const { length } = group.filter((change) => change.verdict === verdict);
      return length > 0 ? linkTo('changes', { verdict, target, concept }, plural(length, 'record')) : '–';
    };
    return [concept, target, count('worse'), count('better')];
  };
  const columns = ['Concept', 'Target', 'Worse', 'Better'];
  const totals = pagedTable(groups, { columns, rowOf: totalsOf, first: 20, kind: 'figures' });
  return groups.length > 0 && h('details', { class: 'panel' }, h('summary', {}, 'Totals by concept'), totals);
}

function rowOf({ record: { number, source, title }, change }: Listed): Row {
  const { verdict, target, concept, before, after, reasons } = change;
  const name = title ?? source;
  return [
    [number ? linkTo(`record/${number}`, { target, concept }, name) : name, title !== null && small(source)],
    mark(verdict),
    target ?? '–',
    [concept && `${concept}: `, `${before} → ${after}`, reasons.map((reason) => small(reason))],
  ];
}
