import { resultsIn } from './data.js';
import { figure, h, plural } from './dom.js';
import { SPIRALS } from './marks.js';
import { addressOf } from './route.js';

/** The spirals that share a column, so that the whole map fits one screen. */
const COLUMNS = [['mandatory', 'optional'], ['recommended'], ['isowalk']];
/** The shares of lossy records at which the shade deepens. */
const SHADES = [0, 0.25, 0.5, 0.75];

/** A concept-by-target map of how many records lose something. */
export function heatMap(run) {
  const results = new Map(run.targets.map((target) => [target, resultsIn(run, target)]));
  const spiralTable = (spiral) =>
    h(
      'table',
      { class: 'heat' },
      h(
        'thead',
        {},
        h(
          'tr',
          {},
          [SPIRALS[spiral], ...run.targets].map((name) => h('th', { scope: 'col' }, name)),
        ),
      ),
      h(
        'tbody',
        {},
        [...run.concepts]
          .filter((concept) => concept[1] === spiral)
          .map(([concept]) =>
            h(
              'tr',
              {},
              h('th', { scope: 'row' }, concept),
              run.targets.map((target) => heatCell(concept, target, results.get(target))),
            ),
          ),
      ),
    );
  const map = h(
    'div',
    { class: 'heat-map', keydown: moveWithArrows },
    COLUMNS.map((spirals) => h('div', {}, spirals.map(spiralTable))),
  );
  map.style.setProperty('--targets', run.targets.length);
  map.querySelector('a')?.setAttribute('tabindex', 0);
  return [heatKey(), map];
}

function heatCell(concept, target, results) {
  const counts = { 1: 0, 2: 0, 3: 0, s: 0, '-': 0 };
  for (const result of results) counts[result.fitOf(concept)] += 1;
  const lossy = counts[2] + counts[3];
  const share = lossy / (lossy + counts[1]);
  const cell = (kind, text, fit) => {
    const label =
      `${concept} in ${target}: ${plural(counts[1], 'record')} with fit 1, ${figure(counts[2])} with fit 2, ` +
      `${figure(counts[3])} with fit 3, ${figure(counts.s)} supplied`;
    const href = addressOf('records', { target, concept, fit });
    return h('td', {}, h('a', { class: `cell ${kind}`, href, title: label, 'aria-label': label, tabindex: -1 }, text));
  };
  if (lossy > 0) {
    const shade = SHADES.filter((least) => share > least).length;
    return cell(`shade-${shade}`, `${counts[3] > counts[2] ? '✕ ' : ''}${percentage(share)}`, 'lossy');
  }
  if (counts[1] > 0) return cell('kept', '✓', '1');
  return counts.s > 0 ? cell('absent', 'S', 's') : cell('absent', '–', '-');
}

/** Rounding never makes some into none or all. */
const percentage = (share) => `${share === 1 ? 100 : Math.min(99, Math.max(1, Math.round(100 * share)))}%`;

function heatKey() {
  const entries = [
    ['kept', '✓', 'nothing lost (fit 1)'],
    ['shade-2', '40%', 'of the records that have it lose some (fit 2) or all'],
    ['shade-4', '✕', 'most of those lose all (fit 3)'],
    ['absent', 'S', 'only supplied'],
    ['absent', '–', 'in no record'],
  ];
  const item = ([kind, sign, text]) => h('li', {}, h('span', { class: `cell ${kind}` }, sign), text);
  return h(
    'ul',
    { class: 'key' },
    entries.map(item),
    h('li', { class: 'for-keyboard' }, 'Arrow keys move, Enter opens.'),
  );
}

/** The map is one stop for the Tab key, and the arrow keys move within it. */
function moveWithArrows(event) {
  const width = event.target.closest('tr').cells.length - 1;
  const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -width, ArrowDown: width }[event.key];
  if (!step || event.altKey || event.metaKey) return;
  const cells = [...event.currentTarget.querySelectorAll('a')];
  const next = cells[cells.indexOf(event.target) + step];
  event.preventDefault();
  if (!next) return;
  for (const cell of cells) cell.tabIndex = cell === next ? 0 : -1;
  next.focus();
}
