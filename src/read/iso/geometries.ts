import type { Loss } from '../../model/loss.js';
import type { Box, MetadataRecord, Point } from '../../model/record.js';
import { closed, crossesAntimeridian, makeLine, makeLocation, makePolygon } from '../values/geometry.js';
import { readCoordinates } from './coordinates.js';
import type { IsoNode } from './node.js';

/** The record is sound, so this is the reader's loss. */
const NOT_REPROJECTED: Loss = {
  cause: 'not-read',
  reason: 'The shape is in another reference system than WGS 84, and isowalk does not reproject.',
  remedy: 'Give the shape in WGS 84 longitudes and latitudes.',
};

type Path = readonly Required<Point>[];

const MEMBERS = ['surface', 'polygon', 'curve', 'lineString', 'point', 'geometry'].flatMap((kind) => [
  `${kind}Member`,
  `${kind}Members`,
]);
const CROSSES = 'it crosses the antimeridian. Split it at 180°';

/** The polygons, points and lines in some GML geometries. `boxes` settle the axis order where a geometry does not. */
export function readGeometries(
  geometries: readonly IsoNode[],
  boxes: readonly Box[],
): Pick<MetadataRecord, 'polygons' | 'points' | 'lines'> {
  /** `make` gives the shape, or else why the points make none. */
  function read<Shape>(kind: string, parts: readonly IsoNode[], make: (paths: Path[]) => Shape | string): Shape[] {
    const [first] = parts;
    if (!first) return [];
    const coordinates = readCoordinates(parts, boxes);
    const shape = 'problem' in coordinates ? coordinates.problem : make(coordinates.paths);
    if (typeof shape !== 'string') return [shape];
    first.source.reject(coordinates.written, kind, `A ${kind} was left out because ${shape}.`);
    if ('isInOtherSystem' in coordinates) first.source.leaveOut(coordinates.written, NOT_REPROJECTED);
    return [];
  }

  const simple = geometries.flatMap(simpleParts);
  const named = (...names: string[]): IsoNode[] => simple.filter(({ element }) => names.includes(element.name));
  return {
    polygons: simple.flatMap((surface) =>
      read('polygon', ringsOf(surface), ([outline = [], ...holes]) =>
        crossesAntimeridian(closed(outline))
          ? CROSSES
          : (makePolygon(outline, holes) ?? 'it has fewer than three corners'),
      ),
    ),
    points: named('Point').flatMap((node) =>
      read('point', [node], ([points = []]) =>
        points[0] && points.length === 1 ? makeLocation(points[0]) : 'it has more than one position',
      ),
    ),
    lines: named('LineString', 'LineStringSegment').flatMap((node) =>
      read('line', [node], ([points = []]) => {
        if (points.length < 2) return 'it has fewer than two points';
        return crossesAntimeridian(points) ? CROSSES : makeLine(points);
      }),
    ),
  };
}

/** Members are taken as written and never by reference, so that a cycle cannot arise. */
function simpleParts(geometry: IsoNode): IsoNode[] {
  const members = geometry
    .properties(...MEMBERS, 'segments', 'patches')
    .filter((member) => member.element.children.length > 0);
  return members.length === 0 ? [geometry] : members.flatMap((member) => member.contents()).flatMap(simpleParts);
}

function ringsOf(surface: IsoNode): IsoNode[] {
  const [outline] = surface.objects('exterior', 'outerBoundaryIs');
  return outline ? [outline, ...surface.objects('interior', 'innerBoundaryIs')] : [];
}
