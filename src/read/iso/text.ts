import { excerpt } from '../../model/finding.js';
import { mapJoined } from '../../model/lists.js';
import { composed, lineOf, plain, type Value } from '../../model/value.js';
import { attributeOf, type XmlElement } from '../../syntax/xml/element.js';
import { isPlaceholder } from '../values/placeholder.js';
import { mendAddress } from './addresses.js';
import { readLabel, readLanguageCode } from './code-elements.js';
import { attributeValue, contentOf, holderIn, isFreeText } from './holder.js';
import type { Source } from './source.js';

/** A property's text, with its link and its translations. */
export function readText(property: XmlElement, source: Source): Value | undefined {
  const holder = holderIn(property, source);
  const freeText = property.children.find(isFreeText);
  const translations = freeText ? readTranslations(freeText, source) : [];
  const own = holder && (readLabel(holder, source) ?? contentOf(holder, source));
  const href = holder && attributeValue(holder, 'href', source);
  const isNoLink = own && href && isPlaceholder(href.text);
  if (isNoLink) source.leaveOut(href, { cause: 'nil', reason: 'It only says that the text has no link.' });
  const link = href && !isNoLink ? mendAddress(href, source) : own?.link;
  const main = own ?? takeMain(translations, source) ?? titleOfKeyword(property, holder, source) ?? link;
  if (!main) return undefined;

  source.spend(
    translations.reduce((sum, text) => sum + weightOf(text), weightOf(main) + (link ? 1 : 0)),
    property.line,
  );
  if (!link && translations.length === 0) return main;
  const repeats = translations.filter(({ text }) => text === main.text);
  return {
    ...main,
    origins: mapJoined([main, ...repeats], ({ origins }) => origins),
    link,
    translations: translations.filter(({ text }) => text !== main.text),
  };
}

/** Of a text that has only translations, the main one is in the record's language, or failing that the first. */
function takeMain(translations: Value[], source: Source): Value | undefined {
  const index = translations.findIndex(({ language }) => source.locales.isRecordLanguage(language?.text ?? ''));
  return translations.splice(Math.max(index, 0), 1)[0];
}

/** Elsewhere a link's title often names its scheme, as `DOI` does, and cannot stand for the text. */
function titleOfKeyword(property: XmlElement, holder: XmlElement | undefined, source: Source): Value | undefined {
  return property.name === 'keyword' && holder ? attributeValue(holder, 'title', source) : undefined;
}

function readTranslations(freeText: XmlElement, source: Source): Value[] {
  return mapJoined(freeText.children, (group) => group.children).flatMap((localised) => {
    const value = contentOf(localised, source);
    if (!value) return [];
    const id = attributeOf(localised, 'locale')?.value.trim().replace(/^#/, '') ?? '';
    const property = source.locales.languageOf(id, source.elementWithId(id));
    const language = property && readLanguageCode(property, source);
    if (language) return { ...value, language: composed(language.text, [language]) };

    const message = `A translation names the locale "${excerpt(id)}", which the record does not define, so its language is unknown.`;
    source.note('warning', 'unknown-locale', message, lineOf(value));
    return { ...value, language: plain('und') };
  });
}

/** A long text counts as several values, and so does one of many lines, each of which may become an element. */
function weightOf({ text }: Value): number {
  let weight = Math.ceil(text.length / 100);
  for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) weight += 1;
  return weight;
}
