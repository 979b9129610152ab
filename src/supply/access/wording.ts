import type { Value } from '../../model/value.js';
import { meaningOfLink } from '../../read/terms/wordings.js';

/** A statement as a question quotes it. The same words with a link to other terms are another wording. */
export function wordingOf({ text, link }: Value): string {
  const words = text.replace(/\s+/g, ' ').trim();
  return link && link.text !== text && !meaningOfLink(link.text) ? `${words} <${link.text}>` : words;
}

/** Wordings are the same whatever their case, their spacing and their last full stop. */
export function wordingKey(wording: string): string {
  return wording.normalize().toLowerCase().replace(/\s+/g, ' ').trim().replace(/\.$/, '');
}

/** The keys under which a person may have decided on a statement: with its link, or by its words alone. */
export function keysOf(statement: Value): string[] {
  return [...new Set([wordingOf(statement), statement.text].map(wordingKey))];
}
