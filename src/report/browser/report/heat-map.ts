import type { Spiral } from '../../../audit/concepts.js';
import { plural } from '../../../model/plural.js';
import { percentage, SPIRAL_NAMES } from '../../wording.js';
import { figure, h, type Content } from '../parts/dom.js';
import { addressOf, type Filters } from '../parts/route.js';
import { completeness, countFits, countLacking, countLosing, countMeasured } from '../run/counts.js';
import { conceptsIn, resultsIn, type Result, type Run } from '../run/run.js';

const ESIP_SPIRALS = ['mandatory', 'recommended', 'optional'] as const;
/** The shares of lossy records at which the shade deepens. */
const SHADES = [0, 0.25, 0.5, 0.75];

/** For each concept, how many records lack it, beside how many lose something of it in each target. */
export function heatMap(run: Run): Content {
  const results = run.targets.map((target) => ({ target, all: resultsIn(run, target) }));
  const card = (heading: string, concepts: readonly string[], spiral?: Spiral): Content => {
    const headings = [heading, 'lack', ...run.targets].map((name) => h('th', { scope: 'col' }, name));
    const rows = concepts.map((concept) =>
      h(
        'tr',
        {},
        h('th', { scope: 'row' }, h('a', { href: addressOf('concept', { name: concept }), tabindex: -1 }, concept)),
        lackCell(countLacking(run, [concept]), concept, { concept }),
        results.map(({ target, all }) => lossCell(concept, target, all)),
      ),
    );
    const foot = spiral && h('tfoot', {}, spiralRow(run, spiral, results));
    const grid = h('table', { class: 'heat' }, h('thead', {}, h('tr', {}, headings)), h('tbody', {}, rows), foot);
    return concepts.length > 0 && h('div', {}, grid);
  };

  const others = conceptsIn(run, 'isowalk');
  const third = Math.ceil(others.length / 3);
  const maps = [
    ESIP_SPIRALS.map((spiral) => card(SPIRAL_NAMES[spiral], conceptsIn(run, spiral), spiral)),
    [0, 1, 2].map((part) => card(SPIRAL_NAMES.isowalk, others.slice(part * third, (part + 1) * third))),
  ].map((cards) => h('div', { class: 'heat-map' }, cards));
  const holder = h('div', { class: 'heat-maps', on: { keydown: moveWithArrows } }, maps);
  holder.style.setProperty('--columns', String(run.targets.length + 1));
  holder.querySelector('a')?.setAttribute('tabindex', '0');
  return countMeasured(run) > 0 && [heatKey(), holder];
}

function spiralRow(run: Run, spiral: Spiral, results: readonly { target: string; all: Result[] }[]): Content {
  const concepts = conceptsIn(run, spiral);
  const subject = `Some ${spiral} concept`;
  const share = percentage(completeness(run, concepts));
  const title = `The average record has ${share} of these concepts.`;
  return h(
    'tr',
    {},
    h('th', { scope: 'row' }, h('a', { href: '#concepts', title, tabindex: -1 }, `Any (${share} complete)`)),
    lackCell(countLacking(run, concepts), subject, { spiral }),
    results.map(({ target, all }) => {
      const count = countLosing(all, concepts);
      const label = `${subject} in ${target}: ${plural(count, 'record')} with a loss`;
      return cell('total', figure(count), label, { target, spiral, fit: 'lossy' });
    }),
  );
}

function cell(kind: string, text: string, label: string, filters: Filters): Content {
  const href = addressOf('records', filters);
  return h('td', {}, h('a', { class: `cell ${kind}`, href, title: label, 'aria-label': label, tabindex: -1 }, text));
}

function lackCell(count: number, subject: string, filters: Filters): Content {
  const label = `${subject} is missing from ${plural(count, 'record')}`;
  return cell(count > 0 ? 'lacked' : 'absent', figure(count), label, { ...filters, fit: 'lacking' });
}

function lossCell(concept: string, target: string, results: readonly Result[]): Content {
  const counts = countFits(results, concept);
  const label =
    `${concept} in ${target}: ${plural(counts[1], 'record')} with fit 1, ${figure(counts[2])} with fit 2, ` +
    `${figure(counts[3])} with fit 3, ${figure(counts.s)} supplied`;
  const as = (kind: string, text: string, fit: string): Content => cell(kind, text, label, { target, concept, fit });
  const lossy = counts[2] + counts[3];
  if (lossy > 0) {
    const shade = SHADES.filter((least) => lossy / (lossy + counts[1]) > least).length;
    return as(`shade-${shade}`, `${counts[3] > counts[2] ? '✕ ' : ''}${figure(lossy)}`, 'lossy');
  }
  if (counts[1] > 0) return as('kept', '✓', '1');
  return counts.s > 0 ? as('absent', 'S', 's') : as('absent', '–', '-');
}

const KEY = [
  ['lacked', '4', 'lack it'],
  ['kept', '✓', 'nothing lost'],
  ['shade-2', '4', 'lose some or all; darker is a larger share'],
  ['shade-4', '✕', 'most of those lose all'],
  ['absent', 'S', 'only supplied'],
  ['absent', '–', 'in no record'],
] as const;

function heatKey(): Content {
  const items = KEY.map(([kind, sign, text]) => h('li', {}, h('span', { class: `cell ${kind}` }, sign), text));
  return h('ul', { class: 'key' }, items, h('li', { class: 'for-keyboard' }, 'Arrow keys move, Enter opens.'));
}

/** The map is one stop for the Tab key, and the arrow keys move within it. */
function moveWithArrows(event: KeyboardEvent): void {
  const from = event.target as HTMLAnchorElement;
  const width = from.closest('tr')?.cells.length ?? 0;
  const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -width, ArrowDown: width }[event.key];
  if (!step || event.altKey || event.metaKey) return;
  const cells = [...(event.currentTarget as HTMLElement).querySelectorAll('a')];
  const next = cells[cells.indexOf(from) + step];
  event.preventDefault();
  if (!next) return;
  for (const one of cells) one.tabIndex = one === next ? 0 : -1;
  next.focus();
}
