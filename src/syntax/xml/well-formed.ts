import { InputError } from '../../model/errors.js';
import { LIMITS } from '../../model/limits.js';
import { host } from '../host/node.js';
import { codePointName, findIllegalCharacter, lineAt } from './characters.js';

// The validator is deprecated in favour of a separate package, but the pinned version still has it.
// eslint-disable-next-line @typescript-eslint/no-deprecated
const { XMLValidator } = host.library('fast-xml-parser');
const PROLOGUE = /\s+|<\?[^]*?\?>|<!--[^]*?-->/y;
const UNCLOSED_AT_END = /^(Invalid '\[|Unclosed tag)/;

/** Refuses what must not reach the parser at all. */
export function assertSafeToParse(text: string): void {
  refuseDoctype(text);
  refuseTooManyNodes(text);
  refuseLongText(text);

  const illegal = findIllegalCharacter(text);
  if (illegal !== -1) {
    const name = codePointName(text.charAt(illegal));
    throw faultAt(text, illegal, `It holds the character ${name}, which XML does not allow. Remove it.`);
  }
}

/** fast-xml-parser returns part of a broken document without complaint. Its validator finds the fault and its place. */
export function assertWellFormed(text: string): void {
  // The validator refuses a blank line before the declaration, which harms nothing.
  const body = text.trimStart();
  const result = XMLValidator.validate(body);
  if (result === true) return;

  const { msg, line, col } = result.err;
  if (UNCLOSED_AT_END.test(msg) || !body.trimEnd().endsWith('>')) {
    const message = 'The XML stops before its elements are closed. The file may have been cut short.';
    throw faultAt(text, text.trimEnd().length, message);
  }
  const linesSkipped = lineAt(text, text.length - body.length) - 1;
  throw new InputError(`The XML is not well formed. ${msg}`, line + linesSkipped, col);
}

/** Where the root element or a DOCTYPE starts. */
export function endOfPrologue(text: string): number {
  let end = 0;
  for (PROLOGUE.lastIndex = 0; PROLOGUE.test(text);) end = PROLOGUE.lastIndex;
  return end;
}

/** Without a DOCTYPE there are no entities to expand and no external files to fetch. */
function refuseDoctype(text: string): void {
  for (const { 0: found, index } of text.matchAll(/<!(?:--[^]*?(?:-->|$)|\[CDATA\[[^]*?(?:\]\]>|$)|(?=[^]))/g)) {
    if (found !== '<!') continue;
    const message = /^<!(DOCTYPE|ENTITY)/i.test(text.slice(index, index + 9))
      ? 'It has a DOCTYPE or entity declaration. ISO records need none, and they are refused as unsafe. Remove it.'
      : 'The XML is not well formed: "<!" starts neither a comment nor a CDATA section.';
    throw faultAt(text, index, message);
  }
}

function refuseTooManyNodes(text: string): void {
  // Each takes at least two characters, so most documents are too short to need counting.
  if (text.length < LIMITS.elements * 2) return;
  for (const [sign, what] of [[/<[^/]/g, 'elements'] as const, [/=\s*["']/g, 'attributes'] as const]) {
    let count = 0;
    while (sign.test(text)) {
      count += 1;
      if (count > LIMITS.elements) {
        const limit = LIMITS.elements.toLocaleString('en-GB');
        throw faultAt(text, sign.lastIndex, `It has more than the limit of ${limit} ${what} for one document.`);
      }
    }
  }
}

function refuseLongText(text: string): void {
  for (let start = 0; text.length - start > LIMITS.text;) {
    const next = text.lastIndexOf('<', start + LIMITS.text);
    if (next <= start)
      throw faultAt(
        text,
        start,
        `It has a text longer than the limit of ${LIMITS.text.toLocaleString('en-GB')} characters.`,
      );
    start = next;
  }
}

function faultAt(text: string, index: number, message: string): InputError {
  return new InputError(message, lineAt(text, index), index - text.lastIndexOf('\n', index - 1));
}
