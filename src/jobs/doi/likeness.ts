// Forms in which two spellings of one thing are equal.

const ENTITIES: Readonly<Record<string, string>> = { '&amp;': '&', '&lt;': '<', '&gt;': '>' };
const STYLING = /<\/?(?:i|b|em|strong|su[bp])>/gi;
const ACCENTS = /[\u0300-\u036f]/g;

/** DataCite cleans some text as HTML, which escapes these three characters once. */
export function unescaped(text: string): string {
  return text.replace(/&(amp|lt|gt);/g, (entity) => ENTITIES[entity] ?? entity);
}

/** Without case, spacing, punctuation, accents and the tags that style a title. */
export function wordsKey(text: string): string {
  return wordsOf(text).join('');
}

export function wordsOf(text: string): string[] {
  const plain = unescaped(text).replace(STYLING, '').normalize('NFKD').replace(ACCENTS, '').toLowerCase();
  return plain.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}

/** Without the scheme, `www`, a final slash, case and percent-encoding. */
export function pageKey(url: string): string {
  return decoded(url.trim().replace(/^https?:\/\/(www\.)?|\/+$/gi, '')).toLowerCase();
}

export function licenceKey(url: string): string {
  return pageKey(url).replace(/\/legalcode$/, '');
}

/** An ORCID, ROR, ISNI or DOI without its resolver. */
export function bareIdentifier(text: string): string {
  const resolver = /^(https?:\/\/)?(www\.|dx\.)?(orcid\.org|ror\.org|isni\.org\/isni|doi\.org)\/|^doi:/;
  return text.toLowerCase().replace(resolver, '').replaceAll(' ', '');
}

function decoded(url: string): string {
  try {
    return decodeURIComponent(url);
  } catch {
    return url;
  }
}
