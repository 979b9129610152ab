import type { XMLBuilder } from 'xmlbuilder2/lib/interfaces.js';
import { host } from '../host/node.js';
import type { XmlElement } from './element.js';

const XMLNS = 'http://www.w3.org/2000/xmlns/';

/** Writes a document as indented UTF-8 XML. `prefixes` are declared on the root; the empty one is the default. */
export function serialiseXml(root: XmlElement, prefixes: Readonly<Record<string, string>>): string {
  const document = host.library('xmlbuilder2').create({ version: '1.0', encoding: 'UTF-8' });
  const top = document.ele(root.namespace || null, root.qualifiedName);
  for (const [prefix, uri] of Object.entries(prefixes)) top.att(XMLNS, prefix ? `xmlns:${prefix}` : 'xmlns', uri);
  // The library's own indenting would add white space to text that has elements in it.
  const isMixed = hasMixedContent(root);
  fill(top, root, isMixed ? '\n' : undefined);
  const text = document.end({ prettyPrint: !isMixed, wellFormed: true });
  return `${isMixed ? text.replace('?>', '?>\n') : text}\n`;
}

function hasMixedContent({ text, children }: XmlElement): boolean {
  return children.length > 0 && (text !== '' || children.some(hasMixedContent));
}

/** `margin` is the white space before the element, if it is to be indented here. */
function fill(builder: XMLBuilder, element: XmlElement, margin: string | undefined): void {
  const { attributes, children, text } = element;
  for (const { namespace, qualifiedName, value } of attributes)
    builder.att(namespace || null, qualifiedName, escapeAmpersands(value));

  const inner = margin !== undefined && text === '' && children.length > 0 ? `${margin}  ` : undefined;
  let used = 0;
  for (const child of children) {
    const before = inner ?? text.slice(used, child.offset);
    if (before) builder.txt(escapeAmpersands(before));
    used = child.offset;
    fill(builder.ele(child.namespace || null, child.qualifiedName), child, inner);
  }
  const after = inner === undefined ? text.slice(used) : margin;
  if (after) builder.txt(escapeAmpersands(after));
}

/** xmlbuilder2 leaves anything shaped like an entity as it is, which would change or break `R&D;` and `&lt;`. */
function escapeAmpersands(text: string): string {
  return text.replaceAll('&', '&amp;');
}
