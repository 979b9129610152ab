import { excerpt } from '../../model/finding.js';
import { mapJoined } from '../../model/lists.js';
import type { Terms } from '../../model/terms.js';
import { lineOf, type Value } from '../../model/value.js';
import type { References } from '../terms/references.js';
import { hasSign } from '../terms/signs.js';
import { readBlocks } from './constraint-blocks.js';
import { fileStatements, signsOf } from './constraint-filing.js';
import type { IsoNode } from './node.js';

/** The metadata's own constraints bar it if they limit access to it. A licence or a copyright is no bar. */
export function barsOn(root: IsoNode, references: References): Terms['bars'] {
  const blocks = readBlocks(root, 'metadataConstraints');
  const filed = mapJoined(blocks, (block) => fileStatements(block, references));
  const signs = signsOf(blocks, filed, true);
  const bars = signs.filter(({ bearing, value }) => bearing === 'restricts' || (bearing === 'against' && warns(value)));
  const doubt = bars.length === 0 && filed.find(({ isAboutAccess, said }) => isAboutAccess && !said.isWhole);
  if (doubt) {
    const message = `The metadata's own access constraints say "${excerpt(doubt.value.text)}", which is not recognised as a bar. If the record is not for publication, answer no.`;
    root.source.findings.push({
      severity: 'warning',
      rule: 'metadata-terms',
      message,
      line: lineOf(doubt.value),
      ask: 'publish',
    });
  }
  return bars;
}

function warns(value: Value | undefined): boolean {
  return value !== undefined && hasSign(value.text, 'limit');
}
