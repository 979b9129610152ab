import { host } from '../host/node.js';
import { findIllegalCharacter } from './characters.js';
import type { XmlElement } from './element.js';

/** The little that is needed of xmlbuilder2's DOM. */
interface DomElement {
  setAttribute(name: string, value: string): void;
  appendChild(child: object): void;
}

interface DomDocument extends DomElement {
  createElement(name: string): DomElement;
  createTextNode(text: string): object;
}

/**
 * Writes a document as indented UTF-8 XML. `prefixes` are declared on the root; the empty one is the default. They must
 * be all that the names use, so that the library need not work out namespaces, which would double its time.
 */
export function serialiseXml(root: XmlElement, prefixes: Readonly<Record<string, string>>): string {
  const builder = host.library('xmlbuilder2').create({ version: '1.0', encoding: 'UTF-8' });
  const document = builder.node as unknown as DomDocument;
  const top = document.createElement(root.qualifiedName);
  document.appendChild(top);
  for (const [prefix, uri] of Object.entries(prefixes))
    top.setAttribute(prefix ? `xmlns:${prefix}` : 'xmlns', escapeAmpersands(uri));

  /** `margin` is the white space before the element, if it is to be indented here. */
  function fill(node: DomElement, { attributes, children, text }: XmlElement, margin: string | undefined): void {
    for (const { qualifiedName, value } of attributes) node.setAttribute(qualifiedName, escapeAmpersands(value));

    const inner = margin !== undefined && text === '' && children.length > 0 ? `${margin}  ` : undefined;
    let used = 0;
    for (const child of children) {
      addText(node, inner ?? text.slice(used, child.offset));
      used = child.offset;
      const childNode = document.createElement(child.qualifiedName);
      node.appendChild(childNode);
      fill(childNode, child, inner);
    }
    addText(node, inner === undefined ? text.slice(used) : margin);
  }

  function addText(node: DomElement, text: string | undefined): void {
    if (text) node.appendChild(document.createTextNode(escapeAmpersands(text)));
  }

  // The library's own indenting would add white space to text that has elements in it.
  const isMixed = hasMixedContent(root);
  fill(top, root, isMixed ? '\n' : undefined);
  const text = builder.end({ prettyPrint: !isMixed });
  if (findIllegalCharacter(text) !== -1) throw new Error('the output has a character that XML does not allow');
  return `${isMixed ? text.replace('?>', '?>\n') : text}\n`;
}

function hasMixedContent({ text, children }: XmlElement): boolean {
  return children.length > 0 && (text !== '' || children.some(hasMixedContent));
}

/** xmlbuilder2 leaves anything shaped like an entity as it is, which would change or break `R&D;` and `&lt;`. */
function escapeAmpersands(text: string): string {
  return text.replaceAll('&', '&amp;');
}
