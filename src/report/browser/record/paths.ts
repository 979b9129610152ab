import type { ConceptSurvey, Sighting, Survey } from '../../../audit/paths/survey.js';
import type { Detail } from '../../html/detail.js';
import { code, h, note, small, type Content } from '../parts/dom.js';
import { table, type Row } from '../parts/table.js';
import type { RunRecord } from '../run/run.js';

const foundText = (count: number | null | undefined): Content => count ?? h('span', { class: 'faint' }, 'no path');

/** What the ESIP paths find in one record and in its outputs. */
export function pathsTable({ results }: RunRecord, survey: Survey, { targets }: Detail): Content {
  const outputs = Object.entries(targets).flatMap(([target, { paths }]) => (paths ? [{ target, paths }] : []));
  const disagreements = results.flatMap(({ target, disagreements: list }) => list.map((one) => ({ ...one, target })));
  const rowOf = ({ concept, published, corrected, first, difference, failed = [] }: ConceptSurvey): Row => [
    concept,
    foundText(published),
    foundText(corrected),
    ...outputs.map(({ paths }) => foundText(paths.concepts.find((one) => one.concept === concept)?.corrected)),
    [
      difference ? differenceText(difference) : first && small(first.value),
      failed.map((path) => small('Could not be evaluated: ', code(path))),
      disagreements
        .filter((one) => one.concept === concept)
        .map(({ target, text }) => h('p', {}, h('b', {}, `Disagreement in ${target}. `), text)),
    ],
  ];
  const columns = ['Concept', 'Published', 'Corrected', ...outputs.map(({ target }) => target), 'Found'];
  const inOutputs = outputs.length > 0 ? ', and the corrected paths in each output' : '';
  return [
    note(`How many values the paths for ${survey.title} find in the record${inOutputs}.`),
    table(columns, survey.concepts.map(rowOf), 'paths figures'),
  ];
}

function differenceText({ reason, missed, mistaken }: NonNullable<ConceptSurvey['difference']>): Content {
  const sightings = (verb: string, list: readonly Sighting[]): Content =>
    list.map(({ value, line }) => small(`${verb}${line ? ` line ${line}` : ''}: ${value}`));
  return [
    h('p', {}, h('b', {}, 'The published paths differ. '), reason),
    sightings('They miss', missed),
    sightings('They wrongly take', mistaken),
  ];
}
