import { excerpt, type Finding } from '../../model/finding.js';
import { mapDefined, mapJoined } from '../../model/lists.js';
import type { Reading } from '../../model/reading.js';
import type { Bearing, Sign } from '../../model/terms.js';
import { composed, supplied, type Value } from '../../model/value.js';
import { recognise } from '../../read/terms/recognise.js';
import { References } from '../../read/terms/references.js';
import { meaningOfLink } from '../../read/terms/wordings.js';
import { evidenceOn } from './evidence.js';
import { keysOf } from './wording.js';

/** What people have said about access, beside the record. */
export interface AccessAnswers {
  /** The setting, which speaks only for a silent record. */
  readonly general?: Value;
  /** The answers about a wording, by its key, from the worksheet and from `access.openWordings`. */
  readonly toWording: (key: string) => readonly Value[];
}

/** A record's access, with the evidence. */
export interface Decision {
  /** `open` or `restricted`, made from the values that decided it. It is absent if access is unknown. */
  readonly level?: Value;
  /** The statements from outside the record that were accepted. */
  readonly added: readonly Value[];
  /** The record's claims to be open that do not stand. */
  readonly overruled: readonly Sign[];
  /** What restricts it, or else what leaves it in doubt, and has had no answer. */
  readonly unanswered: readonly Sign[];
  readonly embargoedUntil?: string;
  readonly findings: readonly Finding[];
}

type Level = 'open' | 'restricted';

/** The one place where access is decided. Only positive evidence opens a record, and any restriction outweighs it. */
export function decideAccess(reading: Reading, answers: AccessAnswers, today: string): Decision {
  const signs = evidenceOn(reading, today);
  const bearing = (...bearings: Bearing[]): Sign[] => signs.filter((sign) => bearings.includes(sign.bearing));
  const [claims, limits, doubts] = [bearing('opens'), bearing('restricts'), bearing('against', 'unclear')];

  const answersTo = ({ value }: Sign): Value[] => (value ? mapJoined(keysOf(value), answers.toWording) : []);
  const own = (reading.record.access?.statements ?? []).filter(isAnswer);
  const given = [...new Set([...own, ...mapJoined([...limits, ...doubts], answersTo)])];
  const opening = given.filter((answer) => levelOf(answer) === 'open');
  const others = given.filter((answer) => !opening.includes(answer));
  const restricting = others.filter((answer) => levelOf(answer) === 'restricted');

  if (limits.length + restricting.length > 0) {
    const embargoedUntil = mapDefined(limits, ({ until }) => (until === '' ? undefined : until))
      .sort()
      .at(-1);
    const evidence = [...limits.map(({ value }) => value ?? BY_DATE), ...restricting];
    return {
      level: composed('restricted', evidence, 'Only the fact of a restriction was kept.'),
      added: others,
      overruled: claims,
      unanswered: others.length > 0 ? [] : limits,
      embargoedUntil,
      findings: [...contradiction(claims[0], limits), ...refusals(opening, limits)],
    };
  }

  const open = (evidence: readonly Value[], added: readonly Value[]): Decision => {
    const level = composed('open', evidence, 'Only the fact of open access was kept.');
    return { level, added, overruled: [], unanswered: [], findings: [] };
  };
  const unanswered = own.length > 0 ? [] : doubts.filter((sign) => answersTo(sign).length === 0);
  if (others.length === 0) {
    const isClaimed = claims.length > 0 && unanswered.every((sign) => sign.bearing === 'unclear');
    if (isClaimed) return open([...mapDefined(claims, ({ value }) => value), ...own], own);
    if (opening.length > 0 && unanswered.length === 0) return open(opening, opening.slice(0, 1));
  }
  const { general } = answers;
  if (general && signs.length + given.length === 0) {
    const level = levelOf(general);
    return { ...open([], [general]), level: level && composed(level, [general]) };
  }
  // Where the record says that it is open, only what counts against that needs an answer.
  const asked = claims.length > 0 ? unanswered.filter((sign) => sign.bearing === 'against') : unanswered;
  return { added: others, overruled: claims, unanswered: asked, findings: question(claims[0], asked) };
}

const BY_DATE = supplied('restricted', 'rule', 'data is under embargo until its release date');

function isAnswer({ origins }: Value): boolean {
  return origins[0]?.kind === 'worksheet';
}

/** What a person's statement says. They chose its link on purpose, so the link speaks for any words. */
function levelOf(statement: Value): Level | undefined {
  const { meanings, isWhole } = recognise(statement, new References());
  if (meanings.has('restricted') || meanings.has('embargo')) return 'restricted';
  if (statement.link && meaningOfLink(statement.link.text) === 'open') return 'open';
  return isWhole && (meanings.has('open') || meanings.has('noLimit') || meanings.has('none')) ? 'open' : undefined;
}

function contradiction(claim: Sign | undefined, limits: readonly Sign[]): Finding[] {
  // Data that will be open once its embargo ends is no contradiction.
  const limit = limits.find(({ until }) => until === undefined);
  if (!claim || !limit) return [];
  const other = claim.value === limit.value ? `${claim.what} says both` : `It has both ${claim.what} and ${limit.what}`;
  const message = `The record says that access is open and that it is limited. ${other}. It is treated as restricted; remove whichever is wrong.`;
  return [{ severity: 'warning', rule: 'access-contradiction', message, line: limit.line }];
}

function refusals(opening: readonly Value[], [limit]: readonly Sign[]): Finding[] {
  if (!limit) return [];
  return opening.filter(isAnswer).map(({ text }) => ({
    severity: 'warning',
    rule: 'bad-answer',
    message: `The worksheet's answer on access was not used: "${excerpt(text)}" would open a record that says it is restricted, by ${limit.what}. Change the record itself.`,
    line: limit.line,
  }));
}

function question(claim: Sign | undefined, doubts: readonly Sign[]): Finding[] {
  const [first] = doubts;
  if (!first) return [];
  const whats = [...new Set(doubts.map(({ what }) => what))];
  const listed = whats.slice(0, 3).join('; ') + (whats.length > 3 ? `; and ${whats.length - 3} more` : '');
  const lead = claim ? 'The record says that access is open, but it has' : 'The record has';
  const message = `Access is unknown. ${lead} what may be a limit: ${listed}. Say whether the data is open.`;
  return [{ severity: 'warning', rule: 'access-unknown', message, line: first.line, ask: 'access' }];
}
