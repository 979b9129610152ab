import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SAMPLES } from '../support/cli.js';
import { convert, entryOf, sample, xpathOf } from '../support/convert.js';
import * as iso from '../support/records.js';

const dublinCore = (parts) => xpathOf(convert(iso.isoRecord(parts), 'oai_dc').text);

test('an ordinary record fills the elements that it has facts for', () => {
  const at = dublinCore({ distribution: iso.format('CSV') + iso.transfer(iso.link('https://example.org/snow.csv')) });
  expect(at('/dc/title[@lang = "en"]')).toEqual(['Snow depth at Skua Camp']);
  expect(at('/dc/creator')).toEqual(['Quill, Ada']);
  expect(at('/dc/publisher')).toEqual(['Southern Polar Data Centre']);
  expect(at('/dc/subject')).toEqual(['Land cover', 'environment']);
  expect(at('/dc/description')).toEqual([expect.stringMatching(/^Daily snow/), 'Stakes were read by eye.']);
  expect(at('/dc/(date, type, format, language)')).toEqual(['2021-03-04', 'Dataset', 'CSV', 'en']);
  expect(at('/dc/relation')).toEqual(['https://example.org/snow.csv']);
  expect(at('/dc/rights')).toEqual(expect.arrayContaining(['Open Government Licence', iso.OGL]));
});

test("the record's own DOI is the first identifier, and a proposed one is never published", () => {
  const others = ['https://data.polar.example.org/items/test-1', 'SNOW-1', 'test-1'];
  expect(dublinCore()('/dc/identifier')).toEqual(others);
  const identifiers = iso.identifier('SNOW-1') + iso.identifier('doi:10.1234/snow');
  expect(dublinCore({ identifiers })('/dc/identifier')).toEqual(['https://doi.org/10.1234/snow', ...others]);
});

test('coverage keeps a box across the antimeridian and an open period as they are', () => {
  const extent = iso.box('170.50', '-170', '-90', '-60') + iso.period('1993', '');
  expect(dublinCore({ extent })('/dc/coverage')).toEqual([
    'northlimit=-60; southlimit=-90; westlimit=170.50; eastlimit=-170',
    'start=1993',
  ]);
});

test('there is one date, and the ledger says what became of the others', () => {
  const dates = iso.date('revision', '2022-01-01') + iso.date('creation', '2019');
  const result = convert(iso.isoRecord({ dates }), 'oai_dc');
  expect(xpathOf(result.text)('/dc/date')).toEqual(['2019']);
  expect(entryOf(result, '2022-01-01')).toMatchObject({ fate: 'dropped', cause: 'no-place' });
});

test('a restricted record says so', () => {
  expect(dublinCore({ constraints: iso.constraint('access', 'restricted') })('/dc/rights')).toEqual([
    'info:eu-repo/semantics/restrictedAccess',
  ]);
});

test.each(readdirSync(SAMPLES))('%s is ready, with every value written or knowingly dropped', (name) => {
  const { status, values } = convert(sample(name), 'oai_dc');
  expect(status).toBe('ready');
  expect(values.filter(({ cause }) => cause === 'unmapped')).toEqual([]);
});
