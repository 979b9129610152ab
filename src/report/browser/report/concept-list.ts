import type { Spiral } from '../../../audit/concepts.js';
import { percentage, SPIRAL_NAMES } from '../../wording.js';
import { figure, h, note, section, small, type Content } from '../parts/dom.js';
import { explainer } from '../parts/explainer.js';
import { linkTo, type Filters } from '../parts/route.js';
import { table, type Row } from '../parts/table.js';
import { completeness, countLacking, countLosing, countMeasured } from '../run/counts.js';
import { conceptsIn, resultsIn, type Run } from '../run/run.js';
import { conceptLink } from './links.js';

/** Every concept with its meaning, and the records that lack it beside those that lose it. */
export function conceptList(run: Run): Content {
  const results = run.targets.map((target) => ({ target, all: resultsIn(run, target) }));
  const columns = ['Concept', 'Lack it', ...run.targets.map((target) => `Lose in ${target}`)];
  const count = (records: number, filters: Filters): Content =>
    records > 0 ? linkTo('records', filters, figure(records)) : h('span', { class: 'faint' }, '0');
  const rowOf = (heading: Content, concepts: readonly string[], filters: Filters): Row => [
    heading,
    count(countLacking(run, concepts), { ...filters, fit: 'lacking' }),
    ...results.map(({ target, all }) => count(countLosing(all, concepts), { ...filters, target, fit: 'lossy' })),
  ];

  const spiralSection = (spiral: Spiral): Content => {
    const concepts = conceptsIn(run, spiral);
    const rows = concepts.map((concept) =>
      rowOf([conceptLink(concept), small(run.guide[concept]?.definition)], [concept], { concept }),
    );
    return section(
      SPIRAL_NAMES[spiral],
      spiral === 'isowalk'
        ? note('isowalk’s own concepts, for the parts of a record that ESIP’s leave out.')
        : countMeasured(run) > 0 &&
            note(`The average record has ${percentage(completeness(run, concepts))} of these concepts.`),
      table(columns, [...rows, rowOf(h('b', {}, 'Any of them'), concepts, { spiral })], 'concepts figures'),
    );
  };
  return [h('h1', {}, 'Concepts'), explainer(), [...new Set(run.concepts.values())].map(spiralSection)];
}
