import type { Party } from '../../model/record.js';
import { composed, type Value } from '../../model/value.js';
import { vocabulary } from '../../syntax/data/table.js';

type NameParts = Pick<NonNullable<Party['person']>, 'familyName' | 'givenName'>;

const WORDS = vocabulary('name-words');
const NAME_WORD = /^(?:\p{Ll}{1,2}['’-])?[\p{Lu}\p{Lo}][\p{L}\p{M}'’-]*$/u;
const INITIALS = /^(?:(?:\p{Lu}\.?-?){1,2}|(?:\p{Lu}\.-?){3,4})$/u;
const ACRONYM = /^\p{Lu}{3,}$/u;
const DEGREE = /^(?:M\.?D|Ph\.?\s?D)\.?$/;
const MOST_GIVEN_NAMES = 4;
const PART = 'It is only a part of the name.';

/** What the words of a name show: `organisation`, `post`, `addition` or `particle`. */
export function kindsOfWordsIn(name: string): Set<string> {
  return new Set(name.split(/[^\p{L}]+/u).flatMap((word) => WORDS?.exact(word)?.kind ?? []));
}

/**
 * The parts of a name that is written `Family, Given`. A comma may also part two people, or a post from its institute,
 * so both sides must look their part. `isOnePerson` says that an identifier rules those out.
 */
export function splitName(name: Value, isOnePerson: boolean): NameParts {
  const [family, given, more] = name.text.split(',').map((part) => part.trim());
  if (!family || !given || more !== undefined || DEGREE.test(given)) return {};
  if ([...kindsOfWordsIn(name.text)].some((kind) => kind !== 'particle')) return {};

  const isParticle = (word: string): boolean => WORDS?.exact(word.replace(/\.$/, ''))?.kind === 'particle';
  const isName = (word: string): boolean => NAME_WORD.test(word) && (isOnePerson || !ACRONYM.test(word));
  const [familyWords, givenWords] = [family.split(/\s+/), given.split(/\s+/)];
  const surnames = familyWords.filter((word, index) => index === familyWords.length - 1 || !isParticle(word));
  const isGiven = givenWords.every((word) => isName(word) || INITIALS.test(word) || isParticle(word));
  const isFamily = surnames.every((word) => isName(word) && word.length > (/\p{Lu}/u.test(word) ? 1 : 0));
  // "Ada Quill, Ben Marram" has the same shape as "Quill Marram, Ada Mary".
  const isClear = surnames.length === 1 || isOnePerson || givenWords.every((word) => /^(\p{Lu}\.-?)+$/u.test(word));
  if (!isGiven || !isFamily || !isClear || givenWords.length > MOST_GIVEN_NAMES) return {};
  return { familyName: composed(family, [name], PART), givenName: composed(given, [name], PART) };
}
