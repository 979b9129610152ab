import { decodeHTMLAttribute } from 'entities/decode';

export interface FoundAddresses {
  readonly addresses: readonly string[];
  /** What was wrong, to end a sentence about the link. */
  readonly remark: string;
}

const SCHEME = String.raw`(?:https?|s?ftps?):\/\/`;
const STARTS = new RegExp(SCHEME, 'gi');
/** One address with nothing in it that needs a second look. */
const SOUND = /^[a-z]+:\/\/[^\s<>"'()[\]{}|:]*$/i;
/** What may stand between two addresses. In a query, a comma or the like may be part of one address. */
const SEPARATOR = { path: /[\s,;|<>"]/, query: /[\s<>"]/ };
const OPENERS = new Map(Object.entries({ ')': '(', ']': '[', '}': '{', '>': '<' }));

/** The addresses in a field with something wrong in it. Nothing for a sound address, or for text with no address at all. */
export function findAddresses(written: string): FoundAddresses | undefined {
  if (SOUND.test(written)) return undefined;
  const anchors = Array.from(written.matchAll(/<a\s[^<>]{0,500}?href\s*=\s*["']([^"'<>]+)["']/gi), ([, href = '']) =>
    decodeHTMLAttribute(href).trim(),
  );
  if (anchors.length > 0) return { addresses: anchors, remark: 'is written in HTML, so its address was taken out.' };

  const pieces = split(written);
  const addresses = pieces.map((piece) => trimmed(joined(trimmed(piece))));
  const [address] = addresses;
  if (address === undefined) return undefined;
  if (addresses.length > 1)
    return { addresses, remark: `holds ${addresses.length} addresses. Give each its own link.` };
  if (/[\s<>"]/.test(address)) {
    const remark =
      'has a space, bracket or quotation mark inside it, which will be percent-encoded. Check that it works.';
    return { addresses, remark };
  }
  if (address !== written) return { addresses, remark: `was mended to ${address}. Check that it works.` };
  const isDoubled = new RegExp(`^${SCHEME}[^?#]*[^/=?#]${SCHEME}`, 'i').test(address);
  return isDoubled ? { addresses, remark: 'seems to be two addresses run together. Check that it works.' } : undefined;
}

/** The text from each address to the next. An address inside another, as in an archive's or a viewer's, starts none. */
function split(written: string): string[] {
  const starts: number[] = [];
  let [isInQuery, searched] = [false, 0];
  for (const { index } of written.matchAll(STARTS)) {
    isInQuery ||= /[?#]/.test(written.slice(searched, index));
    searched = index;
    const before = written
      .slice(Math.max(index - 2, 0), index)
      .replace(/[([]$/, '')
      .slice(-1);
    if (starts.length === 0 && /[\w:/=]/.test(before) && !/^(?:url|link):$/i.test(written.slice(0, index))) return [];
    if (starts.length > 0 && !SEPARATOR[isInQuery ? 'query' : 'path'].test(before)) continue;
    starts.push(index);
    isInQuery = false;
  }
  return starts.map((start, index) => {
    const piece = written.slice(start, starts[index + 1]);
    return index === starts.length - 1 ? piece : trimmed(piece, ',;|([').replace(/\s(?:and|or|&)$/i, '');
  });
}

/** An address that was wrapped over several lines. Where a line has several words, it is prose. */
function joined(piece: string): string {
  const lines = piece.split(/[\n\t]/).map((line) => line.trim());
  return lines.some((line) => line.includes(' ')) ? lines.filter(Boolean).join(' ') : lines.join('');
}

/** Drops the white space, quotation marks and unopened brackets at the end. */
function trimmed(piece: string, alsoStray = ''): string {
  const unopened = Array.from(OPENERS, ([closer, opener]) => (piece.includes(opener) ? '' : closer)).join('');
  const stray = `"”’< \n\t\u00A0${unopened}${alsoStray}${piece.indexOf("'") === piece.length - 1 ? "'" : ''}`;
  let end = piece.length;
  // A sentence's punctuation goes with the bracket that it follows.
  while (
    end > 0 &&
    (stray.includes(piece.charAt(end - 1)) ||
      (/[.,;]/.test(piece.charAt(end - 1)) && stray.includes(piece.charAt(end - 2))))
  )
    end -= 1;
  return piece.slice(0, end);
}
