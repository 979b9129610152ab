import { describe, expect, it } from 'vitest';
import { harvest, namesOf, oaiError, oaiPage, oaiPmh, someRecords } from './catalogues.js';
import { PASSING_FAULTS, serve } from './server.js';

const named = (...ids) => ids.map((id) => `oai:example.org:${id}`);
const ALL = named('r1', 'r2', 'r3', 'r4', 'r5');
const secondPage = ({ query }) => query.resumptionToken?.startsWith('2');

async function repository(options, records = someRecords(5)) {
  const site = await serve(oaiPmh(records, options));
  return { ...site, records, address: `${site.url}/oai?verb=ListRecords&metadataPrefix=gemini` };
}

describe('listing', () => {
  it.each(['', '?verb=Identify', '?verb=ListRecords', '?metadataPrefix=gemini'])(
    'follows resumption tokens from /oai%s, in the ISO format',
    async (query) => {
      const { url } = await repository();
      const documents = await harvest(`${url}/oai${query}`);
      expect(documents.map(({ home }) => home)).toEqual(ALL.map((name) => `${url}/oai#${name}`));
      expect(new Set(documents.map(({ harvest }) => harvest))).toEqual(new Set([`${url}/oai?metadataPrefix=gemini`]));
    },
  );

  it('names the formats of a server that has no ISO', async () => {
    const { url } = await repository({ formats: { oai_dc: 'urn:dc', marc: 'urn:marc' } });
    expect(namesOf(await harvest(url))).toEqual([expect.stringContaining('formats (oai_dc, marc)')]);
  });

  it('gives deletions, and fails a record that has no metadata', async () => {
    const { address, records } = await repository();
    records[1].isDeleted = true;
    records[2].xml = '';
    const kinds = (await harvest(address)).map(({ content }) => content.kind);
    expect(kinds).toEqual(['parsed', 'deleted', 'failed', 'parsed', 'parsed']);
  });

  it.each(['from=2025-01-01', 'until=2030-01-01', 'set=ice'])(
    'keeps the homes with %s, and does not claim to list everything',
    async (filter) => {
      const { address, requests } = await repository();
      const documents = await harvest(`${address}&${filter}`);
      expect(requests[0].url.search).toContain(filter);
      expect(documents.map(({ home }) => home)).toEqual((await harvest(address)).map(({ home }) => home));
      expect(documents.filter(({ harvest }) => harvest)).toEqual([]);
    },
  );

  it('gets one record under the same home', async () => {
    const { url } = await repository();
    const documents = await harvest(`${url}/oai?verb=GetRecord&identifier=${ALL[2]}`);
    expect(documents).toMatchObject([{ home: `${url}/oai#${ALL[2]}`, harvest: undefined }]);
  });

  it('keeps parameters that are part of the endpoint', async () => {
    const answer = oaiPmh(someRecords(5));
    const site = await serve(({ query: { mode, ...query } }) => (mode ? answer({ query }) : { status: 404 }));
    const documents = await harvest(`${site.url}/csw?mode=oaipmh`);
    expect(documents.map(({ home }) => home)).toEqual(ALL.map((name) => `${site.url}/csw?mode=oaipmh#${name}`));
  });

  it('is content that nothing has changed since a date, but not with an empty repository', async () => {
    const { address } = await repository({}, []);
    expect(await harvest(`${address}&from=2026-01-01`)).toEqual([]);
    expect(namesOf(await harvest(address))).toEqual([expect.stringContaining('noRecordsMatch')]);
  });

  it('goes on past an empty page that has a token, and passes over a repeat', async () => {
    const { address, fail } = await repository();
    fail(secondPage, () => oaiPage([], '1&+ /'));
    expect(namesOf(await harvest(address))).toEqual(ALL);
  });
});

describe('a troubled server', () => {
  it.each(PASSING_FAULTS)('recovers from %s, and says so if it cannot', async (_, fault) => {
    const { address, fail } = await repository();
    fail(secondPage, fault, 2);
    expect(namesOf(await harvest(address))).toEqual(ALL);
    fail(secondPage, fault, Infinity);
    expect(namesOf(await harvest(address))).toEqual([...named('r1', 'r2'), expect.stringContaining('is incomplete')]);
  });

  it.each([
    ['an expired token', oaiError('badResumptionToken'), 'badResumptionToken'],
    ['no match in the middle of a list', oaiError('noRecordsMatch'), 'noRecordsMatch'],
    ['an empty last page that comes too soon', oaiPage([], ''), 'announced 5 records, but gave 2'],
  ])('is incomplete after %s', async (_, reply, message) => {
    const { address, fail } = await repository();
    fail(secondPage, () => reply);
    const names = namesOf(await harvest(`${address}&from=2020-01-01`));
    expect(names).toEqual([...named('r1', 'r2'), expect.stringContaining(message)]);
  });

  it.each([
    ['the same token', () => 'again'],
    ['new tokens', (count) => `token-${count}`],
  ])('stops a server that pages for ever with %s', async (_, tokenFor) => {
    const site = await serve(() => oaiPage(someRecords(1), tokenFor(site.requests.length)));
    const names = namesOf(await harvest(`${site.url}?metadataPrefix=iso`));
    expect(names).toEqual([...named('r1'), expect.stringContaining('page for ever')]);
    expect(site.requests).toHaveLength(11);
  });
});
