// The places in a record where terms can stand, or from which they can have gone missing.
import { mapDefined, mapJoined } from '../../model/lists.js';
import type { Sign } from '../../model/terms.js';
import { attributeOf, textWithin, type XmlElement } from '../../syntax/xml/element.js';
import { findSign } from '../terms/signs.js';
import { readBlocks, unseenBlock, type Block } from './constraint-blocks.js';
import type { IsoNode } from './node.js';

export function resourceBlocks(root: IsoNode): Block[] {
  const [first, ...others] = root.objects('identificationInfo');
  const elsewhere = mapJoined(others, (other) => other.properties('resourceConstraints'));
  return [
    ...(first ? readBlocks(first, 'resourceConstraints') : []),
    ...elsewhere
      .slice(0, 1)
      .map(({ element }) => unseenBlock('constraints in another identification block', element.line)),
    ...unreadJson(root),
  ];
}

/** BAS's JSON may give permissions as a structure, for which ISO has no element. */
function unreadJson({ element, source }: IsoNode): Block[] {
  const unread = element.children.filter(
    ({ name, location = '' }) => name === 'unread' && location.includes('/constraints/'),
  );
  for (const child of unread) {
    const origin = child.location?.includes('/permissions') ? source.originOf(child) : undefined;
    if (origin) source.setAside.set(origin, { cause: 'withheld', reason: 'Access permissions are never published.' });
  }
  const limit = unread.find(
    ({ location = '' }) => !location.startsWith('/metadata/') && location.includes('/permissions'),
  );
  return limit ? [unseenBlock('permissions that are withheld', limit.line)] : [];
}

/** A catalogue's brief and summary views leave out constraints. */
export function abridgedView(record: XmlElement): Sign[] {
  for (let outer = record.parent; outer; outer = outer.parent) {
    const view = attributeOf(outer, 'elementSet')?.value.trim().toLowerCase();
    if (view === 'brief' || view === 'summary')
      return [
        { bearing: 'unclear', what: `only the catalogue's ${view} view, which may lack constraints`, line: outer.line },
      ];
  }
  return [];
}

/** Instructions for ordering are not converted, but may be where a record says that the data must be asked for. */
export function orderingTerms(root: IsoNode): Sign[] {
  const distributors = mapJoined(root.objects('distributionInfo'), (info) => info.objects('distributor'));
  const processes = mapJoined(distributors, (distributor) => distributor.properties('distributionOrderProcess'));
  return mapDefined(processes, ({ element }): Sign | undefined => {
    const found = findSign(textWithin(element), 'limit', 'hint');
    return found && { bearing: 'unclear', what: `"${found.words}" in the ordering instructions`, line: element.line };
  });
}
