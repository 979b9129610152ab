import type { Spiral } from '../../audit/concepts.js';
import type { Coverage, FitCounts } from '../coverage.js';
import { aligned } from '../terminal-text.js';
import { percentage, SPIRAL_NAMES } from '../wording.js';

const SCALE = 'Fit 1: all of it can be recovered. 2: it arrives, with some loss. 3: none of it arrives.';
const NO_FITS: FitCounts = { fits: { 1: 0, 2: 0, 3: 0 }, supplied: 0 };

/** A concept-by-target table: one record's fits, or how many records lack each concept and have each fit. */
export function fitTable(coverage: Coverage, targets: readonly string[], spirals: readonly Spiral[]): string {
  const shown = spirals.filter((spiral) => coverage.conceptsIn(spiral).length > 0);
  if (shown.length === 0) return '';
  if (coverage.records === 1)
    return `${oneRecord(coverage, targets, shown)}\n\n${SCALE}\n·: the record does not have it.`;
  const key = 'Lack: records that do not have it. S: those of them for which it was supplied.';
  return `${manyRecords(coverage, targets, shown)}\n\n${SCALE}\n${key}\n\n${bySpiral(coverage, targets)}`;
}

function oneRecord(coverage: Coverage, targets: readonly string[], spirals: readonly Spiral[]): string {
  const cell = ({ fits, supplied }: FitCounts = NO_FITS): string =>
    String(([1, 2, 3] as const).find((fit) => fits[fit] > 0) ?? (supplied ? 'supplied' : '·'));
  const rows = spirals.flatMap((spiral) => {
    const concepts = coverage.conceptsIn(spiral);
    const held = concepts.filter(([, { lacking }]) => lacking === 0);
    return [
      [`${SPIRAL_NAMES[spiral]} (it has ${held.length} of ${concepts.length})`],
      ...concepts.map(([name, { byTarget }]) => [`  ${name}`, ...targets.map((target) => cell(byTarget.get(target)))]),
    ];
  });
  return aligned([['Fit', ...targets], ...rows]);
}

function manyRecords(coverage: Coverage, targets: readonly string[], spirals: readonly Spiral[]): string {
  const width = Math.max(2, String(coverage.records).length);
  const columns = (cells: readonly (string | number)[]): string =>
    cells.map((cell) => String(cell || '·').padStart(width)).join(' ');
  const cell = ({ fits, supplied }: FitCounts = NO_FITS): string => columns([fits[1], fits[2], fits[3], supplied]);
  const rows = spirals.flatMap((spiral) => [
    [SPIRAL_NAMES[spiral]],
    ...coverage
      .conceptsIn(spiral)
      .map(([name, { lacking, byTarget }]) => [
        `  ${name}`,
        columns([lacking]).padStart('Lack'.length),
        ...targets.map((target) => cell(byTarget.get(target))),
      ]),
  ]);
  return aligned([['', '', ...targets], ['Records', 'Lack', ...targets.map(() => columns([1, 2, 3, 'S']))], ...rows]);
}

function bySpiral(coverage: Coverage, targets: readonly string[]): string {
  const rows = (['mandatory', 'recommended', 'optional'] as const)
    .filter((spiral) => coverage.conceptsIn(spiral).length > 0)
    .map((spiral) => {
      const { lacking, losing } = coverage.spiral(spiral);
      const counts = [lacking, ...targets.map((target) => losing.get(target) ?? 0)];
      return [`  ${SPIRAL_NAMES[spiral]}`, percentage(coverage.completeness(spiral)), ...counts.map(String)];
    });
  const table = aligned([['By spiral', 'complete', 'lack any', ...targets.map((name) => `lose in ${name}`)], ...rows]);
  return `${table}

A spiral is a set of concepts from the Earth Science Information Partners (ESIP).
Complete: the share of them that the average record has. The other figures count records.`;
}
