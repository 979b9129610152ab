import { XLINK, type XmlAttribute, type XmlElement } from '../../syntax/xml/element.js';
import type { JsonNode } from './json-node.js';

type Draft = { -readonly [K in keyof XmlElement]: XmlElement[K] };
export type Child = XmlElement | undefined | readonly Child[];

/** A text for an element, and the place in the JSON that it stands for. */
export type Text = Pick<JsonNode, 'path' | 'line' | 'text' | 'isUsed'>;

const ISO = 'http://www.isotc211.org/2005/';
const NAMESPACES: Readonly<Record<string, string>> = {
  gmd: `${ISO}gmd`,
  gmi: `${ISO}gmi`,
  gco: `${ISO}gco`,
  gmx: `${ISO}gmx`,
  gml: 'http://www.opengis.net/gml/3.2',
};

/** An element that is there even if it is empty. A name without a prefix is in `gmd`. */
export function create(
  name: string,
  children: readonly XmlElement[],
  attributes: readonly XmlAttribute[] = [],
  from?: Text,
): XmlElement {
  const [prefix = '', localName = ''] = name.includes(':') ? name.split(':') : ['gmd', name];
  const element: XmlElement = {
    qualifiedName: `${prefix}:${localName}`,
    name: localName,
    namespace: NAMESPACES[prefix] ?? '',
    attributes,
    parent: undefined,
    children,
    text: from?.text ?? '',
    offset: 0,
    line: from?.line ?? children[0]?.line ?? 0,
    location: from?.path,
  };
  if (from) from.isUsed = true;
  for (const child of children) (child as Draft).parent = element;
  return element;
}

function flattened(child: Child): XmlElement[] {
  if (child === undefined) return [];
  return 'name' in child ? [child] : child.flatMap(flattened);
}

/** Nested elements, as `citation/CI_Citation`, around some children. Nothing if there are none. */
export function nest(path: string, children: Child, attributes: readonly XmlAttribute[] = []): XmlElement | undefined {
  const inner = flattened(children);
  if (inner.length === 0) return undefined;
  const [last = '', ...outer] = path.split('/').reverse();
  return outer.reduce((element, name) => create(name, [element]), create(last, inner, attributes));
}

/** Like `nest`, where the innermost element stands for an object of the JSON, so that a finding can point at it. */
export function object(
  path: string,
  json: JsonNode | undefined,
  children: Child,
  attributes: readonly XmlAttribute[] = [],
): XmlElement | undefined {
  const outermost = nest(path, children, attributes);
  const innermost = path
    .split('/')
    .slice(1)
    .reduce((element) => element?.children[0], outermost);
  if (innermost) (innermost as Draft).location = json?.path;
  return outermost;
}

/** An attribute that is no value of the record, such as an id. */
export function marker(name: string, value: string | undefined): XmlAttribute[] {
  return value === undefined ? [] : [{ qualifiedName: name, name: name.replace(/^.*:/, ''), namespace: '', value }];
}

export function linkTo(href: Text | undefined): XmlAttribute[] {
  if (href?.text === undefined) return [];
  href.isUsed = true;
  return [{ qualifiedName: 'xlink:href', name: 'href', namespace: XLINK, value: href.text, location: href.path }];
}

/** Nested elements with a text in the last. */
export function leaf(
  path: string,
  from: Text | undefined,
  attributes: readonly XmlAttribute[] = [],
): XmlElement | undefined {
  if (from?.text === undefined) return undefined;
  const [last = '', ...outer] = path.split('/').reverse();
  return outer.reduce((element, name) => create(name, [element]), create(last, [], attributes, from));
}

/** A string, or an anchor if it has a link. BAS repeats a link as the text of an anchor that has none. */
export function string(name: string, from: Text | undefined, href?: Text, title?: Text): XmlElement | undefined {
  if (href?.text === undefined) return leaf(`${name}/gco:CharacterString`, from);
  return leaf(`${name}/gmx:Anchor`, from?.text === undefined ? href : from, [
    ...linkTo(href),
    ...marker('xlink:title', title?.text),
  ]);
}

export function code(name: string, list: string, from: Text | undefined): XmlElement | undefined {
  const codeList = `http://standards.iso.org/iso/19139/resources/gmxCodelists.xml#${list}`;
  return leaf(`${name}/${list}`, from, [...marker('codeList', codeList), ...marker('codeListValue', from?.text)]);
}

export function date(name: string, from: Text | undefined): XmlElement | undefined {
  return leaf(`${name}/${/\d[T ]\d/.test(from?.text ?? '') ? 'gco:DateTime' : 'gco:Date'}`, from);
}

/** A text that the JSON gives by its structure, as the key `creation` gives the type of a date. */
export function impliedBy({ path, line }: Text, text: string): Text {
  return { path, line, text, isUsed: true };
}
