import type { Box, MetadataRecord, PeriodBound } from '../../model/record.js';
import { lineOf, reworded, type Value } from '../../model/value.js';
import { visitElements } from '../../syntax/xml/element.js';
import { boxProblem, makeBox } from '../values/geometry.js';
import { findEpsgCode } from '../values/reference-system.js';
import { readIdentifier } from './citation.js';
import type { IsoNode } from './node.js';
import { readPolygons } from './polygons.js';

type Extents = Pick<
  MetadataRecord,
  'extentDescriptions' | 'boxes' | 'polygons' | 'places' | 'periods' | 'verticalExtents'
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
    polygons: areas.flatMap((area) => area.objects('polygon')).flatMap((geometry) => readPolygons(geometry, boxes)),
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
  if (Math.max(Number(corners.west.text), Number(corners.east.text)) > 180) {
    node.source.note('info', 'box', 'Longitudes from 0 to 360 were restated from -180 to 180.', lineOf(corners));
  }
  return [makeBox(corners)];
}

function readPeriod(time: IsoNode): MetadataRecord['periods'] {
  const instant = readBound(time, 'timePosition');
  const bound = (name: 'begin' | 'end'): PeriodBound | undefined =>
    readBound(time, `${name}Position`) ?? readBound(time.object(name), 'timePosition') ?? instant;
  const [start, end] = [bound('begin'), bound('end')];
  return start || end ? [{ start, end }] : [];
}

function readBound(parent: IsoNode | undefined, name: string): PeriodBound | undefined {
  const [position] = parent?.properties(name) ?? [];
  if (!parent || !position) return undefined;
  const qualifier = position.attribute('indeterminatePosition');
  const word = position.ownValue();
  if (word && /^(now|present|ongoing)$/i.test(word.text)) return { qualifier: reworded(word, 'now') };
  const date = parent.date(name);
  return date || qualifier ? { date, qualifier } : undefined;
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
