import * as z from 'zod';
import { packaged } from '../../syntax/data/files.js';
import { formatOne } from '../../syntax/data/format.js';
import { readYamlFile } from '../../syntax/data/yaml-file.js';
import { expand, once, punctuated, trimPunctuation, wordsOf } from './patterns.js';
import { screenFor, type Screen } from './screen.js';
import { hasSign } from './signs.js';

/** `mappings/access/wordings.yaml` says what each means. Where a sentence has several, the first here is taken. */
const MEANINGS = [
  'restricted',
  'embargo',
  'open',
  'noLimit',
  'none',
  'filler',
  'notKnown',
  'harmless',
  'licence',
  'useLimit',
  'citation',
  'notice',
] as const;

export type Meaning = (typeof MEANINGS)[number];
export type Side = 'access' | 'use';

const patterns = z.array(z.string());
const byMeaning = z.partialRecord(z.enum(MEANINGS), patterns);
const schema = z.strictObject({
  format: formatOne,
  phrases: z.record(z.string(), z.string()),
  citeAs: patterns,
  referenceWords: z.string(),
  closingWords: z.string(),
  meanings: byMeaning,
  links: byMeaning,
  codes: z.strictObject({ access: byMeaning, use: byMeaning }),
});

/** No recognised sentence is longer, and the limit bounds the time that matching can take. */
const LONGEST_SENTENCE = 400;

/** Here punctuation matters: "No, restrictions apply". */
const DETACHED_NO = /\b(no|not|keine|geen) ?[,:(–—]|\bno - /i;

/** One line of the list, ready to match. */
interface Wording {
  readonly mayMatch: Screen;
  /** A name is known by its capitals and commas, so a pattern that has one is matched against the text as written. */
  readonly isAsWritten: boolean;
  readonly pattern: RegExp;
}

const loaded = once(() => {
  const { data } = readYamlFile(packaged('mappings', 'access', 'wordings.yaml'), schema);
  const wording = (pattern: string, isAsWritten: boolean, end: string): Wording => {
    const expression = expand([pattern], data.phrases);
    const compiled = isAsWritten
      ? new RegExp(`^${punctuated(expression)}${end}`, 'i')
      : new RegExp(`^${expression}${end}`);
    return { mayMatch: screenFor(expression), isAsWritten, pattern: compiled };
  };
  return {
    codes: data.codes,
    referenceWords: new Set(data.referenceWords.split(' ')),
    closingWords: new Set(data.closingWords.split(' ')),
    sentences: MEANINGS.flatMap((meaning) =>
      (data.meanings[meaning] ?? []).map((pattern) => ({
        meaning,
        ...wording(pattern, pattern.includes('{name}'), '$'),
      })),
    ),
    citeAs: data.citeAs.map((pattern) => wording(pattern, true, String.raw`\b`)),
    links: MEANINGS.flatMap((meaning) => {
      const addresses = data.links[meaning];
      return addresses ? [{ meaning, pattern: new RegExp(expand(addresses), 'i') }] : [];
    }),
  };
});

/** A producer's records repeat a few sentences. One with a name in it is not kept, since names depend on the record. */
const remembered = new Map<string, Meaning | undefined>();
const MOST_REMEMBERED = 2000;

export type NameTest = (text: string) => boolean;

/** Gives the length of the start of a sentence that a wording matches, or else 0. */
function matcher(sentence: string, isName: NameTest): (wording: Wording) => number {
  const words = wordsOf(sentence);
  return ({ mayMatch, isAsWritten, pattern }) => {
    const match = mayMatch(words) && pattern.exec(isAsWritten ? sentence : words);
    return match && match.slice(1).filter(Boolean).every(isName) ? match[0].length : 0;
  };
}

/** The meaning of a sentence, if the whole of it is on the list. */
export function meaningOfSentence(sentence: string, isName: NameTest): Meaning | undefined {
  if (sentence.length > LONGEST_SENTENCE || DETACHED_NO.test(sentence)) return undefined;
  const written = trimPunctuation(sentence);
  if (written === '') return 'filler';
  if (remembered.has(written)) return remembered.get(written);

  const names: string[] = [];
  const noteName: NameTest = (name) => {
    names.push(name);
    return isName(name);
  };
  const listed = loaded().sentences.find(matcher(written, noteName))?.meaning;
  const meaning = listed === 'restricted' && hasSign(written, 'reversal') ? undefined : listed;
  if (remembered.size === MOST_REMEMBERED) remembered.clear();
  // The key is a copy, since a piece of a string keeps the whole document alive.
  if (names.length === 0) remembered.set(structuredClone(written), meaning);
  return meaning;
}

/** What follows a request to cite, if the sentence starts with one. */
export function afterRequestToCite(sentence: string, isName: NameTest): string | undefined {
  const longest = Math.max(...loaded().citeAs.map(matcher(sentence.slice(0, LONGEST_SENTENCE), isName)));
  return longest > 0 ? sentence.slice(longest) : undefined;
}

export function meaningOfLink(link: string): Meaning | undefined {
  return loaded().links.find(({ pattern }) => pattern.test(link))?.meaning;
}

export function meaningOfCode(side: Side, code: string): Meaning | undefined {
  const codes = loaded().codes[side];
  return MEANINGS.find((meaning) => codes[meaning]?.includes(code));
}

export function isClosingWord(word: string): boolean {
  return loaded().closingWords.has(word);
}

export function isReferenceWord(word: string): boolean {
  return loaded().referenceWords.has(word);
}
