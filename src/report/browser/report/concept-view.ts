import { excerpt } from '../../../model/finding.js';
import type { Detail } from '../../html/detail.js';
import type { FitCode } from '../../html/packed.js';
import { SPIRAL_NAMES } from '../../wording.js';
import { bar, figure, h, note, section, small, type Content } from '../parts/dom.js';
import { fitMark, ownerAndRemedy } from '../parts/marks.js';
import { linkTo } from '../parts/route.js';
import { pagedTable } from '../parts/table.js';
import { definitionOf, dialectPaths } from '../record/concept-paths.js';
import { countFits, countLacking, countMeasured } from '../run/counts.js';
import { rankLosses, type LossGroup } from '../run/rankings.js';
import { resultsIn, type Run, type RunRecord } from '../run/run.js';
import { recordsLink } from './links.js';
import { readDetail } from './stored.js';

const FIT_ORDER: readonly FitCode[] = ['1', '2', '3', 's', '-'];
const FIRST_LOSSES = 10;
const MOST_EXAMPLES = 2;

/** One concept across the run: what it means, how it fits each target, what is lost and what would mend that. */
export async function conceptView(run: Run, concept: string): Promise<Content> {
  const spiral = run.concepts.get(concept) ?? 'isowalk';
  const losses = rankLosses(run.records, (loss) => loss.concept === concept && `${loss.reason}\n${loss.remedy}`);
  // Unpacking a ledger takes time, so only the first losses quote a value.
  const examples = new Set(losses.slice(0, FIRST_LOSSES).flatMap(({ records }) => records.slice(0, MOST_EXAMPLES)));
  const details = new Map(await Promise.all([...examples].map(async (one) => [one, await readDetail(one)] as const)));
  const lacking = countLacking(run, [concept]);
  const paths = run.guide[concept]?.paths ?? [];
  return [
    h('h1', {}, concept),
    h('p', { class: 'lead' }, definitionOf(run.guide[concept])),
    note(
      `${SPIRAL_NAMES[spiral]}${spiral === 'isowalk' ? '' : ' in ESIP’s tables'}. `,
      lacking > 0
        ? [
            'It is missing from ',
            recordsLink(lacking, { concept, fit: 'lacking' }),
            ` of ${figure(countMeasured(run))}.`,
          ]
        : 'No record lacks it.',
    ),
    section(
      'Fit in each target',
      h(
        'div',
        { class: 'cards' },
        run.targets.map((target) => fitCard(run, concept, target)),
      ),
    ),
    section(
      'What is lost, and the remedies',
      losses.length > 0 ? lossTable(losses, details) : note('Nothing is lost.'),
    ),
    paths.length > 0 &&
      section(
        'Where the ESIP tables look for it',
        h(
          'div',
          { class: 'sheet' },
          paths.map((one) => dialectPaths(one)),
        ),
      ),
  ];
}

function fitCard(run: Run, concept: string, target: string): Content {
  const results = resultsIn(run, target);
  const counts = countFits(results, concept);
  const rows = FIT_ORDER.filter((fit) => counts[fit] > 0).map((fit) =>
    h('li', {}, fitMark(fit), bar(counts[fit] / results.length), recordsLink(counts[fit], { target, concept, fit })),
  );
  return h('div', { class: 'card' }, h('h3', {}, target), h('ul', { class: 'shares' }, rows));
}

function lossTable(losses: readonly LossGroup[], details: ReadonlyMap<RunRecord, Detail | undefined>): Content {
  return pagedTable(losses, {
    columns: ['Loss', 'Target', 'In', 'Examples'],
    rowOf(group) {
      const { target, loss, records } = group;
      const { concept, reason, remedy } = loss;
      return [
        [reason, ownerAndRemedy(loss)],
        target,
        recordsLink(records.length, { target, concept, reason, remedy }),
        records.slice(0, MOST_EXAMPLES).map((record) => example(group, record, details.get(record))),
      ];
    },
    first: FIRST_LOSSES,
    kind: 'examples',
  });
}

function example({ target, loss: { concept, reason } }: LossGroup, record: RunRecord, detail?: Detail): Content {
  const { values = [], targets = {} } = detail ?? {};
  const fates = targets[target]?.fates ?? [];
  const candidates = [...fates.keys()].filter((position) => fates[position]?.reason?.endsWith(reason));
  // The ledger lists a value under the first of its concepts, which may be another.
  const position = candidates.find((one) => values[one]?.concept === concept) ?? candidates[0];
  const value = values[position ?? -1]?.value;
  const filters = position === undefined ? { target, concept } : { target, value: String(position) };
  return h(
    'p',
    {},
    value && h('q', {}, excerpt(value)),
    small(linkTo(`record/${record.number}`, filters, excerpt(record.title ?? record.source))),
  );
}
