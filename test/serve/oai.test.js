import { utimesSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { workspace } from '../support/cli.js';
import { convert, sampleSettings, xpathOf } from '../support/convert.js';
import { bare, isoRecord } from '../support/records.js';
import { converted, idsOf, serving } from './support.js';

const LIST = 'verb=ListRecords&metadataPrefix=iso';
const GMD = 'http://www.isotc211.org/2005/gmd';
const stored = (files) =>
  workspace(Object.fromEntries(Object.entries(files).map(([name, xml]) => [`out/medin/${name}.xml`, xml])));
const recordOf = (name, metadataPrefix = 'iso') => ({
  verb: 'GetRecord',
  identifier: `oai:test:${name}`,
  metadataPrefix,
});

test('Identify describes the repository', async () => {
  const folder = await converted(['a', 'b']);
  utimesSync(folder.path('out/medin/b.xml'), 0, new Date('2020-02-03T04:05:06.700Z'));
  const { oai, origin } = await serving(folder, { repositoryName: 'Ice & <snow>' });
  expect((await oai('verb=Identify')).at('//Identify/*')).toEqual([
    'Ice & <snow>',
    `${origin}/oai`,
    '2.0',
    'admin@example.org',
    '2020-02-03T04:05:06Z',
    'transient',
    'YYYY-MM-DDThh:mm:ssZ',
    'gzip',
  ]);
});

test.each([
  [undefined, 'data.example.org:81', /^http:\/\/data\.example\.org:81\/oai$/],
  [undefined, 'not a host', /^http:\/\/127\.0\.0\.1:\d+\/oai$/],
  ['https://example.org/harvest', 'data.example.org', /^https:\/\/example\.org\/harvest$/],
])('with the base URL %s and the Host header %s, the reply names the right address', async (baseUrl, host, address) => {
  const { get } = await serving(stored({ a: isoRecord() }), { baseUrl });
  expect(xpathOf((await get('/oai?verb=Identify', { headers: { host } })).text)('//request')[0]).toMatch(address);
});

test('the formats are oai_dc and the chosen ISO prefix', async () => {
  const { oai } = await serving(stored({ a: isoRecord() }), { isoPrefix: 'MEDIN_3.1' });
  const { at } = await oai('verb=ListMetadataFormats&identifier=oai:test:a');
  expect(at('//metadataPrefix')).toEqual(['oai_dc', 'MEDIN_3.1']);
  expect(at('//metadataNamespace')).toEqual(['http://www.openarchives.org/OAI/2.0/oai_dc/', GMD]);
});

test('POST takes a form of modest size, and a reply is compressed on request', async () => {
  const { get } = await serving(stored({ a: isoRecord() }));
  const post = (body, headers) => get('/oai', { method: 'POST', body, headers });
  const form = { 'content-type': 'application/x-www-form-urlencoded; charset=UTF-8' };
  const { bytes } = await post(LIST, { ...form, 'accept-encoding': 'br, gzip' });
  expect(xpathOf(gunzipSync(bytes).toString())('//header/identifier')).toEqual(idsOf('a'));
  expect((await post(LIST, { 'accept-encoding': 'gzip;q=0' })).text).toContain('<ListRecords>');
  expect((await post('{}', { 'content-type': 'application/json' })).status).toBe(415);
  expect((await post('x'.repeat(100_000), form)).status).toBe(413);
});

describe('errors', () => {
  test.each([
    ['', 'badVerb'],
    ['verb=constructor', 'badVerb'],
    ['verb=Identify&verb=Identify', 'badVerb'],
    ['verb=Identify&%00<=1', 'badArgument'],
    ['verb=ListRecords', 'badArgument'],
    ['verb=GetRecord&metadataPrefix=iso', 'badArgument'],
    ['verb=GetRecord&resumptionToken=x', 'badArgument'],
    ['verb=ListRecords&metadataPrefix=a b', 'badArgument'],
    [`${LIST}&metadataPrefix=iso`, 'badArgument'],
    [`${LIST}&resumptionToken=x`, 'badArgument'],
    [`${LIST}&set=a::b`, 'badArgument'],
    [`${LIST}&from=`, 'badArgument'],
    [`${LIST}&from=2023-02-30`, 'badArgument'],
    [`${LIST}&from=0000-01-01`, 'badArgument'],
    [`${LIST}&until=2023-02-01T10:00:00`, 'badArgument'],
    [`${LIST}&from=2023-02-01&until=2024-02-01T10:00:00Z`, 'badArgument'],
    [`${LIST}&from=2023-02-02&until=2023-02-01`, 'badArgument'],
    ['verb=ListRecords&resumptionToken=e30', 'badResumptionToken'],
    ['verb=ListSets&resumptionToken=x', 'badResumptionToken'],
    ['verb=ListIdentifiers&metadataPrefix=marc', 'cannotDisseminateFormat'],
    ['verb=GetRecord&identifier=oai:test:a&metadataPrefix=marc', 'cannotDisseminateFormat'],
    ['verb=GetRecord&identifier=oai:other:a&metadataPrefix=iso', 'idDoesNotExist'],
    ['verb=GetRecord&identifier=oai:test:..%252Fmedin%252Fa&metadataPrefix=iso', 'idDoesNotExist'],
    ['verb=ListMetadataFormats&identifier=%25zz"', 'idDoesNotExist'],
    [`${LIST}&until=1990-01-01`, 'noRecordsMatch'],
    ['verb=ListSets', 'noSetHierarchy'],
    [`${LIST}&set=a:b`, 'noSetHierarchy'],
  ])('%s gives %s', async (query, code) => {
    const { status, error, at } = await (await serving(stored({ a: isoRecord() }))).oai(query);
    expect([status, error]).toEqual([200, code]);
    expect(at('//request/@verb')).toHaveLength(['badVerb', 'badArgument'].includes(code) ? 0 : 1);
  });

  test('any text in an argument gives a well-formed error', async () => {
    const { oai } = await serving(stored({ a: isoRecord() }));
    const text = fc.string({ unit: fc.constantFrom(...'<>&"\'%]\0\n\uFFFEé a:') });
    const property = fc.asyncProperty(text, async (value) => {
      expect((await oai({ verb: 'ListRecords', resumptionToken: value })).error).toMatch(/^bad/);
      expect((await oai({ verb: 'Identify', [value]: value })).error).toBe('badArgument');
    });
    await fc.assert(property, { seed: 1, numRuns: 30 });
  });
});

describe('lists', () => {
  test.each(['ListRecords', 'ListIdentifiers'])('%s runs over pages and ends with an empty token', async (verb) => {
    const { oai } = await serving(await converted(['a', 'b', 'c', 'd']), { pageSize: 2 });
    const first = await oai({ verb, metadataPrefix: 'oai_dc' });
    const last = await oai({ verb, resumptionToken: first.token });
    const counts = ({ at }) => [...at('//@cursor'), ...at('//@completeListSize')];
    expect([first.ids, counts(first)]).toEqual([idsOf('a', 'b'), ['0', '4']]);
    expect([last.ids, counts(last), last.token]).toEqual([idsOf('c', 'd'), ['2', '4'], '']);
    expect(last.at('//dc/title')).toHaveLength(verb === 'ListRecords' ? 2 : 0);
    expect((await oai({ verb, resumptionToken: `${first.token}!` })).error).toBe('badResumptionToken');
  });

  test('a page of very large records ends early', async () => {
    const large = isoRecord({ root: `<!--${'x'.repeat(2_100_000)}-->` });
    const { get } = await serving(stored({ a: large, b: large, c: large }));
    expect((await get(`/oai?${LIST}`)).text.match(/<record>|<resumptionToken/g)).toEqual([
      '<record>',
      '<record>',
      '<resumptionToken',
    ]);
  });

  test('from and until are inclusive, and hold over pages', async () => {
    const times = { a: '01T23:59:59.900', b: '02T00:00:00.000', c: '02T23:59:59.900', d: '03T00:00:00.000' };
    const folder = await converted(Object.keys(times));
    for (const [name, time] of Object.entries(times))
      utimesSync(folder.path(`out/medin/${name}.xml`), 0, new Date(`2024-05-${time}Z`));
    const { oai } = await serving(folder, { pageSize: 1 });
    const first = await oai(`${LIST}&from=2024-05-02&until=2024-05-02`);
    const second = await oai({ verb: 'ListRecords', resumptionToken: first.token });
    expect([...first.ids, ...second.ids, second.token]).toEqual([...idsOf('b', 'c'), '']);
    const one = await oai(`${LIST}&from=2024-05-01T23:59:59Z&until=2024-05-01T23:59:59Z`);
    expect([one.ids, one.token]).toEqual([idsOf('a'), undefined]);
  });

  test('a damaged or foreign file is left out, and the operator is told', async () => {
    const { oai, warnings } = await serving(stored({ a: isoRecord().slice(0, 900), b: isoRecord(), c: '<notes/>' }));
    expect((await oai(LIST)).ids).toEqual(idsOf('b'));
    expect(warnings).toEqual([
      expect.stringMatching(/a\.xml:\d+.*cut short/),
      expect.stringMatching(/c\.xml:1.*notes/),
    ]);
    expect((await oai('verb=ListIdentifiers&metadataPrefix=iso')).ids).toEqual(idsOf('b'));
    expect((await oai(recordOf('a'))).error).toBe('idDoesNotExist');
  });
});

describe('embedded records', () => {
  test('a record goes in as it is stored, but for its schema', async () => {
    const folder = await converted(['a']);
    const { text } = await (await serving(folder)).oai(recordOf('a'));
    const withoutSchema = text.replace(/(?<=<gmd:MD_Metadata) xmlns:xsi=\S+ xsi:schemaLocation="[^"]+"/, '');
    expect(withoutSchema).toContain(`<metadata>\n${bare(folder.read('out/medin/a.xml'))}</metadata>`);
  });

  test('another encoding, an awkward name and an element in no namespace all survive', async () => {
    const xml = `<?xml version="1.0" encoding="ISO-8859-1"?><!-- é --><g:MD_Metadata xmlns:g="${GMD}"><n>é</n></g:MD_Metadata>`;
    const { oai } = await serving(stored({ 'é &%': Buffer.from(xml, 'latin1') }));
    const [identifier] = (await oai(LIST)).ids;
    const { at } = await oai({ verb: 'GetRecord', identifier, metadataPrefix: 'iso' });
    expect(identifier).toBe('oai:test:%C3%A9%20%26%25');
    expect(at('//metadata/descendant-or-self::*/namespace-uri()')).toEqual([
      'http://www.openarchives.org/OAI/2.0/',
      GMD,
      '',
    ]);
    expect(at('//n')).toEqual(['é']);
  });

  test('IDs are unique within a page, and references follow them', async () => {
    const record = (more = '') =>
      `<MD_Metadata xmlns="${GMD}"><p note='a > id="t"' id='t'/>${more}<r href="#t" code="t"> id="t"<![CDATA[<p id="t">]]></r></MD_Metadata>`;
    const { at } = await (await serving(stored({ a: record(), b: record('<p id="t.2"/>'), c: record() }))).oai(LIST);
    expect(at('//p/@id')).toEqual(['t', 't.3', 't.2', 't.4']);
    expect(at('//r/@href')).toEqual(['#t', '#t.3', '#t.4']);
    expect(new Set(at('(//r, //r/@code, //p/@note)'))).toEqual(new Set([' id="t"<p id="t">', 't', 'a > id="t"']));
  });

  test.each([
    ['publish', 'Quill, Ada'],
    ['omit', 'Test Survey'],
  ])('with personalDetails: %s, Dublin Core names the same creator as MEDIN', async (personalDetails, creator) => {
    const config = { ...sampleSettings, targets: { medin: { personalDetails } } };
    const { oai } = await serving(stored({ a: convert(isoRecord(), 'medin', { config }).text }));
    const { at, text } = await oai(recordOf('a', 'oai_dc'));
    expect(at('//dc/creator')).toEqual([creator]);
    expect(text.includes('Quill')).toBe(personalDetails === 'publish');
  });
});
