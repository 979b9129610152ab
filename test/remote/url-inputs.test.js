import { describe, expect, it } from 'vitest';
import { parseAddress, shown } from '../../src/jobs/harvest/address.ts';
import { isSameServer } from '../../src/jobs/harvest/site.ts';
import { openInputs } from '../../src/jobs/inputs.ts';
import { isowalk, SAMPLE_SETTINGS, workspace } from '../support/cli.js';
import { isoRecord, text } from '../support/records.js';
import { csw, cswPage, harvest, namesOf, oaiPage, oaiPmh, someRecords, webFolder } from './catalogues.js';
import { serve, status } from './server.js';

const OPTIONS = ['--config', SAMPLE_SETTINGS, '--to', 'datacite'];
const convert = (folder, ...args) => isowalk(['convert', ...args, ...OPTIONS, '--out', folder.path('out')]);
const asFolder = (records) => (request) =>
  webFolder(Object.fromEntries(records.map(({ id, xml }) => [`/records/${id}.xml`, xml])))(request);

describe('one record', () => {
  it('is decoded by the charset that HTTP gives', async () => {
    const body = Buffer.from(isoRecord({ title: text('title', 'Caf\xE9 \x93Skua\x94') }), 'latin1');
    const site = await serve(() => ({ headers: { 'content-type': 'text/html; charset="windows-1252"' }, body }));
    const { status, stdout } = await isowalk(['convert', site.url, ...OPTIONS]);
    expect([status, site.requests.length]).toEqual([0, 1]);
    expect(stdout).toContain('Café “Skua”');
  });

  it.each([
    ['/csw?service=CSW&request=GetRecordById&id=r1', cswPage(someRecords(1), 1, 0)],
    ['/saved-csw.xml', cswPage(someRecords(1), 9, 2)],
    ['/saved-oai.xml', oaiPage(someRecords(1), 'more')],
  ])('at %s is read as it is, and starts no harvest', async (path, body) => {
    const site = await serve(() => body);
    const home = site.url + path;
    expect(await harvest(home)).toEqual([{ source: home, home, content: expect.objectContaining({ kind: 'bytes' }) }]);
    expect(site.requests).toHaveLength(1);
  });

  it('that is missing does not stop the other inputs', async () => {
    const site = await serve(status(404));
    const folder = workspace({ 'a.xml': isoRecord({ id: 'a' }) });
    const { status: exit, stdout } = await convert(folder, `${site.url}/b.xml`, folder.path('a.xml'));
    expect([exit, folder.list('out/datacite')]).toEqual([1, ['a.xml']]);
    expect(stdout).toContain(`${site.url}/b.xml: The server answered 404 Not Found.`);
  });

  it.each([
    ['/again', 'redirects more than 10 times'],
    ['mailto:ada@example.org', 'not a web address'],
  ])('is given up when it redirects to %s', async (location, message) => {
    const site = await serve(status(302, { location }));
    expect(namesOf(await harvest(site.url))).toEqual([expect.stringContaining(message)]);
  });

  it('is fetched with the environment that openInputs is given', async () => {
    const [site, proxy] = await Promise.all([serve(status(404)), serve(() => isoRecord())]);
    const kinds = [];
    for await (const { content } of openInputs([site.url], { env: { http_proxy: proxy.url } }).documents)
      kinds.push(content.kind);
    expect([kinds, site.requests]).toEqual([['bytes'], []]);
  });
});

