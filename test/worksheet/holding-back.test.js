import { renameSync } from 'node:fs';
import { expect, test } from 'vitest';
import { catalogue } from './support.js';

const sheet = (...rows) => ['record,file,field,answer', ...rows].join('\n');

test('a no to publish follows its record through a rename, until the new file has a yes', async () => {
  const folder = catalogue({ a: {} });
  folder.write('out/worksheet.csv', sheet('a,a.xml,publish,no'));
  renameSync(folder.path('in/a.xml'), folder.path('in/b.xml'));
  await folder.run();
  expect(folder.statuses()).toEqual({ a: 'incomplete' });

  folder.write('out/worksheet.csv', sheet('a,a.xml,publish,no', 'a,b.xml,publish,yes'));
  await folder.run();
  expect(folder.statuses()).toEqual({ a: 'ready' });
});

test('a run names an answer that has gone from the worksheet, once', async () => {
  const folder = catalogue({ a: {} });
  folder.write('out/worksheet.csv', sheet('a,,publish,no'));
  await folder.run();
  folder.write('out/worksheet.csv', sheet());
  expect((await folder.run()).stderr).toContain('no longer answers publish for "a"');
  expect((await folder.run()).stderr).not.toContain('no longer');
});

test("a run names a held record's outputs in the targets that it leaves alone", async () => {
  const folder = catalogue({ a: {}, b: {} });
  await folder.run('--to', 'dcat');
  folder.write('out/worksheet.csv', sheet('a,,publish,no'));
  const { stderr } = await folder.run();
  expect(stderr.match(/\S+(?= is not for publication)/g)).toEqual(['dcat/a.ttl']);
});
