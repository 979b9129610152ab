import { TOKEN, trimPunctuation, withoutAccents, wordsOf } from './patterns.js';
import { hasSign } from './signs.js';
import { isReferenceWord } from './wordings.js';

const WORD = /[\p{L}\p{N}]+|[^\s\p{P}]/gu;
const QUOTED = /^[\s:,-]*(?:["“„«]([^"“”«»]+)["”“»]|['‘](.+)['’])[\s.]*$/s;
const YEAR = /\b(?:1[89]|20)\d\d\b|\[[^[\]]{1,40}\]/;
/** An address, a gap for the reader to fill in, or page numbers: what a reference ends with. */
const CLOSE = new RegExp(String.raw`${TOKEN.url}|\[[^[\]]{1,40}\]|\b\d+ ?[-–] ?\d+\b`);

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
    return (
      this.#strangers(first).every(isCapitalised) &&
      rest.every((part) => this.#strangers(part).every((word) => /^\p{Lu}{2,5}$/u.test(word))) &&
      this.#setsNoCondition(text)
    );
  };

  isReference(text: string): boolean {
    if (trimPunctuation(text) === '' || !this.#setsNoCondition(text)) return false;
    // Words in quotation marks are what to write, and so cannot be a term.
    if (QUOTED.test(text)) return true;
    const end = CLOSE.exec(text) ?? YEAR.exec(text);
    if (!end) return !/[.;!]\s/.test(text) ? this.isName(trimPunctuation(text)) : this.#strangers(text).length === 0;
    const tail = text.slice(end.index).match(WORD) ?? [];
    const isEnded = end[0] === TOKEN.url;
    return (
      this.#strangers(text.slice(0, end.index)).every(isCapitalised) &&
      (isEnded ? tail.every(isPlain) : this.#strangers(tail.join(' ')).length === 0)
    );
  }

  #setsNoCondition(text: string): boolean {
    return !hasSign(this.#strangers(text).join(' '), 'limit', 'hint', 'condition');
  }

  /** The words that are neither the record's own nor those of any reference. */
  #strangers(text: string): string[] {
    const known = (this.#known ??= new Set(wordsOf(this.ownNames().join(' ')).match(WORD)));
    const words = withoutAccents(text).match(WORD) ?? [];
    return words.filter((word) => !isPlain(word) && !known.has(word.toLowerCase()));
  }
}

function isPlain(word: string): boolean {
  return word === TOKEN.url || /^v?\d|^[a-z]$/i.test(word) || isReferenceWord(word.toLowerCase());
}

function isCapitalised(word: string): boolean {
  return /^\p{Ll}?\p{Lu}/u.test(word);
}
