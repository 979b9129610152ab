import { excerpt } from '../../model/finding.js';
import type { Bearing, Sign } from '../../model/terms.js';
import { lineOf, type Value } from '../../model/value.js';
import { endOfEmbargo } from './embargo-end.js';
import type { Recognised } from './recognise.js';
import { hasSign } from './signs.js';
import type { Meaning } from './wordings.js';

/** What surrounds a statement or a code. */
export interface Surroundings {
  /** Whether it is given as the limit on access, so that "None" means open. */
  readonly isAccessTerm: boolean;
  /** Whether its block speaks of access at all, so that words which are not recognised may be a limit. */
  readonly isInAccessBlock: boolean;
  readonly hasPublicLicence: boolean;
}

/** The evidence that a statement or a code gives. One that sets no limit and claims nothing gives none. */
export function weigh(value: Value, said: Omit<Recognised, 'clauses'>, around: Surroundings): Sign[] {
  const { meanings, isWhole } = said;
  const sign = (bearing: Bearing): Sign => ({ bearing, what: `"${excerpt(value.text)}"`, line: lineOf(value), value });
  const has = (meaning: Meaning): boolean => meanings.has(meaning);

  const claimsOpen = has('open') || (around.isAccessTerm && (has('noLimit') || has('none')));
  const claim = claimsOpen ? [sign('opens')] : [];
  if (has('restricted')) return [...claim, sign('restricts')];
  if (has('embargo')) return [...claim, { ...sign('restricts'), until: endOfEmbargo(value.text) }];
  if (!isWhole || has('notKnown')) {
    const texts = [value, ...(value.translations ?? [])];
    const mayLimit = claimsOpen || around.isInAccessBlock || texts.some(({ text }) => warnsOfLimit(text));
    return [...claim, sign(mayLimit ? 'against' : 'unclear')];
  }
  return has('useLimit') || (has('notice') && !around.hasPublicLicence) ? [...claim, sign('unclear')] : claim;
}

/** Whether words that are not recognised, and stand among the terms of use, may really be a limit on access. */
function warnsOfLimit(text: string): boolean {
  if (hasSign(text, 'limit', 'request')) return true;
  const isOfUse = hasSign(text, 'aboutUse', 'useWord', 'licenceWord');
  return isOfUse ? hasSign(text, 'hint') && hasSign(text, 'aboutAccess') : hasSign(text, 'aboutAccess', 'aboutSupply');
}
