import { plural } from '../../../model/plural.js';
import { bar, figure, h, section, type Content } from '../parts/dom.js';
import { explainer } from '../parts/explainer.js';
import { linkTo } from '../parts/route.js';
import { isSurveyed, resultIn, type Run } from '../run/run.js';
import { heatMap } from './heat-map.js';
import { nextSteps } from './next-steps.js';
import { fixSection, lossSection, warningSection } from './ranked-sections.js';
import { dialectSection, witnessSection } from './witness-sections.js';

export function overview(run: Run): Content {
  const cards = [run.targets.map((target) => readyCard(run, target)), otherCards(run)];
  return [
    h('h1', {}, plural(run.records.length, 'record')),
    h('div', { class: 'cards' }, cards),
    h(
      'div',
      { class: 'opening' },
      h('section', { class: 'next' }, h('h2', {}, 'What to do next'), nextSteps(run)),
      h('section', { class: 'explainer' }, h('h2', {}, 'How to read this'), explainer()),
    ),
    run.targets.length > 0 && [
      section('Records that lack each concept, and that lose it in each target', heatMap(run)),
      fixSection(run),
      lossSection(run),
      warningSection(run),
    ],
    dialectSection(run),
    witnessSection(run),
  ];
}

function readyCard({ records }: Run, target: string): Content {
  const count = (wanted: string): number => records.filter((one) => resultIn(one, target)?.status === wanted).length;
  const [ready, incomplete, skipped] = [count('ready'), count('incomplete'), count('skipped')];
  const link = (status: string, ...text: Content[]): Content => linkTo('records', { target, status }, text);
  return h(
    'div',
    { class: 'card' },
    h('h2', {}, target),
    incomplete > 0 ? link('incomplete', `${figure(incomplete)} incomplete`) : h('span', {}, ready > 0 && '✓ all'),
    h(
      'p',
      {},
      link('ready', h('b', {}, figure(ready)), ` of ${figure(ready + incomplete)} ready`),
      skipped > 0 && [', ', link('skipped', `${figure(skipped)} skipped`)],
    ),
    bar(ready / (ready + incomplete)),
  );
}

function otherCards({ records }: Run): Content {
  const card = (heading: string, status: string, count: number): Content =>
    count > 0 &&
    h(
      'div',
      { class: `card ${status}` },
      h('h2', {}, heading),
      h('p', {}, linkTo('records', { status }, h('b', {}, figure(count)), count === 1 ? ' record' : ' records')),
    );
  return [
    card('Could not be read', 'unreadable', records.filter(({ error }) => error !== null).length),
    card('Not ISO: paths only', 'surveyed', records.filter(isSurveyed).length),
  ];
}
