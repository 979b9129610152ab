import { mapJoined } from '../../model/lists.js';
import type { Value } from '../../model/value.js';
import { licenceAt } from './licence-names.js';
import { wordsOf } from './patterns.js';
import type { References } from './references.js';
import { sentencesOf, type Sentence } from './sentences.js';
import { afterRequestToCite, meaningOfLink, meaningOfSentence, type Meaning } from './wordings.js';

/** A sentence, or a request to cite with its reference. It has no meanings if it is not recognised. */
export interface Clause extends Sentence {
  readonly meanings: readonly Meaning[];
}

/** What a statement says, in its words, its translations and its link. */
export interface Recognised {
  /** Those of its own words, without the translations. */
  readonly clauses: readonly Clause[];
  readonly meanings: ReadonlySet<Meaning>;
  /** Whether every part of it is recognised. Only then can it open a record, or leave it silent. */
  readonly isWhole: boolean;
}

/** A reference is broken at each of its full stops. */
const MOST_SENTENCES_IN_REFERENCE = 12;
/** Longer terms than these are not on any list. */
const MOST_SENTENCES = 60;
const JOINT = /,? (?:and|but) |[,:(\n]| [-–—] /g;
const MOST_JOINTS = 6;

export function recognise(statement: Value, references: References): Recognised {
  const { text, link, translations = [] } = statement;
  const clauses = text === link?.text && meaningOfLink(text) ? [] : clausesOf(text, references);
  const all = [...clauses, ...mapJoined(translations, (translation) => clausesOf(translation.text, references))];
  const meanings = new Set(mapJoined(all, (clause) => clause.meanings));
  const isWorded = all.every((clause) => clause.meanings.length > 0);
  if (!link) return { clauses, meanings, isWhole: isWorded };

  const licence = licenceAt(link.text);
  const linked = licence?.isPublic ? 'licence' : meaningOfLink(link.text);
  // The link of a licence or a reference leads to what its words name. Any other may lead to further terms.
  const isExplained = !licence && (meanings.has('licence') || meanings.has('citation'));
  if (linked) meanings.add(linked);
  return { clauses, meanings, isWhole: isWorded && (linked !== undefined || isExplained) };
}

function clausesOf(text: string, references: References): Clause[] {
  const linked = /^\S+:\S+$/.test(text) ? meaningOfLink(text) : undefined;
  if (linked) return [{ text, licences: [], urls: [], meanings: [linked] }];

  const sentences = sentencesOf(text);
  const clauses: Clause[] = [];
  let next = 0;
  for (const [index, sentence] of sentences.entries()) {
    if (index < next) continue;
    const isRead = index < MOST_SENTENCES;
    const cited = isRead ? citationIn(sentences.slice(index, index + MOST_SENTENCES_IN_REFERENCE), references) : [];
    next = index + cited.length;
    if (cited.length > 0) clauses.push({ ...joined(cited), meanings: ['citation'] });
    else clauses.push({ ...sentence, meanings: isRead ? meaningsOf(sentence.text, references) : [] });
  }
  return clauses;
}

/** The longest run of sentences, from the first, that is a request to cite and its reference. */
function citationIn(sentences: readonly Sentence[], references: References): readonly Sentence[] {
  const start = afterRequestToCite(sentences[0]?.text ?? '', references.isName);
  // "Please cite the authors." is complete, and what follows it is no reference.
  if (start === undefined || wordsOf(start) === '') return [];
  for (let count = sentences.length; count > 0; count -= 1) {
    const run = sentences.slice(0, count);
    if (references.isReference([start, ...run.slice(1).map(({ text }) => text)].join(' '))) return run;
  }
  return [];
}

function joined(sentences: readonly Sentence[]): Sentence {
  return { text: sentences.map(({ text }) => text).join(' '), licences: [], urls: [] };
}

/** A sentence is recognised whole, or as two that a comma, a dash or "and" joins. */
function meaningsOf(sentence: string, { isName }: References): Meaning[] {
  const whole = meaningOfSentence(sentence, isName);
  if (whole) return [whole];
  for (const joint of [...sentence.matchAll(JOINT)].slice(0, MOST_JOINTS)) {
    const first = meaningOfSentence(sentence.slice(0, joint.index), isName);
    const second = first && meaningOfSentence(sentence.slice(joint.index + joint[0].length), isName);
    // In "Open access: none" and "Restricted: n/a" the second part answers the first, and may reverse it.
    if (first && second && ![first, second].some(isPlaceholder)) return [first, second];
  }
  return [];
}

export function isPlaceholder(meaning: Meaning): boolean {
  return meaning === 'none' || meaning === 'filler' || meaning === 'notKnown';
}
