import { composed, type Value } from '../../model/value.js';

/** SeaDataNet's list L10 uses EPSG's numbers. */
const EPSG_CODE = /(?:(?<!datum:)EPSG(?:[:/ ]+(?:\d+(?:\.\d+)+|0)(?=[:/]))?[:/ #_]*|\/L10\/current\/)(\d{4,6})(?!\d)/gi;

/** The EPSG code that a value or its link names. A bare number counts when `authority` says that it is EPSG's. */
export function findEpsgCode(code: Value | undefined, authority = ''): Value | undefined {
  if (!code) return undefined;
  if (/^\d{4,6}$/.test(code.text) && /EPSG|\bI?OGP\b/i.test(authority)) return composed(code.text, [code]);

  const named = [code.link, code].flatMap((value) =>
    value ? Array.from(value.text.matchAll(EPSG_CODE), ([, number = '']) => ({ value, number })) : [],
  );
  const number = named[0]?.number;
  if (number === undefined || named.some((other) => other.number !== number)) return undefined;
  return composed(
    number,
    named.map(({ value }) => value),
  );
}
