/** What stands in the place of a withheld text inside another. */
export const WITHHELD = '[withheld]';

/** A shorter text, such as a country code or a house number, turns up inside others by chance. */
const SHORTEST = 6;

/** Gives a function that replaces each of some texts, in any case, wherever it occurs. It is linear in their number. */
export function replaceAny(texts: Iterable<string>): (text: string) => string {
  const byStart = new Map<string, string[]>();
  for (const text of new Set(Array.from(texts, lowered))) {
    const start = text.slice(0, SHORTEST);
    if (text.length < SHORTEST) continue;
    const same = byStart.get(start) ?? [];
    same.push(text);
    byStart.set(start, same);
  }
  for (const same of byStart.values()) same.sort((a, b) => b.length - a.length);

  return (text) => {
    if (byStart.size === 0) return text;
    const lower = lowered(text);
    let [result, copied] = ['', 0];
    for (let at = 0; at + SHORTEST <= lower.length; at += 1) {
      const candidates = at < copied ? undefined : byStart.get(lower.slice(at, at + SHORTEST));
      const length = candidates ? lengthFound(candidates, lower, at) : 0;
      if (length === 0) continue;
      result += text.slice(copied, at) + WITHHELD;
      copied = at + length;
    }
    return result + text.slice(copied);
  };
}

/** A message may quote only the start of a text, up to an ellipsis. */
function lengthFound(candidates: readonly string[], text: string, at: number): number {
  const whole = candidates.find((one) => text.startsWith(one, at));
  if (whole !== undefined) return whole.length;
  const quoted = text.slice(at, Math.max(at, text.indexOf('…', at)));
  return candidates.some((one) => one.startsWith(quoted)) ? quoted.length : 0;
}

/** Only ASCII is lowered, so that each character keeps its position. */
function lowered(text: string): string {
  return text.replace(/[A-Z]+/g, (capitals) => capitals.toLowerCase());
}
