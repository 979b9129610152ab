// What real servers do that their standards do not allow for.
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { parseAddress } from '../../src/jobs/harvest/address.ts';
import { Tally } from '../../src/jobs/harvest/tally.ts';
import { basJson } from '../support/json-records.js';
import { bare, isoRecord, text } from '../support/records.js';
import { csw, cswException, cswPage, harvest, namesOf, oaiError, oaiPage, someRecords } from './catalogues.js';
import { serve } from './server.js';

const harvestCsw = async (answer, query = '') => harvest(`${(await serve(answer)).url}/csw?service=CSW${query}`);
const windowOf = (records, { startPosition, maxRecords }) =>
  records.slice(startPosition - 1, startPosition - 1 + Number(maxRecords));
const idsOf = (records) => records.map(({ id }) => id);

describe('pycsw', () => {
  it.each([
    ['keeps the connection open', () => undefined],
    ['closes the connection', (response) => response.destroy()],
  ])('gives the unpacked size of a packed reply, and %s', async (_, after) => {
    const answer = csw(someRecords(3));
    const documents = await harvestCsw((request) => {
      const { headers, response } = request;
      const body = Buffer.from(answer(request));
      if (headers['accept-encoding'] !== 'gzip') return body;
      response.writeHead(200, { 'content-encoding': 'gzip', 'content-length': body.length });
      response.write(gzipSync(body), () => after(response));
    });
    expect(namesOf(documents)).toEqual(['r1', 'r2', 'r3']);
  });

  it.each([1, 5])('wants the arguments again beside a token, and ends %i records with the token 0', async (count) => {
    const records = someRecords(count);
    const site = await serve(({ query: { metadataPrefix, from, resumptionToken = 1 } }) => {
      if (!metadataPrefix) return oaiError('badArgument');
      const start = Number(resumptionToken) || 1;
      const page = from ? records.slice(start - 1, start + 1) : someRecords(9);
      return oaiPage(page, String(start + 2 > count ? 0 : start + 2), count);
    });
    const documents = await harvest(`${site.url}?metadataPrefix=iso&from=2025-01-01`);
    expect(namesOf(documents)).toEqual(idsOf(records).map((id) => `oai:example.org:${id}`));
    expect(site.requests).toHaveLength(Math.ceil(count / 2) + 1);
  });
});

describe('GeoNetwork', () => {
  const holdings = (count, lacksIso) => someRecords(count).map((one, index) => ({ ...one, isIso: !lacksIso(index) }));

  it.each([0, 3, 7])(
    'fails each page that holds one of five records with no ISO form, from index %i',
    async (first) => {
      const records = holdings(12, (index) => index >= first && index < first + 5);
      const documents = await harvestCsw(({ query }) => {
        const page = windowOf(records, query);
        const summaries = page.map(({ id }) => ({
          xml: `<csw:BriefRecord><identifier>${id}</identifier></csw:BriefRecord>`,
        }));
        if (query.outputSchema.includes('csw')) return cswPage(summaries, 12, 0);
        return page.every(({ isIso }) => isIso) ? cswPage(page, 12, 0) : cswException('NoApplicableCode', 'Not gmd');
      }, '&maxRecords=4');
      expect(documents.map(({ home, content }) => [home.replace(/.*#/, ''), content.isConfined ?? false])).toEqual(
        records.map(({ id, isIso }) => [id, !isIso]),
      );
    },
  );

  it.each([
    ['at the start', (index) => index < 24],
    ['in a long run', (index) => index > 2 && index < 57],
    ['here and there', (index) => index % 3 === 0],
  ])('counts records that it leaves out %s', async (_, lacksIso) => {
    const records = holdings(60, lacksIso);
    const documents = await harvestCsw(({ query }) => {
      const page = windowOf(records, query).filter(({ isIso }) => isIso);
      return cswPage(page, 60, Number(query.startPosition) + page.length);
    });
    const given = idsOf(records.filter(({ isIso }) => isIso));
    expect(namesOf(documents)).toEqual([
      ...given,
      expect.stringContaining(`announced 60 records, but gave ${given.length}`),
    ]);
  });

  it('stops counting before it stops giving', async () => {
    const records = someRecords(7);
    const documents = await harvestCsw(({ query }) => cswPage(windowOf(records, query), 4, 0), '&maxRecords=2');
    expect(namesOf(documents)).toEqual(idsOf(records));
  });

  it('is not believed when it lists exactly 10,000', () => {
    const tally = new Tally();
    tally.announce(10_000);
    for (let number = 0; number < 10_000; number += 1) tally.isNew(String(number));
    expect(namesOf(tally.shortfall(new URL('https://example.org/csw')))).toEqual([
      expect.stringContaining('may hold more'),
    ]);
  });
});

it("Esri's Geoportal is asked for csw:Record", async () => {
  const answer = csw(someRecords(3));
  const documents = await harvestCsw((request) =>
    request.query.typeNames === 'csw:Record' ? answer(request) : { status: 400, body: cswException('Invalid', 'No') },
  );
  expect(namesOf(documents)).toEqual(['r1', 'r2', 'r3']);
});

it('two records with one identifier on different pages are both kept', async () => {
  const records = someRecords(5).with(3, { xml: bare(isoRecord({ id: 'r1', title: text('title', 'Another') })) });
  expect(namesOf(await harvestCsw(csw(records)))).toEqual(['r1', 'r2', 'r3', 'r5', 'r1']);
});

it.each([
  ["AnyText like '%kelp%'", "AnyText like '%kelp%'"],
  ["AnyText like '%depth%'", "AnyText like '%depth%'"],
  ["AnyText like '%2019'", "AnyText like '%2019'"],
  ["AnyText like '%25kelp%25'", "AnyText like '%kelp%'"],
  ["AnyText%20like%20'%depth%'", "AnyText like '%depth%'"],
  ['AnyText%20like%20%27%25%C3%A9%25%27', "AnyText like '%é%'"],
])('the constraint %s arrives as %s', (typed, received) => {
  const { url } = parseAddress(`https://example.org/csw?constraint=${typed}&service=CSW`);
  expect(decodeURIComponent(url.search)).toBe(`?constraint=${received}&service=CSW`);
});

it('GetRecordById asks for the full ISO record', async () => {
  const site = await serve(csw(someRecords(1)));
  await harvest(`${site.url}?request=GetRecordById&id=r1`);
  expect(site.requests[0].query).toMatchObject({
    elementSetName: 'full',
    outputSchema: expect.stringContaining('gmd'),
  });
});

it("BAS's index links out of its folder, to each record in two forms", async () => {
  const files = {
    '/records/a.json': basJson('a'),
    '/records/a.xml': isoRecord({ id: 'a' }),
    '/records/b.json': basJson('b'),
    '/records/c.json': basJson('not-c'),
    '/records/c.xml': isoRecord({ id: 'c' }),
    '/records/draft.xml': '',
  };
  const links = [...Object.keys(files), '/records/', '../'].map((path) => `<a href="${path}">x</a>`);
  const site = await serve(({ url }) => files[url.pathname] ?? `<html>${links.join('')}`);
  const documents = await harvest(`${site.url}/waf/all/`, { isExcluded: (path) => path.includes('draft') });
  expect(namesOf(documents)).toEqual(['a.xml', 'c.xml', 'b.json', 'c.json']);
  expect(site.requests.filter(({ url }) => url.pathname.endsWith('/'))).toHaveLength(1);
});