describe.each([
  ['CSW', csw, '/csw?service=CSW', ({ query }) => query.startPosition === '3'],
  ['OAI-PMH', oaiPmh, '/oai', ({ query }) => query.resumptionToken],
  ['a web folder', asFolder, '/records/', ({ url }) => url.pathname.endsWith('r3.xml')],
])('converting from %s', (_, standIn, path, isPartWay) => {
  it('keeps names from run to run, and prunes only after a whole harvest', async () => {
    const [records, folder] = [someRecords(5), workspace()];
    const site = await serve(standIn(records));
    expect((await convert(folder, site.url + path)).status).toBe(0);
    const all = ['r1.xml', 'r2.xml', 'r3.xml', 'r4.xml', 'r5.xml'];
    expect(folder.list('out/datacite')).toEqual(all);

    records.shift();
    site.fail(isPartWay, status(503), Infinity);
    const failed = await convert(folder, site.url + path, '--prune');
    expect([failed.status, folder.list('out/datacite')]).toEqual([1, all]);
    expect(failed.stderr).toContain('Nothing was pruned');

    site.mend();
    expect((await convert(folder, site.url + path, '--prune')).status).toBe(0);
    expect(folder.list('out/datacite')).toEqual(all.slice(1));
  });

  it('puts each record in one shard, whatever its place in the list', async () => {
    const records = someRecords(12);
    const site = await serve(standIn(records));
    const shard = async (index) => namesOf(await harvest(site.url + path, { shard: { index, count: 2 } })).sort();
    const [first, second] = [await shard(0), await shard(1)];
    expect([...first, ...second].sort()).toEqual(namesOf(await harvest(site.url + path)).sort());
    expect(Math.min(first.length, second.length)).toBeGreaterThan(0);
    records.reverse();
    expect(await shard(0)).toEqual(first);
  });

  it('sends a password to the server, and to no report or manifest', async () => {
    const [answer, folder] = [standIn(someRecords(5)), workspace()];
    const site = await serve((request) =>
      request.headers.authorization === `Basic ${btoa('ada:s3cret/@')}` ? answer(request) : { status: 401 },
    );
    site.fail(isPartWay, status(403));
    const { stdout, stderr } = await convert(folder, site.url.replace('//', '//ada:s3cret%2F%40@') + path);
    expect(folder.list('out/datacite')).toContain('r1.xml');
    expect(stdout).toContain('403 Forbidden');
    expect([stdout, stderr, ...folder.list().map(folder.read)].join()).not.toContain('s3cret');
  });
});

describe('OAI-PMH in parts', () => {
  it('removes a deleted record in a harvest since a date, and leaves those it does not list', async () => {
    const [records, folder] = [someRecords(3), workspace()];
    const site = await serve(oaiPmh(records));
    await convert(folder, `${site.url}/oai`);
    Object.assign(records[0], { changed: '2026-01-10', isDeleted: true });
    Object.assign(records[1], { changed: '2026-01-10' });
    const { status } = await convert(folder, `${site.url}/oai?verb=ListRecords&from=2026-01-01`, '--prune');
    expect([status, folder.list('out/datacite')]).toEqual([0, ['r2.xml', 'r3.xml']]);
  });

  it('still prunes a record that vanishes after a harvest since a date has seen it', async () => {
    const [records, folder] = [someRecords(2), workspace()];
    const site = await serve(oaiPmh(records));
    await convert(folder, `${site.url}/oai`);
    records[1].changed = '2026-01-10';
    await convert(folder, `${site.url}/oai?verb=ListRecords&from=2026-01-01`);
    records.pop();
    await convert(folder, `${site.url}/oai`, '--prune');
    expect(folder.list('out/datacite')).toEqual(['r1.xml']);
  });

  it('converts a record once that is in two sets', async () => {
    const [site, folder] = [await serve(oaiPmh(someRecords(2))), workspace()];
    await convert(folder, ...['a', 'b'].map((set) => `${site.url}/oai?verb=ListRecords&set=${set}`));
    expect(folder.list('out/datacite')).toEqual(['r1.xml', 'r2.xml']);
  });
});

describe('passwords', () => {
  it('do not follow a redirect to another server', async () => {
    const other = await serve(() => isoRecord());
    const site = await serve(status(302, { location: other.url }));
    await harvest(site.url.replace('//', '//ada:s3cret@'));
    const sent = [site, other].map(({ requests }) => requests[0].headers.authorization);
    expect(sent).toEqual([`Basic ${btoa('ada:s3cret')}`, undefined]);
  });

  it('follow a move to https, and never a move from it', () => {
    const [plain, secure] = [new URL('http://example.org/a'), new URL('https://example.org/b')];
    expect([isSameServer(plain, secure), isSameServer(secure, plain)]).toEqual([true, false]);
  });

  it('in a query are sent but not shown', async () => {
    const site = await serve(csw(someRecords(3)));
    site.fail(({ query }) => query.api_key !== 's3cret', status(403), Infinity);
    const documents = await harvest(`${site.url}/?service=CSW&api_key=s3cret`);
    expect(namesOf(documents)).toEqual(['r1', 'r2', 'r3']);
    expect(documents.map(({ source, home, harvest }) => [source, home, harvest]).join()).not.toContain('s3cret');
  });

  it.each([
    'https://ada:s3/cret@example.org/a',
    'https://ada:123/s3cret@example.org/a',
    'https://ada:s3@cr#et@example.org/a',
    'ftp://ada:s3cret@example.org/a',
  ])('are not shown for %s, which is refused', (input) => {
    expect(() => parseAddress(input)).toThrow(/not a valid address|Only http/);
    expect(shown(input)).toMatch(/^\w+:\/\/example\.org\/a$/);
  });
});
