import { excerpt } from '../../model/finding.js';
import { lineOf, partOf, reworded, type Value } from '../../model/value.js';
import { findAddresses } from '../values/address.js';
import type { Source } from './source.js';

/** The addresses in a field that should hold one. What had to be mended, or is still doubtful, gets a warning. */
export function mendAddresses(written: Value, source: Source): Value[] {
  const found = findAddresses(written.text);
  if (!found) return [written];
  const { addresses, remark } = found;
  source.spend(addresses.length, lineOf(written) ?? 0);
  source.note('warning', 'damaged-link', `The link "${excerpt(written.text)}" ${remark}`, lineOf(written));
  return addresses.map((address) => (addresses.length === 1 ? reworded(written, address) : partOf(written, address)));
}

/** Like `mendAddresses`, where the model has room for one. */
export function mendAddress(written: Value, source: Source): Value {
  const [first = written, another] = mendAddresses(written, source);
  return another ? reworded(written, first.text, 'Only the first address was kept.') : first;
}
