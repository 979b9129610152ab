/** Text to put in at a place in a file. It is all ASCII. */
export interface Insertion {
  readonly at: number;
  readonly text: string;
}

/**
 * A file as code units, one for each byte or, in UTF-16, each pair. Markup reads as usual whatever the encoding, and
 * the units turn back into the very same bytes.
 */
export class RawText {
  readonly text: string;
  readonly #wide: 'le' | 'be' | undefined;

  constructor(bytes: Buffer) {
    const start = bytes.toString('hex', 0, 4);
    if (/^(fffe|..00..00)/.test(start)) this.#wide = 'le';
    else if (/^(feff|00..00..)/.test(start)) this.#wide = 'be';
    this.text = this.#ordered(bytes).toString(this.#wide ? 'utf16le' : 'latin1');
  }

  with(insertions: readonly Insertion[]): Buffer {
    const ordered = insertions.toSorted((a, b) => a.at - b.at);
    const pieces = ordered.map(({ at, text }, index) => this.text.slice(ordered[index - 1]?.at ?? 0, at) + text);
    const text = pieces.join('') + this.text.slice(ordered.at(-1)?.at ?? 0);
    return this.#ordered(Buffer.from(text, this.#wide ? 'utf16le' : 'latin1'));
  }

  #ordered(bytes: Buffer): Buffer {
    return this.#wide === 'be' && bytes.length % 2 === 0 ? Buffer.from(bytes).swap16() : bytes;
  }
}

/** How a file breaks and indents its lines at one place. Both are empty where it does not. */
export interface Layout {
  /** A line end and the indentation after it. */
  readonly line: string;
  /** One more level of indentation. */
  readonly step: string;
}

/** The layout of what starts at `inner`, inside what starts at `outer`. */
export function layoutAt(text: string, inner: number, outer: number): Layout {
  const lineOf = (at: number): string => {
    const start = Math.max(text.lastIndexOf('\n', at), text.lastIndexOf('\r', at));
    return start < 0
      ? ''
      : (/^(\r\n|\n|\r)[ \t]*/.exec(text.slice(text[start - 1] === '\r' ? start - 1 : start, at))?.[0] ?? '');
  };
  const line = lineOf(inner);
  if (line === '' || !text.endsWith(line, inner)) return { line: '', step: '' };
  const indentOf = (start: string): string => start.replace(/[\r\n]/g, '');
  return { line, step: indentOf(line).slice(indentOf(lineOf(outer)).length) };
}

/** Lays out lines that are indented by one space a level. */
export function laidOut(lines: readonly string[], { line, step }: Layout): string {
  return lines.map((text) => text.replace(/^ */, (depth) => line + step.repeat(depth.length))).join('');
}
