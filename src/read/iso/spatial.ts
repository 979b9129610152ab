import type { MetadataRecord } from '../../model/record.js';
import { composed, reworded, type Value } from '../../model/value.js';
import { multiply } from '../values/decimal.js';
import { findEpsgCode } from '../values/reference-system.js';
import { readIdentifier } from './citation.js';
import { IsoNode } from './node.js';

const METRES_IN: readonly (readonly [RegExp, number])[] = [
  [/(^|[#/:])(m|met(re|er)s?|9001)$/i, 1],
  [/(^|[#/:])(km|kilomet(re|er)s?|9036)$/i, 1000],
  [/(^|[#/:])(cm|centimet(re|er)s?|1033)$/i, 0.01],
];

export function readReferenceSystems(root: IsoNode): MetadataRecord['referenceSystems'] {
  return root.objects('referenceSystemInfo').flatMap((system) => {
    const identifier = readIdentifier(system.object('referenceSystemIdentifier'));
    if (!identifier) return [];
    const authority = `${identifier.codeSpace?.text ?? ''} ${identifier.authority?.title?.text ?? ''}`;
    return { ...identifier, epsg: findEpsgCode(identifier.code, authority) };
  });
}

export function readResolutions(identification: IsoNode | undefined): MetadataRecord['resolutions'] {
  return (identification?.objects('spatialResolution') ?? []).flatMap((resolution) => {
    const scale = readScale(resolution.object('equivalentScale'));
    const distance = resolution.decimal('distance');
    const measure = resolution.properties('distance')[0]?.element.children[0];
    const unit = measure && new IsoNode(measure, resolution.source).attribute('uom');
    const factor = METRES_IN.find(([name]) => name.test(unit?.text ?? ''))?.[1];
    const metres = distance && unit && factor ? composed(multiply(distance.text, factor), [distance, unit]) : undefined;
    return scale || distance ? [{ scale, distance, unit, metres }] : [];
  });
}

function readScale(fraction: IsoNode | undefined): Value | undefined {
  const denominator = fraction?.decimal('denominator');
  if (!denominator) return undefined;
  if (/^0*[1-9]\d*(\.0+)?$/.test(denominator.text)) return reworded(denominator, denominator.text.replace(/\..*/, ''));
  fraction?.source.reject(denominator, 'scale', `A scale of 1:${denominator.text} is not a whole number above zero.`);
  return undefined;
}
