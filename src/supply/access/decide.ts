import type { Finding } from '../../model/finding.js';
import { mapDefined, mapJoined } from '../../model/lists.js';
import type { Reading } from '../../model/reading.js';
import type { Bearing, Sign } from '../../model/terms.js';
import { composed, supplied, type Value } from '../../model/value.js';
import { recognise } from '../../read/terms/recognise.js';
import { References } from '../../read/terms/references.js';
import { meaningOfLink } from '../../read/terms/wordings.js';
import { EMBARGO_RULE } from './embargo.js';
import { evidenceOn } from './evidence.js';
import { contradiction, question, refusals } from './findings.js';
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

const UNDISPUTED = { overruled: [], unanswered: [], findings: [] } as const;
const BY_DATE = supplied('restricted', 'rule', EMBARGO_RULE);

/** A record's signs by their bearing, and what people have said of them. */
interface Evidence {
  readonly claims: readonly Sign[];
  readonly limits: readonly Sign[];
  /** The doubts on which nobody has spoken. */
  readonly unanswered: readonly Sign[];
  /** The answers in the record's own row of the worksheet. They settle all its doubts together. */
  readonly ownAnswers: readonly Value[];
  /** All the answers, its own and those about its wordings: those that say open, and the rest. */
  readonly openAnswers: readonly Value[];
  readonly otherAnswers: readonly Value[];
}

/** The one place where access is decided. Only positive evidence opens a record, and any restriction outweighs it. */
export function decideAccess(reading: Reading, { general, toWording }: AccessAnswers, today: string): Decision {
  const signs = evidenceOn(reading, today);
  const ownAnswers = (reading.record.access?.statements ?? []).filter(isAnswer);
  if (general && signs.length + ownAnswers.length === 0) {
    const level = levelOf(general);
    return { ...UNDISPUTED, level: level && composed(level, [general]), added: [general] };
  }
  const evidence = sorted(signs, ownAnswers, toWording);
  return asRestricted(evidence) ?? asOpen(evidence) ?? asUnknown(evidence);
}

function sorted(signs: readonly Sign[], ownAnswers: readonly Value[], toWording: AccessAnswers['toWording']): Evidence {
  const bearing = (...bearings: Bearing[]): Sign[] => signs.filter((sign) => bearings.includes(sign.bearing));
  const [limits, doubts] = [bearing('restricts'), bearing('against', 'unclear')];
  const answersTo = ({ value }: Sign): Value[] => (value ? mapJoined(keysOf(value), toWording) : []);
  const answers = [...new Set([...ownAnswers, ...mapJoined([...limits, ...doubts], answersTo)])];
  const openAnswers = answers.filter((answer) => levelOf(answer) === 'open');
  return {
    claims: bearing('opens'),
    limits,
    unanswered: ownAnswers.length > 0 ? [] : doubts.filter((sign) => answersTo(sign).length === 0),
    ownAnswers,
    openAnswers,
    otherAnswers: answers.filter((answer) => !openAnswers.includes(answer)),
  };
}

function asRestricted({ claims, limits, openAnswers, otherAnswers }: Evidence): Decision | undefined {
  const grounds = [
    ...limits.map(({ value }) => value ?? BY_DATE),
    ...otherAnswers.filter((answer) => levelOf(answer) === 'restricted'),
  ];
  if (grounds.length === 0) return undefined;
  const ends = mapDefined(limits, ({ until }) => (until === '' ? undefined : until));
  return {
    level: composed('restricted', grounds, 'Only the fact of a restriction was kept.'),
    added: otherAnswers,
    overruled: claims,
    unanswered: otherAnswers.length > 0 ? [] : limits,
    embargoedUntil: ends.sort().at(-1),
    findings: [...contradiction(claims[0], limits), ...refusals(openAnswers.filter(isAnswer), limits)],
  };
}

/** The record's own claim stands unless something is against it. An answer opens it only once no doubt is left. */
function asOpen({ claims, unanswered, ownAnswers, openAnswers, otherAnswers }: Evidence): Decision | undefined {
  const open = (grounds: readonly Value[], added: readonly Value[]): Decision => ({
    ...UNDISPUTED,
    level: composed('open', grounds, 'Only the fact of open access was kept.'),
    added,
  });
  if (otherAnswers.length > 0) return undefined;
  if (claims.length > 0 && !unanswered.some(isAgainst))
    return open([...mapDefined(claims, ({ value }) => value), ...ownAnswers], ownAnswers);
  return openAnswers.length > 0 && unanswered.length === 0 ? open(openAnswers, openAnswers.slice(0, 1)) : undefined;
}

function asUnknown({ claims, unanswered, otherAnswers }: Evidence): Decision {
  // Where the record says that it is open, only what counts against that needs an answer.
  const asked = claims.length > 0 ? unanswered.filter(isAgainst) : unanswered;
  return { added: otherAnswers, overruled: claims, unanswered: asked, findings: question(claims[0], asked) };
}

function isAgainst({ bearing }: Sign): boolean {
  return bearing === 'against';
}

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
