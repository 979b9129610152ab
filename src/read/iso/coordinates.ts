import type { Box, Point } from '../../model/record.js';
import type { Value } from '../../model/value.js';
import { attributeOf, type XmlElement } from '../../syntax/xml/element.js';
import { readDecimal } from '../values/decimal.js';
import { isLatitude, isLongitude, wrapped } from '../values/geometry.js';
import type { IsoNode } from './node.js';

type Pair = readonly [Value, Value];
type AxisOrder = (pair: Pair) => Required<Point>;

/** The lists of points in a geometry, or why they cannot be read. `written` is what the record has for them. */
export type Coordinates = { readonly written: readonly Value[] } & (
  { readonly paths: Required<Point>[][] } | { readonly problem: string; readonly isInOtherSystem?: true }
);

const longitudeFirst: AxisOrder = ([longitude, latitude]) => ({ longitude, latitude });
const latitudeFirst: AxisOrder = ([latitude, longitude]) => ({ longitude, latitude });

/** One list of points for each of some GML rings, lines or points. `boxes` settle the axis order where they do not. */
export function readCoordinates(parts: readonly IsoNode[], boxes: readonly Box[]): Coordinates {
  const fields = parts.map((part) =>
    part.properties('posList', 'pos', 'coordinates').flatMap((field) => {
      const value = field.ownValue();
      return value ? [{ field, value, pairs: toPairs(value, field.element) }] : [];
    }),
  );
  const all = fields.flat();
  const written = all.map(({ value }) => value);
  const [first] = all;
  if (!first) return { written, problem: 'it has no coordinates' };
  if (all.some(({ pairs }) => !pairs)) return { written, problem: 'its coordinates are not pairs of numbers' };

  const paths = fields.map((path) => path.flatMap(({ pairs }) => pairs ?? []));
  const { source, element } = first.field;
  source.spend(paths.flat().length, element.line);
  const system = inherited(element, 'srsName')?.trim();
  const problem = 'its coordinates are not WGS 84 longitudes and latitudes';
  if (system !== undefined && !/CRS:?84$|\b4326$/i.test(system)) return { written, problem, isInOtherSystem: true };
  const [order, another] = possibleOrders(system, paths.flat(), boxes);
  if (!order) return { written, problem };
  if (another) {
    return { written, problem: 'it does not say whether longitude or latitude comes first. Give it srsName="CRS:84"' };
  }
  return {
    written,
    paths: paths.map((path) => path.map(order).map((point) => ({ ...point, longitude: wrapped(point.longitude) }))),
  };
}

function inherited(element: XmlElement | undefined, name: string): string | undefined {
  return element && (attributeOf(element, name)?.value ?? inherited(element.parent, name));
}

function toPairs({ text, origins }: Value, field: XmlElement): Pair[] | undefined {
  const words = text.split(/[\s,]+/);
  // A third number is a height. One position, or a list in threes between commas, shows it without saying so.
  const hasHeights =
    inherited(field, 'srsDimension') === '3' ||
    (field.name === 'pos' && words.length === 3) ||
    (field.name === 'coordinates' && text.split(/\s+/).every((tuple) => /^[^,]+,[^,]+,[^,]+$/.test(tuple)));
  const dimensions = hasHeights ? 3 : 2;
  const narrowed = hasHeights ? 'Heights were left out.' : undefined;
  const numbers = words.map((word) => ({ text: readDecimal(word) ?? '', origins, narrowed }));
  if (numbers.length % dimensions !== 0 || numbers.some((number) => !number.text)) return undefined;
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

  const orders = [latitudeFirst, longitudeFirst].filter(inRange);
  if (pairs.every(([first, second]) => first.text === second.text)) return orders.slice(0, 1);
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
