import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { isowalk, SAMPLE_SETTINGS, workspace } from '../support/cli.js';
import { csw, cswRecord, oaiPmh, recordsApi, recordsNamed, someRecords, webFolder } from './catalogues.js';
import { always, serve, status } from './server.js';

const convert = (folder, url, to, ...flags) =>
  isowalk(['convert', url, '--config', SAMPLE_SETTINGS, '--to', to, '--out', folder.path('out'), ...flags], {
    env: { ISOWALK_RETRIES: '0' },
  });
const prune = (folder, url) => convert(folder, url, 'oai_dc', '--prune');
const served = (folder) => folder.list('out/oai_dc').map((file) => file.replace('.xml', ''));
const asFolder = (records) => (request) =>
  webFolder(Object.fromEntries(records.map(({ id, xml }) => [`/records/${id}.xml`, xml])))(request);

describe.each([
  ['CSW', csw, '/csw?service=CSW', ({ query }) => query.request === 'GetRecords'],
  ['OAI-PMH', oaiPmh, '/oai?metadataPrefix=gemini', ({ query }) => query.verb === 'ListRecords'],
  ['OGC API - Records', recordsApi, '/items', ({ url }) => url.pathname === '/items'],
  ['a web folder', asFolder, '/records/', ({ url }) => url.pathname === '/records/'],
])('pruning after a harvest of %s', (_, standIn, path, isList) => {
  async function harvested() {
    const [records, folder] = [someRecords(4), workspace()];
    const site = await serve(standIn(records));
    await prune(folder, site.url + path);
    return { records, folder, site, again: () => prune(folder, site.url + path) };
  }

  it('keeps and reports a record that a capped list leaves out', async () => {
    const { records, folder, site, again } = await harvested();
    records.pop();
    site.fail(isList, standIn(records.slice(0, 2)), Infinity);
    expect((await again()).stderr).toMatch(/Kept \S+r3\S*\. It is no longer listed, but the server still has it/);
    expect(served(folder)).toEqual(['r1', 'r2', 'r3']);
  });

  it('keeps a record whose absence the server will not confirm', async () => {
    const { records, folder, site, again } = await harvested();
    records.pop();
    site.fail(({ url }) => url.href.includes('r4'), status(403), Infinity);
    expect((await again()).stderr).toContain('could not be confirmed');
    expect(served(folder)).toHaveLength(4);
  });

  it('never loses or doubles a live record, whatever happens in mid-list', async () => {
    const change = fc.tuple(fc.constantFrom('add', 'edit', 'delete', 'rest'), fc.nat());
    const nights = fc.array(fc.array(change, { maxLength: 5, size: 'max' }), { minLength: 3, maxLength: 3 });
    const property = fc.asyncProperty(nights, async (history) => {
      const { records, folder, site, again } = await harvested();
      let [pending, added] = [[], 4];
      site.fail(
        (request) => isList(request) && pending.length > 0,
        (request, answer) => {
          const [kind, number] = pending.shift();
          const place = number % records.length;
          if (kind === 'add') records.splice(place, 0, ...recordsNamed(`r${(added += 1)}`));
          if (kind === 'delete' && records.length > 1) records.splice(place, 1);
          // Catalogues list in order of change, so an edited record goes to the end.
          if (kind === 'edit')
            records.push(
              ...records.splice(place, 1).map(({ id, xml }) => ({ id, xml: xml.replace('Snow', 'More Snow') })),
            );
          return answer(request);
        },
        Infinity,
      );
      const live = () => records.map(({ id }) => id).sort();

      for (const changes of history) {
        const before = served(folder);
        pending = [...changes];
        await again();
        expect(served(folder)).toEqual(expect.arrayContaining(before.filter((id) => live().includes(id))));
        expect(served(folder).filter((name) => name.includes('~'))).toEqual([]);
      }
      pending = [];
      expect([(await again()).status, served(folder)]).toEqual([0, live()]);
    });
    await fc.assert(property, { seed: 14, numRuns: Number(process.env.PROPERTY_RUNS ?? 4) });
  });
});

it('a subfolder on the web that is listed but empty confirms no absence', async () => {
  const [[a, b], folder] = [someRecords(2), workspace()];
  const files = { '/waf/r1.xml': a.xml, '/waf/share/r2.xml': b.xml, '/waf/share/README': 'Mounted here.' };
  const site = await serve(webFolder(files));
  await prune(folder, `${site.url}/waf/`);
  delete files['/waf/share/r2.xml'];
  expect((await prune(folder, `${site.url}/waf/`)).stderr).toContain('may not be mounted');
  expect(served(folder)).toEqual(['r1', 'r2']);
  delete files['/waf/share/README'];
  await prune(folder, `${site.url}/waf/`);
  expect(served(folder)).toEqual(['r1']);
});

it('a server that denies having any record confirms no absence', async () => {
  const [records, folder] = [someRecords(3), workspace()];
  const site = await serve(csw(records));
  await prune(folder, `${site.url}?service=CSW`);
  records.pop();
  site.fail(
    ({ query }) => query.id,
    () => cswRecord(),
    Infinity,
  );
  expect((await prune(folder, `${site.url}?service=CSW`)).stderr).toContain('also denies');
  expect(served(folder)).toHaveLength(3);
});

it('a failed harvest leaves the questions, and fails a job that forgives incomplete records', async () => {
  const records = someRecords(2).map(({ id, xml }) => ({ id, xml: xml.replace(/<lineage>[^]*<\/lineage>/, '') }));
  const [site, folder] = [await serve(csw(records)), workspace()];
  const run = () => convert(folder, `${site.url}?service=CSW`, 'medin', '--fail-on', 'unreadable');
  expect((await run()).status).toBe(0);
  const sheet = folder.read('out/worksheet.csv');
  site.fail(always, status(503), Infinity);
  expect([(await run()).status, folder.read('out/worksheet.csv')]).toEqual([1, sheet]);
  expect(sheet).toContain('lineage');
});
