import { excerpt } from '../../model/finding.js';
import { mapDefined, mapJoined } from '../../model/lists.js';
import { lineOf, reworded, type Origin, type Value } from '../../model/value.js';
import { attributeOf, textWithin, visitElements, type XmlElement } from '../../syntax/xml/element.js';
import { readDate } from '../values/date.js';
import { readDecimal } from '../values/decimal.js';
import { readLanguage } from '../values/language.js';
import { officialCode, type CodeList } from './codes.js';
import { classOf, isIsoElement } from './namespaces.js';
import type { Source } from './source.js';

/**
 * A place in an ISO record. ISO alternates properties (`gmd:citation`) with the objects in them (`gmd:CI_Citation`);
 * each method takes property names, as many as ISO 19139 and 19115-3 have for the same thing.
 */
export class IsoNode {
  constructor(
    readonly element: XmlElement,
    readonly source: Source,
  ) {}

  get isoClass(): string {
    return classOf(this.element);
  }

  properties(...names: string[]): IsoNode[] {
    const found: IsoNode[] = [];
    for (const child of this.element.children) {
      if (names.includes(child.name) && isIsoElement(child)) found.push(new IsoNode(child, this.source));
    }
    return found;
  }

  objects(...names: string[]): IsoNode[] {
    return mapJoined(this.properties(...names), (property) => property.contents());
  }

  /** Like `objects`, at any depth. It is for parts that producers are known to nest wrongly. */
  objectsWithin(name: string): IsoNode[] {
    return mapJoined(this.element.children, (child) => {
      const node = new IsoNode(child, this.source);
      return child.name === name && isIsoElement(child) ? node.contents() : node.objectsWithin(name);
    });
  }

  object(...names: string[]): IsoNode | undefined {
    return this.objects(...names)[0];
  }

