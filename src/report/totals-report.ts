import { SPIRALS } from '../audit/concepts.js';
import { csvRow } from '../syntax/csv.js';
import type { ReportWriter } from './report-writer.js';
import type { Summary } from './summary.js';

const COLUMNS = [
  'target',
  'spiral',
  'concept',
  'records',
  'completeness',
  'lacking',
  'losing',
  'fit_1',
  'fit_2',
  'fit_3',
  'supplied',
  'format',
] as const;
type Total = Partial<Record<(typeof COLUMNS)[number], string | number>>;

/** For each target: a row for each spiral, which has no concept, then one for each of the spiral's concepts. */
function totalsOf({ coverage, targets }: Summary): Total[] {
  const { records } = coverage;
  const share = (value: number): number => Number(value.toFixed(4));
  const rows = [...targets.keys()].flatMap((target) =>
    SPIRALS.filter((spiral) => coverage.conceptsIn(spiral).length > 0).flatMap((spiral): Total[] => {
      const whole = coverage.spiral(spiral);
      const concepts = coverage.conceptsIn(spiral).map(([concept, { lacking, byTarget }]) => {
        const { fits: { 1: fit_1, 2: fit_2, 3: fit_3 } = { 1: 0, 2: 0, 3: 0 }, supplied = 0 } =
          byTarget.get(target) ?? {};
        const counts = { lacking, losing: fit_2 + fit_3, fit_1, fit_2, fit_3, supplied };
        return { target, spiral, concept, records, completeness: share(1 - lacking / records), ...counts };
      });
      const counts = { lacking: whole.lacking, losing: whole.losing.get(target) ?? 0 };
      return [{ target, spiral, records, completeness: share(coverage.completeness(spiral)), ...counts }, ...concepts];
    }),
  );
  return rows.map((row) => ({ format: 1, ...row }));
}

const totalsReport = (header: string, textOf: (total: Total) => string): ReportWriter => ({
  start: () => header,
  add: () => '',
  finish: (summary) => totalsOf(summary).map(textOf).join(''),
});

export const totalsCsv = (): ReportWriter =>
  totalsReport(csvRow(COLUMNS), (total) => csvRow(COLUMNS.map((column) => total[column])));

export const totalsJsonLines = (): ReportWriter => totalsReport('', (total) => `${JSON.stringify(total)}\n`);
