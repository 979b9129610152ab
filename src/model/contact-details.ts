// Email addresses and phone numbers, as they stand in any text.
import { replaceAny, WITHHELD } from './replace-any.js';

const EMAIL = /(?<![\w.%+-])[\w.%+-]+@[\w-]+(?:\.[\w-]+)+/g;
const NUMBER = /[+(]{0,2}\d(?:[ ()./-]{0,3}\d){7,14}/g;
const DATE = /^(?:\d{4}\D\d\d\D\d\d|\d\d\D\d\d\D\d{4}|\d{4}\D\d{4})$/;
/** A number is the same with or without the code of its country. */
const endOf = (number: string): string => number.replace(/\D/g, '').slice(-8);

export function emailsIn(text: string): string[] {
  return text.includes('@') ? (text.match(EMAIL) ?? []) : [];
}

function phonesIn(text: string): string[] {
  return text.match(NUMBER)?.filter((number) => !DATE.test(number)) ?? [];
}

export function hasContactDetails(text: string): boolean {
  return emailsIn(text).length + phonesIn(text).length > 0;
}

/** Like `replaceAny`, and it also finds each email address in the texts by itself, and each phone number however spaced. */
export function replaceDetails(texts: readonly string[]): (text: string) => string {
  const cut = replaceAny([...texts, ...texts.flatMap(emailsIn)]);
  const numbers = new Set(
    texts
      .filter((text) => !/[{/]/.test(text.replace(NUMBER, '')))
      .flatMap(phonesIn)
      .map(endOf),
  );
  if (numbers.size === 0) return cut;
  return (text) => cut(text).replace(NUMBER, (number) => (numbers.has(endOf(number)) ? WITHHELD : number));
}
