import { describe, expect, test } from 'vitest';
import { convert, entryOf, errorsOf, sample, sampleSettings, xpathOf } from '../support/convert.js';
import { identifier, isoRecord, keywords, link, nest, party, text, transfer } from '../support/records.js';
import { csvOf } from '../worksheet/support.js';

const ROR = 'https://ror.org/0zzzzzx08';
const DOI = 'https://doi.org/10.1234/snow';
const THEME = keywords([['Land cover', 'http://inspire.ec.europa.eu/theme/lc']], 'GEMET - INSPIRE themes');
const undated = (title, ...terms) =>
  nest(
    'descriptiveKeywords/MD_Keywords',
    ...terms.map((term) => text('keyword', ...[term].flat())),
    nest('thesaurusName/CI_Citation', text('title', title)),
  );
const author = party('author', { organisation: 'Test Survey', ror: ROR, email: 'survey@example.org' });
const LOOSE = { parties: author, subjects: THEME + undated('Kelp terms', 'stipe') + keywords(['holdfast']) };

describe('without strict', () => {
  const medin = (parts) => convert(isoRecord(parts), 'medin');

  test('undated and free keywords are kept with a nil date, and a ROR is an anchor', () => {
    const output = medin(LOOSE);
    const $ = xpathOf(output.text);
    expect(output.status).toBe('ready');
    expect($('//MD_Keywords[.//CI_Date/date/@*:nilReason]/(keyword | thesaurusName/*/title)/*')).toEqual([
      'stipe',
      'Kelp terms',
      'holdfast',
      'Free text',
    ]);
    expect($('(//organisationName/Anchor)[1]/@*:href')).toEqual([ROR]);
  });

  test("a known term is written once, under its own vocabulary, and an unknown code's link is left out", () => {
    const terms = ['TEMP', 'NOPE'].map((code) => [code, `http://vocab.nerc.ac.uk/collection/P02/current/${code}/`]);
    const output = medin({ subjects: THEME + undated('Ours', ...terms) });
    expect(output.status).toBe('ready');
    expect(xpathOf(output.text)('//keyword/(Anchor[contains(@*:href, "P02")] | CharacterString)')).toEqual([
      'Temperature of the water column',
      'NOPE',
    ]);
  });

  test.each([
    ['has other links', transfer(link('https://example.org/snow.csv'))],
    ['links to it without a function', transfer(link(DOI))],
  ])('an anchored DOI has its code space and one locator if the record %s', (_, distribution) => {
    const $ = xpathOf(medin({ identifiers: identifier('doi:10.1234/snow', { link: DOI }), distribution }).text);
    expect($('//citation/*/identifier/RS_Identifier/*/*')).toEqual(['10.1234/snow', 'doi']);
    expect($(`//onLine/*[linkage/URL = "${DOI}"]/function/*`)).toEqual(['information']);
  });
});

describe('with strict', () => {
  const config = { ...sampleSettings, targets: { medin: { strict: true } } };
  const NEEDED = {
    conformity: 'notConformant',
    seaArea: 'Irish Sea',
    verticalZone: 'water column',
    characterSet: 'utf8',
  };
  function strict(content, answers = NEEDED) {
    const sheet = csvOf(...Object.entries(answers).map((entry) => ['*', ...entry]));
    return convert(content, 'medin', { config, worksheet: 'a.csv', files: { 'a.csv': sheet } });
  }

  test("it asks for what MEDIN's XSD needs, and writes the answers in that form", () => {
    const { findings } = strict(isoRecord(), {});
    const asked = findings.filter(({ severity }) => severity === 'error').map(({ ask }) => ask);
    expect(asked.sort()).toEqual(Object.keys(NEEDED).sort());

    const output = strict(isoRecord({ parent: text('parentIdentifier', 'p') }));
    const $ = xpathOf(output.text);
    expect(output.status).toBe('ready');
    expect($('//pass/*')).toEqual(['false']);
    expect($('//geographicIdentifier/MD_Identifier/(authority//Date | code/*)')).toEqual(['2024-12-11', 'Irish Sea']);
    expect($('//hierarchyLevel/following-sibling::*:parentIdentifier/*')).toEqual(['p']);
  });

  test.each([
    [{ verticalZone: 'none' }, {}, 'medin-xsd-zone'],
    [{ verticalZone: 'unknown' }, {}, 'medin-xsd-zone'],
    [{ theme: 'Sea regions' }, { subjects: '' }, 'medin-xsd-theme'],
  ])('%j does not satisfy it', (answers, parts, rule) => {
    expect(errorsOf(strict(isoRecord(parts), { ...NEEDED, ...answers }))).toEqual([rule]);
  });

  test.each([
    ['Occupation des terres', 'http://inspire.ec.europa.eu/theme/lc'],
    ['land cover', 'https://example.org/concepts/4612'],
  ])('the theme %s is written as the XSD spells it', (...term) => {
    const output = strict(isoRecord({ subjects: keywords([term], 'GEMET - INSPIRE themes') }));
    expect(xpathOf(output.text)(`//keyword/Anchor[@*:href = "${term[1]}"]`)).toEqual(['Land cover']);
  });

  test('what the XSD refuses is left out, and the ledger says why', () => {
    const others = party('sponsor', { organisation: 'Snow Fund' }) + party('user', { person: 'Marsh, Bo' });
    const work = nest('aggregateDataSetName/CI_Citation', text('title', 'Undated report'));
    const related = nest('aggregationInfo/MD_AggregateInformation', work);
    const output = strict(isoRecord({ ...LOOSE, parties: author + others, related }));
    expect(output.status).toBe('ready');
    expect(xpathOf(output.text)('//organisationName/Anchor | //date[@*:nilReason]')).toEqual([]);
    for (const value of ['stipe', 'holdfast', 'Snow Fund', 'Marsh, Bo', 'Undated report'])
      expect(entryOf(output, value)).toMatchObject({ fate: 'dropped', reason: expect.stringContaining('strict') });
  });

  test('a service is ready without a lineage, and a non-spatial dataset is as without strict', () => {
    const service = strict(sample('service.xml'));
    expect([errorsOf(service), xpathOf(service.text)('//lineage')]).toEqual([[], []]);
    const record = sample('non-geographic.xml');
    expect(strict(record, {}).text).toBe(convert(record, 'medin').text);
  });
});
