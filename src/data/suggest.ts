import { closest, distance } from 'fastest-levenshtein';

const SHORT_LIST = 20;

/** Ends a message about an unknown name: the likeliest slip, or else the choices. */
export function suggestion(name: string, known: Iterable<string>): string {
  const names = [...known];
  if (names.length === 0) return 'None is defined.';
  // Edit distance counts two swapped letters as two slips, though it is the commonest single one.
  const letters = (word: string): string => Array.from(word.toLowerCase()).sort().join('');
  const nearest = names.find((other) => letters(other) === letters(name)) ?? closest(name.toLowerCase(), names);
  if (distance(name.toLowerCase(), nearest.toLowerCase()) <= Math.max(2, name.length / 3))
    return `Did you mean "${nearest}"?`;
  return `Choose from: ${names.slice(0, SHORT_LIST).join(', ')}${names.length > SHORT_LIST ? ' and others' : ''}.`;
}
