import type { Box, Point, Polygon } from '../../model/record.js';
import type { Value } from '../../model/value.js';
import { attributeOf, type XmlElement } from '../../syntax/xml/element.js';
import { readDecimal } from '../values/decimal.js';
import { crossesAntimeridian, isLatitude, isLongitude, makePolygon, wrapped } from '../values/geometry.js';
import type { IsoNode } from './node.js';

type Pair = readonly [Value, Value];
type AxisOrder = (pair: Pair) => Required<Point>;

const longitudeFirst: AxisOrder = ([longitude, latitude]) => ({ longitude, latitude });
const latitudeFirst: AxisOrder = ([latitude, longitude]) => ({ longitude, latitude });

/** The polygons in a GML geometry. `boxes` settle the axis order where the geometry does not. */
export function readPolygons(geometry: IsoNode, boxes: readonly Box[]): Polygon[] {
  // Members are taken as written and never by reference, so that a cycle cannot arise.
  const members = geometry
    .properties('surfaceMember', 'surfaceMembers', 'polygonMember', 'geometryMember')
    .filter((member) => member.element.children.length > 0);
  if (members.length > 0)
    return members.flatMap((member) => member.contents()).flatMap((member) => readPolygons(member, boxes));

  const ringNodes = [
    ...geometry.objects('exterior', 'outerBoundaryIs').slice(0, 1),
    ...geometry.objects('interior', 'innerBoundaryIs'),
  ];
  const [outlineNode] = ringNodes;
  if (!outlineNode) return [];

  const written = ringNodes.map((ring) => ring.texts('posList', 'pos', 'coordinates'));
  const reject = (problem: string): Polygon[] => {
    geometry.source.reject(written, 'polygon', `A polygon was left out because ${problem}.`);
    return [];
  };
  const start = outlineNode.properties('posList', 'pos', 'coordinates')[0]?.element ?? outlineNode.element;
  const rings = written.map((values) => toPairs(values, inherited(start, 'srsDimension') === '3' ? 3 : 2));
  if (!rings.every((ring) => ring !== undefined)) return reject('its coordinates are not pairs of numbers');

  geometry.source.spend(rings.flat().length, geometry.element.line);
  const orders = possibleOrders(inherited(start, 'srsName'), rings.flat(), boxes);
  const [order] = orders;
  if (!order) return reject('its coordinates are not WGS 84 longitudes and latitudes');
  if (orders.length > 1)
    return reject('it does not say whether longitude or latitude comes first. Give it srsName="CRS:84"');

  const [outline = [], ...holes] = rings.map((ring) =>
    ring.map(order).map((point) => ({ ...point, longitude: wrapped(point.longitude) })),
  );
  if (crossesAntimeridian(outline)) return reject('it crosses the antimeridian. Split it at 180°');
  const polygon = makePolygon(outline, holes);
  return polygon ? [polygon] : reject('it has fewer than three corners');
}

function inherited(element: XmlElement | undefined, name: string): string | undefined {
  return element && (attributeOf(element, name)?.value ?? inherited(element.parent, name));
}

function toPairs(values: readonly Value[], dimensions: number): Pair[] | undefined {
  const numbers = values.flatMap(({ text, origins }) =>
    text.split(/[\s,]+/).map((word) => ({ text: readDecimal(word) ?? '', origins })),
  );
  if (numbers.length % dimensions !== 0 || numbers.some(({ text }) => !text)) return undefined;
  return numbers.flatMap((first, index) => {
    const second = numbers[index + 1];
    return index % dimensions === 0 && second ? [[first, second] as const] : [];
  });
}

/** EPSG:4326 puts latitude first, but many tools that write its short name do not. */
function possibleOrders(system: string | undefined, pairs: readonly Pair[], boxes: readonly Box[]): AxisOrder[] {
  const inRange = (order: AxisOrder): boolean =>
    pairs.map(order).every(({ longitude, latitude }) => isLongitude(longitude) && isLatitude(latitude));
  if (system !== undefined && /CRS:?84$/i.test(system)) return [longitudeFirst].filter(inRange);
  if (system !== undefined && !/\b4326$/.test(system)) return [];

  const orders = [latitudeFirst, longitudeFirst].filter(inRange);
  const inABox = orders.filter((order) => boxes.some((box) => pairs.every((pair) => isNear(order(pair), box))));
  if (inABox.length === 1) return inABox;
  return /^urn:|\/def\/crs\//.test(system ?? '') ? orders.slice(0, 1) : orders;
}

/** Allows a degree, since boxes are often rounded. */
function isNear(point: Required<Point>, box: Box): boolean {
  const [west, east, south, north] = [
    Number(box.west?.text),
    Number(box.east?.text),
    Number(box.south?.text),
    Number(box.north?.text),
  ];
  const [x, y] = [Number(wrapped(point.longitude).text), Number(point.latitude.text)];
  const spansX = west <= east ? x >= west - 1 && x <= east + 1 : x >= west - 1 || x <= east + 1;
  return spansX && y >= south - 1 && y <= north + 1;
}
