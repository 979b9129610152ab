import type { RecordChanges } from '../../compare/changes.js';
import type { ConceptGuide } from '../../html/concept-guide.js';
import type { Detail } from '../../html/detail.js';
import type { Block } from '../../html/packed.js';
import { embedded } from '../parts/embedded.js';
import { unpackRun, type Run, type RunRecord } from '../run/run.js';

// Reads back what ../../html/page.ts put in the file.

export function readRun(): Run {
  return unpackRun(embedded<Block>('records'), embedded<ConceptGuide>('guide')[0] ?? {});
}

/** What differs from an earlier run, if the report was compared with one. */
export const readChanges = (): RecordChanges[] | undefined => embedded<RecordChanges[]>('changes')[0];

/** A record's ledger and paths, which the summary form of the report does not have. */
export async function readDetail({ number }: RunRecord): Promise<Detail | undefined> {
  const element = document.getElementById(`detail-${number}`);
  if (!element) return undefined;
  const bytes = Uint8Array.from(atob(element.textContent), (character) => character.charCodeAt(0));
  const text = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate'));
  return (await new Response(text).json()) as Detail;
}
