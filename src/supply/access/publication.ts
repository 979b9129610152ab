import type { Finding } from '../../model/finding.js';
import type { Reading } from '../../model/reading.js';
import type { MetadataRecord } from '../../model/record.js';
import { isAhead } from '../../model/today.js';
import { lineOf } from '../../model/value.js';
import { isDraftingProfile } from '../../read/terms/signs.js';

const RULE = 'not-for-publication';

export function isBarred(findings: readonly Finding[]): boolean {
  return findings.some(({ rule }) => rule === RULE);
}

/** The errors that keep a record out of every target. The worksheet's answer to `publish` has the last word. */
export function barsToPublication({ record, terms, findings }: Reading, today: string): Finding[] {
  const bar = (message: string, line?: number): Finding => ({
    severity: 'error',
    rule: RULE,
    message,
    line,
    ask: 'publish',
  });
  const answer = record.metadata?.publish?.text;
  if (findings.some(({ rule, ask }) => rule === 'bad-answer' && ask === 'publish'))
    return [bar('The answer to publish may have been meant as a no, so the record is not published. Correct it.')];
  if (answer === 'yes') return [];
  if (answer === 'no') return [bar('The worksheet says that this record is not to be published.')];

  const release = 'To publish it all the same, answer yes to publish in the worksheet.';
  const bars = terms.bars.map(({ what, line }) =>
    bar(`The metadata itself is marked ${what}, so the record is not published. ${release}`, line),
  );
  const claim = draftClaim(record, today);
  const draft = `The record follows the MAGIC Discovery profile and has no past publication date, so it is a draft. ${release}`;
  return claim ? [...bars, bar(draft, lineOf(claim))] : bars;
}

function draftClaim({ conformity, dates }: MetadataRecord, today: string): object | undefined {
  const claim = conformity.find(({ specification }) =>
    [specification?.title, specification?.title?.link].some((name) => name && isDraftingProfile(name.text)),
  );
  // A date that the worksheet gave, perhaps to a whole group, is no decision to publish.
  const isPublished = (): boolean =>
    dates.some(
      ({ type, date }) =>
        type?.text === 'publication' && date?.origins[0]?.kind === 'source' && !isAhead(date.text, today),
    );
  return claim && !isPublished() ? claim : undefined;
}
