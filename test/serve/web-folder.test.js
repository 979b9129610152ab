import { renameSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { isoRecord, text } from '../support/records.js';
import { converted, idsOf, serving } from './support.js';

test('the index links to each ready record, which is served byte for byte', async () => {
  const folder = await converted(['a']);
  folder.write('in/b.xml', isoRecord({ id: 'b', title: text('title', '<b>Ice</b> & snow') }));
  await folder.convert();
  const { get } = await serving(folder);
  expect((await get('/')).text).toContain('href="medin/"');
  expect((await get('/medin')).headers.location).toBe('./medin/');
  for (const path of ['/medin/', '/medin/index.html?sort=name'])
    expect((await get(path)).text).toContain('<a href="b.xml">b.xml</a> &#60;b&#62;Ice&#60;/b&#62; &#38; snow');

  const { text: body, headers } = await get('/medin/b.xml');
  expect([body, headers['content-type']]).toEqual([folder.read('out/medin/b.xml'), 'application/xml']);
  const head = await get('/medin/b.xml', { method: 'HEAD' });
  expect([head.text, head.headers['content-length']]).toEqual(['', headers['content-length']]);
  expect(await get('/medin/b.xml', { method: 'DELETE' })).toMatchObject({
    status: 405,
    headers: { allow: 'GET, HEAD' },
  });
});

test('a file is sent again only if it has changed', async () => {
  const folder = await converted(['a']);
  const { get } = await serving(folder);
  const statusWith = async (headers) => (await get('/medin/a.xml', { headers })).status;
  const { etag, 'last-modified': modified } = (await get('/medin/a.xml')).headers;
  expect(await statusWith({ 'if-none-match': etag })).toBe(304);
  expect(await statusWith({ 'if-modified-since': modified })).toBe(304);
  expect(await statusWith({ 'if-modified-since': new Date(0).toUTCString() })).toBe(200);
  folder.write('out/medin/a.xml', isoRecord());
  expect(await statusWith({ 'if-none-match': etag, 'if-modified-since': modified })).toBe(200);
});

test('nothing else in the folder is served', async () => {
  const folder = await converted(['a']);
  for (const file of ['incomplete/medin/b.xml', 'medin/notes.txt', 'medin/.hidden.xml', 'medin/old.xml/c.xml'])
    folder.write(`out/${file}`, isoRecord());
  const { get } = await serving(folder);
  const paths = `/report.jsonl /.isowalk/manifest.jsonl /incomplete/medin/b.xml /medin/notes.txt /medin/.hidden.xml
    /medin/old.xml /medin/old.xml/c.xml /medin/../incomplete/medin/b.xml /medin/..%2Fincomplete%2Fmedin%2Fb.xml
    /medin/..\\report.jsonl /medin/a.xml%00 /medin/%E0%A4%A.xml //medin/a.xml`.split(/\s+/);
  for (const path of [...paths, `/medin/${'%C3%A9'.repeat(200)}.xml`])
    expect([path, (await get(path)).status]).toEqual([path, 404]);
});

test.skipIf(process.platform === 'win32')('links are not followed', async () => {
  const folder = await converted(['a']);
  symlinkSync(folder.path('in/a.xml'), folder.path('out/medin/link.xml'));
  const { get, oai, warnings } = await serving(folder);
  expect((await get('/medin/link.xml')).status).toBe(404);
  expect((await get('/medin/')).text).not.toContain('link.xml');
  expect((await oai('verb=ListRecords&metadataPrefix=iso')).ids).toEqual(idsOf('a'));

  renameSync(folder.path('out/medin'), folder.path('moved'));
  symlinkSync(folder.path('in'), folder.path('out/medin'));
  expect((await get('/medin/a.xml')).status).toBe(503);
  expect(warnings).toEqual([expect.stringContaining('It is a link')]);
});
