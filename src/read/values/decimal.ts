import Big from 'big.js';

/**
 * Reads a number as a plain decimal, keeping its digits as written wherever `xsd:decimal` allows them.
 * A comma is taken for a decimal point unless it could separate thousands.
 */
export function readDecimal(written: string): string | undefined {
  if (/^-?\d{1,40}(\.\d{1,60})?$/.test(written)) return written;
  const text = written
    .replace(/^\+/, '')
    .replace(/^\u2212/, '-')
    .replace(/^(-?\d+),(\d{1,2}|\d{4,})$/, '$1.$2');
  return /^-?(\d{1,40}\.?\d{0,60}|\.\d{1,60})(e[+-]?\d{1,2})?$/i.test(text) ? new Big(text).toFixed() : undefined;
}

/** Exact, where floating point would give 117099999.99999999. */
export function multiply(decimal: string, factor: number): string {
  return new Big(decimal).times(factor).toFixed();
}
