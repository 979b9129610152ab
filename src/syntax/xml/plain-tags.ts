// The validator takes half as long again as parsing. These checks on what the parser found pass nearly every real
// document at little cost. They are stricter than XML, so the validator has the last word on any that they fail.

/** Where the parser found an element. It has no end if it was never closed. */
export interface Span {
  readonly startIndex: number;
  readonly endIndex?: number;
}

const NAME = '[A-Za-z_][\\w.:-]*';
const START_TAG = new RegExp(`<${NAME}(?:[ \\n\\t]+${NAME}="[^"<]*")*[ \\n\\t]*/?>`, 'y');
const MARGIN = /^[ \n\t]*(?:<!--[^-]*(?:-[^-]+)*-->[ \n\t]*)*$/;
const DECLARATION = /^<\?xml [^<>?]*\?>/;
/** An instruction, or an end tag that runs into the next tag. */
const UNUSUAL = /<(?:\?|\/[^<>]*<)/;

/** Whether an element's start tag has the usual form, no attribute twice, and an end tag that matches it. */
export function hasPlainTags(text: string, { startIndex, endIndex }: Span, name: string, attributes: number): boolean {
  START_TAG.lastIndex = startIndex;
  if (endIndex === undefined || !START_TAG.test(text)) return false;
  const tagEnd = START_TAG.lastIndex;
  const isBare = tagEnd - startIndex <= name.length + '</>'.length;
  if (!isBare && quotesIn(text.slice(startIndex, tagEnd)) !== attributes * 2) return false;
  if (tagEnd === endIndex) return true;
  const nameStart = endIndex - 1 - name.length;
  return text.startsWith(name, nameStart) && text.startsWith('</', nameStart - 2);
}

/** Whether there is only a declaration, white space and comments around the root, and nothing unusual inside it. */
export function hasPlainMargins(text: string, { startIndex, endIndex = 0 }: Span): boolean {
  const margins = [text.slice(0, startIndex).replace(DECLARATION, ''), text.slice(endIndex)];
  return margins.every((margin) => MARGIN.test(margin)) && !UNUSUAL.test(text.slice(startIndex));
}

function quotesIn(tag: string): number {
  let count = 0;
  for (let at = tag.indexOf('"'); at !== -1; at = tag.indexOf('"', at + 1)) count += 1;
  return count;
}
