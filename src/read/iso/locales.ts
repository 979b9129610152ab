import type { Language } from 'iso-639-2';
import { attributeOf, type XmlElement } from '../../syntax/xml/element.js';
import { findLanguage, readLanguage } from '../values/language.js';

const named = (element: XmlElement, ...names: string[]): XmlElement[] =>
  element.children.filter(({ name }) => names.includes(name));
const languagesIn = (locale: XmlElement): XmlElement[] => named(locale, 'languageCode', 'language');

/** The languages that a record says its texts are in. */
export class Locales {
  readonly #own: Language | undefined;
  /** The property that declares each. */
  readonly #declared = new Map<Language | undefined, XmlElement>();

  constructor(root: XmlElement) {
    const declaredIn = (...names: string[]): XmlElement[] =>
      named(root, ...names).flatMap(({ children }) => children.flatMap(languagesIn));
    const own = [...named(root, 'language'), ...declaredIn('defaultLocale')];
    this.#own = own[0] && languageIn(own[0]);
    for (const property of [...own, ...declaredIn('locale', 'otherLocale')])
      this.#declared.set(languageIn(property), property);
    this.#declared.delete(undefined);
  }

  isRecordLanguage(code: string): boolean {
    return this.#own !== undefined && findLanguage(code) === this.#own;
  }

  /**
   * The property that gives the language of a locale. Where no locale has the id, the id may spell a language, as `FR`
   * and `locale-fre` do. It counts only if the record declares that language, since `UK` is seldom Ukrainian.
   */
  languageOf(id: string, locale: XmlElement | undefined): XmlElement | undefined {
    const [defined] = locale ? languagesIn(locale) : [];
    return defined ?? this.#declared.get(toLanguage(id.replace(/^locale[-_]?/i, '')));
  }
}

function languageIn(property: XmlElement): Language | undefined {
  const holder = property.children[0] ?? property;
  const code = attributeOf(holder, 'codeListValue')?.value.replace(/^.*[/#]/s, '') ?? '';
  return toLanguage(code.trim()) ?? toLanguage(holder.text.trim());
}

function toLanguage(written: string): Language | undefined {
  return findLanguage(readLanguage(written)?.code ?? '');
}