  /** What this property holds, or else what it points at within the record. Nothing is ever fetched. */
  contents(): IsoNode[] {
    const { children } = this.element;
    if (children.length > 0) return children.map((child) => new IsoNode(child, this.source));

    const pointer = this.attribute('href') ?? this.attribute('uuidref');
    const target = pointer && this.source.elementWithId(pointer.text.replace(/^#/, ''));
    if (pointer && target) {
      this.source.spend(target.children.length, this.element.line);
      this.source.leaveOut(pointer, { cause: 'nil', reason: 'It only points to another part of the record.' });
      return [new IsoNode(target, this.source)];
    }
    if (pointer) {
      const message = `${this.element.name} refers to "${excerpt(pointer.text)}", which is not in this record and was not fetched.`;
      this.source.leaveOut(pointer, { cause: 'not-read', reason: message });
      this.source.note('warning', 'unresolved-reference', message, this.element.line);
    }
    return [];
  }

  attribute(name: string): Value | undefined {
    const origin = this.source.originOf(attributeOf(this.element, name));
    return origin && { text: origin.text, origins: [origin] };
  }

  /** Text that may run over several paragraphs. */
  paragraphs(...names: string[]): Value[] {
    return mapDefined(this.properties(...names), (property) => property.ownValue());
  }

  /** Text that is one line, however the XML was wrapped. */
  texts(...names: string[]): Value[] {
    return this.paragraphs(...names).map(unwrapped);
  }

  text(...names: string[]): Value | undefined {
    return this.texts(...names)[0];
  }

  /** Codes in ISO's own spelling. One that ISO does not list is kept, with a warning. */
  codes(list: CodeList, ...names: string[]): Value[] {
    return mapDefined(this.properties(...names), (property) => {
      const value = property.ownValue();
      if (!value) return undefined;
      const code = officialCode(list, value.text);
      const { line, children } = property.element;
      if (code === undefined) {
        this.source.note('warning', 'unknown-code', `"${excerpt(value.text)}" is not an ISO ${list} code.`, line);
      } else if (children.some((child) => attributeOf(child, 'codeListValue')?.value.trim() === '')) {
        this.source.note(
          'warning',
          'empty-code',
          `The ${list} has an empty codeListValue, so its text was used.`,
          line,
        );
      }
      return reworded(value, code ?? value.text);
    });
  }

  code(list: CodeList, ...names: string[]): Value | undefined {
    return this.codes(list, ...names)[0];
  }

  date(...names: string[]): Value | undefined {
    const value = this.text(...names);
    if (!value) return undefined;
    const result = readDate(value.text);
    if ('date' in result) return reworded(value, result.date);
    this.source.reject(value, 'date', `"${excerpt(value.text)}" ${result.problem}. Write it as YYYY-MM-DD.`);
    return undefined;
  }

  decimal(...names: string[]): Value | undefined {
    const value = this.text(...names);
    if (!value) return undefined;
    const decimal = readDecimal(value.text);
    if (decimal !== undefined) return reworded(value, decimal);
    this.source.reject(value, 'number', `"${excerpt(value.text)}" is not a plain number, such as -60.5.`);
    return undefined;
  }

  languages(...names: string[]): Value[] {
    return this.texts(...names).flatMap((value) => {
      const language = readLanguage(value.text);
      if (language) return reworded(value, language.code, language.hasRegion ? 'The country was left out.' : undefined);
      this.source.reject(
        value,
        'language',
        `"${excerpt(value.text)}" is not a language. Use an ISO 639-2 code, such as eng.`,
      );
      return [];
    });
  }

  /** This property's string, anchor, code or number. A link without a label is still a value. */
  ownValue(): Value | undefined {
    const { children } = this.element;
    const freeText = children.find((child) => child.name === 'PT_FreeText');
    const holder = new IsoNode(children.find((child) => child !== freeText) ?? this.element, this.source);
    const link = holder.attribute('href');
    const translations = freeText ? new IsoNode(freeText, this.source).#translations() : [];
    const main = (freeText && children.length === 1 ? undefined : holder.#content()) ?? link ?? translations.shift();
    if (!main) return undefined;
    this.source.spend(
      weightOf(main) + (link ? 1 : 0) + translations.reduce((sum, text) => sum + weightOf(text), 0),
      this.element.line,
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

  #content(): Value | undefined {
    const { element, source } = this;
    if (element.children.length === 0) {
      const origin = source.originOf(element);
      return origin && { text: origin.text.replace(/\r\n?/g, '\n'), origins: [origin] };
    }
    // Markup inside a string is invalid ISO, but its words are still the author's.
    const origins: Origin[] = [];
    visitElements(element, (inner) => {
      const origin = source.originOf(inner);
      if (origin) origins.push(origin);
    });
    const text = textWithin(element).trim();
    return text ? { text, origins } : undefined;
  }

  #translations(): Value[] {
    return this.objects('textGroup').flatMap((localised) => {
      const value = localised.#content();
      if (!value) return [];
      const id = attributeOf(localised.element, 'locale')?.value.trim().replace(/^#/, '') ?? '';
      const locale = this.source.elementWithId(id);
      const [language] = locale ? new IsoNode(locale, this.source).languages('languageCode', 'language') : [];
      if (!language) {
        const message = `A translation names the locale "${excerpt(id)}", which the record does not define, so its language is unknown.`;
        this.source.note('warning', 'unknown-locale', message, lineOf(value));
      }
      return { ...value, language: language ?? { text: 'und', origins: [] } };
    });
  }
}

function unwrapped(value: Value): Value {
  if (!value.text.includes('\n') && !value.translations) return value;
  const lines = value.text.split('\n').map((line) => line.trim());
  return { ...value, text: lines.filter(Boolean).join(' '), translations: value.translations?.map(unwrapped) };
}

/** A long text counts as several values, and so does one of many lines, each of which may become an element. */
function weightOf({ text }: Value): number {
  let weight = Math.ceil(text.length / 100);
  for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) weight += 1;
  return weight;
}
