export interface XmlAttribute {
  /** As written, with any prefix. */
  readonly qualifiedName: string;
  readonly name: string;
  readonly namespace: string;
  readonly value: string;
  /** Its place in a source that is not XML. */
  readonly location?: string;
}

/** An element with its namespace resolved and its character references decoded. */
export interface XmlElement {
  /** As written, with any prefix. */
  readonly qualifiedName: string;
  readonly name: string;
  /** Empty for an element in no namespace. */
  readonly namespace: string;
  /** Without namespace declarations. */
  readonly attributes: readonly XmlAttribute[];
  readonly parent: XmlElement | undefined;
  readonly children: readonly XmlElement[];
  /** The element's own text, joined and not trimmed. */
  readonly text: string;
  /** How much of its parent's text comes before it, which keeps mixed content in order. */
  readonly offset: number;
  /** Counted from 1; 0 for an element that stands on no line of a source. */
  readonly line: number;
  /** The place of its text in a source that is not XML. */
  readonly location?: string;
}

export const XLINK = 'http://www.w3.org/1999/xlink';
export const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';

/** Finds an attribute by its local name: ISO's attributes keep their names across its namespaces. */
export function attributeOf(element: XmlElement, name: string): XmlAttribute | undefined {
  return element.attributes.find((attribute) => attribute.name === name);
}

/** All the text inside an element, at any depth, in document order. */
export function textWithin(element: XmlElement): string {
  let text = '';
  let used = 0;
  for (const child of element.children) {
    text += element.text.slice(used, child.offset) + textWithin(child);
    used = child.offset;
  }
  return text + element.text.slice(used);
}

/** The elements that enclose one, from the nearest to the root. */
export function ancestorsOf({ parent }: XmlElement): XmlElement[] {
  const ancestors: XmlElement[] = [];
  for (let outer = parent; outer; outer = outer.parent) ancestors.push(outer);
  return ancestors;
}

/** Calls `visit` for an element and everything inside it, in document order. */
export function visitElements(element: XmlElement, visit: (element: XmlElement) => void): void {
  visit(element);
  for (const child of element.children) visitElements(child, visit);
}
