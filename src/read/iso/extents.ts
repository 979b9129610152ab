import type { Box, MetadataRecord } from '../../model/record.js';
import { lineOf, type Value } from '../../model/value.js';
import { visitElements } from '../../syntax/xml/element.js';
import { boxProblem, isAllZeros, makeBox, seemsSwapped } from '../values/geometry.js';
import { findEpsgCode } from '../values/reference-system.js';
import { readIdentifier } from './citation.js';
import { readGeometries } from './geometries.js';
import type { IsoNode } from './node.js';
import { readPeriod } from './periods.js';

type Extents = Pick<
  MetadataRecord,
  'extentDescriptions' | 'boxes' | 'polygons' | 'points' | 'lines' | 'places' | 'periods' | 'verticalExtents'
>;

export function readExtents(extents: readonly IsoNode[]): Extents {
  // A temporal element is sometimes found inside a geographic one, and an extent inside another.
  const times = extents.flatMap((extent) => extent.objectsWithin('temporalElement'));
  const areas = [
    ...extents.flatMap((extent) => extent.objectsWithin('geographicElement')),
    ...times.flatMap((time) => time.objects('spatialExtent')),
  ].filter(isCovered);
  const boxes = areas.filter((area) => area.isoClass === 'EX_GeographicBoundingBox').flatMap(readBox);
  return {
    extentDescriptions: extents.flatMap((extent) => extent.paragraphs('description')),
    boxes,
    ...readGeometries(
      areas.flatMap((area) => area.objects('polygon')),
      boxes,
    ),
    places: areas.flatMap((area) => readIdentifier(area.object('geographicIdentifier')) ?? []),
    periods: times.flatMap((time) => time.objects('extent')).flatMap(readPeriod),
    verticalExtents: extents.flatMap((extent) => extent.objectsWithin('verticalElement')).flatMap(readVerticalExtent),
  };
}

/** `extentTypeCode` false marks an area that the resource leaves out. */
function isCovered(area: IsoNode): boolean {
  const { source } = area;
  const flag = area.text('extentTypeCode');
  if (!/^(false|0)$/i.test(flag?.text ?? '')) {
    source.leaveOut(flag, { cause: 'nil', reason: 'It only says that the area is included, which is the default.' });
    return true;
  }
  const reason = 'It describes an area that the resource excludes, which must not be published as coverage.';
  visitElements(area.element, (element) => {
    const origin = source.originOf(element);
    if (origin) source.setAside.set(origin, { cause: 'no-place', reason });
  });
  return false;
}

function readBox(node: IsoNode): Box[] {
  const written = ['westBoundLongitude', 'eastBoundLongitude', 'southBoundLatitude', 'northBoundLatitude'].map((name) =>
    node.decimal(name),
  );
  const [west, east, south, north] = written;
  if (written.every((corner) => corner === undefined)) return [];

  const corners = west && east && south && north ? { west, east, south, north } : undefined;
  const problem = corners ? boxProblem(corners) : 'a corner is missing';
  if (!corners || problem !== undefined) {
    node.source.reject(written, 'box', `A bounding box was left out because ${problem ?? ''}.`);
    return [];
  }
  if (isAllZeros(corners)) {
    node.source.reject(corners, 'placeholder', 'A bounding box of four zeros is a placeholder, so it was left out.');
    return [];
  }
  if (seemsSwapped(corners)) {
    const message = `A bounding box runs east from ${corners.west.text} to ${corners.east.text}, across the antimeridian and most of the world. Check whether its west and east are swapped.`;
    node.source.note('warning', 'swapped-box', message, lineOf(corners));
  }
  if (Math.max(Number(corners.west.text), Number(corners.east.text)) > 180) {
    node.source.note('info', 'box', 'Longitudes from 0 to 360 were restated from -180 to 180.', lineOf(corners));
  }
  return [makeBox(corners)];
}

function readVerticalExtent(node: IsoNode): MetadataRecord['verticalExtents'] {
  const [minimum, maximum] = [node.decimal('minimumValue'), node.decimal('maximumValue')];
  const system = readVerticalSystem(node);
  if (minimum || maximum) return [{ minimum, maximum, system }];
  node.source.leaveOut(system, {
    cause: 'malformed',
    reason: 'It belongs to a vertical extent that has no heights or depths.',
  });
  return [];
}

function readVerticalSystem(node: IsoNode): { code?: Value; name?: Value; epsg?: Value } | undefined {
  const [property] = node.properties('verticalCRS');
  const definition = property?.element.children.length ? property.contents()[0] : undefined;
  const identifier = node.object('verticalCRSId')?.object('referenceSystemIdentifier');
  const code = property?.attribute('href') ?? definition?.text('identifier') ?? identifier?.text('code');
  const name = definition?.text('name') ?? property?.attribute('title');
  return code || name ? { code, name, epsg: findEpsgCode(code, identifier?.text('codeSpace')?.text) } : undefined;
}
