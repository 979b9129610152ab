import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, renameSync, statSync, symlinkSync, utimesSync } from 'node:fs';
import { hostname } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { readManifest } from '../../src/jobs/folder/manifest.ts';
import { BIN, isowalk, SAMPLE_SETTINGS, workspace } from '../support/cli.js';
import { rulesOf, xpathOf } from '../support/convert.js';
import { bare, isoRecord, nest, text } from '../support/records.js';

const argsFor = (folder, out, to = 'medin') => [
  'convert',
  folder.path('in'),
  '--to',
  to,
  '--config',
  SAMPLE_SETTINGS,
  '--out',
  folder.path(out),
];
const run = (folder, ...flags) => isowalk([...argsFor(folder, 'out'), ...flags]);
const results = (folder) => folder.jsonLines('out/report.jsonl').map(({ targets }) => targets.medin);
const outputs = (folder) => folder.list('out').filter((file) => file.endsWith('.xml'));
const contents = (folder, out) =>
  Object.fromEntries(folder.list(out).map((file) => [file, folder.read(`${out}/${file}`)]));
const many = (count) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, n) => [
      `in/${n}.xml`,
      isoRecord({ id: `r${n % (count - 2)}`, lineage: n % 5 ? undefined : '' }),
    ]),
  );

test('ready, incomplete and unreadable records each go their own way', async () => {
  const folder = workspace({
    'in/a.XML': isoRecord({ id: 'a' }),
    'in/cut.xml': isoRecord().slice(0, 900),
    'in/deep/b.xml': isoRecord({ id: 'b', lineage: '' }),
    'in/notes.txt': 'x',
    'in/.hidden.xml': 'x',
  });
  const { status, stdout } = await run(folder);
  expect(status).toBe(1);
  expect(outputs(folder)).toEqual(['incomplete/medin/b.xml', 'medin/a.xml']);
  expect(folder.jsonLines('out/report.jsonl')).toMatchObject([
    { format: 1, id: 'a', error: null, targets: { medin: { status: 'ready', file: 'medin/a.xml' } } },
    { id: null, error: expect.stringMatching(/cut.xml:\d+:\d+: .*cut short/), targets: {} },
    { targets: { medin: { status: 'incomplete', file: 'incomplete/medin/b.xml' } } },
  ]);
  expect(stdout).toMatch(/Could not be read\n.*cut.xml[^]*To fix\n.*statement of lineage[^]*deep\/b.xml/);
});

test('the index page lists only ready records, and a title stays text', async () => {
  const folder = workspace({
    'in/a.xml': isoRecord({ id: 'a', title: text('title', '<script>') }),
    'in/b.xml': isoRecord({ id: 'b', lineage: '' }),
  });
  await run(folder);
  expect(folder.read('out/medin/index.html').match(/<li>.*/g)).toEqual([
    '<li><a href="a.xml">a.xml</a> &#60;script&#62;</li>',
  ]);
});

test('a run reads neither its own output nor round a circle of links', async () => {
  const folder = workspace({ 'in/a.xml': isoRecord() });
  symlinkSync(folder.path('in'), folder.path('in/again'), 'junction');
  for (const out of ['in/out', 'in/out', 'in/second']) await isowalk(argsFor(folder, out));
  expect(folder.jsonLines('in/second/report.jsonl')).toHaveLength(1);
});

describe('what isowalk did not write', () => {
  test.each(['medin/a.xml', 'medin/index.html', 'report.html'])(
    '%s is not replaced, however often it runs',
    async (file) => {
      const folder = workspace({ 'in/a.xml': isoRecord({ id: 'a' }), [`out/${file}`]: 'mine' });
      const refusal = { status: 2, stderr: expect.stringContaining('isowalk did not write it') };
      expect([await run(folder), await run(folder)]).toMatchObject([refusal, refusal]);
      expect(folder.read(`out/${file}`)).toBe('mine');
    },
  );

  test('an output that was mended by hand and put among the ready ones stays there', async () => {
    const folder = workspace({ 'in/a.xml': isoRecord({ id: 'a', lineage: '' }) });
    await run(folder);
    folder.write('out/medin/a.xml', 'mended');
    await run(folder);
    expect(folder.read('out/medin/a.xml')).toBe('mended');
  });

  test.each(['out', 'out/medin', 'out/medin/a.xml'])('records in %s are refused as inputs', async (input) => {
    const folder = workspace({ 'out/medin/a.xml': isoRecord({ id: 'a' }) });
    expect(await isowalk(argsFor(folder, 'out').with(1, folder.path(input)))).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('both an input and a place for outputs'),
    });
    expect(folder.list('out')).toEqual(['medin/a.xml']);
  });

  test('a name that is plainly for a file does not become a folder', async () => {
    const folder = workspace({ 'in/a.xml': isoRecord() });
    expect((await isowalk(argsFor(folder, 'a-medin.xml'))).stderr).toContain('--out names a folder');
    expect(folder.list()).toEqual(['in/a.xml']);
  });
});

