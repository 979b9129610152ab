import type { Spiral } from '../../../audit/concepts.js';
import { plural } from '../../../model/plural.js';
import { SPIRAL_NAMES } from '../../wording.js';
import { h, note, section, small, type Content } from '../parts/dom.js';
import { explainer } from '../parts/explainer.js';
import { fitMark, ownerAndRemedy } from '../parts/marks.js';
import { table, type Row } from '../parts/table.js';
import { lacks } from '../run/counts.js';
import { conceptsIn, measured, type Loss } from '../run/run.js';
import { definitionOf, pathsInRecord } from './concept-paths.js';
import type { Subject } from './subject.js';

/** Each concept's meaning, its fit in each target and what it loses, by spiral. */
export function fitTable(subject: Subject): Content {
  const { run, record } = subject;
  const spiralSection = (spiral: Spiral): Content => {
    const concepts = conceptsIn(run, spiral);
    const held = concepts.filter((concept) => !lacks(record, concept)).length;
    const count = note(`The record has ${held} of these ${plural(concepts.length, 'concept')}.`);
    return section(SPIRAL_NAMES[spiral], count, conceptTable(subject, concepts));
  };
  return [explainer(), [...new Set(run.concepts.values())].map(spiralSection)];
}

export function chosenFit(subject: Subject, concept: string): Content {
  const isMeasured = measured(subject.record).length > 0 && subject.run.concepts.has(concept);
  return isMeasured && section(`Fit of ${concept}`, conceptTable(subject, [concept]));
}

function conceptTable(subject: Subject, concepts: readonly string[]): Content {
  const results = measured(subject.record).map((result) => ({ result, losses: result.losses }));
  const rowOf = (concept: string): Row => [
    [h('b', {}, concept), small(definitionOf(subject.run.guide[concept])), pathsButton(subject, concept)],
    ...results.map(({ result, losses }) => [
      fitMark(result.fitOf(concept)),
      losses.filter((loss) => loss.concept === concept).map(lossText),
    ]),
  ];
  return table(['Concept', ...results.map(({ result }) => result.target)], concepts.map(rowOf), 'fits');
}

function lossText(loss: Loss): Content {
  return [h('small', { class: 'reason' }, `${plural(loss.values, 'value')}: ${loss.reason}`), ownerAndRemedy(loss)];
}

/** Paths are long, so they unfold in a row of their own, below the concept's. */
function pathsButton(subject: Subject, concept: string): Content {
  if (!subject.run.guide[concept]?.paths.length) return undefined;
  let unfolded: HTMLElement | undefined;
  const click = (): void => {
    const row = button.closest('tr');
    unfolded ??= h(
      'tr',
      { class: 'unfolded' },
      h('td', { colspan: row?.cells.length }, pathsInRecord(subject, concept)),
    );
    if (unfolded.isConnected) unfolded.remove();
    else row?.after(unfolded);
    button.ariaExpanded = String(unfolded.isConnected);
  };
  const label = `ESIP paths for ${concept}`;
  const button = h(
    'button',
    { type: 'button', class: 'unfold', 'aria-expanded': 'false', 'aria-label': label, on: { click } },
    'ESIP paths',
  );
  return button;
}
