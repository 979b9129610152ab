import { mapJoined } from '../../model/lists.js';
import type { Sign } from '../../model/terms.js';
import type { Value } from '../../model/value.js';
import { licenceClaims, type LicenceClaims } from '../terms/licences.js';
import { recognise, type Recognised } from '../terms/recognise.js';
import type { References } from '../terms/references.js';
import { findSign, hasSign } from '../terms/signs.js';
import { weigh } from '../terms/weigh.js';
import { meaningOfCode, meaningOfSentence, type Meaning, type Side } from '../terms/wordings.js';
import type { Block, Statement } from './constraint-blocks.js';

/** A statement, with what it says and the side that it belongs on. */
export interface Filed {
  readonly value: Value;
  readonly said: Recognised;
  readonly isAboutAccess: boolean;
  readonly isAccessTerm: boolean;
  readonly isInAccessBlock: boolean;
  readonly claims: LicenceClaims;
}

const ACCESS_LINK = /\/LimitationsOnPublicAccess\b|\/access[-_]right\/|eu-repo\/semantics\//i;
const USE_LINK = /\/ConditionsApplyingToAccessAndUse\b/i;
const OF_USE: readonly Meaning[] = ['licence', 'citation', 'notice', 'harmless', 'useLimit'];

export function fileStatements(block: Block, references: References): Filed[] {
  const hasLicenceCode = block.useCodes.some(({ text }) => /^licen[cs]e/.test(text));
  const filed = block.statements.map((statement): Filed => {
    const { value, field } = statement;
    const said = field === 'credit' ? asCredit(value, references) : recognise(value, references);
    const isAboutAccess = sideOf(statement, said, block) === 'access';
    const claims = licenceClaims(value, said, { isLicenceBlock: hasLicenceCode || field === 'licence', isAboutAccess });
    // A licence is a term of use wherever it stands, unless words beside it speak of access.
    const isOnlyLicence = (claims.linked ?? claims.given[0]) !== undefined && !speaksOfAccess(said);
    // "None" as a note on handling, or as the label of a licence, says nothing about access.
    const isAccessTerm = isAboutAccess && field === 'either' && !isOnlyLicence;
    // With no code to say which side it explains, it may be a limit on access unless its words are of use.
    const isAstray =
      field === 'either' && block.useCodes.length === 0 && !said.isWhole && !hasSign(value.text, 'aboutUse');
    const isInAccessBlock = isAboutAccess || isAstray || block.accessCodes.length > 0;
    return { value, said, claims, isAboutAccess: isAboutAccess && !isOnlyLicence, isAccessTerm, isInAccessBlock };
  });
  // A block that speaks of access in any of its statements is an access block, whatever its codes.
  const isAccessBlock = filed.some(({ isAboutAccess, said }) => isAboutAccess || speaksOfAccess(said));
  return isAccessBlock ? filed.map((one) => ({ ...one, isInAccessBlock: true })) : filed;
}

function asCredit(value: Value, references: References): Recognised {
  const said = recognise(value, references);
  return said.isWhole ? said : recognise({ ...value, text: `Cite as: ${value.text}` }, references);
}

function speaksOfAccess({ meanings }: Recognised): boolean {
  return meanings.has('open') || meanings.has('restricted') || meanings.has('embargo');
}

/** `otherConstraints` explains whichever side says `otherRestrictions`. If that leaves a doubt, its words decide. */
function sideOf({ value, field }: Statement, said: Recognised, { accessCodes, useCodes }: Block): Side {
  const link = value.link?.text ?? '';
  if (ACCESS_LINK.test(link)) return 'access';
  if (USE_LINK.test(link) || (field !== 'either' && field !== 'access')) return 'use';

  const { isWhole, meanings } = said;
  if (isWhole && [...meanings].every((meaning) => OF_USE.includes(meaning))) return 'use';
  if (field === 'access') return 'access';
  const weight = (codes: readonly Value[]): number =>
    codes.some((code) => code.text === 'otherRestrictions') ? 2 : Math.min(codes.length, 1);
  const lead = weight(accessCodes) - weight(useCodes);
  if (lead !== 0) return lead > 0 ? 'access' : 'use';
  if (speaksOfAccess(said)) return 'access';
  if (isWhole) return accessCodes.length > 0 && !OF_USE.some((meaning) => meanings.has(meaning)) ? 'access' : 'use';
  const kind = findSign(value.text, 'aboutUse', 'aboutAccess')?.kind;
  return kind === 'aboutAccess' ? 'access' : 'use';
}

/** All that some blocks say about access. */
export function signsOf(blocks: readonly Block[], filed: readonly Filed[], hasPublicLicence: boolean): Sign[] {
  const ofCode = (side: Side, code: Value, meaning = meaningOfCode(side, code.text)): Sign[] => {
    const said = { meanings: new Set(meaning ? [meaning] : []), isWhole: meaning !== undefined };
    // A use code that is not listed, such as "confidential", limits more than use.
    return weigh(code, said, { isAccessTerm: side === 'access', isInAccessBlock: true, hasPublicLicence });
  };
  return [
    ...mapJoined(blocks, ({ accessCodes, useCodes, classifications, unseen }) => [
      ...mapJoined(accessCodes, (code) => ofCode('access', code)),
      ...mapJoined(useCodes, (code) => ofCode('use', code)),
      ...mapJoined(classifications, (code) => (isUnclassified(code) ? [] : ofCode('access', code, 'restricted'))),
      ...unseen,
    ]),
    ...mapJoined(filed, (one) => weigh(one.value, one.said, { ...one, hasPublicLicence })),
  ];
}

/** Some producers write "PUBLIC" or "none" where ISO has `unclassified`. */
function isUnclassified({ text }: Value): boolean {
  const meaning = meaningOfSentence(text, () => false);
  return meaning === 'harmless' || meaning === 'noLimit' || meaning === 'none';
}
