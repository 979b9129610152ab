import { SPIRAL_NAMES } from '../../wording.js';
import { bar, figure, note, section, small, type Content } from '../parts/dom.js';
import { ownerAndRemedy } from '../parts/marks.js';
import { pagedTable, type Row } from '../parts/table.js';
import { kindOf, rankByCount, rankFixes, rankLosses, type LossGroup } from '../run/rankings.js';
import { resultsIn, type Run } from '../run/run.js';
import { conceptLink, recordsLink } from './links.js';

export function lossSection({ records, concepts }: Run): Content {
  const losses = rankLosses(records, ({ concept }) => concept);
  // Targets lose much that ESIP does not ask of them, which would crowd out the rest.
  const isEsip = ({ loss }: LossGroup): boolean => concepts.get(loss.concept) !== 'isowalk';
  const rowOf = ({ loss, target, records: { length }, values }: LossGroup): Row => {
    const { concept, reason } = loss;
    const spiral = concepts.get(concept) ?? 'isowalk';
    return [
      [conceptLink(concept), spiral !== 'isowalk' && small(SPIRAL_NAMES[spiral])],
      target,
      [recordsLink(length, { target, concept, fit: 'lossy' }), bar(length / records.length)],
      figure(values),
      [reason, ownerAndRemedy(loss)],
    ];
  };
  const list = (heading: string, items: readonly LossGroup[]): Content => {
    const columns = [heading, 'Target', 'Loses something in', 'Values', 'Commonest reason'];
    return items.length > 0 && pagedTable(items, { columns, rowOf, first: 5, kind: 'losses' });
  };
  const others = losses.filter((group) => !isEsip(group));
  return section(
    'Concepts that lose most',
    losses.length === 0 && note('Nothing was lost.'),
    list('ESIP concept', losses.filter(isEsip)),
    list(SPIRAL_NAMES.isowalk, others),
  );
}

export function fixSection(run: Run): Content {
  const lists = run.targets.flatMap((target) => {
    const results = resultsIn(run, target);
    const fixes = rankFixes(results);
    if (fixes.length === 0) return [];
    return pagedTable(fixes, {
      columns: [`Fix for ${target}`, 'Needed by', 'Ready afterwards'],
      rowOf: ({ kind, finding: { message, ask }, records, ready }) => [
        [message, ask && small(`Or answer “${ask}” in the worksheet.`)],
        recordsLink(records, { target, finding: kind }),
        [`${figure(ready)} of ${figure(results.length)}`, bar(ready / results.length)],
      ],
      first: 5,
      kind: 'prose',
    });
  });
  const order = note('In the order that pays soonest. “Ready afterwards” counts this fix and those above it.');
  return lists.length > 0 && section('Fixes that would make most records ready', order, lists);
}

export function warningSection({ records }: Run): Content {
  const warnings = rankByCount(records, ({ results }) =>
    results
      .flatMap(({ findings }) => findings)
      .filter(({ severity }) => severity === 'warning')
      .map((finding) => [kindOf(finding), finding] as const),
  );
  const list = pagedTable(warnings, {
    columns: ['Warning, as its first record has it', 'Found in'],
    rowOf: ({ item, count }) => [item.message, recordsLink(count, { finding: kindOf(item) })],
    first: 8,
    kind: 'prose',
  });
  return warnings.length > 0 && section('Worth a look', list);
}
