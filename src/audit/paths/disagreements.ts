import { excerpt } from '../../model/finding.js';
import { textOf, type AbridgedValue } from '../abridged.js';
import type { ConceptFit } from '../fit.js';
import type { LedgerEntry } from '../ledger.js';
import type { ConceptSurvey, Sighting, Survey } from './survey.js';

/** A concept that one witness sees and the other does not, in a way that points to a fault. */
export interface Disagreement {
  readonly concept: string;
  readonly in: 'source' | 'output';
  /** The witness that sees it. */
  readonly seenBy: 'paths' | 'trace';
}

/** What the trace says of one conversion. */
interface Account {
  readonly concepts: readonly ConceptFit[];
  readonly values?: readonly LedgerEntry[];
  readonly written?: readonly AbridgedValue[];
}

/**
 * Compares the corrected paths with the trace. That the reader finds more than the paths do is no fault, and nor is what
 * a setting or a rule supplied. A concept for which a dialect has no path has only one witness.
 */
export function disagreements(
  account: Account,
  surveys: Readonly<Record<Disagreement['in'], Survey | undefined>>,
  standIns: ReadonlyMap<string, readonly string[]>,
): Disagreement[] {
  return account.concepts.flatMap(({ concept, fit }) => {
    const [source, output] = [surveyed(surveys.source, concept), surveyed(surveys.output, concept)];
    const arrives = fit === 1 || fit === 2;
    const found: Disagreement[] = [];
    if (fit === null && source?.first && wasPassedOver(source.first, account))
      found.push({ concept, in: 'source', seenBy: 'paths' });
    // A value that the ledger calls carried is not where the standard keeps its concept.
    if (arrives && output?.corrected === 0 && source?.corrected !== 0)
      found.push({ concept, in: 'output', seenBy: 'trace' });
    if (!arrives && output?.first && isIntruder(output.first, [concept, ...(standIns.get(concept) ?? [])], account))
      found.push({ concept, in: 'output', seenBy: 'paths' });
    return found;
  });
}

function surveyed(survey: Survey | undefined, concept: string): ConceptSurvey | undefined {
  return survey?.concepts.find((entry) => entry.concept === concept);
}

/** Whether the reader missed what a path found, rather than filing it elsewhere or knowing it for a placeholder. */
function wasPassedOver({ value, line = 0 }: Sighting, { values = [] }: Account): boolean {
  const start = value.replace(/…$/, '');
  const entry = values.find((one) => {
    const text = one.value.replace(/\s+/g, ' ');
    return one.line >= line && (text === '' || start.startsWith(text) || text.startsWith(start));
  });
  return entry === undefined || entry.cause === 'not-read';
}

/** Whether what a path found in the output came from the record, and only from concepts that have no right there. */
function isIntruder({ value }: Sighting, rightful: readonly string[], { values = [], written = [] }: Account): boolean {
  const sources = written.filter((one) => {
    const text = textOf(one, values);
    return text !== undefined && excerpt(text) === value;
  });
  return (
    sources.length > 0 &&
    sources.every(
      ({ from, supplied }) => !supplied && from?.every((at) => !rightful.includes(values[at]?.concept ?? '')),
    )
  );
}
