/** Whether a text, in lower case, has the words without which an expression cannot match it. */
export type Screen = (text: string) => boolean;

const PIECE = /[a-z]+(?![?*{])|\(\?<?[=!]|\(\?:|\[[^\]]*\]|\\.|\{\d+(?:,\d*)?\}|[^]/g;
const OPTIONAL = /^(?:[?*]|\{0)/;
const ANYTHING: Screen = () => true;

/**
 * Compiling all the recognised sentences takes many times longer than converting a record, and most can never match a
 * given text. A screen is read off the expression itself, and tells which are worth compiling.
 */
export function screenFor(expression: string): Screen {
  const pieces = expression.match(PIECE) ?? [];
  let at = 0;

  function alternatives(): Screen {
    const branches = [sequence()];
    while (pieces[at++] === '|') branches.push(sequence());
    return (text) => branches.some((branch) => branch(text));
  }

  function sequence(): Screen {
    const needs: Screen[] = [];
    for (let piece = pieces[at]; piece !== undefined && piece !== '|' && piece !== ')'; piece = pieces[at]) {
      at += 1;
      const need = needOf(piece);
      if (need !== ANYTHING && !OPTIONAL.test(pieces[at] ?? '')) needs.push(need);
    }
    return (text) => needs.every((need) => need(text));
  }

  function needOf(piece: string): Screen {
    if (!piece.startsWith('(')) return /^[a-z]{2,}$/.test(piece) ? (text) => text.includes(piece) : ANYTHING;
    const group = alternatives();
    return /[=!]$/.test(piece) ? ANYTHING : group;
  }

  return alternatives();
}
