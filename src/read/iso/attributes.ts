import { attributeOf, XLINK, type XmlAttribute, type XmlElement } from '../../syntax/xml/element.js';

const SCHEMA_INSTANCE = 'http://www.w3.org/2001/XMLSchema-instance';
/** These say how the XML is put together. A `codeListValue` is its element's own value. */
const MARKUP = new Set(['id', 'isoType', 'locale', 'codeList', 'codeListValue', 'space', 'base']);
const LINK_MARKUP = new Set(['type', 'show', 'actuate']);

const HOW_TO_READ = 'It only says how to read the values inside its element.';
const NOT_CONTENT = new Map([
  ['nilReason', 'It only says why a field is empty.'],
  ['uuid', 'It only names a part of the record, so that others can point to it.'],
  ...['srsName', 'srsDimension', 'axisLabels', 'uomLabels', 'count'].map((name) => [name, HOW_TO_READ] as const),
]);

/** Any attribute that is not known to be markup holds a value, and so has an entry in the ledger. */
export function holdsValue({ name, namespace, location }: XmlAttribute, element: XmlElement): boolean {
  if (MARKUP.has(name) || namespace === SCHEMA_INSTANCE) return false;
  if (namespace === XLINK && LINK_MARKUP.has(name)) return false;
  // An element that restates JSON has some attributes that stand for nothing in the JSON.
  if (element.location !== undefined && location === undefined) return false;
  return name !== 'codeSpace' || !attributeOf(element, 'codeListValue');
}

/** Why an attribute's value is no fact about the resource, if it is none. */
export function whyNotContent({ name }: XmlAttribute, element: XmlElement): string | undefined {
  const isCaption = name === 'title' && (element.children.length > 0 || element.text.trim() !== '');
  return isCaption ? 'It is only the caption of a link, whose element has content of its own.' : NOT_CONTENT.get(name);
}
