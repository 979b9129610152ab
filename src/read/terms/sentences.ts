import { urlsIn } from '../values/links.js';
import { licenceAt, replaceLicenceNames, type Mention } from './licence-names.js';
import { TOKEN, withoutAccents } from './patterns.js';

/** A sentence in which each licence and each other address has become a token. */
export interface Sentence {
  readonly text: string;
  readonly licences: readonly Mention[];
  readonly urls: readonly string[];
}

/** Tags that only style their words. Any other, such as a link, stays and is not recognised. */
const STYLING = /<\/?(?:span|p|div|br|b|i|em|strong|u|font|style)\b[^<>]*>/gi;
const ADDRESS = /\b(?:https?:\/\/|(?:www\.)?creativecommons\.org\/)[^\s"<>]+|\b(?:doi:\s*)?10\.\d{4,9}\/[^\s"<>]+/gi;
const TOKENS = /[\uE000\uE001]/g;
/** A full stop after an initial, or after one of these abbreviations, ends no sentence. */
const SENTENCE_END = /(?<=(?:[;!]|(?<!\b(?:[A-Z]|al|[Ee]ds?|[Vv]ers?|[Vv]ol|pp|v))\.)["'’”»]?)\s+|\n\s*\n/;

export function sentencesOf(statement: string): Sentence[] {
  const [linked, urls]: [Mention[], string[]] = [[], []];
  const withoutAddresses = statement
    .replace(TOKENS, '?')
    .replace(STYLING, ' ')
    .replace(ADDRESS, (written) => {
      const scheme = /^http/i.test(written) ? '' : 'https://';
      const url = urlsIn(scheme + written.replace(/\s/g, ''))[0] ?? written;
      const licence = licenceAt(url);
      if (licence?.isPublic) linked.push(licence);
      else urls.push(url);
      const punctuation = /[.,;:!?'’”\])]{0,4}$/.exec(written)?.[0] ?? '';
      return ` ${licence?.isPublic ? TOKEN.licence : TOKEN.url}${punctuation}`;
    });

  const plain = withoutAccents(withoutAddresses);
  const placed = Array.from(plain.matchAll(new RegExp(TOKEN.licence, 'g')), ({ index }, nth) => ({
    at: index,
    mention: linked[nth],
  }));
  const text = replaceLicenceNames(plain, (mention, at) => {
    placed.push({ at, mention });
    return TOKEN.licence;
  });
  const licences = placed.sort((a, b) => a.at - b.at).flatMap(({ mention }) => mention ?? []);

  let [licencesUsed, urlsUsed] = [0, 0];
  return text.split(SENTENCE_END).map((sentence) => ({
    text: sentence.trim(),
    licences: licences.slice(licencesUsed, (licencesUsed += sentence.split(TOKEN.licence).length - 1)),
    urls: urls.slice(urlsUsed, (urlsUsed += sentence.split(TOKEN.url).length - 1)),
  }));
}
