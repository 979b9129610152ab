import type { Unit } from '../../model/record.js';
import { composed, type Value } from '../../model/value.js';
import { isPlaceholderName } from '../values/content-names.js';
import { isAbsoluteUri } from '../values/links.js';
import type { IsoNode } from './node.js';

/** Reads a unit of measure, whether the record defines it in GML, links to it or only names it. */
export function readUnit(parent: IsoNode, ...names: string[]): Unit | undefined {
  const [property] = parent.properties(...names);
  if (!property) return undefined;
  const isLinkOnly = property.element.children.length === 0 && !property.attribute('href')?.text.startsWith('#');
  const [definition] = isLinkOnly ? [] : property.contents();
  const written = definition?.element.children.length
    ? ['name', 'catalogSymbol', 'identifier'].flatMap((name) => definition.texts(name))
    : [property.ownValue()];
  const values = meaningful(parent, written);
  const uri = values.flatMap((value) => [value.link, value]).find((value) => value && isAbsoluteUri(value.text));
  const name = values.find(({ text }) => !isAbsoluteUri(text)) ?? fragmentOf(uri);
  return (name ?? uri) && { name, uri };
}

/** Leaves out names such as "Not provided", and tells the ledger why. */
export function meaningful({ source }: IsoNode, names: readonly (Value | undefined)[]): Value[] {
  const present = names.filter((name) => name !== undefined);
  source.leaveOut(present.filter(isPlaceholderName), { cause: 'nil', reason: 'It is a placeholder, not a name.' });
  return present.filter((name) => !isPlaceholderName(name));
}

/** A unit in a dictionary is named after the `#`, as in `udunits.xml#degC`. */
function fragmentOf(uri: Value | undefined): Value | undefined {
  const name = uri && /#([\w/.-]+)$/.exec(uri.text)?.[1];
  return name ? composed(name, [uri], "Only the unit's name was kept.") : undefined;
}
