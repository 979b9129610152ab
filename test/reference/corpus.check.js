// Checks against the real records in ../shared, which .ci/run includes where that folder exists.
import { readdirSync, readFileSync } from 'node:fs';
import { stringify } from 'csv-stringify/sync';
import { describe, expect, test } from 'vitest';
import { visitValues } from '../../src/model/value.ts';
import { findLanguage } from '../../src/read/values/language.ts';
import { readSheet } from '../../src/supply/worksheet/sheet.ts';
import { packaged } from '../../src/syntax/data/files.ts';
import { isowalk, SAMPLE_SETTINGS, workspace } from '../support/cli.js';
import { convert, errorsOf, graphOf, read, xpathOf } from '../support/convert.js';
import { canonicalGraph, RDF_TARGETS } from '../support/rdf.js';

const shared = (...steps) => packaged('..', 'shared', ...steps);
const load = (...steps) => readFileSync(shared('corpus', ...steps));
const xmlIn = (...steps) =>
  readdirSync(shared('corpus', ...steps), { recursive: true }).filter((file) => /\.xml$/i.test(file));
const CORPUS = xmlIn('open');

describe("BAS's coastline record", () => {
  const record = load('open', 'bas-add', xmlIn('open', 'bas-add')[0]);
  const [datacite, medin, dcat] = ['datacite', 'medin', 'dcat'].map((target) => convert(record, target));
  const DOI = '10.5285/bc71347d-298a-4df3-88b0-cb9a908db166';
  const LICENCE = 'https://creativecommons.org/licenses/by/4.0/';
  const named = (role, path) =>
    read(record)
      .record.parties.filter((party) => party.role.text === role)
      .flatMap((party) => party.person[path]?.text ?? []);

  test('is ready in all three targets', () => {
    expect([datacite.status, medin.status, dcat.status]).toEqual(['ready', 'ready', 'ready']);
  });

  test('has its facts in the right elements', () => {
    const source = xpathOf(record.toString());
    const authors = source('//pointOfContact[.//@codeListValue="author"]//individualName/*');
    const orcids = source('//pointOfContact[.//@codeListValue="author"]//individualName//@href');
    const links = source('//distributorTransferOptions//URL');
    expect([authors.length, orcids.length, links.length, named('author', 'orcid')]).toEqual([3, 2, 3, orcids]);

    const $ = xpathOf(datacite.text);
    expect(
      [
        '/*/identifier',
        '//creatorName',
        '//creator/nameIdentifier',
        '//rights[1]/@rightsURI',
        '//geoLocationBox/*',
      ].map($),
    ).toEqual([[DOI], authors, orcids, [LICENCE], ['-180', '180', '-90', '-60']]);

    const originators = '//pointOfContact[.//@codeListValue="originator"]//individualName';
    const paths = [
      '//citation//identifier//@href',
      `${originators}/*`,
      `${originators}//@href`,
      '//*[useConstraints]//@href',
      '//EX_GeographicBoundingBox/*/*',
      '//transferOptions//URL',
    ];
    expect(paths.map(xpathOf(medin.text))).toEqual([
      [`https://doi.org/${DOI}`],
      authors,
      orcids,
      [LICENCE],
      ['-180.00', '180.00', '-90.00', '-60.00'],
      [...links, `https://doi.org/${DOI}`],
    ]);

    const { iri, at } = graphOf(dcat.text);
    expect([iri, at('dct:creator/foaf:name').sort(), at('dcat:distribution/dcat:accessURL')]).toEqual([
      `https://doi.org/${DOI}`,
      authors.toSorted(),
      links,
    ]);
    expect([at('dcat:distribution/dct:license'), at('dcat:distribution/dcat:byteSize')]).toEqual([
      Array(3).fill(LICENCE),
      ['117100000', '51100000'],
    ]);
    expect(at('dct:spatial/dcat:bbox')).toEqual(['POLYGON((-180 -90,180 -90,180 -60,-180 -60,-180 -90))']);
  });
});

test.each(xmlIn('bas-json'))('%s and its JSON twin give the same outputs', (name) => {
  for (const target of ['datacite-4.7', 'medin', 'dcat']) {
    expect(convert(load('bas-json', name.replace('.xml', '.json')), target).text).toBe(
      convert(load('bas-json', name), target).text,
    );
  }
});

