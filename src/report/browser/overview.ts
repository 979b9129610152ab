import { resultsIn } from './data.js';
import { bar, figure, h, note, paged, plural, section, table } from './dom.js';
import { heatMap } from './heat-map.js';
import { SPIRALS } from './marks.js';
import { kindOf, rankByRecords, rankFixes, rankLosses } from './rankings.js';
import { linkTo } from './route.js';

const FIRST_ROWS = 8;
const FIRST_LOSSES = 5;

const recordsLink = (count, filters) => linkTo('records', filters, plural(count, 'record'));

export function overview(run) {
  const isConverted = run.targets.length > 0;
  return [
    h('h1', {}, plural(run.records.length, 'record')),
    h(
      'div',
      { class: 'cards' },
      run.targets.map((target) => readyCard(run, target)),
      otherCards(run),
    ),
    isConverted && [
      section('What each target loses', heatMap(run)),
      lossSection(run),
      fixSection(run),
      warningSection(run),
    ],
    dialectSection(run),
    witnessSection(run),
  ];
}

function readyCard(run, target) {
  const results = resultsIn(run, target);
  const ready = results.filter(({ isReady }) => isReady).length;
  const left = results.length - ready;
  return h(
    'div',
    { class: 'card' },
    h('h2', {}, target),
    left > 0
      ? linkTo('records', { target, status: 'incomplete' }, `${figure(left)} incomplete`)
      : h('span', {}, '✓ all'),
    h(
      'p',
      {},
      linkTo('records', { target, status: 'ready' }, h('b', {}, figure(ready)), ` of ${figure(results.length)} ready`),
    ),
    bar(ready / results.length),
  );
}

function otherCards({ records }) {
  const card = (heading, status, count) =>
    count > 0 &&
    h(
      'div',
      { class: `card ${status}` },
      h('h2', {}, heading),
      h('p', {}, linkTo('records', { status }, h('b', {}, figure(count)), count === 1 ? ' record' : ' records')),
    );
  return [
    card('Could not be read', 'unreadable', records.filter(({ error }) => error !== null).length),
    card(
      'Not ISO: paths only',
      'surveyed',
      records.filter(({ paths, results }) => paths && results.length === 0).length,
    ),
  ];
}

const pagedTable = (items, columns, rowOf) => paged(items, FIRST_ROWS, (shown) => table(columns, shown.map(rowOf)));

function lossSection(run) {
  const losses = rankLosses(run.records);
  // Targets lose much that ESIP does not ask of them, which would crowd out the rest.
  const isEsip = ({ concept }) => run.concepts.get(concept) !== 'isowalk';
  const rowOf = ({ concept, target, records, values, reason }) => [
    [concept, isEsip({ concept }) && h('small', {}, SPIRALS[run.concepts.get(concept)])],
    target,
    [recordsLink(records, { target, concept, fit: 'lossy' }), bar(records / run.records.length)],
    figure(values),
    reason,
  ];
  const list = (heading, items) => {
    const columns = [heading, 'Target', 'Loses something in', 'Values', 'Commonest reason'];
    return items.length > 0 && paged(items, FIRST_LOSSES, (shown) => table(columns, shown.map(rowOf), 'losses'));
  };
  return section(
    'Concepts that lose most',
    losses.length === 0 && note('Nothing was lost.'),
    list('ESIP concept', losses.filter(isEsip)),
    list(
      'Beyond ESIP',
      losses.filter((loss) => !isEsip(loss)),
    ),
  );
}

function fixSection(run) {
  const lists = run.targets.flatMap((target) => {
    const results = resultsIn(run, target);
    const fixes = rankFixes(results);
    const rowOf = ({ kind, message, records, ready }) => [
      message,
      recordsLink(records, { target, finding: kind }),
      [`${figure(ready)} of ${figure(results.length)}`, bar(ready / results.length)],
    ];
    const draw = (shown) => table([`Fix for ${target}`, 'Needed by', 'Ready afterwards'], shown.map(rowOf), 'prose');
    return fixes.length > 0 ? paged(fixes, FIRST_ROWS, draw) : [];
  });
  return section(
    'Fixes that would make most records ready',
    lists.length > 0
      ? [note('In the order that pays soonest. “Ready afterwards” counts this fix and those above it.'), lists]
      : note('Every record that was converted is ready.'),
  );
}

function warningSection({ records }) {
  const warnings = rankByRecords(records, ({ results }) =>
    results
      .flatMap(({ findings }) => findings)
      .filter(({ severity }) => severity === 'warning')
      .map((finding) => [kindOf(finding), finding]),
  );
  const rowOf = (warning) => [warning.message, recordsLink(warning.records, { finding: kindOf(warning) })];
  const draw = (shown) => table(['Warning, as its first record has it', 'Found in'], shown.map(rowOf), 'prose');
  return warnings.length > 0 && section('Worth a look', paged(warnings, FIRST_ROWS, draw));
}

function dialectSection({ records }) {
  const surveyed = records.filter(({ paths, results }) => paths && results.length === 0);
  const dialects = rankByRecords(surveyed, ({ paths: { dialect } }) => [[dialect, { dialect }]]);
  const rowOf = ({ dialect, records: count }) => {
    const own = surveyed.filter(({ paths }) => paths.dialect === dialect);
    const held = rankByRecords(own, ({ paths }) => paths.found.map((concept) => [concept, { concept }]));
    const list = held.map(({ concept, records: holders }) => `${concept} (${figure(holders)})`).join(', ');
    return [dialect, recordsLink(count, { dialect }), list || 'None'];
  };
  return (
    dialects.length > 0 &&
    section('Records in other dialects', pagedTable(dialects, ['Dialect', 'Records', 'Concepts held'], rowOf))
  );
}

function witnessSection({ records }) {
  const byConcept = (conceptsOf) =>
    rankByRecords(records, (record) => conceptsOf(record).map((concept) => [concept, { concept }]));
  const list = (heading, filter, counts) =>
    counts.length > 0
      ? pagedTable(counts, [heading, 'In'], ({ concept, records: count }) => [
          concept,
          recordsLink(count, { [filter]: concept }),
        ])
      : note(`${heading} nowhere.`);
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
        list(
          'Published and corrected paths differ',
          'different',
          byConcept(({ paths }) => paths?.different ?? []),
        ),
        list(
          'The paths and the trace disagree',
          'disputed',
          byConcept(({ results }) =>
            results.flatMap(({ disagreements }) => disagreements.map(({ concept }) => concept)),
          ),
        ),
      ),
    )
  );
}
