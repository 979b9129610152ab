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

const IN_DOUBT: LicenceClaims = { given: [], isInDoubt: true };

const unknownLicence = (url: string): Mention => licenceAt(url) ?? { url, isNamed: false, isPublic: false };

export function licenceClaims({ link, text }: Value, { clauses }: Recognised, placing: Placing): LicenceClaims {
  const mentions = clauses.flatMap(({ licences }) => licences);
  const linked = link && licenceAt(link.text);
  if (isQualified(clauses)) return { given: [], isInDoubt: linked !== undefined || mentions.length > 0 };
  if (linked) {
    const isContradicted = mentions.some((mention) => differ(mention, linked));
    return isContradicted ? IN_DOUBT : { linked, given: [], isInDoubt: false };
  }

  const given = clauses.flatMap((clause) => givenBy(clause, placing));
  const isOnlyMentioned = mentions.some((mention) => mention.url && !given.includes(mention));
  if (isOnlyMentioned && given.length > 0) {
    const hasRival = mentions.some((mention) => given.some((own) => differ(mention, own)));
    return hasRival ? IN_DOUBT : { given, isInDoubt: false };
  }
  const isCalledLicence =
    link &&
    !given.some(({ url }) => url) &&
    !placing.isAboutAccess &&
    meaningOfLink(link.text) === undefined &&
    (placing.isLicenceBlock || hasSign(`${text} ${link.text}`, 'licenceWord'));
  return { linked: isCalledLicence ? unknownLicence(link.text) : undefined, given, isInDoubt: isOnlyMentioned };
}

/** Whether any words that are not recognised may deny a licence, or give it to something else. */
function isQualified(clauses: readonly Clause[]): boolean {
  const lastMention = clauses.findLastIndex(({ licences }) => licences.length > 0);
  return clauses.some(({ text, meanings, licences }, at) => {
    if (meanings.length > 0) return false;
    const speaksOfLicence = licences.length > 0 || hasSign(text, 'licenceWord');
    if (speaksOfLicence) return hasSign(text, 'denial', 'thirdParty');
    return hasSign(text, at < lastMention ? 'thirdParty' : 'retraction');
  });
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
