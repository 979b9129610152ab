import { expect, test } from 'vitest';
import { conceptOf, convert, entryOf, xpathOf } from '../support/convert.js';
import { tryKernelRemedies } from '../support/kernels.js';
import {
  box,
  code,
  date,
  format,
  identifier,
  isoRecord,
  link,
  nest,
  party,
  text,
  transfer,
} from '../support/records.js';

const related = (relation, content) =>
  nest('aggregationInfo/MD_AggregateInformation', content, code('associationType', 'DS_AssociationTypeCode', relation));
const byAddress = (url) => identifier(url, { name: 'aggregateDataSetIdentifier' });
const byCitation = (...content) => nest('aggregateDataSetName/CI_Citation', ...content);
const published = (value) => ({ dates: date('publication', value) });

test('a kernel that is offered as a remedy is the first to carry the value', () => {
  const record = isoRecord({
    dates: date('publication', '2021-03-04') + date('adopted', '2020-02-02'),
    parties:
      party('author', { person: 'Quill, Ada', organisation: 'Test Survey', ror: 'https://ror.org/0zzzz0002' }) +
      party('publisher', { person: 'Birch, Jo', organisation: 'Test Centre', ror: 'https://ror.org/0zzzz0196' }),
    related:
      related('dependency', byAddress('https://example.org/key')) +
      related('stereoMate', byAddress('https://example.org/left')) +
      related('crossReference', byCitation(text('title', 'Field notes'))),
  });
  expect(tryKernelRemedies(record)).toEqual({ named: ['4.1', '4.3', '4.4', '4.5', '4.7'], wrong: [] });
});

test.each([
  ['datacite', 2],
  ['oai_dc', 2],
  ['medin', 1],
  ['dcat', 1],
  ['schema-org', 1],
])('a purpose in %s has fit %i', (target, fit) => {
  const result = convert(isoRecord({ abstract: text('abstract', 'Depths.') + text('purpose', 'Runways.') }), target);
  expect(conceptOf(result, 'Additional Information').fit).toBe(fit);
  expect(conceptOf(result, 'Abstract').fit).toBe(1);
});

test("a time without a zone is the record's loss in DataCite, and the standard's in MEDIN", () => {
  const lost = (target) =>
    conceptOf(convert(isoRecord(published('2021-03-04T09:30:00')), target), 'Publication Date').lost;
  expect(lost('datacite')).toMatchObject([{ owner: 'record', reason: 'The time was left out, as it has no zone.' }]);
  expect(lost('medin')).toMatchObject([{ owner: 'standard', reason: 'The time of day was left out.' }]);
});

test.each(['datacite', 'medin'])('a day that was padded with midnight loses nothing in %s', (target) => {
  expect(conceptOf(convert(isoRecord(published('2021-03-04T00:00:00')), target), 'Publication Date').fit).toBe(1);
});

test("a page that DataCite could relate is the mapping's loss, and a download is the standard's", () => {
  const [page, file] = ['https://example.org/project', 'https://example.org/depth.csv'];
  const distribution = transfer(link(page, { purpose: 'information' }), link(file, { purpose: 'download' }));
  const result = convert(isoRecord({ distribution }), 'datacite');
  expect([page, file].map((url) => entryOf(result, url).owner)).toEqual(['mapping', 'standard']);
});

test("a cited work's ISBN element relates it", () => {
  const book = related('crossReference', byCitation(text('title', 'Stakes'), text('ISBN', '978-0-00-000000-2')));
  const $ = xpathOf(convert(isoRecord({ related: book }), 'datacite').text);
  expect($('//relatedIdentifier[@relatedIdentifierType="ISBN"]')).toEqual(['978-0-00-000000-2']);
});

test.each([
  ['https://doi.org/10.5072/snow', 1],
  ['SNOW-1', null],
])('with no code space, the type of the identifier %s has fit %s', (code, fit) => {
  const identifiers = nest('identifier/MD_Identifier', text('code', code));
  for (const target of ['datacite', 'medin', 'dcat'])
    expect(conceptOf(convert(isoRecord({ identifiers }), target), 'Resource Identifier Type').fit).toBe(fit);
});

test('a DOI stands for an authority that only names its scheme, and is not narrowed by a link that repeats it', () => {
  const page = 'https://example.org/pages/10.5072/snow/';
  const identifiers = nest(
    'identifier/MD_Identifier',
    nest('authority/CI_Citation', text('title', 'Digital object identifier system')),
    text('code', 'doi:10.5072/snow', page),
  );
  const result = convert(isoRecord({ identifiers }), 'datacite');
  expect(['Resource Identifier', 'Resource Identifier Type'].map((name) => conceptOf(result, name).fit)).toEqual([
    1, 1,
  ]);
  expect(xpathOf(result.text)('//alternateIdentifier')).toContain(page);
});

test.each([
  ['&lt;p&gt;Depths.&lt;/p&gt;&lt;p&gt;Daily.&lt;/p&gt;', 1],
  ['&lt;p&gt;Depths, &lt;b&gt;daily&lt;/b&gt;.&lt;/p&gt;', 2],
])('the abstract %s has fit %i', (html, fit) => {
  const result = convert(
    isoRecord({ abstract: nest('abstract', `<gco:CharacterString>${html}</gco:CharacterString>`) }),
    'dcat',
  );
  expect(conceptOf(result, 'Abstract').fit).toBe(fit);
});

test.each([
  ['EPSG:3031', 'reader'],
  ['EPSG:4326', 'record'],
])("metres that are said to be in %s are the %s's loss", (system, owner) => {
  const point = `<gml:Point gml:id="p" srsName="${system}"><gml:pos>5000 6000</gml:pos></gml:Point>`;
  const extent = box('1', '2', '3', '4') + nest('geographicElement/EX_BoundingPolygon/polygon', point);
  expect(entryOf(convert(isoRecord({ extent }), 'datacite'), '5000 6000').owner).toBe(owner);
});

test.each([
  ['contributor', 1],
  ['user', 2],
])('the role %s, as a contributor of the type Other, has fit %i', (role, fit) => {
  const parties = party('author', { organisation: 'Test Survey' }) + party(role, { organisation: 'Skua Lab' });
  expect(conceptOf(convert(isoRecord({ parties }), 'datacite'), 'Contributor Role').fit).toBe(fit);
});

test('a format that MEDIN has no category for is recovered from the output', () => {
  const output = convert(isoRecord({ distribution: format('Logger dump') }), 'medin');
  expect(conceptOf(output, 'Resource Format').fit).toBe(1);
  expect(xpathOf(convert(output.text, 'datacite').text)('//format')).toEqual(['Logger dump']);
});