describe('names', () => {
  test('any identifier gives a distinct name inside the folder that Windows allows', async () => {
    const ids = [
      'GB/NERC/BAS/PDC/01103',
      'GB:NERC:BAS:PDC:01103',
      '../x',
      '..',
      'C:\\x',
      'NUL',
      'con.txt',
      'index',
      'end.',
      '南極',
      'x'.repeat(400),
      'Case',
      'case',
    ];
    const folder = workspace(Object.fromEntries(ids.map((id, n) => [`in/${n}.xml`, isoRecord({ id })])));
    await run(folder);
    const files = outputs(folder);
    expect(new Set(files.map((file) => file.toLowerCase())).size).toBe(ids.length);
    expect(files.filter((file) => !/^medin\/(?!(nul|con)\.)[a-z\d][\w~-]{0,120}\.xml$/i.test(file))).toEqual([]);
    expect(readdirSync(folder.path())).toEqual(['in', 'out']);
  });

  test('records that share an identifier are reported, and keep their names as others come', async () => {
    const titled = (title) => isoRecord({ title: text('title', title) });
    const folder = workspace({
      'in/m.xml': titled('M'),
      'in/z.xml': nest('all', bare(titled('Y')), bare(titled('Z'))),
    });
    await run(folder);
    const before = results(folder);
    expect(before.map((result) => rulesOf(result).includes('duplicate-id'))).toEqual([false, true, true]);

    folder.write('in/a.xml', titled('A'));
    await run(folder);
    expect(
      results(folder)
        .slice(1)
        .map(({ file }) => file),
    ).toEqual(before.map(({ file }) => file));
    expect(results(folder).map(({ file }) => xpathOf(folder.read(`out/${file}`))('//citation//title/*')[0])).toEqual([
      'A',
      'M',
      'Y',
      'Z',
    ]);
  });

  test('a renamed file keeps its output', async () => {
    const folder = workspace({ 'in/a.xml': isoRecord() });
    await run(folder);
    renameSync(folder.path('in/a.xml'), folder.path('in/b.xml'));
    await run(folder, '--prune');
    expect(outputs(folder)).toEqual(['medin/test-1.xml']);
  });
});

