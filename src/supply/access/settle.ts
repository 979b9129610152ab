import { hasContactDetails } from '../../model/contact-details.js';
import { groupBy } from '../../model/lists.js';
import type { Reading } from '../../model/reading.js';
import type { Sign } from '../../model/terms.js';
import { supplied, type Value } from '../../model/value.js';
import { METADATA_IN_DOUBT } from '../../read/iso/metadata-constraints.js';
import { LICENCE_IN_DOUBT } from '../../read/iso/own-licences.js';
import type { Settings } from '../settings/schema.js';
import { statementFrom } from '../settings/statement.js';
import { withDecision } from './apply.js';
import { decideAccess, type Decision } from './decide.js';
import { doubtsAboutEmbargo } from './embargo.js';
import { barsToPublication } from './publication.js';
import { wordingKey, wordingOf } from './wording.js';

/** The worksheet's answer about one wording. */
export interface WordingAnswer {
  readonly wording: string;
  readonly answer: Value;
}

export interface Settled {
  readonly reading: Reading;
  readonly decision: Decision;
  /** The keys of the wordings on which an answer would count. */
  readonly wordings: readonly string[];
}

/** Gives the step that settles who may have a record's data, and whether the record itself may be published. */
export function accessSettler(
  { access, personalDetails }: Settings,
  answers: readonly WordingAnswer[],
  today: string,
): (reading: Reading) => Settled {
  const answered = groupBy(answers, ({ wording }) => wordingKey(wording));
  const declared = new Set(access?.openWordings?.map(wordingKey));
  const { statement, link } = access ?? {};

  return (reading) => {
    const wordings = new Set<string>();
    const toWording = (key: string): Value[] => {
      const rows = answered.get(key) ?? [];
      wordings.add(key);
      return rows.length === 0 && declared.has(key) ? [DECLARED_OPEN] : rows.map(({ answer }) => answer);
    };
    const general = statement === undefined ? undefined : statementFrom({ statement, link }, 'access');
    const decision = decideAccess(reading, { general, toWording }, today);
    const decided = withDecision(reading, decision);
    const findings = [
      ...barsToPublication(reading, today),
      ...decided.findings.filter(({ rule }) => !isAnswered(rule, reading)),
      ...doubtsAboutEmbargo(reading, today),
    ];
    const unanswered = personalDetails === 'omit' ? decision.unanswered.map(unquoted) : decision.unanswered;
    return { reading: { ...decided, findings }, decision: { ...decision, unanswered }, wordings: [...wordings] };
  };
}

const DECLARED_OPEN = supplied('no limitations', 'setting', 'access.openWordings');

/** The worksheet quotes a wording whole, so one that may hold a person's details is asked about for its record instead. */
function unquoted(sign: Sign): Sign {
  return sign.value && hasContactDetails(wordingOf(sign.value)) ? { ...sign, value: undefined } : sign;
}

/** The reader raises these doubts before any answer is known. */
function isAnswered(rule: string, { record: { licences, use, metadata } }: Reading): boolean {
  if (rule === METADATA_IN_DOUBT) return metadata?.publish !== undefined;
  if (rule !== LICENCE_IN_DOUBT) return false;
  const terms = [...licences.map(({ statement }) => statement), ...(use?.statements ?? [])];
  return terms.some((statement) => statement?.origins[0]?.kind === 'worksheet');
}
