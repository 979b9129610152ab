import type { MetadataRecord } from '../../model/record.js';
import { reworded, type Value } from '../../model/value.js';
import { locate, readCitation } from './citation.js';
import type { IsoNode } from './node.js';
import { readParties } from './parties.js';

const BOOLEANS = new Map([
  ['true', 'true'],
  ['1', 'true'],
  ['false', 'false'],
  ['0', 'false'],
]);

export function readQuality(root: IsoNode): Pick<MetadataRecord, 'lineage' | 'conformity' | 'qualityScopes'> {
  const sections = root.objects('dataQualityInfo');
  const lineages = [...sections.flatMap((section) => section.objects('lineage')), ...root.objects('resourceLineage')];
  const steps = lineages.flatMap((lineage) => lineage.objects('processStep'));
  const results = sections
    .flatMap((section) => section.objects('report'))
    .flatMap((report) => report.objects('result'));
  return {
    lineage: {
      statements: lineages.flatMap((lineage) => lineage.paragraphs('statement')),
      steps: steps.map((step) => ({
        description: step.paragraphs('description')[0],
        rationale: step.paragraphs('rationale')[0],
        date: step.date('dateTime') ?? step.object('stepDateTime')?.date('timePosition'),
        processors: readParties(step, 'processor'),
      })),
      sources: [...lineages, ...steps]
        .flatMap((holder) => holder.objects('source'))
        .map((source) => {
          const citation = readCitation(source.object('sourceCitation'));
          return { description: source.paragraphs('description')[0], citation, ...locate(citation) };
        }),
    },
    qualityScopes: [...sections, ...lineages]
      .flatMap((holder) => holder.objects('scope'))
      .flatMap((scope) => [
        ...scope.openCodes('level'),
        ...scope.objects('levelDescription').flatMap((level) => level.texts('other')),
      ]),
    conformity: results
      .filter((result) => result.isoClass === 'DQ_ConformanceResult')
      .map((result) => ({
        specification: readCitation(result.object('specification')),
        explanation: result.paragraphs('explanation')[0],
        pass: readPass(result),
      })),
  };
}

function readPass(result: IsoNode): Value | undefined {
  const pass = result.text('pass');
  const answer = BOOLEANS.get(pass?.text.toLowerCase() ?? '');
  if (pass && answer) return reworded(pass, answer);
  if (pass)
    result.source.reject(
      pass,
      'conformity',
      'A conformity result is neither true nor false, so it counts as not evaluated.',
    );
  return undefined;
}
