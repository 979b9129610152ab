import { vocabulary } from '../../syntax/data/table.js';

/** Whether a text only says that there is nothing to say, as `inapplicable` and `n/a` do. */
export function isPlaceholder(text: string): boolean {
  const letters = text.replace(/[^\p{L}\d]/gu, '');
  return letters === '' || vocabulary('placeholders')?.exact(letters) !== undefined;
}
