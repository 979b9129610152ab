import { expect, it } from 'vitest';
import { harvest, namesOf, recordsApi, recordsNamed, someRecords } from './catalogues.js';
import { serve } from './server.js';

const fetched = ({ requests }) =>
  requests.map(({ url }) => url.pathname + url.search).filter((path) => /a%2F1/.test(path));

it('pages through the items, although the server names itself by another address', async () => {
  const inside = await serve(() => '');
  const site = await serve(recordsApi(someRecords(5), { origin: inside.url }));
  const documents = await harvest(`${site.url}/items?limit=2`);
  expect(namesOf(documents)).toEqual(['r1', 'r2', 'r3', 'r4', 'r5']);
  expect(inside.requests).toEqual([]);
  expect(documents[4]).toMatchObject({ home: `${site.url}/items#r5`, harvest: `${site.url}/items` });
});

it.each([
  [[{ type: 'application/xml', href: '/iso/a%2F1' }], '/iso/a%2F1'],
  [
    [
      { type: 'text/xml', href: '/dc/a%2F1' },
      { type: 'application/vnd.iso.19139+xml', href: '/iso/a%2F1' },
    ],
    '/iso/a%2F1',
  ],
  [
    [
      { type: 'text/html', href: '/iso/a%2F1' },
      { type: 'application/rdf+xml', href: '/rdf/a%2F1' },
    ],
    '/items/a%2F1?f=xml',
  ],
  [[{ type: 'application/xml', href: 'mailto:ada@example.org' }], '/items/a%2F1?f=xml'],
])('of the links %j it takes %s', async (links, path) => {
  const linksOf = () => links.map((link) => ({ rel: 'alternate', ...link }));
  const site = await serve(recordsApi(recordsNamed('a/1'), { linksOf }));
  const [{ content }] = await harvest(`${site.url}/items`);
  expect([fetched(site), content.bytes.toString()]).toEqual([[path], expect.stringContaining('MD_Metadata')]);
});

it('passes a filter on, and then does not claim to list everything', async () => {
  const site = await serve(recordsApi(someRecords(1)));
  expect(await harvest(`${site.url}/items?q=ice`)).toMatchObject([
    { home: `${site.url}/items#r1`, harvest: undefined },
  ]);
  expect(site.requests[0].query).toEqual({ q: 'ice' });
});

it('is incomplete if a later page is not a list', async () => {
  const site = await serve(recordsApi(someRecords(3)));
  site.fail(
    ({ query }) => query.offset,
    () => '{}',
  );
  expect(namesOf(await harvest(`${site.url}/items`))).toEqual([
    'r1',
    'r2',
    expect.stringContaining('not a list of items'),
  ]);
});
