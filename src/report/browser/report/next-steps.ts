import { figure, h, type Content } from '../parts/dom.js';
import { countMeasured, lacks } from '../run/counts.js';
import { rankFixes, rankLosses, rankNames } from '../run/rankings.js';
import { conceptsIn, resultsIn, type Run } from '../run/run.js';
import { conceptLink, recordsLink } from './links.js';

/** The few things that would help most, the most pressing first. */
export function nextSteps(run: Run): Content {
  const readiness = readinessStep(run);
  const steps = [readingStep(run), readiness, remedyStep(run), completenessStep(run)].filter(Boolean);
  const items = steps.map((step) => h('li', {}, step));
  const verdict = countMeasured(run) > 0 ? 'Every converted record is ready to use.' : 'No record was converted.';
  return [!readiness && h('p', {}, verdict), items.length > 0 && h('ol', {}, items)];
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
  if (!best) return false;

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
        `. It is the commonest ${spiral} gap that nothing fills.`,
      ];
    }
  }
  return false;
}
