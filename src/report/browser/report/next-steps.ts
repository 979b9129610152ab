import { figure, h, type Content } from '../parts/dom.js';
import { lacks } from '../run/counts.js';
import { rankFixes, rankLosses, rankNames } from '../run/rankings.js';
import { conceptsIn, measured, resultsIn, type Run } from '../run/run.js';
import { conceptLink, recordsLink } from './links.js';

/** The few things that would help most, the most pressing first. */
export function nextSteps(run: Run): Content {
  const steps = [readingStep(run), readinessStep(run), remedyStep(run), completenessStep(run)].filter(Boolean);
  if (steps.length === 0) return h('p', {}, 'No record was converted, so there is nothing to fix.');
  return h(
    'ol',
    {},
    steps.map((step) => h('li', {}, step)),
  );
}

function readingStep({ records }: Run): Content {
  const count = records.filter(({ error }) => error !== null).length;
  return count > 0 && ['See why ', recordsLink(count, { status: 'unreadable' }), ' could not be read.'];
}

/** Of each target's best fix, the one that makes most records ready. */
function readinessStep(run: Run): Content {
  const [best] = run.targets
    .flatMap((target) => {
      const results = resultsIn(run, target);
      const [fix] = rankFixes(results);
      const ready = results.filter(({ status }) => status === 'ready').length;
      return fix ? [{ target, fix, frees: fix.ready - ready }] : [];
    })
    .sort((a, b) => b.frees - a.frees || b.fix.records - a.fix.records);
  if (!best)
    return (
      run.records.some((record) => measured(record).length > 0) && 'Every record that was converted is ready to use.'
    );

  const { target, fix, frees } = best;
  return [
    'Fix ',
    recordsLink(fix.records, { target, finding: fix.kind }),
    frees > 0 ? ` to make ${figure(frees)} more ready for ${target}. ` : ` first, for ${target}. `,
    h('span', { class: 'faint' }, fix.finding.message),
  ];
}

function remedyStep({ records, concepts }: Run): Content {
  const [best] = rankLosses(
    records,
    ({ concept, remedy }) => concepts.get(concept) !== 'isowalk' && remedy !== '' && `${concept}\n${remedy}`,
  );
  if (!best) return false;
  const { target, loss } = best;
  return [
    'Keep more of ',
    conceptLink(loss.concept),
    ` in ${target}, for `,
    recordsLink(best.records.length, { target, concept: loss.concept, remedy: loss.remedy }),
    '. ',
    h('span', { class: 'faint' }, loss.remedy),
  ];
}

/** What the settings make up for is no gap in an output, so it is not worth a step. */
function completenessStep(run: Run): Content {
  for (const spiral of ['mandatory', 'recommended'] as const) {
    const concepts = conceptsIn(run, spiral);
    const [gap] = rankNames(run.records, (record) =>
      concepts.filter((name) => lacks(record, name) && record.results.every((result) => result.fitOf(name) !== 's')),
    );
    if (gap) {
      const records = recordsLink(gap.count, { concept: gap.item, fit: 'unsupplied' });
      return [
        'Add ',
        conceptLink(gap.item),
        ' to ',
        records,
        `. It is the ${spiral} concept that is most often missing.`,
      ];
    }
  }
  return false;
}
