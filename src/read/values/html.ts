import { decodeHTML, decodeHTMLAttribute } from 'entities/decode';
import { reworded, type Value } from '../../model/value.js';

const BLOCKS = 'p div h1 h2 h3 h4 h5 h6 ul ol dl table blockquote pre hr section article center figure'.split(' ');
const LINES = 'br li dt dd tr caption figcaption'.split(' ');
const INLINE = `a b i u s em strong span font sub sup small big code tt cite abbr q mark ins del strike img td th thead
  tbody tfoot col colgroup html head body meta o:p style script`.split(/\s+/);

/**
 * Only HTML's own names make a tag, and only with well-formed attributes. An HTML parser would also swallow
 * `a<b and b>c`, `<name@example.org>` and `<Satellite>`, which are common in these texts.
 */
const TAG = new RegExp(
  String.raw`<(/?)(${[...BLOCKS, ...LINES, ...INLINE].join('|')})((?:\s+[\w:-]+\s*=\s*(?:"[^"<]*"|'[^'<]*'|[^\s"'<>]+)){0,50})\s*/?>|<!--[^<>]*-->`,
  'gi',
);
const HREF = /\s(?:href|src)\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+))/i;
/** Any tag but those for paragraphs and line breaks, which plain text has too. */
const FORMATTING = /<(?!\/|(?:p|br)\s*\/?>)/i;
const UNSEEN = new Set(['style', 'script']);

/** A value with any HTML in it, or in its translations, restated as plain text. */
export function withoutHtml(value: Value | undefined): Value | undefined {
  if (!value) return undefined;
  const text = plainText(value.text) ?? value.text;
  const plain = reworded(value, text, FORMATTING.test(value.text) ? 'Its HTML formatting was left out.' : undefined);
  if (!text) return undefined;
  return value.translations
    ? { ...plain, translations: value.translations.flatMap((other) => withoutHtml(other) ?? []) }
    : plain;
}

/** HTML as plain text, with its paragraphs and the addresses of its links. Nothing if the text is not HTML. */
export function plainText(html: string): string | undefined {
  if (!html.includes('<')) return undefined;
  const tags = Array.from(html.matchAll(TAG), ({ 0: tag, 1: slash, 2: name = '', 3: attributes = '', index }) => ({
    name: name.toLowerCase(),
    isEnd: slash === '/',
    attributes,
    start: index,
    end: index + tag.length,
  }));
  // A lone `<b>` or `<s>` may be a variable or a blank to fill in.
  const isHtml = tags.some(
    ({ name, isEnd, attributes }) => !UNSEEN.has(name) && (isEnd || attributes !== '' || /^(p|br|li)$/.test(name)),
  );
  if (!isHtml) return undefined;

  // Where tags lay the text out, the source's own line breaks mean nothing, though a blank line is still meant.
  const isLaidOut = tags.some(({ name }) => BLOCKS.includes(name) || LINES.includes(name));
  const words = (from: number, to?: number): string => {
    const run = html.slice(from, to);
    if (!isLaidOut) return decodeHTML(run);
    return decodeHTML(run.replace(/\s+/g, (space) => (space !== run && /\n.*\n/s.test(space) ? '\n\n' : ' ')));
  };
  const parts = [words(0, tags[0]?.start)];
  let link: { address: string; from: number } | undefined;
  const endLink = (): void => {
    const label = link && parts.slice(link.from).join('').trim();
    if (link && !label?.includes(link.address)) parts.push(label ? ` (${link.address})` : link.address);
    link = undefined;
  };
  tags.forEach(({ name, isEnd, attributes, end }, index) => {
    const following = words(end, tags[index + 1]?.start);
    const address = addressIn(attributes);
    if (name === 'a' || BLOCKS.includes(name)) endLink();
    if (name === 'a' && address) link = { address, from: parts.length };
    if (name === 'img' && address) parts.push(` (${address}) `);
    parts.push(markOf(name, isEnd, following), UNSEEN.has(name) && !isEnd ? '' : following);
  });
  endLink();
  return tidied(parts.join(''));
}

function addressIn(attributes: string): string | undefined {
  const address = decodeHTMLAttribute(HREF.exec(attributes)?.slice(1).join('') ?? '').trim();
  return /^(?:$|#|javascript:|data:)/i.test(address) ? undefined : address.replace(/^mailto:/i, '');
}

/** What stands for a tag in plain text. An exponent is marked, or `10<sup>3</sup>` would be 103. */
function markOf(name: string, isEnd: boolean, following: string): string {
  if (BLOCKS.includes(name)) return '\n\n';
  if (name === 'td' || name === 'th') return ' ';
  if (isEnd) return '';
  if (name === 'sup') return /^[-−–+\d]/.test(following) ? '^' : '';
  if (name === 'li') return '\n- ';
  return LINES.includes(name) ? '\n' : '';
}

function tidied(text: string): string {
  return text
    .replace(/[^\S\n]+/g, ' ')
    .replace(/ ?\n ?/g, '\n')
    .replace(/^-\n+/gm, '- ')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}
