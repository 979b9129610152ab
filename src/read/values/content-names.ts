import type { Value } from '../../model/value.js';
import { vocabulary } from '../../syntax/data/table.js';
import { isPlaceholder } from './placeholder.js';

const NAMES = vocabulary('content-names');

/** A sign, such as the unit `%`, is no placeholder. */
export const isPlaceholderName = ({ text }: Value): boolean =>
  (/\p{L}/u.test(text) && isPlaceholder(text)) || NAMES?.nearest(text)?.kind === 'placeholder';

/** Nearly every dataset has a `time` and a `latitude`, so as keywords they would only be noise. */
export const isWorthSearching = ({ text }: Value): boolean => NAMES?.nearest(text) === undefined;
