import { h, note, section, table } from './dom.js';

const foundText = (count) => count ?? h('span', { class: 'faint' }, 'no path');

/** What the ESIP paths find in one record and in its outputs. */
export function pathsSection({ results }, { paths, outputs }) {
  const surveyed = results.flatMap(({ target }, index) =>
    outputs[index] ? { target, found: new Map(outputs[index]) } : [],
  );
  const disagreements = results.flatMap(({ target, disagreements: list }) => list.map((one) => ({ ...one, target })));
  const rowOf = ({ concept, published, corrected, first, difference, failed = [] }) => [
    concept,
    foundText(published),
    foundText(corrected),
    ...surveyed.map(({ found }) => foundText(found.get(concept))),
    [
      difference ? differenceText(difference) : first && h('small', {}, first.value),
      failed.map((path) => h('small', {}, 'Could not be evaluated: ', h('code', {}, path))),
      disagreements
        .filter((one) => one.concept === concept)
        .map(({ target, text }) => h('p', {}, h('b', {}, `Disagreement in ${target}. `), text)),
    ],
  ];
  const columns = ['Concept', 'Published', 'Corrected', ...surveyed.map(({ target }) => target), 'Found'];
  return section(
    `The ESIP paths for ${paths.title}`,
    note(
      `How many values the paths find in the record${surveyed.length > 0 ? ', and the corrected paths in each output' : ''}.`,
    ),
    table(columns, paths.concepts.map(rowOf), 'paths'),
  );
}

function differenceText({ reason, missed, mistaken }) {
  const sightings = (verb, list) =>
    list.map(({ value, line }) => h('small', {}, `${verb}${line ? ` line ${line}` : ''}: ${value}`));
  return [
    h('p', {}, h('b', {}, 'The published paths differ. '), reason),
    sightings('They miss', missed),
    sightings('They wrongly take', mistaken),
  ];
}
