import type { XmlAttribute, XmlElement } from '../../syntax/xml/element.js';
import { isExtensionName } from './iso-names.js';

// A leaf lets a text, an attribute or a missing element stand where an element can. Its parent is its owner, and its
// `qualifiedName` is the step that leads to it from there, if any does.

const LEAF = '#leaf';

export const isLeaf = ({ name }: XmlElement): boolean => name === LEAF;
export const isMissing = (element: XmlElement): boolean => isLeaf(element) && /^[^@]/.test(element.qualifiedName);

export function leaf(owner: XmlElement, text: string, step = ''): XmlElement {
  return { ...owner, name: LEAF, qualifiedName: step, parent: owner, attributes: [], children: [], text };
}

export function attributeLeaf(owner: XmlElement, { qualifiedName, value, location }: XmlAttribute): XmlElement {
  const found = leaf(owner, value, `@${qualifiedName}`);
  return location === undefined ? found : { ...found, location };
}

/** A leaf for the property that a step of a path did not find. For any other step, the owner. */
export function missingIn(owner: XmlElement, step = ''): XmlElement {
  const name = /^[a-z]\w*(?=$|\|)/.exec(step)?.[0];
  return name === undefined ? owner : missing(owner, name);
}

/** A leaf for a property that an element lacks, with its name as text. */
export function missing(owner: XmlElement, name: string): XmlElement {
  // An extension's class, such as a service's, starts with the properties that it inherits.
  const model = isExtensionName(name) ? owner : (owner.children[0] ?? owner);
  return leaf(owner, name, (/^.*:/.exec(model.qualifiedName)?.[0] ?? '') + name);
}
