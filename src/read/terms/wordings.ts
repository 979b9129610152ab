import * as z from 'zod';
import { packaged } from '../../syntax/data/files.js';
import { formatOne } from '../../syntax/data/format.js';
import { readYamlFile } from '../../syntax/data/yaml-file.js';
import { expand, once, punctuated, trimPunctuation, wordsOf } from './patterns.js';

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

const loaded = once(() => {
  const { data } = readYamlFile(packaged('mappings', 'access', 'wordings.yaml'), schema);
  const expressions = (table: z.infer<typeof byMeaning>, take: (pattern: string) => boolean) =>
    MEANINGS.flatMap((meaning) => {
      const taken = table[meaning]?.filter(take) ?? [];
      return taken.length > 0 ? [{ meaning, taken }] : [];
    });
  const hasName = (pattern: string): boolean => pattern.includes('{name}');
  // A name is known by its capitals and commas, so patterns that have one are matched against the text as written.
  const asWritten = (pattern: string): string => punctuated(expand([pattern], data.phrases));
  return {
    codes: data.codes,
    referenceWords: new Set(data.referenceWords.split(' ')),
    closingWords: new Set(data.closingWords.split(' ')),
    fixed: expressions(data.meanings, (pattern) => !hasName(pattern)).map(({ meaning, taken }) => ({
      meaning,
      pattern: new RegExp(`^${expand(taken, data.phrases)}$`),
    })),
    withNames: expressions(data.meanings, hasName).flatMap(({ meaning, taken }) =>
      taken.map((pattern) => ({ meaning, pattern: new RegExp(`^${asWritten(pattern)}$`, 'i') })),
    ),
    citeAs: data.citeAs.map((pattern) => new RegExp(`^${asWritten(pattern)}\\b`, 'i')),
    links: expressions(data.links, () => true).map(({ meaning, taken }) => ({
      meaning,
      pattern: new RegExp(expand(taken), 'i'),
    })),
  };
});

export type NameTest = (text: string) => boolean;

const namesIn = (match: RegExpExecArray): string[] => match.slice(1).filter(Boolean);

/** The meaning of a sentence, if the whole of it is on the list. */
export function meaningOfSentence(sentence: string, isName: NameTest): Meaning | undefined {
  if (sentence.length > LONGEST_SENTENCE || DETACHED_NO.test(sentence)) return undefined;
  const { fixed, withNames } = loaded();
  const words = wordsOf(sentence);
  if (words === '') return 'filler';
  const found = fixed.find(({ pattern }) => pattern.test(words));
  if (found) return found.meaning;
  const written = trimPunctuation(sentence).replace(/\s+/g, ' ');
  return withNames.find(({ pattern }) => {
    const match = pattern.exec(written);
    return match !== null && namesIn(match).every(isName);
  })?.meaning;
}

/** What follows a request to cite, if the sentence starts with one. */
export function afterRequestToCite(sentence: string, isName: NameTest): string | undefined {
  const start = sentence.slice(0, LONGEST_SENTENCE);
  const lengths = loaded().citeAs.map((pattern) => {
    const match = pattern.exec(start);
    return match && namesIn(match).every(isName) ? match[0].length : 0;
  });
  const longest = Math.max(...lengths);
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
