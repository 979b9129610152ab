import type Iconv from 'iconv-lite';
import { InputError } from '../../model/errors.js';
import type { Finding } from '../../model/finding.js';
import { host } from '../host/node.js';
import { lineAt } from './characters.js';

export interface Decoded {
  /** Without a byte-order mark, and with every line end as `\n`. */
  readonly text: string;
  readonly findings: readonly Finding[];
  /** If the file declares the wrong encoding: how a piece of its text reads to a tool that believes the declaration. */
  readonly asDeclared?: (text: string) => string;
}

/** Byte-order marks, then the way an unmarked `<` or `{` starts in each wide encoding. Longer signs come first. */
const SIGNS: readonly (readonly [RegExp, string])[] = [
  [/^efbbbf/, 'utf-8'],
  [/^(fffe|..00)0000/, 'utf-32le'],
  [/^0000(feff|00..)/, 'utf-32be'],
  [/^(fffe|..00..00)/, 'utf-16le'],
  [/^(feff|00..00..)/, 'utf-16be'],
];

const UTF_8 = /^utf-?8$/i;
const WIDE = /^(utf-?(16|32)|ucs-?[24]|unicode)/i;
/** Files labelled with these are Windows-1252 in practice, and browsers read them so. */
const WESTERN = /^(iso[-_]?8859-1|latin-?1|(us-)?ascii)$/i;
const REPLACEMENT = '\uFFFD';

/** Node's own Windows-1252 decoder is wrong for 0x80 to 0x9F. This one is loaded only for the files that need it. */
const iconv = (): typeof Iconv => host.library('iconv-lite');

/**
 * Turns bytes into text. The encoding comes from a byte-order mark, then `charset` (from HTTP),
 * then an XML declaration, and is otherwise UTF-8. Bytes that are invalid in it are an error.
 */
export function decode(bytes: Uint8Array, charset?: string): Decoded {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const start = buffer.toString('hex', 0, 4);
  const marked = SIGNS.find(([sign]) => sign.test(start))?.[1];
  const declared = marked ?? charset ?? declaredEncoding(buffer) ?? 'utf-8';
  const isMislabelled = !marked && contradicts(buffer, declared);
  const text = decodeAs(buffer, isMislabelled ? 'utf-8' : declared);
  const message = `The file says that it is ${declared}, but its bytes are UTF-8, so it was read as UTF-8.`;
  return {
    text: text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n'),
    findings: isMislabelled ? [{ severity: 'warning', rule: 'encoding', message, line: 1 }] : [],
    asDeclared:
      isMislabelled && !WIDE.test(declared) && iconv().encodingExists(declared)
        ? (piece) => iconv().decode(Buffer.from(piece), declared)
        : undefined,
  };
}

function declaredEncoding(buffer: Buffer): string | undefined {
  return /^\s*<\?xml[^>]*?\sencoding\s*=\s*["']([^"']+)["']/.exec(buffer.toString('latin1', 0, 1024))?.[1];
}

/** Text in another encoding is practically never valid multi-byte UTF-8 by chance. */
function contradicts(buffer: Buffer, declared: string): boolean {
  return WIDE.test(declared) || (!UTF_8.test(declared) && buffer.some((byte) => byte > 0x7f) && host.isUtf8(buffer));
}

function decodeAs(buffer: Buffer, encoding: string): string {
  if (UTF_8.test(encoding)) {
    const text = buffer.toString('utf8');
    if (host.isUtf8(buffer)) return text;
    throw invalidBytes(text, 'UTF-8');
  }
  const name = WESTERN.test(encoding) ? 'windows-1252' : encoding;
  if (!iconv().encodingExists(name)) {
    throw new InputError(`It declares the encoding "${encoding}", which is not known. Save it as UTF-8.`, 1);
  }
  const text = iconv().decode(buffer, name);
  if (!WIDE.test(encoding) && text.includes(REPLACEMENT)) throw invalidBytes(text, encoding);
  return text;
}

function invalidBytes(text: string, encoding: string): InputError {
  return new InputError(
    `It has bytes that are not valid ${encoding}, so it was probably saved in another encoding, such as Windows-1252. Save it as UTF-8.`,
    lineAt(text, text.indexOf(REPLACEMENT)),
  );
}
