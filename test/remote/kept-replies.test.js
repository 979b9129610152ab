import { expect, it } from 'vitest';
import { isowalk, workspace } from '../support/cli.js';
import { isoRecord, text } from '../support/records.js';
import { webFolder } from './catalogues.js';
import { serve } from './server.js';

const dayOf = (version) => new Date(Date.UTC(2020, 0, version)).toUTCString();

it.each([
  ['ETag', (version) => ({ etag: `"${version}"` }), (asked, { etag }) => asked['if-none-match'] === etag],
  [
    'Last-Modified',
    (version) => ({ 'last-modified': dayOf(version) }),
    (asked, headers) => Date.parse(asked['if-modified-since']) >= Date.parse(headers['last-modified']),
  ],
])('with %s, a record is sent again only if it has changed or its copy is lost', async (_, headersOf, isUnchanged) => {
  let [version, sent] = [5, 0];
  const site = await serve((request) => {
    const headers = headersOf(version);
    if (request.url.pathname === '/') return webFolder({ '/a.xml': '' })(request);
    if (isUnchanged(request.headers, headers)) return { status: 304, headers };
    sent += 1;
    return { headers, body: isoRecord({ id: 'a', title: text('title', `Version ${version}`) }) };
  });
  const folder = workspace();
  async function harvest(...flags) {
    sent = 0;
    await isowalk(['convert', `${site.url}/`, '--to=oai_dc', '--out', folder.path('out'), ...flags]);
    expect(folder.read('out/oai_dc/a.xml')).toContain(`Version ${version}`);
    return sent;
  }

  expect([await harvest(), await harvest(), await harvest('--fresh')]).toEqual([1, 0, 1]);
  // The second is a return to a backup.
  for (version of [6, 4]) expect([await harvest(), await harvest()]).toEqual([1, 0]);
  folder.write(`out/.isowalk/fetched/${folder.list('out/.isowalk/fetched')[0]}`, 'damaged');
  expect(await harvest()).toBe(1);
});
