import { describe, expect, it } from 'vitest';
import { linksIn } from '../../src/jobs/harvest/html-links.ts';
import { isoRecord } from '../support/records.js';
import { harvest, namesOf, webFolder } from './catalogues.js';
import { PASSING_FAULTS, serve, status } from './server.js';

const folderOf = (...paths) => serve(webFolder(Object.fromEntries(paths.map((path) => [path, isoRecord()]))));
const to =
  (path) =>
  ({ url }) =>
    url.pathname === path;

describe('listing', () => {
  it('reads the folder and those below it, in order, and nothing else', async () => {
    const site = await folderOf('/waf/b.xml', '/waf/a #1.XML', '/waf/old/c.json', '/waf/notes.txt', '/other/d.xml');
    const documents = await harvest(`${site.url}/waf`);
    const files = ['/waf/a%20%231.XML', '/waf/b.xml', '/waf/old/c.json'];
    expect(documents).toMatchObject(files.map((file) => ({ home: site.url + file, harvest: `${site.url}/waf` })));
    const asked = site.requests.map(({ url }) => url.pathname + url.search);
    expect(asked.sort()).toEqual(['/waf', '/waf/', '/waf/old/', ...files].sort());
  });

  it('keeps the order of many files, however their replies arrive', async () => {
    const names = Array.from({ length: 30 }, (_, index) => `${index + 10}.xml`);
    const site = await folderOf(...names.map((name) => `/${name}`));
    site.fail(to('/11.xml'), status(500, {}), 3);
    expect(namesOf(await harvest(site.url))).toEqual(names);
  });

  it('follows an index over several pages, one of them empty', async () => {
    const pages = [
      '<ul><a href=a.xml>a</a><a rel="next" href="?page=1">more</a>',
      '<html><link rel=next href="?page=2">',
      '<ul><a href=b.xml>b</a><a href=a.xml>a</a><a rel="next" href="./">first</a>',
    ];
    const site = await serve(({ url, query }) => (url.pathname === '/' ? pages[query.page ?? 0] : isoRecord()));
    expect(namesOf(await harvest(site.url))).toEqual(['a.xml', 'b.xml']);
  });

  it('fails on a page with no records, and follows no link to another server', async () => {
    const other = await folderOf('/a.xml');
    const site = await serve(() => `<html><a href="${other.url}/a.xml">a</a></html>`);
    expect(namesOf(await harvest(site.url))).toEqual([
      expect.stringMatching(/no links to .*1 link to files on other servers/),
    ]);
    expect(other.requests).toEqual([]);
  });

  it.each([
    ['holds itself', () => '<a href="loop/">loop</a>', '10 folders deep'],
    ['pages for ever', (count) => `<a rel=next href="?page=${count}">more</a>`, '2,000 index pages'],
  ])('stops at a folder that %s', async (_, link, message) => {
    const site = await serve(() => `<html>${link(site.requests.length)}`);
    expect(namesOf(await harvest(site.url))[0]).toContain(message);
  });

  it('finds links however they are written', () => {
    const html = `<!-- <a href="old.xml"> --><script>"<a href='code.xml'>"</script><base href="/waf/">
      <A class=x HREF='a.xml#top'><a data-href="no.xml" href=b.xml><a href="R&amp;D&#233;&#x41;.xml"><a name=top>`;
    const paths = linksIn(html, new URL('https://example.org/')).map(({ url }) => url.pathname + url.hash);
    expect(paths).toEqual(['/waf/a.xml', '/waf/b.xml', '/waf/R&D%C3%A9A.xml']);
  });
});

describe.each(PASSING_FAULTS)('after %s', (_, fault, message) => {
  it.each([
    ['/a.xml', [expect.stringContaining(message), 'b.xml']],
    ['/old/', [expect.stringContaining(message), 'a.xml']],
    ['/', [expect.stringContaining(message)]],
  ])('%s is fetched again, or reported while the rest go on', async (path, names) => {
    const site = await folderOf('/a.xml', '/old/b.xml');
    site.fail(to(path), fault, 2);
    expect(namesOf(await harvest(site.url))).toEqual(['a.xml', 'b.xml']);
    site.fail(to(path), fault, Infinity);
    expect(namesOf(await harvest(site.url))).toEqual(names);
  });
});
