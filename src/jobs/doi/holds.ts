import { excerpt, type Finding } from '../../model/finding.js';
import { groupBy } from '../../model/lists.js';
import { METADATA_IN_DOUBT } from '../../read/iso/metadata-constraints.js';
import type { Candidate } from './candidates.js';
import type { DoiLog } from './log/log.js';
import type { Note } from './step.js';

export interface HoldOptions {
  readonly prefix: string;
  readonly log: DoiLog;
}

/** The pattern by which DataCite accepts a DOI. */
export const DATACITE_DOI = /^10\.\d{4,5}\/[-._;()/:a-z\d*~$=]+$/i;

export function isUnder(prefix: string, doi: string): boolean {
  return doi.startsWith(`${prefix}/`);
}

/** A file can be written again once these are mended. A DOI that was minted or published cannot be taken back. */
const GRAVE_WARNINGS = new Set(['bad-answer', 'possible-embargo', METADATA_IN_DOUBT]);

export function noteOf({ rule, message, line }: Finding): Note {
  return { rule, message: line ? `Line ${line}: ${message}` : message };
}

/** Makes a function that gives every reason, short of asking DataCite, why a record of this run must not be sent. */
export function holdsAmong(run: readonly Candidate[], options: HoldOptions): (candidate: Candidate) => Note[] {
  const sharing = [sharedValue(run, 'id', 'file identifier'), sharedValue(run, 'doi', 'DOI')];
  return (candidate) => [
    ...inRecord(candidate),
    ...(candidate.badDecisions ?? []),
    ...inDoi(candidate, options),
    ...sharing.flatMap((holds) => holds(candidate)),
    ...inLog(candidate, options),
  ];
}

function* inRecord({ id, findings, isMatched }: Candidate): Generator<Note> {
  for (const finding of findings) {
    const { severity, rule, message } = finding;
    if (severity === 'error' || GRAVE_WARNINGS.has(rule)) yield noteOf(finding);
    else if (rule === 'possible-doi' && !isMatched)
      yield { rule, message: `${message} Or answer "doi" in the worksheet, with the record's own DOI or with "none".` };
  }
  if (id === null) {
    const message = 'The record has no file identifier, so nothing lasting would tie a DOI to it. Add one.';
    yield { rule: 'unstable-doi', message };
  }
}

function* inDoi({ doi }: Candidate, { prefix }: HoldOptions): Generator<Note> {
  if (doi === null) return;
  if (!isUnder(prefix, doi)) {
    yield { rule: 'foreign-prefix', message: `Its DOI is outside the prefix in the settings, ${prefix}.` };
  } else if (!DATACITE_DOI.test(doi)) {
    const message = 'DataCite would refuse its DOI, which may hold only A to Z, digits and - . _ ; ( ) / : * ~ $ =';
    yield { rule: 'refused-doi', message };
  }
}

/** Nothing tells which of two such records is the right one, so neither is sent. */
function sharedValue(run: readonly Candidate[], key: 'id' | 'doi', name: string): (candidate: Candidate) => Note[] {
  const valueOf = (candidate: Candidate): string | undefined => candidate[key]?.toLowerCase();
  const groups = groupBy(run.filter(valueOf), valueOf);
  return (candidate) => {
    const group = groups.get(valueOf(candidate)) ?? [];
    const other = group.find((member) => member !== candidate);
    if (!other) return [];
    const more = group.length > 2 ? ` and of ${group.length - 2} more` : '';
    return [{ rule: `duplicate-${key}`, message: `Its ${name} is also that of ${other.source}${more}.` }];
  };
}

function* inLog({ id, doi, isAdopted }: Candidate, { log, prefix }: HoldOptions): Generator<Note> {
  if (id === null || doi === null || isAdopted) return;
  const earlier = log.linkOfRecord(id)?.doi;
  if (earlier !== undefined && earlier.toLowerCase() !== doi.toLowerCase()) {
    const remedy = isUnder(prefix, earlier)
      ? 'Restore the DOI settings, or put that DOI in the record.'
      : 'If that DOI was only a test, adopt this one with --adopt. Otherwise restore the prefix.';
    const message = `The log shows that this record was given ${earlier}, so this would be its second DOI. ${remedy}`;
    yield { rule: 'second-doi', message };
  }
  const owner = log.linkOfDoi(doi)?.id;
  if (owner !== undefined && owner.toLowerCase() !== id.toLowerCase())
    yield belongsToAnother(doi, `The log shows that this DOI was given to the record "${excerpt(owner)}"`);
}

export function belongsToAnother(doi: string, evidence: string): Note {
  const message = `${evidence}, so it seems to belong to another record. If it is this record's, say so in the sheet of --matches, or add --adopt ${doi}`;
  return { rule: 'other-record', message, matches: [{ doi, evidence }] };
}
