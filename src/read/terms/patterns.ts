// The small language of the files in `mappings/access/`: regular expressions over words, with named phrases.

/** These stand in a text for a part that was recognised beforehand. They are private-use characters. */
export const TOKEN = { licence: '\uE000', url: '\uE001' } as const;

/** Punctuation that only separates words. Any other sign, such as `?` or `≠`, is a word that no pattern has. */
const GAP = String.raw`[\s.,;:!/()[\]"'‘’“”„«»_*–—-]`;
const GAPS = new RegExp(`${GAP}+`, 'g');

export type Phrases = Readonly<Record<string, string>>;

export function withoutAccents(text: string): string {
  return /^[ -~]*$/.test(text) ? text : text.normalize('NFKD').replace(/\p{M}/gu, '');
}

/** A text as patterns see it: in lower case, without accents, and with one space between words. */
export function wordsOf(text: string): string {
  return withoutAccents(text).toLowerCase().replace(GAPS, ' ').trim();
}

/** One expression for some patterns, with their phrases written out. Only a `{name}` captures. */
export function expand(patterns: readonly string[], phrases: Phrases = {}): string {
  const written = (pattern: string): string =>
    pattern.replace(/(?<!\\)\((?!\?)/g, '(?:').replace(/\{([a-z]+)\}/gi, (_, key: string) => {
      if (key === 'name') return '(.{1,120}?)';
      const phrase = phrases[key] ?? (TOKEN as Phrases)[key];
      if (phrase === undefined) throw new Error(`There is no phrase {${key}}, which "${pattern}" uses.`);
      return `(?:${written(phrase)})`;
    });
  return `(?:${patterns.map(written).join('|')})`;
}

/** The same expression for a text that still has its punctuation. */
export function punctuated(expression: string, gap = GAP): string {
  return expression.replaceAll(' ', `(?:${gap}+)`);
}

export function trimPunctuation(text: string): string {
  const isGap = (at: number): boolean => wordsOf(text.charAt(at)) === '';
  let [start, end] = [0, text.length];
  while (start < end && isGap(start)) start += 1;
  while (start < end && isGap(end - 1)) end -= 1;
  return text.slice(start, end);
}

/** Loads on first use, since a command that reads no record needs none of these files. */
export function once<T>(load: () => T): () => T {
  let loaded: T | undefined;
  return () => (loaded ??= load());
}
