import type { Reply } from '../../io/http/reply.js';
import { endOfPrologue } from '../../syntax/xml/well-formed.js';

const HTML_START = /^(html|head|meta|title|body|h[1-6]|p|pre|div|ul|li|table|a)$/i;
const ENOUGH_TO_TELL = 16 * 1024;

/** The local name of a reply's first element, found without parsing it. It is `html` for any web page. */
export function rootNameOf({ bytes }: Reply): string {
  const start = bytes.toString('utf8', 0, ENOUGH_TO_TELL).trimStart();
  const name = /^<(?:!DOCTYPE\s+)?(?:[\w.-]+:)?([\w.-]+)/i.exec(start.slice(endOfPrologue(start)))?.[1] ?? '';
  return HTML_START.test(name) ? 'html' : name;
}
