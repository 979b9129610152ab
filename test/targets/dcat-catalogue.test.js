import { expect, test } from 'vitest';
import { isowalk, workspace } from '../support/cli.js';
import { graphOf } from '../support/convert.js';
import { canonicalGraph, RDF_TARGETS } from '../support/rdf.js';
import { code, identifier, isoRecord, nest, ORCID, party, text } from '../support/records.js';

const ROR = 'https://ror.org/0zzzz0002';
const UUID = '0b0e2f6c-5d1a-4c57-9a53-2f1d7c9e4a10';
const SETTINGS = `format: 1
publisher: { name: Test Centre }
landingPage: https://data.example.org/items/{id}
catalogue: { title: Test catalogue, description: Records for a test. }
`;
const pageOf = (id) => `https://data.example.org/items/${id}`;

async function catalogueOf(records, { to = 'dcat', settings = SETTINGS } = {}) {
  const files = Object.entries(records).map(([id, parts]) => [`in/${id}.xml`, isoRecord({ id, ...parts })]);
  const folder = workspace({ ...Object.fromEntries(files), 'settings.yaml': settings });
  const run = (input) =>
    isowalk([
      'convert',
      folder.path(input),
      '--config',
      folder.path('settings.yaml'),
      '--to',
      to,
      '--out',
      folder.path('out'),
    ]);
  await run('in');
  const from = (iri, path) => graphOf(folder.read('out/catalog.ttl')).at(path, iri);
  return { folder, run, from, of: (id, path) => from(pageOf(id), path) };
}

const publishedBy = (organisation) => ({ parties: party('publisher', { organisation, ror: ROR }) });
const related = (relation, name) =>
  nest(
    'aggregationInfo/MD_AggregateInformation',
    identifier(name, { name: 'aggregateDataSetIdentifier' }),
    code('associationType', 'DS_AssociationTypeCode', relation),
  );

test('the commonest name keeps a shared ROR, and a unit is one agent of its own in all its records', async () => {
  const [institute, unit] = [publishedBy('Skua Institute'), publishedBy('Snow Unit')];
  const { of, from } = await catalogueOf({ a: unit, b: unit, c: institute, d: institute, e: institute });
  expect([of('c', 'dct:publisher'), from(ROR, 'foaf:name')]).toEqual([[ROR], ['Skua Institute']]);
  expect([of('a', 'dct:publisher/foaf:name'), of('a', 'dct:publisher/rdfs:seeAlso')]).toEqual([['Snow Unit'], [ROR]]);
  expect(of('b', 'prov:qualifiedAttribution/prov:agent')).toEqual(of('a', 'dct:publisher'));
});

test('the commonest name does not keep a ROR if it is plainly that of a unit', async () => {
  const unit = publishedBy('Snow Unit, Skua Institute');
  const { from } = await catalogueOf({ a: unit, b: unit, c: publishedBy('Skua Institute') });
  expect(from(ROR, 'foaf:name')).toEqual(['Skua Institute']);
});

test('in a tie no name keeps the IRI, for people as for units', async () => {
  const by = (person) => ({ parties: party('author', { person, orcid: ORCID }) });
  const { of, from } = await catalogueOf({ a: by('Quill, Ada'), b: by('Reed, Bo') });
  expect([of('a', 'dct:creator/foaf:name'), of('b', 'dct:creator/foaf:name')]).toEqual([['Quill, Ada'], ['Reed, Bo']]);
  expect([from(ORCID, 'foaf:name'), of('b', 'dct:creator/rdfs:seeAlso')]).toEqual([[], [ORCID]]);
});

test("the settings' publisher keeps its ROR against any number of records", async () => {
  const settings = SETTINGS.replace('Test Centre', `Test Centre, ror: "${ROR}"`);
  const { from } = await catalogueOf({ a: publishedBy('Snow Unit'), b: publishedBy('Snow Unit') }, { settings });
  expect(from(ROR, 'foaf:name')).toEqual(['Test Centre']);
});

test.each([
  ['its file identifier in capitals', UUID.toUpperCase()],
  ['its resource identifier', 'SERIES-7'],
  ['its landing page', pageOf(UUID)],
  ['an old form of its DOI', 'http://dx.doi.org/10.5072/SERIES'],
  ['a CSW request', `https://csw.example.org/?request=GetRecordById&id=${UUID}#data`],
])('a parent that is named by %s is linked under its DOI', async (_, name) => {
  const { of } = await catalogueOf({
    [UUID]: { type: 'series', identifiers: identifier('SERIES-7') + identifier('doi:10.5072/series') },
    part: { parent: text('parentIdentifier', name) },
  });
  expect(of('part', 'dcat:inSeries')).toEqual(['https://doi.org/10.5072/series']);
});

test('an identifier that two records share, or that no record has, is left as it is', async () => {
  const { of } = await catalogueOf({
    a: {},
    b: {},
    whole: {
      identifiers: '',
      related: ['SNOW-1', 'absent', 'b'].map((name) => related('isComposedOf', name)).join(''),
    },
  });
  expect(of('whole', 'dct:hasPart').filter((part) => part.startsWith('http'))).toEqual([pageOf('b')]);
  expect(of('whole', 'dct:hasPart/dct:identifier')).toEqual(expect.arrayContaining(['SNOW-1', 'absent']));
});

test('records that were relinked keep their text, and are one graph in each syntax', async () => {
  const title = text('title', 'R&D "snow" <b> \\ é');
  const { folder, of } = await catalogueOf(
    {
      a: { ...publishedBy('Snow Unit'), title },
      b: { ...publishedBy('Ice Unit'), parent: text('parentIdentifier', 'a') },
    },
    { to: RDF_TARGETS.join() },
  );
  expect(of('b', 'dcat:inSeries/dct:title')).toEqual(graphOf(folder.read('out/dcat/a.ttl')).at('dct:title'));
  const [turtle, ...others] = await Promise.all(
    ['ttl', 'jsonld', 'rdf'].map((end, index) => canonicalGraph(RDF_TARGETS[index], folder.read(`out/catalog.${end}`))),
  );
  expect(others).toEqual([turtle, turtle]);
});

test('an output that the first release noted is still given an agent of its own', async () => {
  const { folder, run, of } = await catalogueOf({ a: publishedBy('Snow Unit') });
  const [entry] = folder.jsonLines('out/.isowalk/manifest.jsonl');
  const { iri, type } = entry.outputs.dcat.subject;
  entry.outputs.dcat.subject = { iri, type };
  folder.write('out/.isowalk/manifest.jsonl', `${JSON.stringify(entry)}\n`);
  folder.write('more/b.xml', isoRecord({ id: 'b', ...publishedBy('Ice Unit') }));
  await run('more');
  expect([of('a', 'dct:publisher/foaf:name'), of('b', 'dct:publisher/foaf:name')]).toEqual([
    ['Snow Unit'],
    ['Ice Unit'],
  ]);
});