describe('reruns', () => {
  async function converted() {
    const folder = workspace({ 'in/a.xml': isoRecord({ id: 'a' }), 'in/b.xml': isoRecord({ id: 'b' }) });
    await run(folder);
    return folder;
  }

  test('only a changed output gets a new modification time', async () => {
    const folder = await converted();
    const files = ['medin/a.xml', 'medin/b.xml', 'medin/index.html'].map((file) => folder.path('out', file));
    for (const file of files) utimesSync(file, 1000, 1000);
    folder.write('in/b.xml', isoRecord({ id: 'b', edition: text('edition', '2') }));
    await run(folder);
    expect(files.map((file) => statSync(file).mtimeMs === 1e6)).toEqual([true, false, true]);
  });

  test('a record that is no longer ready leaves the ready folder, and comes back when mended', async () => {
    const folder = await converted();
    folder.write('in/a.xml', isoRecord({ id: 'a', lineage: '' }));
    await run(folder);
    expect([outputs(folder), rulesOf(results(folder)[0]).at(-1)]).toEqual([
      ['incomplete/medin/a.xml', 'medin/b.xml'],
      'withdrawn',
    ]);
    expect(readManifest(folder.path('out'))[0].outputs.medin.withdrawnAt).toMatch(/^\d{4}-/);

    folder.write('in/a.xml', isoRecord({ id: 'a' }));
    await run(folder);
    expect(outputs(folder)).toEqual(['medin/a.xml', 'medin/b.xml']);
  });

  test('a record that cannot be read keeps its last good output, even when pruning', async () => {
    const folder = await converted();
    const good = folder.read('out/medin/a.xml');
    folder.write('in/a.xml', '<cut');
    await run(folder, '--prune');
    expect([folder.read('out/medin/a.xml'), folder.read('out/medin/index.html')]).toEqual([
      good,
      expect.stringContaining('a.xml'),
    ]);
  });

  test("an output whose source is gone is removed only by --prune, and others' files never are", async () => {
    const folder = await converted();
    folder.remove('in/a.xml');
    folder.write('in/b.xml', isoRecord({ id: 'c' }));
    folder.write('out/medin/mine.xml', 'x');
    await run(folder);
    expect(outputs(folder)).toHaveLength(4);
    expect((await run(folder, '--prune')).stderr).toContain('Removed medin/a.xml');
    expect(outputs(folder)).toEqual(['medin/c.xml', 'medin/mine.xml']);
  });

  test('nothing is pruned when an input is missing or empty, or was merely not named', async () => {
    const folder = await converted();
    await isowalk([...argsFor(folder, 'out').with(1, folder.path('in/a.xml')), '--prune']);
    for (const gone of ['in/a.xml', 'in/b.xml']) folder.remove(gone);
    expect(await run(folder, '--prune')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('Nothing was pruned'),
    });
    folder.remove('in');
    await run(folder, '--prune');
    expect(outputs(folder)).toEqual(['medin/a.xml', 'medin/b.xml']);
  });

  test('a record that cannot be read keeps its output when its folder has moved', async () => {
    const folder = await converted();
    renameSync(folder.path('in'), folder.path('moved'));
    folder.write('moved/a.xml', '<cut');
    await isowalk([...argsFor(folder, 'out').with(1, folder.path('moved')), '--prune']);
    expect(outputs(folder)).toEqual(['medin/a.xml', 'medin/b.xml']);
  });

  test('--prune leaves other targets, and their catalogue, to a run that names them', async () => {
    const folder = await converted();
    await isowalk(argsFor(folder, 'out', 'dcat'));
    folder.remove('in/a.xml');
    await run(folder, '--prune');
    expect([outputs(folder), folder.list('out/dcat')]).toEqual([['medin/b.xml'], ['a.ttl', 'b.ttl']]);
    await isowalk([...argsFor(folder, 'out', 'dcat'), '--prune']);
    expect(folder.list('out/dcat')).toEqual(['b.ttl']);
    expect(folder.read('out/catalog.ttl').match(/a dcat:Dataset/g)).toHaveLength(1);
  });

  test('a mistyped input changes nothing', async () => {
    const folder = await converted();
    const before = contents(folder, 'out');
    expect((await isowalk(argsFor(folder, 'out').with(1, folder.path('inn')))).status).toBe(1);
    expect(contents(folder, 'out')).toEqual(before);
  });

  test('a folder that another run holds is refused', async () => {
    const folder = await converted();
    folder.write('out/.isowalk/lock', `${process.pid} ${hostname()}`);
    expect(await run(folder)).toMatchObject({ status: 2, stderr: expect.stringContaining('Another run is writing') });
  });

  test('a folder that cannot be written gets a clear error, and keeps its report', async () => {
    const folder = await converted();
    const report = folder.read('out/report.jsonl');
    folder.remove('out/medin');
    folder.write('out/medin', 'in the way');
    expect(await run(folder)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/a.xml: It cannot be written: part of the path is a file/),
    });
    expect(folder.read('out/report.jsonl')).toBe(report);
  });

  test('a run that is killed, again and again, leaves only whole files, and a rerun finishes it', async () => {
    const folder = workspace(many(20));
    await isowalk(argsFor(folder, 'whole', 'medin,dcat'));
    const whole = contents(folder, 'whole');
    const count = () => (existsSync(folder.path('out/medin')) ? readdirSync(folder.path('out/medin')).length : 0);

    for (const written of [1, 5, 10]) {
      // It waits for standard input after the last record, so it cannot finish before it is killed.
      const args = [BIN, ...argsFor(folder, 'out', 'medin,dcat'), '-'];
      const child = spawn(process.execPath, args, { stdio: ['pipe', 'ignore', 'ignore'] });
      const exit = once(child, 'exit');
      while (count() < written && child.exitCode === null) await sleep(2);
      child.kill('SIGKILL');
      expect(await exit).toEqual([null, 'SIGKILL']);
      expect(whole).toMatchObject(
        Object.fromEntries(Object.entries(contents(folder, 'out')).filter(([file]) => !file.startsWith('.isowalk'))),
      );
    }
    await isowalk(argsFor(folder, 'out', 'medin,dcat'));
    expect(contents(folder, 'out')).toEqual(whole);
  });
});

test('the result does not depend on the number of threads', async () => {
  const folder = workspace({ ...many(40), 'in/cut.xml': '<cut' });
  for (const threads of ['1', '2'])
    await isowalk([...argsFor(folder, threads, 'datacite,medin,dcat'), '--ledger', '--threads', threads]);
  expect(folder.jsonLines('2/report.jsonl')).toHaveLength(41);
  expect(contents(folder, '2')).toEqual(contents(folder, '1'));
});

test.each([[['0/3', '1/3', '2/3']], [['1/3', '2/3', '3/3']]])('the shards %j take each record once', async (shards) => {
  const folder = workspace(many(20));
  const sources = [];
  for (const [index, shard] of shards.entries()) {
    await isowalk([...argsFor(folder, `out${index}`), '--shard', shard]);
    sources.push(folder.jsonLines(`out${index}/report.jsonl`).map(({ source }) => source));
  }
  expect(sources.every((part) => part.length > 0)).toBe(true);
  expect(sources.flat().sort()).toEqual(folder.list('in').map((file) => folder.path('in', file).replaceAll('\\', '/')));
  expect((await isowalk([...argsFor(folder, 'out0'), '--shard', shards[1]])).stderr).toContain(
    'Give each shard its own folder',
  );
});
