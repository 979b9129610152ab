import type { Value } from '../../model/value.js';
import { differ, licenceAt, type Mention } from './licence-names.js';
import { TOKEN, wordsOf } from './patterns.js';
import type { Clause, Recognised } from './recognise.js';
import { hasSign } from './signs.js';
import { meaningOfLink, meaningOfSentence } from './wordings.js';

/** The licences that one statement speaks of. */
export interface LicenceClaims {
  /** The licence that its link is. */
  readonly linked?: Mention;
  /** Those that its words give to the resource. */
  readonly given: readonly Mention[];
  /** Whether it speaks of a licence that may not be the resource's. */
  readonly isInDoubt: boolean;
}

export interface Placing {
  /** Whether the block's code says that it holds a licence. */
  readonly isLicenceBlock: boolean;
  readonly isAboutAccess: boolean;
}

const ANY_TOKEN = new RegExp(`[${TOKEN.licence}${TOKEN.url}]`);
const LAST_TOKEN = new RegExp(`^(?<label>[^]{0,120}?)[${TOKEN.licence}${TOKEN.url}][\\s.)\\]]*$`);
const MOST_WORDS_IN_LABEL = 8;

const unknownLicence = (url: string): Mention => licenceAt(url) ?? { url, isNamed: false, isPublic: false };

export function licenceClaims({ link, text }: Value, { clauses }: Recognised, placing: Placing): LicenceClaims {
  const unrecognised = clauses.filter(({ meanings }) => meanings.length === 0);
  const speaksOfLicence = (clause: Clause): boolean =>
    clause.licences.length > 0 || hasSign(clause.text, 'licenceWord');
  const lastMention = clauses.findLastIndex(({ licences }) => licences.length > 0);
  const isQualified =
    unrecognised.some((clause) => speaksOfLicence(clause) && hasSign(clause.text, 'denial', 'thirdParty')) ||
    clauses.some(({ text, meanings }, at) => at < lastMention && !meanings.length && hasSign(text, 'thirdParty'));

  const known = link && licenceAt(link.text);
  if (isQualified) return { given: [], isInDoubt: known !== undefined || lastMention !== -1 };

  const given = clauses.flatMap((clause) => givenBy(clause, placing));
  if (known) {
    const isContradicted = clauses.some(({ licences }) => licences.some((named) => differ(named, known)));
    return { linked: isContradicted ? undefined : known, given: [], isInDoubt: isContradicted };
  }
  const isInDoubt = clauses.some(({ licences }) => licences.some((one) => one.url && !given.includes(one)));
  if (isInDoubt && given.length > 0) {
    const isAlone = clauses.every(({ licences }) => licences.every((one) => given.every((own) => !differ(one, own))));
    return { given: isAlone ? given : [], isInDoubt: !isAlone };
  }
  const isCalledLicence =
    link &&
    !given.some(({ url }) => url) &&
    !placing.isAboutAccess &&
    meaningOfLink(link.text) === undefined &&
    (placing.isLicenceBlock || hasSign(`${text} ${link.text}`, 'licenceWord'));
  return { linked: isCalledLicence ? unknownLicence(link.text) : undefined, given, isInDoubt };
}

/** A licence is given by a recognised sentence, by one that starts like it, or by a label. */
function givenBy(clause: Clause, placing: Placing): readonly Mention[] {
  const { text, meanings, licences, urls } = clause;
  if (meanings.length > 0) return meanings.includes('licence') ? licences : [];
  if (urls.length === 0)
    return licences.length > 0 && (startsByGiving(text) || isLabelled(clause, placing)) ? licences : [];
  // A name with a version says more than an address that isowalk does not know.
  if (licences.some(({ url }) => url)) return startsByGiving(text) ? licences : [];
  return urls.length === 1 && !placing.isAboutAccess && isLabelled(clause, placing) ? urls.map(unknownLicence) : [];
}

/** What follows must not be able to change the licence, as in "CC BY 3.0 Austria" or "CC BY 4.0 covers the coastline". */
function startsByGiving(text: string): boolean {
  const end = text.indexOf(TOKEN.licence) + 1;
  const rest = text.slice(end).replace(/^ licen[cs]e/i, '');
  const isSetOff =
    /^\s*(?:[,:(–—]|- )/.test(rest) || ANY_TOKEN.test(rest.trim().charAt(0)) || hasSign(rest, 'afterLicence');
  return isSetOff && meaningOfSentence(text.slice(0, end), () => false) === 'licence';
}

/** Whether the clause is a short label, in any language, and then the licence. */
function isLabelled({ text, urls }: Clause, { isLicenceBlock }: Placing): boolean {
  const label = LAST_TOKEN.exec(text)?.groups?.label;
  if (label === undefined || wordsOf(label).split(' ').length > MOST_WORDS_IN_LABEL) return false;
  if (hasSign(label, 'denial', 'thirdParty', 'pointer', 'request')) return false;
  if (wordsOf(label) === '') return isLicenceBlock || urls.some((url) => licenceAt(url));
  const isSetOff = /[:(=–—-]\s*$/.test(label);
  const isNamed = label.includes(TOKEN.licence);
  return isLicenceBlock
    ? isSetOff || isNamed || hasSign(label, 'licenceWord')
    : isNamed
      ? startsByGiving(text)
      : isSetOff && hasSign(label, 'licenceWord');
}
