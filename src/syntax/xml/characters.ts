/** Characters that XML 1.0 forbids even as references. In Unicode mode, the surrogate range matches lone halves only. */
// eslint-disable-next-line no-control-regex
export const ILLEGAL_CHARACTER = /[\0-\x08\x0B\x0C\x0E-\x1F\uFFFE\uFFFF\uD800-\uDFFF]/u;

/** The position of the first illegal character, or -1. Unicode mode is slow, so a rougher test goes first. */
export function findIllegalCharacter(text: string): number {
  return /[^\t\n\r -\uD7FF\uE000-\uFFFD]/.test(text) ? text.search(ILLEGAL_CHARACTER) : -1;
}

export function codePointName(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}

/** The line, counted from 1, of a position in a text. */
export function lineAt(text: string, index: number): number {
  return lineCounter(text)(index);
}

/** Finds the lines of rising positions in one pass over the text. */
export function lineCounter(text: string): (index: number) => number {
  let line = 1;
  let nextBreak = text.indexOf('\n');
  return (index) => {
    while (nextBreak !== -1 && nextBreak < index) {
      line += 1;
      nextBreak = text.indexOf('\n', nextBreak + 1);
    }
    return line;
  };
}
