import type { Box, Point } from '../../model/record.js';
import { byRule, type Value } from '../../model/value.js';
import { makeBox } from '../../read/values/geometry.js';

const RULE = "the box encloses the record's polygons, lines and points";
const NARROWED = 'Only the box around it is kept.';
const HALF_TURN = 180;
const FULL_TURN = 360;

/** A stretch of longitude, going east without passing 180°. */
interface Span {
  readonly west: Value;
  readonly east: Value;
}

const degrees = ({ text }: Value): number => Number(text);
const edge = (longitude: number): Value => ({ text: String(longitude), origins: [] });

/** The smallest box around some shapes, each a run of joined points. It crosses the antimeridian if that makes it smaller. */
export function enclosingBox(shapes: readonly (readonly Point[])[]): Box | undefined {
  const latitudes = shapes.flat().flatMap(({ latitude }) => latitude ?? []);
  const sides = outermost(shapes.flatMap(spansOf));
  if (!sides || latitudes.length === 0) return undefined;

  const side = (value: Value): Value => ({ ...byRule(value.text, RULE, value), narrowed: NARROWED });
  return makeBox({
    west: side(sides.west),
    east: side(sides.east),
    south: side(latitudes.reduce((a, b) => (degrees(b) < degrees(a) ? b : a))),
    north: side(latitudes.reduce((a, b) => (degrees(b) > degrees(a) ? b : a))),
  });
}

/** Each step goes the short way round, unless it runs from one side of the map to the other. */
function spansOf(shape: readonly Point[]): Span[] {
  const longitudes = shape.flatMap(({ longitude }) => longitude ?? []);
  return longitudes.flatMap((from, index) => {
    const to = longitudes[index + 1] ?? from;
    const [west, east] = degrees(from) <= degrees(to) ? [from, to] : [to, from];
    const width = degrees(east) - degrees(west);
    if (width <= HALF_TURN || width >= FULL_TURN) return { west, east };
    return [
      { west: east, east: edge(HALF_TURN) },
      { west: edge(-HALF_TURN), east: west },
    ];
  });
}

/** The two sides of the widest stretch that no span reaches. */
function outermost(spans: readonly Span[]): Span | undefined {
  const [first, ...rest] = spans.toSorted((a, b) => degrees(a.west) - degrees(b.west));
  if (!first) return undefined;
  let reach = first.east;
  let widest = { ...first, gap: 0 };
  for (const { west, east } of rest) {
    const gap = degrees(west) - degrees(reach);
    if (gap > widest.gap) widest = { west, east: reach, gap };
    if (degrees(east) > degrees(reach)) reach = east;
  }
  const gapAtAntimeridian = degrees(first.west) + FULL_TURN - degrees(reach);
  return widest.gap > gapAtAntimeridian ? widest : { west: first.west, east: reach };
}
