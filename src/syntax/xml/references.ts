import { InputError } from '../../model/errors.js';
import { excerpt } from '../../model/finding.js';
import { ILLEGAL_CHARACTER } from './characters.js';

const PREDEFINED = new Map([
  ['amp', '&'],
  ['lt', '<'],
  ['gt', '>'],
  ['quot', '"'],
  ['apos', "'"],
]);
const LAST_CODE_POINT = 0x10ffff;

/** Decodes XML's five entities and its numeric references, exactly once. Any other `&` is an error. */
export function decodeReferences(text: string, line: number): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:(#?\w+);)?/g, (written, name: string | undefined) => {
    if (name === undefined) throw new InputError('The XML has a bare "&". Write it as "&amp;".', line);
    const character = PREDEFINED.get(name) ?? numberedCharacter(name);
    if (character === undefined) {
      throw new InputError(`"${excerpt(written)}" is not a character that XML knows. Type the character itself.`, line);
    }
    return character;
  });
}

function numberedCharacter(name: string): string | undefined {
  if (!/^#(\d+|x[\da-fA-F]+)$/.test(name)) return undefined;
  const codePoint = Number(name.replace('#', '0'));
  if (codePoint > LAST_CODE_POINT) return undefined;
  const character = String.fromCodePoint(codePoint);
  return ILLEGAL_CHARACTER.test(character) ? undefined : character;
}
