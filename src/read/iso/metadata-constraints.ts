import { mapJoined } from '../../model/lists.js';
import type { Sign, Terms } from '../../model/terms.js';
import type { References } from '../terms/references.js';
import { hasSign } from '../terms/signs.js';
import { meaningOfCode } from '../terms/wordings.js';
import type { Block } from './constraint-blocks.js';
import { fileStatements, signsOf } from './constraint-filing.js';
import type { Source } from './source.js';

export const METADATA_IN_DOUBT = 'metadata-terms';

/** The metadata's own constraints bar it if they limit access to it. A licence or a copyright is no bar. */
export function barsOn(blocks: readonly Block[], references: References, source: Source): Terms['bars'] {
  const filed = mapJoined(blocks, (block) => fileStatements(block, references));
  const signs = signsOf(blocks, filed, true);
  const bars = signs.filter(isBar);
  if (bars.length > 0) return bars;

  const onAccess = new Set([
    ...filed.filter(({ isAboutAccess }) => isAboutAccess).map(({ value }) => value),
    ...mapJoined(blocks, ({ accessCodes }) => accessCodes).filter(({ text }) => !meaningOfCode('use', text)),
  ]);
  const doubt = signs.find(({ bearing, value }) => bearing === 'against' && (!value || onAccess.has(value)));
  if (doubt) {
    const message = `The metadata's own access constraints have ${doubt.what}, which is not recognised as a bar. Say whether the record may be published.`;
    source.findings.push({ severity: 'warning', rule: METADATA_IN_DOUBT, message, line: doubt.line, ask: 'publish' });
  }
  return [];
}

function isBar({ bearing, value }: Sign): boolean {
  return bearing === 'restricts' || (bearing === 'against' && value !== undefined && hasSign(value.text, 'limit'));
}
