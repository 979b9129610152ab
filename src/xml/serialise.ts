import { createRequire } from 'node:module';
import type * as XmlBuilder from 'xmlbuilder2';
import type { XMLBuilder } from 'xmlbuilder2/lib/interfaces.js';
import type { XmlElement } from './element.js';

const XMLNS = 'http://www.w3.org/2000/xmlns/';

let library: typeof XmlBuilder | undefined;

/** Writes a document as indented UTF-8 XML. `prefixes` are declared on the root; the empty one is the default. */
export function serialiseXml(root: XmlElement, prefixes: Readonly<Record<string, string>>): string {
  // Slow to load, and not every target needs it.
  library ??= createRequire(import.meta.url)('xmlbuilder2') as typeof XmlBuilder;

  const document = library.create({ version: '1.0', encoding: 'UTF-8' });
  const top = document.ele(root.namespace || null, root.qualifiedName);
  for (const [prefix, uri] of Object.entries(prefixes)) top.att(XMLNS, prefix ? `xmlns:${prefix}` : 'xmlns', uri);
  fill(top, root);
  return `${document.end({ prettyPrint: true, wellFormed: true })}\n`;
}

function fill(builder: XMLBuilder, element: XmlElement): void {
  for (const { namespace, qualifiedName, value } of element.attributes) {
    builder.att(namespace || null, qualifiedName, escapeAmpersands(value));
  }
  let used = 0;
  for (const child of element.children) {
    if (child.offset > used) builder.txt(escapeAmpersands(element.text.slice(used, child.offset)));
    used = child.offset;
    fill(builder.ele(child.namespace || null, child.qualifiedName), child);
  }
  if (element.text.length > used) builder.txt(escapeAmpersands(element.text.slice(used)));
}

/** xmlbuilder2 leaves anything shaped like an entity as it is, which would change or break `R&D;` and `&lt;`. */
function escapeAmpersands(text: string): string {
  return text.replaceAll('&', '&amp;');
}
