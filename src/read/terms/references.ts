import { TOKEN, trimPunctuation, wordsOf } from './patterns.js';
import { hasSign } from './signs.js';
import { isClosingWord, isReferenceWord } from './wordings.js';

const WORD = /[\p{L}\p{N}]+|[^\s\p{P}]|\?/gu;
const QUOTED = /^[\s:,-]*(?:["“„«]([^"“”«»]+)["”“»]|['‘]((?:[^'‘’]|['’](?=\p{L}))+)['’])[\s.]*$/u;
const AVAILABLE_AT = new RegExp(`available(?: online)?(?: at| from)?:?\\s*(?=${TOKEN.url})|\\bno\\.? ?(?=\\d)`, 'gi');
const YEAR = /\b(?:1[89]|20)\d\d\b|\[[^[\]]{1,40}\]/;
const MOST_ACRONYMS = 2;
const ADDRESS = new RegExp(TOKEN.url);
/** A gap for the reader to fill in, or page numbers: what a reference without an address ends with. */
const CLOSE = /\[[^[\]]{1,40}\]|\b\d+ ?[-–] ?\d+\b/;

/**
 * Names and references are free text, so no list can hold them. They are recognised word by word instead: each word must
 * be the record's own, from its title or parties, or a word of bibliography, or capitalised where a name can stand.
 */
export class References {
  #known: ReadonlySet<string> | undefined;

  /** `ownNames` gives the record's title and the names of its parties. Most records never need them. */
  constructor(private readonly ownNames: () => readonly string[] = () => []) {}

  readonly isName = (text: string): boolean => {
    // After a comma, a dash or a bracket a name may have ended, and a condition begun.
    const [first = '', ...rest] = text.split(/[,:(\n]| [-–—] /);
    const strangers = this.#strangers(first);
    const isAcronyms = strangers.length <= MOST_ACRONYMS && strangers.every(isAcronym);
    return (
      (isAcronyms || (strangers.every(isCapitalised) && hasSign(first, 'organisation'))) &&
      rest.every((part) => this.#strangers(part).every(isAcronym)) &&
      this.#setsNoCondition(text)
    );
  };

  isReference(written: string): boolean {
    const text = written.replace(AVAILABLE_AT, '');
    if (!this.#setsNoCondition(text)) return false;
    // Words in quotation marks are what to write, and so cannot be a term.
    if (QUOTED.test(text)) return true;
    const year = YEAR.exec(text);
    const end = ADDRESS.exec(text) ?? CLOSE.exec(text) ?? year;
    // The authors come first. A full stop before any year or address has ended the request.
    const [authors = '', ...sentences] = text.slice(0, (year ?? end)?.index).split(/(?<=\p{Ll}{3})\.\s/u);
    if (sentences.some((sentence) => this.#strangers(sentence).length > 0)) return false;
    if (!end) return this.isName(trimPunctuation(authors));

    const tail = text.slice(end.index);
    const unexplained =
      end[0] === TOKEN.url ? wordsIn(tail).filter((word) => !isNumberOrAddress(word)) : this.#strangers(tail);
    return (
      this.#strangers(text.slice(0, end.index)).every((word) => isCapitalised(word) || isClosingWord(word)) &&
      unexplained.every((word) => isClosingWord(word.toLowerCase()))
    );
  }

  #setsNoCondition(text: string): boolean {
    return !hasSign(this.#foreign(text).join(' '), 'limit', 'hint', 'condition');
  }

  /** The words that are not the record's own. */
  #foreign(text: string): string[] {
    const known = (this.#known ??= new Set(wordsIn(wordsOf(this.ownNames().join(' ')))));
    return wordsIn(text).filter((word) => !known.has(word.toLowerCase()));
  }

  /** The words that are neither the record's own nor those of any reference. */
  #strangers(text: string): string[] {
    return this.#foreign(text).filter(
      (word) => !isNumberOrAddress(word) && !/^[a-z]$/i.test(word) && !isReferenceWord(word.toLowerCase()),
    );
  }
}

function wordsIn(text: string): string[] {
  return text.match(WORD) ?? [];
}

function isNumberOrAddress(word: string): boolean {
  return word === TOKEN.url || /^v?\d/i.test(word);
}

function isAcronym(word: string): boolean {
  return /^\p{Lu}{2,6}$/u.test(word);
}

function isCapitalised(word: string): boolean {
  return /^\p{Ll}?\p{Lu}/u.test(word);
}
