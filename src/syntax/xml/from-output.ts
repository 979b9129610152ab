import type { OutputNode } from '../../model/output.js';
import type { Value } from '../../model/value.js';
import { XML_NAMESPACE, type XmlAttribute, type XmlElement } from './element.js';

export type Namespaces = Readonly<Record<string, string>>;

type Draft = { -readonly [K in keyof XmlElement]: XmlElement[K] };

/** The output tree as XML. Each element keeps the source line of its text, so that a rule can point back to it. */
export function toElements(node: OutputNode, namespaces: Namespaces, parent?: XmlElement, offset = 0): XmlElement {
  const attributes: XmlAttribute[] = [];
  const children: XmlElement[] = [];
  const element: Draft = {
    qualifiedName: node.name,
    name: node.name.slice(node.name.indexOf(':') + 1),
    namespace: namespaceOf(node.name, namespaces) ?? namespaces[''] ?? '',
    attributes,
    parent,
    children,
    text: node.value?.text ?? '',
    offset,
    line: sourceLine(node.value),
  };
  if (node.breaks) {
    const lineBreak = { ...node, name: node.breaks, value: undefined, breaks: undefined, children: [] };
    for (const { index } of element.text.matchAll(/\n/g))
      children.push(toElements(lineBreak, namespaces, element, index));
  }
  for (const child of node.children) {
    if (child.name.startsWith('@')) attributes.push(toAttribute(child, namespaces));
    else children.push(toElements(child, namespaces, element, element.text.length));
  }
  element.line ||= children.find(({ line }) => line > 0)?.line ?? 0;
  return element;
}

function toAttribute({ name: written, value }: OutputNode, namespaces: Namespaces): XmlAttribute {
  const qualifiedName = written.slice(1);
  const name = qualifiedName.slice(qualifiedName.indexOf(':') + 1);
  return { qualifiedName, name, namespace: namespaceOf(qualifiedName, namespaces) ?? '', value: value?.text ?? '' };
}

function namespaceOf(name: string, namespaces: Namespaces): string | undefined {
  const colon = name.indexOf(':');
  if (colon === -1) return undefined;
  return name.startsWith('xml:') ? XML_NAMESPACE : namespaces[name.slice(0, colon)];
}

function sourceLine(value: Value | undefined): number {
  const origin = value?.origins[0];
  return origin?.kind === 'source' ? origin.line : 0;
}
