import { UsageError } from '../../model/errors.js';
import { excerpt } from '../../model/finding.js';
import type { Candidate } from './candidates.js';
import type { DoiLog } from './log/log.js';
import type { Decision, MatchesSheet } from './matches-sheet.js';
import type { Note } from './step.js';

/** Gives a record what a person has decided about it: in the sheet, or else in an earlier run that the log remembers. */
export function withDecisions(record: Candidate, sheet: MatchesSheet | undefined, log: DoiLog): Candidate {
  const { id, doi, isProposed } = record;
  if (id === null || doi === null) return record;
  const decisions = sheet?.decisionsOn(id) ?? [];
  const badDecisions = [...faultsIn(decisions, record, sheet)];
  if (badDecisions.length > 0) return { ...record, badDecisions };

  const link = log.linkOfRecord(id);
  const different = decisions.filter(({ answer }) => answer === 'different').map((decision) => decision.doi);
  const same = decisions.find(({ answer }) => answer === 'same')?.doi;
  const remembered = link?.isMatched && !different.includes(link.doi.toLowerCase()) ? link.doi : undefined;
  const chosen = isProposed ? (same ?? remembered) : undefined;
  return {
    ...record,
    ...(chosen && { doi: chosen, attributes: { ...record.attributes, doi: chosen }, isMatched: true }),
    isAdopted: same !== undefined,
    distinctFrom: [...new Set([...(link?.distinctFrom ?? []), ...different])],
  };
}

/** To adopt a DOI is also to give up the one that the log has for the record. */
export function adopted(record: Candidate, log: DoiLog): Candidate {
  const earlier = log.linkOfRecord(record.id ?? '')?.doi.toLowerCase();
  const givenUp = earlier === undefined || earlier === record.doi?.toLowerCase() ? [] : [earlier];
  return { ...record, isAdopted: true, distinctFrom: [...(record.distinctFrom ?? []), ...givenUp] };
}

function* faultsIn(
  decisions: readonly Decision[],
  record: Candidate,
  sheet: MatchesSheet | undefined,
): Generator<Note> {
  const fault = ({ place }: Decision, message: string): Note => ({
    rule: 'bad-decision',
    message: `${place}: ${message}`,
  });
  const same = decisions.find(({ answer }) => answer === 'same');
  for (const decision of decisions) {
    const { doi, answer } = decision;
    const rival = answer === 'same' ? sheet?.rivalOf(decision) : undefined;
    if (answer !== 'same' && answer !== 'different')
      yield fault(decision, `The decision is "${excerpt(answer)}". Write "same" or "different".`);
    else if (doi === '') yield fault(decision, 'The row has a decision, but no DOI.');
    else if (same && (answer === 'same') !== (doi === same.doi))
      yield fault(decision, `It contradicts ${same.place}, which gives the record ${same.doi}. A record has one DOI.`);
    else if (rival)
      yield fault(
        decision,
        `It contradicts ${rival.place}, which gives ${doi} to another record. A DOI has one record.`,
      );
    else if (answer === 'same' && !record.isProposed && doi !== record.doi?.toLowerCase())
      yield fault(decision, `It gives the record ${doi}, but the record has ${record.doi ?? ''}. Correct one of them.`);
  }
}

/** Makes a test for the DOIs that a flag names. One that no record has is a slip, which must not pass unseen. */
export function namedBy(flag: string, dois: readonly string[], run: readonly Candidate[]): (one: Candidate) => boolean {
  const given = new Set(run.map(({ doi }) => doi?.toLowerCase()));
  const stray = dois.find((doi) => !given.has(doi.toLowerCase()));
  if (stray !== undefined) throw new UsageError(`${flag} names ${stray}, which no record of this run has as its DOI.`);
  const named = new Set(dois.map((doi) => doi.toLowerCase()));
  return ({ doi }) => doi !== null && named.has(doi.toLowerCase());
}
