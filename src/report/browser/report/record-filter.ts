import { searchFor } from '../parts/filter-form.js';
import type { Filters } from '../parts/route.js';
import { kindOf } from '../run/rankings.js';
import { isSurveyed, type Loss, type Result, type Run, type RunRecord } from '../run/run.js';

/** The codes that a choice of fit stands for, where it is not one itself. */
const FIT_SETS: Filters = { '': '123s', lossy: '23', lacking: 's-', unsupplied: '-' };

/** Makes the test of whether a record belongs in the list. */
export function recordTest(run: Run, filters: Filters): (record: RunRecord) => boolean {
  const { q, status, dialect, different } = filters;
  const matches = searchFor(q);
  const tests = resultTests(run, filters);
  const passes = (record: RunRecord): boolean =>
    record.results.some((result) => tests.every((test) => test(result, record)));
  return (record) =>
    (status !== 'unreadable' || record.error !== null) &&
    ((status !== 'surveyed' && !dialect) || isSurveyed(record)) &&
    (!dialect || record.paths?.dialect === dialect) &&
    (!different || record.paths?.different.includes(different) === true) &&
    (tests.length === 0 || passes(record)) &&
    matches([record.source, record.id, record.title, record.error]);
}

type ResultTest = (result: Result, record: RunRecord) => boolean;

/** One result must pass them all: "medin" with "incomplete" means incomplete in MEDIN. */
function resultTests(run: Run, filters: Filters): ResultTest[] {
  const { target, status, concept, spiral, fit = '', finding, reason, remedy, disputed } = filters;
  const concepts = [...run.concepts]
    .filter(([name, itsSpiral]) => (!concept || name === concept) && (!spiral || itsSpiral === spiral))
    .map(([name]) => name);
  const fits = FIT_SETS[fit] ?? fit;
  const hasFit: ResultTest = (result, { results }) =>
    result.status !== 'skipped' &&
    concepts.some(
      (name) =>
        fits.includes(result.fitOf(name)) && (fit !== 'unsupplied' || results.every((one) => one.fitOf(name) === '-')),
    );
  const isWanted = (loss: Loss): boolean =>
    concepts.includes(loss.concept) && (!reason || loss.reason === reason) && (!remedy || loss.remedy === remedy);

  const tests: [isAsked: unknown, test: ResultTest][] = [
    [target, (result) => result.target === target],
    [status && status !== 'unreadable' && status !== 'surveyed', (result) => result.status === status],
    [fit || concept, hasFit],
    [reason ?? remedy, ({ losses }) => losses.some(isWanted)],
    [finding, ({ findings }) => findings.some((one) => kindOf(one) === finding)],
    [disputed, ({ disagreements }) => disagreements.some((one) => one.concept === disputed)],
  ];
  return tests.filter(([isAsked]) => isAsked).map(([, test]) => test);
}
