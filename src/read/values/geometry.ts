import Big from 'big.js';
import type { Box, Line, Location, Point, Polygon } from '../../model/record.js';
import { composed, reworded, type Value } from '../../model/value.js';

export type Corners = Record<'west' | 'east' | 'south' | 'north', Value>;
type Ring = readonly Required<Point>[];

const FULL_TURN = 360;

export const isLatitude = (value: Value): boolean => Math.abs(Number(value.text)) <= 90;
/** Ocean and climate records often count longitude from 0 to 360. */
export const isLongitude = (value: Value): boolean => Number(value.text) >= -180 && Number(value.text) <= FULL_TURN;

/** Brings a longitude beyond 180 into the range from -180 to 180. */
export function wrapped(longitude: Value): Value {
  return Number(longitude.text) > 180
    ? reworded(longitude, new Big(longitude.text).minus(FULL_TURN).toFixed())
    : longitude;
}

/** Why some corners make no box, if they do not. */
export function boxProblem({ west, east, south, north }: Corners): string | undefined {
  if (!isLongitude(west) || !isLongitude(east)) return 'a longitude is out of range';
  if (!isLatitude(south) || !isLatitude(north)) return 'a latitude is out of range';
  return Number(south.text) > Number(north.text) ? 'its south is greater than its north' : undefined;
}

/** Editors fill an unknown extent with zeros. */
export function isAllZeros(corners: Corners): boolean {
  return Object.values(corners).every(({ text }) => Number(text) === 0);
}

/** A box that really crosses the antimeridian seldom goes more than half-way round the world. */
export function seemsSwapped({ west, east }: Corners): boolean {
  const overlap = Number(west.text) - Number(east.text);
  return overlap > 0 && overlap < FULL_TURN / 2;
}

/** West and east are never swapped: a west greater than the east is a box across the antimeridian. */
export function makeBox(corners: Corners): Box {
  const { south, north } = corners;
  const circlesGlobe =
    Number(corners.east.text) - Number(corners.west.text) >= FULL_TURN && Number(corners.east.text) > 180;
  const west = circlesGlobe ? reworded(corners.west, '-180') : wrapped(corners.west);
  const east = circlesGlobe ? reworded(corners.east, '180') : wrapped(corners.east);
  return { west, east, south, north, wkt: composed(boxWkt({ west, east, south, north }), [west, east, south, north]) };
}

/** Longitude first and anticlockwise. A box across the antimeridian is split there, as RFC 7946 advises. */
function boxWkt(corners: Corners): string {
  const [west, east, south, north] = [corners.west.text, corners.east.text, corners.south.text, corners.north.text];
  if (Number(west) === Number(east) && Number(south) === Number(north)) return `POINT(${west} ${south})`;

  const ring = (left: string, right: string): string =>
    `((${left} ${south},${right} ${south},${right} ${north},${left} ${north},${left} ${south}))`;
  if (Number(west) <= Number(east)) return `POLYGON${ring(west, east)}`;
  if (Number(west) === 180) return `POLYGON${ring('-180', Number(east) === -180 ? '180' : east)}`;
  if (Number(east) === -180) return `POLYGON${ring(west, '180')}`;
  return `MULTIPOLYGON(${ring(west, '180')},${ring('-180', east)})`;
}

/** An edge that spans more than half the globe really goes the short way round, unless it runs from side to side. */
export function crossesAntimeridian(points: Ring): boolean {
  const longitudes = points.map(({ longitude }) => Number(longitude.text));
  return longitudes.some((longitude, index) => {
    const span = Math.abs(longitude - (longitudes[index + 1] ?? longitude));
    return span > 180 && span < FULL_TURN;
  });
}

/** Closes each ring. Gives nothing if one has too few points to enclose an area. */
export function makePolygon(outline: Ring, holes: readonly Ring[]): Polygon | undefined {
  const rings = [outline, ...holes].map(closed);
  if (rings.some((ring) => ring.length < 4)) return undefined;

  return {
    points: closed(outline),
    holes: rings.slice(1).map((points) => ({ points })),
    wkt: wktOf(`POLYGON(${rings.map(path).join(',')})`, rings.flat()),
  };
}

export function makeLine(points: Ring): Line {
  return { points, wkt: wktOf(`LINESTRING${path(points)}`, points) };
}

export function makeLocation(point: Required<Point>): Location {
  return { ...point, wkt: wktOf(`POINT${path([point])}`, [point]) };
}

function wktOf(text: string, points: Ring): Value {
  const origins = new Set(points.flatMap(({ longitude, latitude }) => [...longitude.origins, ...latitude.origins]));
  return { text, origins: [...origins], narrowed: points[0]?.latitude.narrowed };
}

function path(points: Ring): string {
  return `(${points.map(position).join(',')})`;
}

function position({ longitude, latitude }: Required<Point>): string {
  return `${longitude.text} ${latitude.text}`;
}

export function closed(ring: Ring): Ring {
  const [first, last] = [ring[0], ring.at(-1)];
  return first && last && position(first) !== position(last) ? [...ring, first] : ring;
}
