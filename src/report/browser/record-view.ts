import { entryOf, readDetail } from './data.js';
import { h, note, plural, section, table } from './dom.js';
import { ledgerSection, suppliedSection } from './ledger-view.js';
import { fitMark, mark, SPIRALS, statusMark } from './marks.js';
import { pathsSection } from './paths-view.js';
import { linkTo } from './route.js';

export async function recordView(run, record, filters) {
  const { source, id, title, error, results } = record;
  const detail = await readDetail(record);
  const hasLedger = Boolean(detail?.values);
  return [
    h('h1', {}, title ?? source),
    note(h('code', {}, source), id !== null && [' · ', h('code', {}, id)]),
    error !== null && h('p', {}, mark('unreadable'), ' ', error),
    results.length > 0 && [
      h('div', { class: 'cards' }, results.map(statusCard)),
      findingsPanel(results, !filters.concept),
      fitPanel(run, record, filters, hasLedger),
      hasLedger
        ? [ledgerSection(run, record, detail, filters), suppliedSection(record, detail)]
        : note(
            'This report has no ledger. To see each source value beside its fate, run ',
            h('code', {}, 'isowalk audit'),
            ' on the record with ',
            h('code', {}, '--out audit.html'),
            '.',
          ),
    ],
    detail?.paths && pathsSection(record, detail),
  ];
}

function statusCard(result) {
  return h(
    'div',
    { class: 'card' },
    h('h2', {}, result.target),
    statusMark(result),
    result.file && h('p', {}, h('code', {}, result.file)),
  );
}

/** A section that can be folded away, so that what the reader came for is near the top. */
const panel = (heading, isOpen, ...children) =>
  h('details', { class: 'panel', open: isOpen }, h('summary', {}, heading), children);

function findingsPanel(results, mayOpen) {
  const findings = new Map();
  for (const { target, findings: list } of results) {
    for (const finding of list)
      entryOf(findings, `${finding.line} ${finding.message}`, () => ({ ...finding, targets: [] })).targets.push(target);
  }
  const [errors, warnings, notes] = ['error', 'warning', 'info'].map((wanted) =>
    [...findings.values()].filter(({ severity }) => severity === wanted),
  );
  const rows = [...errors, ...warnings, ...notes].map(({ severity, message, line, targets }) => [
    [mark(severity), ' ', message],
    targets.join(', '),
    line || '–',
  ]);
  const heading = `Findings: ${plural(errors.length, 'error')}, ${plural(warnings.length, 'warning')}`;
  return (
    rows.length > 0 &&
    panel(heading, mayOpen && errors.length + warnings.length > 0, table(['Finding', 'Targets', 'Line'], rows, 'prose'))
  );
}

function fitPanel(run, { number, results }, filters, hasLedger) {
  const losses = results.map((result) => result.losses);
  const rowOf = ([concept, spiral]) => [
    [hasLedger ? linkTo(`record/${number}`, { concept }, concept) : concept, h('small', {}, SPIRALS[spiral])],
    ...results.map((result, index) => [
      fitMark(result.fitOf(concept)),
      losses[index]
        .filter((loss) => loss.concept === concept)
        .map(({ reason, values }) => h('small', { class: 'reason' }, `${plural(values, 'value')}: ${reason}`)),
    ]),
  ];
  const fitTable = (concepts) =>
    table(['Concept', ...results.map(({ target }) => target)], concepts.map(rowOf), 'fits');
  const chosen = [...run.concepts].filter(([concept]) => concept === filters.concept);
  const lossy = new Set(losses.flat().map(({ concept }) => concept)).size;
  return [
    panel(`Fit: loss in ${plural(lossy, 'concept')}`, !hasLedger && chosen.length === 0, fitTable([...run.concepts])),
    chosen.length > 0 && section(`Fit of ${filters.concept}`, fitTable(chosen)),
  ];
}
