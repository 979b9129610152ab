import type { ConceptSurvey, Survey } from '../../../audit/paths/survey.js';
import { plural } from '../../../model/plural.js';
import type { ConceptEntry, DialectPaths } from '../../html/concept-guide.js';
import { h, pathText, small, type Content } from '../parts/dom.js';
import type { Subject } from './subject.js';

/** These two are the ends of ESIP's crosswalk. Other dialects are shown where a record or an output is in them. */
const ALWAYS_SHOWN = ['ISO', 'DCITE'];

export function definitionOf(entry: ConceptEntry | undefined): Content {
  return entry && [entry.definition, entry.isEsips && h('span', { class: 'faint' }, ' (after ESIP)')];
}

/** One dialect's paths for a concept, as published and as corrected. */
export function dialectPaths({ title, published, corrected, reason }: DialectPaths, found?: Content): Content {
  const list = (label: string, paths: readonly string[], remark?: string | false): Content => [
    h('dt', {}, label),
    h(
      'dd',
      {},
      paths.map((path) => h('p', {}, pathText(path))),
      remark && small(remark),
    ),
  ];
  return h(
    'div',
    { class: 'dialect' },
    h('h3', {}, title),
    h(
      'dl',
      {},
      found,
      // A correction's reason says what is wrong with the published paths.
      list('Published', published, corrected ? reason : published.length === 0 && 'ESIP published no path.'),
      corrected && list('Corrected', corrected),
    ),
  );
}

/** A concept's paths, with what they find in the record and in its outputs. */
export function pathsInRecord({ run, detail }: Subject, concept: string): Content {
  const surveys: [place: string, survey: Survey | undefined][] = [
    ['the record', detail?.paths],
    ...Object.entries(detail?.targets ?? {}).map(([target, { paths }]): [string, Survey | undefined] => [
      target,
      paths,
    ]),
  ];
  return run.guide[concept]?.paths.map((paths) => {
    const found = surveys.flatMap(([place, survey]) => {
      const entry = survey?.dialect === paths.dialect && survey.concepts.find((one) => one.concept === concept);
      return entry ? [[h('dt', {}, `In ${place}`), h('dd', {}, foundText(entry, paths))]] : [];
    });
    return (found.length > 0 || ALWAYS_SHOWN.includes(paths.dialect)) && dialectPaths(paths, found);
  });
}

function foundText({ published, corrected, first }: ConceptSurvey, paths: DialectPaths): Content {
  if (corrected === null) return 'There is no path to try.';
  const count = (found: number): string => (found === 0 ? 'nothing' : plural(found, 'value'));
  return [
    paths.corrected && published !== null && `The published paths find ${count(published)}. `,
    `The ${paths.corrected ? 'corrected ' : ''}paths find ${count(corrected)}`,
    first?.value && [
      corrected > 1 ? ', first ' : ': ',
      h('q', {}, first.value),
      first.line && ` on line ${first.line}`,
    ],
    '.',
  ];
}
