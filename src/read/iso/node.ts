import { excerpt } from '../../model/finding.js';
import { mapDefined, mapJoined } from '../../model/lists.js';
import { reworded, type Value } from '../../model/value.js';
import type { XmlElement } from '../../syntax/xml/element.js';
import { isPlaceholderDate, readDate } from '../values/date.js';
import { readDecimal } from '../values/decimal.js';
import { withoutHtml } from '../values/html.js';
import { readLanguageCode, readListedCode, readOpenCode } from './code-elements.js';
import type { CodeList } from './codes.js';
import { attributeValue } from './holder.js';
import { classOf, isIsoElement } from './namespaces.js';
import type { Source } from './source.js';
import { readText } from './text.js';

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

  /** A national profile's own properties, such as the Swiss `che:individualLastName`. */
  extensions(...names: string[]): IsoNode[] {
    const found = this.element.children.filter((child) => names.includes(child.name) && !isIsoElement(child));
    return found.map((child) => new IsoNode(child, this.source));
  }

  attribute(name: string): Value | undefined {
    return attributeValue(this.element, name, this.source);
  }

  /** Text that may run over several paragraphs. HTML in it becomes plain text. */
  paragraphs(...names: string[]): Value[] {
    return mapDefined(this.properties(...names), (property) => withoutHtml(property.ownValue()));
  }

  /** Text that is one line, however the XML was wrapped. */
  texts(...names: string[]): Value[] {
    return mapDefined(this.properties(...names), (property) => property.ownLine());
  }

  text(...names: string[]): Value | undefined {
    return this.texts(...names)[0];
  }

  /** Codes in ISO's own spelling. One that ISO does not list is kept, with a warning. */
  codes(list: CodeList, ...names: string[]): Value[] {
    return mapDefined(this.properties(...names), ({ element }) => readListedCode(element, this.source, list));
  }

  code(list: CodeList, ...names: string[]): Value | undefined {
    return this.codes(list, ...names)[0];
  }

  /** Codes of a list that producers extend freely, so that any is accepted. */
  openCodes(...names: string[]): Value[] {
    return mapDefined(this.properties(...names), ({ element }) => readOpenCode(element, this.source));
  }

  date(...names: string[]): Value | undefined {
    const value = this.text(...names);
    if (!value) return undefined;
    const result = readDate(value.text);
    if ('problem' in result) {
      this.source.reject(value, 'date', `"${excerpt(value.text)}" ${result.problem}. Write it as YYYY-MM-DD.`);
    } else if (isPlaceholderDate(result.date)) {
      this.source.reject(value, 'placeholder', `The date ${excerpt(value.text)} is a placeholder, so it was left out.`);
    } else {
      return reworded(value, result.date);
    }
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
    return mapDefined(this.properties(...names), ({ element }) => readLanguageCode(element, this.source));
  }

  /** This property's string, anchor or number, or the label of its code. A link without a label is still a value. */
  ownValue(): Value | undefined {
    return readText(this.element, this.source);
  }

  /** `ownValue` as one line. */
  ownLine(): Value | undefined {
    const value = this.ownValue();
    return value && unwrapped(value);
  }
}

function unwrapped(value: Value): Value {
  if (!value.text.includes('\n') && !value.translations) return value;
  const lines = value.text.split('\n').map((line) => line.trim());
  return { ...value, text: lines.filter(Boolean).join(' '), translations: value.translations?.map(unwrapped) };
}
