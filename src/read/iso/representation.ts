import { byRule, type Value } from '../../model/value.js';
import type { IsoNode } from './node.js';

const RULE = 'the record has a spatial representation block of this kind';

const CLASSES = {
  grid: /GridSpatialRepresentation|Georectified|Georeferenceable/,
  vector: /VectorSpatialRepresentation/,
};

/** The representation types that a record shows by describing a grid or geometric objects. An empty block shows nothing. */
export function describedRepresentations(root: IsoNode): Value[] {
  const blocks = root.objects('spatialRepresentationInfo').filter(({ element }) => element.children.length > 0);
  return Object.entries(CLASSES)
    .filter(([, isoClass]) => blocks.some((block) => isoClass.test(block.isoClass)))
    .map(([type]) => byRule(type, RULE));
}
