import type { Origin, Value } from '../../model/value.js';
import { escapeHtml } from '../../syntax/html.js';
import { attributeOf, textWithin, visitElements, type XmlElement } from '../../syntax/xml/element.js';
import { plainText } from '../values/html.js';
import type { Source } from './source.js';

export function attributeValue(element: XmlElement, name: string, source: Source): Value | undefined {
  for (const attribute of element.attributes) {
    const origin = attribute.name === name ? source.originOf(attribute) : undefined;
    if (origin) return { text: origin.text, origins: [origin] };
  }
  return undefined;
}

/** What an element such as `gco:CharacterString` holds: its `codeListValue`, or else its text. */
export function contentOf(element: XmlElement, source: Source): Value | undefined {
  if (element.children.length === 0) {
    const origin = source.originOf(element);
    return origin && { text: origin.text.replace(/\r\n?/g, '\n'), origins: [origin] };
  }
  // Markup inside a string is invalid ISO, but its words are still the author's.
  const origins: Origin[] = [];
  visitElements(element, (inner) => {
    const link = inner.name === 'a' ? attributeOf(inner, 'href') : undefined;
    for (const origin of [source.originOf(inner), source.originOf(link)]) if (origin) origins.push(origin);
  });
  const text = plainText(htmlWithin(element)) ?? textWithin(element).trim();
  return text ? { text, origins } : undefined;
}

/** The element that holds a property's main value. Some editors write an empty `Date` and then a `DateTime`. */
export function holderIn(property: XmlElement, source: Source): XmlElement | undefined {
  const { children } = property;
  if (children.length === 0) return property;
  const holders = children.filter((child) => !isFreeText(child));
  return holders.find((holder) => source.originOf(holder)) ?? holders[0];
}

/** A text, or in the Swiss profile an address, in several languages. */
export function isFreeText({ name }: XmlElement): boolean {
  return name === 'PT_FreeText' || name === 'PT_FreeURL';
}

function htmlWithin({ text, children }: XmlElement): string {
  let html = '';
  let used = 0;
  for (const child of children) {
    const address = attributeOf(child, 'href')?.value;
    const attributes = address === undefined ? '' : ` href="${escapeHtml(address)}"`;
    const name = /^(?:a|p|br|div|[ou]l|li|h\d|tr|t[dh]|sup|i|b)$/i.test(child.name) ? child.name : undefined;
    html += escapeHtml(text.slice(used, child.offset));
    html += name ? `<${name}${attributes}>${htmlWithin(child)}</${name}>` : htmlWithin(child);
    used = child.offset;
  }
  return html + escapeHtml(text.slice(used));
}
