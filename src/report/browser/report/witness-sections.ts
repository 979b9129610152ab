import { figure, h, note, section, type Content } from '../parts/dom.js';
import { pagedTable, type Row } from '../parts/table.js';
import { rankNames } from '../run/rankings.js';
import { isSurveyed, type Run, type RunRecord } from '../run/run.js';
import { recordsLink } from './links.js';

export function dialectSection({ records }: Run): Content {
  const surveyed = records.filter(isSurveyed);
  const dialects = rankNames(surveyed, ({ paths }) => (paths ? [paths.dialect] : []));
  const rowOf = ({ item: dialect, count }: (typeof dialects)[number]): Row => {
    const held = rankNames(surveyed, ({ paths }) => (paths?.dialect === dialect ? paths.found : []));
    const list = held.map((concept) => `${concept.item} (${figure(concept.count)})`).join(', ');
    return [dialect, recordsLink(count, { dialect }), list || 'None'];
  };
  const columns = ['Dialect', 'Records', 'Concepts held'];
  return (
    dialects.length > 0 && section('Records in other dialects', pagedTable(dialects, { columns, rowOf, first: 8 }))
  );
}

export function witnessSection({ records }: Run): Content {
  const list = (heading: string, filter: string, conceptsOf: (record: RunRecord) => string[]): Content => {
    const counts = rankNames(records, conceptsOf);
    if (counts.length === 0) return note(`${heading} nowhere.`);
    return pagedTable(counts, {
      columns: [heading, 'In'],
      rowOf: ({ item, count }) => [item, recordsLink(count, { [filter]: item })],
      first: 8,
    });
  };
  const disputed = ({ results }: RunRecord): string[] =>
    results.flatMap(({ disagreements }) => disagreements.map(({ concept }) => concept));
  return (
    records.some(({ paths }) => paths) &&
    section(
      'The ESIP paths, a second witness',
      note(
        'Fit comes from tracing each value. The ESIP paths look for the same concepts in the source and the output, independently.',
      ),
      h(
        'div',
        { class: 'pair' },
        list('Published and corrected paths differ', 'different', ({ paths }) => paths?.different ?? []),
        list('The paths and the trace disagree', 'disputed', disputed),
      ),
    )
  );
}
