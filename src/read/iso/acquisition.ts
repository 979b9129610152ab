import type { Equipment, MetadataRecord } from '../../model/record.js';
import { visitElements } from '../../syntax/xml/element.js';
import { IsoNode } from './node.js';
import { meaningful } from './units.js';

/** NASA's profile has classes of its own, such as `EOS_Sensor`, and does not give their ISO types. */
const EQUIPMENT = /^(?:MI|EOS)_(Instrument|Sensor|Platform)$/;

/**
 * Reads instruments and platforms at any depth: each may be written inside the other, or inside the variable that it
 * measured. References between them need not be followed, since whatever they point at is met in its own place.
 */
export function readAcquisition(root: IsoNode): Pick<MetadataRecord, 'instruments' | 'platforms'> {
  const instruments: Equipment[] = [];
  const platforms: Equipment[] = [];
  for (const section of root.properties('acquisitionInformation', 'contentInfo')) {
    visitElements(section.element, (element) => {
      const node = new IsoNode(element, root.source);
      const kind = EQUIPMENT.exec(node.isoClass)?.[1];
      const equipment = kind && readEquipment(node);
      if (equipment) (kind === 'Platform' ? platforms : instruments).push(equipment);
    });
  }
  return { instruments, platforms };
}

function readEquipment(node: IsoNode): Equipment | undefined {
  // A profile's own class may hold these in its own namespace.
  const property = (name: string): IsoNode | undefined => {
    const element = node.element.children.find((child) => child.name === name);
    return element && new IsoNode(element, node.source);
  };
  const identifier = property('identifier');
  const [object] = identifier?.element.children.length ? identifier.contents() : [];
  const [name] = meaningful(node, [
    object?.isoClass.endsWith('_Identifier') ? object.text('code') : identifier?.ownValue(),
    node.object('citation')?.text('title'),
    node.text('type'),
  ]);
  const [description] = meaningful(node, [object?.text('description'), property('description')?.ownValue()]);
  return name && { name, description };
}
