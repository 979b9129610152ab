import { closest, distance } from 'fastest-levenshtein';

const SHORT_LIST = 20;

/** The known name that an unknown one is probably a slip for. */
export function likelySlip(name: string, known: Iterable<string>): string | undefined {
  const names = [...known];
  if (names.length === 0) return undefined;
  // Edit distance counts two swapped letters as two slips, though it is the commonest single one.
  const letters = (word: string): string => Array.from(word.toLowerCase()).sort().join('');
  const nearest = names.find((other) => letters(other) === letters(name)) ?? closest(name.toLowerCase(), names);
  return distance(name.toLowerCase(), nearest.toLowerCase()) <= Math.max(2, name.length / 3) ? nearest : undefined;
}

/** Ends a message about an unknown name: the likeliest slip, or else the choices. */
export function suggestion(name: string, known: Iterable<string>): string {
  const names = [...known];
  const meant = likelySlip(name, names);
  if (meant !== undefined) return `Did you mean "${meant}"?`;
  if (names.length === 0) return 'None is defined.';
  return `Choose from: ${names.slice(0, SHORT_LIST).join(', ')}${names.length > SHORT_LIST ? ' and others' : ''}.`;
}