test.each(xmlIn('open', 'medin-examples'))(
  '%s is ready without settings, loses no value, and converts again unchanged',
  (name) => {
    const options = { config: { format: 1 } };
    const once = convert(load('open', 'medin-examples', name), 'medin', options);
    expect([once.status, once.values.filter(({ fate, cause }) => fate === 'dropped' && cause !== 'nil')]).toEqual([
      'ready',
      [],
    ]);
    expect(convert(once.text, 'medin', options).text).toBe(once.text);
  },
);

test('older MEDIN records become ready through trial answers in the worksheet', async () => {
  const TRIAL = {
    access: 'no limitations',
    representation: 'vector',
    abstract: 'A trial abstract that is long enough. '.repeat(3),
    theme: 'Sea regions',
    serviceCategory: 'Map access service',
    referenceSystem: 'EPSG:4326',
    originator: 'Trial Survey <trial@example.org>',
  };
  const folder = workspace();
  const inputs = ['medin-portal', 'medin-ncea', 'bas-pdc/pdc-01103-original.xml'].map((input) =>
    shared('corpus', 'open', input),
  );
  const args = ['convert', ...inputs, '--to', 'medin', '--config', SAMPLE_SETTINGS, '--out', folder.path('out')];
  await isowalk(args);
  const rows = readSheet(folder.path('out/worksheet.csv')).rows.map(({ cells }) => ({
    ...cells,
    answer: TRIAL[cells.field],
  }));
  await isowalk([...args, '--worksheet', folder.write('answers.csv', stringify(rows, { header: true }))]);
  const lines = folder.jsonLines('out/report.jsonl');
  // Most of the portal's records share one file identifier, which no answer mends.
  const errors = lines.map(({ id }, at) => (lines.findIndex((line) => line.id === id) < at ? ['duplicate-id'] : []));
  expect(lines).toHaveLength(19);
  expect(lines.map(({ targets }) => errorsOf(targets.medin))).toEqual(errors);
});

/** Spellings that mean the same: 60 and 60.00, fre and fra, a day and its midnight, a link's scheme, and letter case. */
function meaning(text) {
  if (/^-?[\d.]+$/.test(text) && !Number.isNaN(Number(text))) return String(Number(text));
  return (
    findLanguage(text)?.iso6392B ??
    decodeURI(text.replace(/%(?![\da-f]{2})|%[89a-f]./gi, ''))
      .toLowerCase()
      .replace(/t00:00(:00(\.0+)?)?(z|\+00:00)?$/, '')
      .replace(/^https?:|\/$/g, '')
      .replace(/\s+/g, ' ')
  );
}

test.each(CORPUS)('%s: reading the MEDIN output back recovers each concept with fit 1', (name) => {
  const content = load('open', name);
  const output = convert(content, 'medin');
  const readBack = new Set();
  const again = read(output.text).record;
  visitValues(again, ({ text }) => readBack.add(meaning(text)));
  // MEDIN says these by what it links to.
  if (again.licences.length > 0) readBack.add('license').add('licence');
  if (readBack.has('no limitations')) readBack.add('unrestricted').add('none');
  if (readBack.has('no conditions apply')) readBack.add('none');
  for (const { link } of [
    ...again.keywords.flatMap(({ terms }) => terms),
    ...again.formats.map((format) => format.name),
  ])
    readBack.add(link?.text.toLowerCase().replace(/\/$/, '').split('/').at(-1));

  // A source value is recovered if it, or a value that the reader made of it, is read back.
  const { record, sourceValues } = read(content);
  const forms = new Map(sourceValues.map((origin) => [origin, [origin.text]]));
  visitValues(record, ({ text, origins }) =>
    origins.forEach((origin) => forms.get(origin.whole ?? origin)?.push(text)),
  );
  const whole = new Set(output.concepts.filter(({ fit }) => fit === 1).map(({ concept }) => concept));
  const lost = sourceValues.filter(
    (origin, index) =>
      whole.has(output.values[index].concept) && !forms.get(origin).some((text) => readBack.has(meaning(text))),
  );
  expect(lost.map(({ path, text }) => `${path} ${text}`)).toEqual([]);
});

test.each(CORPUS)('%s: the three DCAT serialisations are one graph', async (name) => {
  const [turtle, ...others] = await Promise.all(
    RDF_TARGETS.map((target) => canonicalGraph(target, convert(load('open', name), target).text)),
  );
  expect(others).toEqual([turtle, turtle]);
});
