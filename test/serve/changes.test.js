import { utimesSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Manifest } from '../../src/jobs/folder/manifest.ts';
import { isoRecord, text } from '../support/records.js';
import { converted, idsOf, serving } from './support.js';

const LIST = 'verb=ListRecords&metadataPrefix=iso';
const DELETED = '//header[@status = "deleted"]/identifier';

test('after a convert, a harvest from the last visit gives only what changed, came or went', async () => {
  const names = ['edited', 'pruned', 'same', 'spoilt'];
  const folder = await converted(names);
  for (const name of names) utimesSync(folder.path(`out/medin/${name}.xml`), 0, new Date('2020-01-01'));
  const { oai, get } = await serving(folder);
  const [lastVisit] = (await oai(LIST)).at('//responseDate');

  folder.write('in/edited.xml', isoRecord({ id: 'edited', title: text('title', 'A new title') }));
  folder.write('in/new.xml', isoRecord({ id: 'new' }));
  folder.write('in/spoilt.xml', isoRecord({ id: 'spoilt', abstract: '' }));
  folder.write('in/never-ready.xml', isoRecord({ id: 'never-ready', abstract: '' }));
  folder.remove('in/pruned.xml');
  await folder.convert();

  const { ids, at } = await oai(`${LIST}&from=${lastVisit}`);
  expect(ids).toEqual(idsOf('edited', 'new', 'pruned', 'spoilt'));
  expect(at(DELETED)).toEqual(idsOf('pruned', 'spoilt'));
  expect(at('//record[metadata]/header/identifier')).toEqual(idsOf('edited', 'new'));
  expect((await get('/medin/')).text.match(/(?<=href=")[^"]+/g)).toEqual(['edited.xml', 'new.xml', 'same.xml']);

  const spoilt = 'verb=GetRecord&identifier=oai:test:spoilt&metadataPrefix=oai_dc';
  expect((await oai(spoilt)).at(DELETED)).toEqual(idsOf('spoilt'));
  folder.write('in/spoilt.xml', isoRecord({ id: 'spoilt' }));
  await folder.convert();
  expect((await oai(spoilt)).at('//dc/title')).toEqual(['Snow depth at Skua Camp']);
});

test('a token outlives a convert and a restart, and neither skips nor repeats a record', async () => {
  const folder = await converted(['b', 'c', 'd']);
  const first = await (await serving(folder, { pageSize: 2 })).oai(LIST);
  for (const id of ['a', 'e', 'f']) folder.write(`in/${id}.xml`, isoRecord({ id }));
  folder.remove('in/c.xml');
  await folder.convert();

  const { oai } = await serving(folder, { pageSize: 2 });
  const second = await oai({ verb: 'ListRecords', resumptionToken: first.token });
  const third = await oai({ verb: 'ListRecords', resumptionToken: second.token });
  expect([first.ids, second.ids, third.ids]).toEqual([idsOf('b', 'c'), idsOf('d', 'e'), idsOf('f')]);
  expect([second, third].flatMap(({ at }) => at('//@completeListSize'))).toEqual(['5', '5']);

  const renamed = await serving(folder, { isoPrefix: 'other' });
  expect((await renamed.oai({ verb: 'ListRecords', resumptionToken: first.token })).error).toBe('badResumptionToken');
});

test('a withdrawal shows before the run that made it ends, even if the file is still there', async () => {
  const folder = await converted(['a', 'b']);
  const { oai, get } = await serving(folder);
  const manifest = new Manifest(folder.path('out'));
  const medin = { status: 'incomplete', extension: 'xml', withdrawnAt: '2025-06-01T12:00:00.250Z' };
  manifest.set({ ...manifest.get('a'), outputs: { medin } });

  expect((await oai(LIST)).at('//header[@status]/*')).toEqual(['oai:test:a', '2025-06-01T12:00:00Z']);
  expect((await get('/medin/a.xml')).status).toBe(404);
});

test('without a manifest or an index page, the files are served all the same', async () => {
  const folder = await converted(['a', 'b']);
  folder.remove('out/.isowalk');
  folder.remove('out/medin/index.html');
  const { oai, get } = await serving(folder);
  expect((await oai(LIST)).ids).toEqual(idsOf('a', 'b'));
  expect((await get('/medin/')).text).toContain('href="b.xml"');

  folder.remove('out/medin/a.xml');
  folder.remove('out/medin/b.xml');
  expect((await oai(LIST)).error).toBe('noRecordsMatch');
  expect((await oai('verb=Identify')).at('//earliestDatestamp')).toEqual(['1970-01-01T00:00:00Z']);
});

test.each([
  ['is gone', (folder) => folder.remove('out'), /no such file or folder/],
  ['has a damaged manifest', (folder) => folder.write('out/.isowalk/manifest.jsonl', '{'), /manifest\.jsonl:1/],
])('while the folder %s, harvesters are told to come back, not that it is empty', async (_, spoil, warning) => {
  const folder = await converted(['a']);
  const { get, oai, warnings } = await serving(folder);
  spoil(folder);
  const { status, headers, text: body } = await get(`/oai?${LIST}`);
  expect([status, headers['retry-after']]).toEqual([503, '60']);
  expect(body).not.toContain(folder.path());
  expect(warnings).toEqual([expect.stringMatching(warning)]);

  folder.write('out/placeholder', '');
  folder.remove('out');
  await folder.convert();
  expect((await oai(LIST)).ids).toEqual(idsOf('a'));
});
