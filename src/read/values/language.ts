import { iso6392, type Language } from 'iso-639-2';

const BY_ANY_NAME = new Map<string, Language>();
// Names go in first, so that a code wins where it spells another language's name.
for (const language of iso6392) {
  for (const name of language.name.split('; ')) BY_ANY_NAME.set(name.toLowerCase(), language);
}
for (const language of iso6392) {
  for (const code of [language.iso6391, language.iso6392B, language.iso6392T]) {
    if (code !== undefined) BY_ANY_NAME.set(code, language);
  }
}

/** Finds a language by either ISO 639-2 code, its two-letter code or its English name. */
export function findLanguage(name: string): Language | undefined {
  return BY_ANY_NAME.get(name.toLowerCase());
}

/** Reads `eng`, `en-GB`, `eng; USA` or `English` as an ISO 639-2 code. */
export function readLanguage(written: string): { code: string; hasRegion: boolean } | undefined {
  const whole = findLanguage(written);
  const name = whole ? written : (/^([a-z]+)\s*(?:[;_-]\s*[a-z]{2,3}|\([a-z ]+\))$/i.exec(written)?.[1] ?? '');
  const language = findLanguage(name);
  if (!language) return undefined;
  return { code: name.toLowerCase() === language.iso6392T ? language.iso6392T : language.iso6392B, hasRegion: !whole };
}
