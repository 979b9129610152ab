import type { Link } from '../../model/record.js';
import type { Value } from '../../model/value.js';
import { mendAddresses, mendAddress } from './addresses.js';
import type { IsoNode } from './node.js';

export function readLinks(parent: IsoNode, ...names: string[]): Link[] {
  return parent.objects(...names).flatMap(readResource);
}

/** The links of one online resource, which are several if its address holds several. */
export function readResource(resource: IsoNode): Link[] {
  const urls = readAddresses(resource, 'linkage');
  const link: Link = {
    name: resource.text('name'),
    description: resource.paragraphs('description')[0],
    protocol: resource.text('protocol'),
    profile: resource.text('applicationProfile'),
    function: resource.code('link function', 'function'),
  };
  // Each link becomes a distribution with its own rights and format.
  resource.source.spend(2 * Math.max(urls.length, 1), resource.element.line);
  if (urls.length > 0) return urls.map((url) => ({ url, ...link }));
  resource.source.leaveOut(link, { cause: 'malformed', reason: 'It describes a link that has no address.' });
  return [];
}

/** The address in a property that has room for one. A `gmx:FileName` keeps it in `src`, and a name in its text. */
export function readAddress(parent: IsoNode, name: string): Value | undefined {
  const [property] = parent.properties(name);
  const file = property?.element.children.length ? property.contents()[0]?.attribute('src') : undefined;
  const written = file ?? property?.ownValue();
  return written && mendAddress(written, parent.source);
}

function readAddresses(parent: IsoNode, name: string): Value[] {
  const written = parent.properties(name)[0]?.ownValue();
  return written ? mendAddresses(written, parent.source) : [];
}
