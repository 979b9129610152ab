import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, renameSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { describe, expect, test } from 'vitest';
import { BIN, isowalk, SAMPLE_SETTINGS, workspace } from '../support/cli.js';
import { rulesOf } from '../support/convert.js';
import { isoRecord, nest, text } from '../support/records.js';

const titled = (id, title = id) => isoRecord({ id, title: text('title', title) });
const run = (folder, input, ...flags) =>
  isowalk([
    'convert',
    folder.path(input),
    '--to=medin',
    '--config',
    SAMPLE_SETTINGS,
    '--out',
    folder.path('out'),
    ...flags,
  ]);
const outputs = (folder) => folder.list('out').filter((file) => file.endsWith('.xml'));
const everything = (folder) => folder.list('out').map((file) => [file, folder.read(`out/${file}`)]);

async function converted(input = 'in') {
  const folder = workspace({
    'in/a.xml': titled('a'),
    'in/share/2024/b.xml': titled('b'),
    'in/share/c.xml': titled('c'),
  });
  await run(folder, input);
  return folder;
}
const ALL = ['medin/a.xml', 'medin/b.xml', 'medin/c.xml'];

function unmount(folder, path) {
  folder.remove(path);
  mkdirSync(folder.path(path));
}

describe('a subfolder that held records', () => {
  test('is a missing input while it is empty, and is pruned once it is removed', async () => {
    const folder = await converted();
    unmount(folder, 'in/share');
    const { status, stdout } = await run(folder, 'in', '--prune', '--fail-on', 'unreadable');
    expect([status, outputs(folder)]).toEqual([1, ALL]);
    expect(stdout).toMatch(/share: It held 2 records and now has none/);
    folder.remove('in/share');
    expect([(await run(folder, 'in', '--prune')).status, outputs(folder)]).toEqual([0, ['medin/a.xml']]);
  });

  test('is not missed if its records have moved', async () => {
    const folder = await converted();
    unmount(folder, 'in/share/2024');
    folder.write('in/b.xml', titled('b'));
    expect([(await run(folder, 'in', '--prune')).status, outputs(folder)]).toEqual([0, ALL]);
  });

  test('keeps its outputs in a run that does not name it', async () => {
    const folder = await converted();
    unmount(folder, 'in/share');
    expect((await run(folder, 'in/a.xml', '--prune')).stderr).toContain('Kept 2 records from folders that are empty');
    expect(outputs(folder)).toEqual(ALL);
  });
});

describe('--prune keeps records', () => {
  test('from a drive that has vanished, in a run over another', async () => {
    const folder = await converted();
    folder.remove('in');
    folder.write('other/a.xml', titled('a'));
    expect((await run(folder, 'other', '--prune')).stderr).toContain('Kept 2 records from folders that are');
    expect(outputs(folder)).toEqual(ALL);
  });

  test('that a run does not name after the output folder has moved', async () => {
    const folder = await converted();
    mkdirSync(folder.path('www'));
    renameSync(folder.path('out'), folder.path('www/out'));
    await run(folder, 'in/share', '--prune', '--out', folder.path('www/out'));
    expect(folder.list('www/out/medin')).toEqual(['a.xml', 'b.xml', 'c.xml', 'index.html']);
  });

  test('of an export that has come out empty', async () => {
    const folder = await converted();
    folder.write('in/a.xml', nest('GetRecordsResponse/SearchResults'));
    expect([(await run(folder, 'in', '--prune')).status, outputs(folder)]).toEqual([1, ALL]);
  });

  test.skipIf(process.platform === 'win32')('that came through a pipe, which is read only once', async () => {
    const folder = workspace();
    execFileSync('mkfifo', [folder.path('pipe')]);
    for (const id of 'abc')
      await Promise.all([run(folder, 'pipe', '--prune'), writeFile(folder.path('pipe'), titled(id))]);
    expect(outputs(folder)).toEqual(ALL);
  });
});

test('a record that the next export lacks can be pruned once the last export is removed', async () => {
  const folder = await converted();
  renameSync(folder.path('in'), folder.path('next'));
  folder.remove('next/share/c.xml');
  await run(folder, 'next');
  await run(folder, 'next', '--prune');
  expect(outputs(folder)).toEqual(['medin/a.xml', 'medin/b.xml']);
});

test('--dry-run lists the changes and makes none', async () => {
  const folder = await converted();
  const before = everything(folder);
  folder.write('in/a.xml', titled('a', 'Better'));
  folder.write('in/d.xml', titled('d'));
  folder.remove('in/share/c.xml');
  const { stdout } = await run(folder, 'in', '--prune', '--dry-run');
  expect(stdout.match(/Would .*/g)).toEqual([
    'Would add medin/d.xml',
    'Would change medin/a.xml',
    'Would remove medin/c.xml',
  ]);
  expect(everything(folder)).toEqual(before);

  folder.remove('out');
  await run(folder, 'in', '--dry-run');
  expect(existsSync(folder.path('out'))).toBe(false);
});

test('--max-prune removes all or nothing, and a refusal fails the job', async () => {
  const folder = await converted();
  folder.remove('in/share');
  const refused = await run(folder, 'in', '--prune', '--max-prune=1', '--fail-on=unreadable');
  expect([refused.status, outputs(folder)]).toEqual([1, ALL]);
  expect([(await run(folder, 'in', '--prune', '--max-prune=2')).status, outputs(folder)]).toEqual([0, ['medin/a.xml']]);
  expect((await run(folder, 'in', '--max-prune=2')).status).toBe(2);
});

describe('a record that has moved', () => {
  test('to the next export replaces its output', async () => {
    const folder = await converted();
    folder.write('next/1.xml', titled('a', 'Newer'));
    await run(folder, 'next');
    expect([outputs(folder), folder.read('out/medin/a.xml')]).toEqual([ALL, expect.stringContaining('Newer')]);
  });

  test('into the file of another keeps its name', async () => {
    const folder = await converted();
    folder.write('in/a.xml', titled('c'));
    folder.write('in/share/c.xml', titled('a'));
    expect([(await run(folder, 'in')).status, outputs(folder)]).toEqual([0, ALL]);
  });
});

test('of two records with one identifier, the one that is served stays so until it goes', async () => {
  const folder = await converted();
  folder.write('in/0.xml', titled('a', 'Newcomer'));
  const titles = () =>
    folder
      .read('out/medin/index.html')
      .match(/(?<=<\/a> )\w+/g)
      .sort();
  for (const _ of ['first run', 'second run']) {
    expect([(await run(folder, 'in')).status, titles()], _).toEqual([1, ['a', 'b', 'c']]);
    const { medin } = folder.jsonLines('out/report.jsonl')[0].targets;
    expect([medin.status, rulesOf(medin)[0]]).toEqual(['incomplete', 'duplicate-id']);
  }
  folder.remove('in/a.xml');
  expect([(await run(folder, 'in')).status, titles()]).toEqual([0, ['Newcomer', 'b', 'c']]);
});

test.each([
  ['', 1],
  [undefined, 0],
])('with the lineage %j, an audit into a closed pipe has the status %i', async (lineage, status) => {
  const folder = workspace({ 'a.xml': titled('a'), 'b.xml': isoRecord({ id: 'b', lineage }) });
  const args = ['audit', folder.path(), '--to=medin', '--format=jsonl', '--config', SAMPLE_SETTINGS];
  const child = spawn(process.execPath, [BIN, ...args], { stdio: ['ignore', 'pipe', 'ignore'] });
  child.stdout.destroy();
  expect(await once(child, 'exit')).toEqual([status, null]);
});
