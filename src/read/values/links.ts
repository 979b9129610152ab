import { composed, type Value } from '../../model/value.js';

const DOI = /(?<![\d.])10\.\d{4,9}\/[^\s"<>]+/g;
const RESOLVER = /^(?:(?:https?:\/\/)?(?:dx\.|www\.)?doi\.org\/|(?:urn:|info:)?doi[:/ ]\s*)*/i;
const URL_IN_PROSE = /\b(?:https?|ftp):\/\/[^\s"<>]+/gi;

export function isAbsoluteUri(text: string): boolean {
  return /^(?:(?:https?|s?ftps?):\/\/[^\s/]|urn:[a-z\d-]+:)\S*$/i.test(text);
}

export function urlsIn(text: string): string[] {
  return Array.from(text.matchAll(URL_IN_PROSE), ([url]) => withoutPunctuation(url));
}

/** The DOI that a value is, written bare, as `doi:…` or as a resolver's URL. */
export function asDoi(value: Value | undefined): Value | undefined {
  if (!value) return undefined;
  const bare = value.text.replace(RESOLVER, '');
  const isUrl = /doi\.org\//i.test(value.text);
  if (!/^10\.\d{4,9}\/\S+$/.test(bare)) return undefined;
  return composed(isUrl ? percentDecoded(bare.replace(/\/?([?#].*)?$/, '')) : bare, [value]);
}

/** The DOI that a value is, or else each one that its prose or HTML mentions. */
export function doisIn(value: Value | undefined): Value[] {
  if (!value) return [];
  const whole = asDoi(value);
  if (whole) return [whole];
  const found = Array.from(percentDecoded(value.text).matchAll(DOI), ([doi]) =>
    withoutPunctuation(doi.replace(/[?#&].*/, '')).replace(/\/$/, ''),
  );
  return distinctDois(found.map((doi) => composed(doi, [value], 'Only the DOI in this text was kept.')));
}

/** DOIs are equal without regard to case. A DOI written twice stands for both places, but not for prose that repeats it. */
export function distinctDois(dois: readonly Value[]): Value[] {
  const spellings = new Map<string, [Value, ...Value[]]>();
  for (const doi of dois) {
    const earlier = spellings.get(doi.text.toLowerCase());
    if (earlier) earlier.push(doi);
    else spellings.set(doi.text.toLowerCase(), [doi]);
  }
  return Array.from(spellings.values(), (same) => {
    const whole = same.filter(({ narrowed }) => narrowed === undefined);
    return composed(same[0].text, whole.length > 0 ? whole : same);
  });
}

/** Drops what ends the sentence around a link, but keeps a bracket that the link itself opened. */
function withoutPunctuation(link: string): string {
  let end = link.length;
  const isPunctuation = (character: string): boolean =>
    ".,;:!?'’”]".includes(character) || (character === ')' && !link.includes('('));
  while (end > 0 && isPunctuation(link.charAt(end - 1))) end -= 1;
  return link.slice(0, end);
}

function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
