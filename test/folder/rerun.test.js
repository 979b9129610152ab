import { cpSync, existsSync, mkdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { isowalk, SAMPLE_SETTINGS, workspace } from '../support/cli.js';
import { bare, constraint, date, isoRecord, keywords, nest, text } from '../support/records.js';

const DAY_MS = 86_400_000;
const SETTINGS = readFileSync(SAMPLE_SETTINGS, 'utf8');
const VARIANTS = {
  plain: {},
  retitled: { title: text('title', 'Snow depth, revised') },
  'without lineage': { lineage: '' },
  'without a theme': { subjects: keywords(['snow']) },
  embargoed: { dates: date('publication', '2030-01-03') },
  'in doubt': { constraints: constraint('access', 'otherRestrictions', 'Ask the station leader') },
};
const record = (id, variant = 'plain') => isoRecord({ id, ...VARIANTS[variant] });
const sheet = (...rows) => `record,field,answer\n${rows.join('\n')}\n`;
const card = (from) => `format: 1\nname: card\nwriter: json\ninclude: [rows.yaml]\nrows: [{ to: a, from: ${from} }]`;
const cardRows = (from) => `rows: [{ to: b, from: ${from} }]`;

beforeEach(() => vi.useFakeTimers({ toFake: ['Date'], now: Date.parse('2030-01-01T12:00:00Z') }));
afterEach(() => vi.useRealTimers());

/** Four records, and the means to convert them. A run also says how many it reused. */
function catalogue(to = 'medin') {
  const folder = workspace({
    'in/a.xml': record('a'),
    'in/b.xml': record('b', 'without lineage'),
    'in/c.xml': record('c', 'embargoed'),
    'in/d.xml': record('d', 'in doubt'),
    'settings.yaml': SETTINGS,
    'answers.csv': sheet(),
    'card.yaml': card('title'),
    'rows.yaml': cardRows('kind'),
  });
  const { path } = folder;
  async function run(...flags) {
    const files = ['--config', path('settings.yaml'), '--worksheet', path('answers.csv'), '--out', path('out')];
    const targets = to.replace('card', path('card.yaml'));
    const result = await isowalk(['convert', path('in'), '--to', targets, ...files, ...flags]);
    expect(result.status, result.stderr).toBeLessThan(2);
    return { ...result, reused: Number(/Reused .* (\d+) record/.exec(result.stderr)?.[1] ?? 0) };
  }
  const stampOf = (id) => /dateStamp>\s*<[^>]+>([^<]+)/.exec(folder.read(`out/medin/${id}.xml`))[1];
  return { ...folder, run, stampOf };
}

describe('a rerun', () => {
  test.each([
    ['nothing', 4, () => undefined],
    ['a record', 3, (folder) => folder.write('in/a.xml', record('a', 'retitled'))],
    ["a record's answer", 3, (folder) => folder.write('answers.csv', sheet('b,lineage,By eye.'))],
    ['an answer for all that one needs', 3, (folder) => folder.write('answers.csv', sheet('*,lineage,By eye.'))],
    ['an output', 3, (folder) => folder.write('out/medin/a.xml', 'edited')],
    ['the day', 4, () => vi.advanceTimersByTime(DAY_MS)],
    ['the day, past an embargo', 3, () => vi.advanceTimersByTime(2 * DAY_MS)],
    ['the settings', 0, (folder) => folder.write('settings.yaml', `${SETTINGS}personalDetails: omit\n`)],
    ['a file that a mapping includes', 0, (folder) => folder.write('rows.yaml', cardRows('abstract'))],
  ])('after a change to %s reuses %i of 4 records', async (_, reused, change) => {
    const folder = catalogue('medin,card');
    await folder.run();
    change(folder);
    expect((await folder.run()).reused).toBe(reused);
  });

  test('keeps the order of the records when most are new', async () => {
    const folder = catalogue('oai_dc');
    await folder.run();
    for (let number = 100; number < 166; number += 1)
      folder.write(`in/${number < 164 ? 'a' : 'c'}${number}.xml`, record(`r${number}`));
    expect((await folder.run()).reused).toBe(4);
    expect(folder.jsonLines('out/report.jsonl').map(({ source }) => source.replace(/.*\//, ''))).toEqual(
      folder.list('in'),
    );
  });

  test('converts only the record of a wrapper that an answer touches', async () => {
    const folder = catalogue();
    folder.write('in/a.xml', nest('all', ...[...'xyz'].map((id) => bare(record(id)))));
    await folder.run();
    folder.write('answers.csv', sheet('y,lineage,By laser.'));
    expect([(await folder.run()).reused, folder.read('out/medin/y.xml')]).toEqual([
      5,
      expect.stringContaining('By laser'),
    ]);
  });

  test('gives what --fresh gives, whatever has changed', async () => {
    const [id, some] = [fc.constantFrom(...'abcde'), fc.constantFrom];
    const variant = some(...Object.keys(VARIANTS));
    const written = (file, content) => fc.tuple(file, content).map((pair) => (folder) => folder.write(...pair));
    const file = id.map((name) => `in/${name}.xml`);
    const one = fc.tuple(id, variant).map((pair) => record(...pair));
    const answer = fc.tuple(
      fc.oneof(id, some('*', 'keyword:snow', 'folder:in')),
      some('lineage,By eye.', 'lineage,By laser.', 'theme,Land cover', 'theme,No such theme', 'publish,no'),
    );
    const rows = fc.array(fc.oneof(answer, some(['wording:Ask the station leader', 'access,no limitations'])));
    const settings = some(
      SETTINGS,
      SETTINGS.replace('Southern Polar Survey', 'Northern Survey'),
      SETTINGS.replace('productsAs: dataset', "select: { '!=': [{ var: metadata.id }, a] }"),
    );
    const damage = some(
      (path) => rmSync(path),
      (path, folder) => folder.write(path.slice(folder.path().length), readFileSync(path, 'utf8').replace('a', 'b')),
      (path, folder) => folder.write(path.slice(folder.path().length), readFileSync(path).subarray(0, 2000)),
    );
    const kept = fc.oneof(
      id.chain((name) => some(`medin/${name}.xml`, `dcat/${name}.ttl`, `incomplete/medin/${name}.xml`)),
      some('report.jsonl', 'report.html', 'catalog.ttl', 'medin/index.html', '.isowalk/cache'),
    );
    const change = fc.oneof(
      { weight: 3, arbitrary: written(file, one) },
      written(
        file,
        fc.oneof(
          some('<cut'),
          fc.tuple(one, one).map((two) => nest('all', ...two.map(bare))),
        ),
      ),
      fc.tuple(file, some('in/z.xml', 'gone.xml')).map(([from, to]) => ({ path }) => {
        if (existsSync(path(from))) renameSync(path(from), path(to));
      }),
      {
        weight: 3,
        arbitrary: written(
          some('answers.csv'),
          rows.map((all) => sheet(...all)),
        ),
      },
      written(some('settings.yaml'), settings),
      written(some('rows.yaml'), some('kind', 'abstract', '$today').map(cardRows)),
      {
        weight: 3,
        arbitrary: fc.tuple(kept, damage).map(([name, harm]) => (folder) => {
          if (existsSync(folder.path('out', name))) harm(folder.path('out', name), folder);
        }),
      },
      some(-2, 1, 2).map((days) => () => vi.setSystemTime(Date.now() + days * DAY_MS)),
    );
    const night = fc.tuple(fc.array(change, { maxLength: 3 }), some([], [], ['--prune']));

    const folder = catalogue('medin,dcat,card');
    mkdirSync(folder.path('out'));
    const outcome = async (...flags) => {
      const { status, stdout, stderr, reused } = await folder.run(...flags);
      const files = folder.list('out').map((name) => [name, folder.read(`out/${name}`)]);
      return {
        reused,
        seen: { status, stdout, notices: stderr.replace(/Reused.*\n/, ''), ...Object.fromEntries(files) },
      };
    };
    let reused = 0;
    const nights = fc.sample(night, {
      seed: 19,
      numRuns: Number(process.env.PROPERTY_RUNS ?? 16),
    });
    for (const [number, [changes, flags]] of nights.entries()) {
      for (const make of changes) make(folder);
      cpSync(folder.path('out'), folder.path('before'), { recursive: true });
      const fresh = await outcome(...flags, '--fresh');
      folder.remove('out');
      renameSync(folder.path('before'), folder.path('out'));
      const rerun = await outcome(...flags);
      expect([fresh.reused, rerun.seen], `night ${number}`).toEqual([0, fresh.seen]);
      reused += rerun.reused;
    }
    expect(reused).toBeGreaterThan(nights.length);
  });
});

describe("MEDIN's dateStamp", () => {
  test('moves each time that an answer or a setting changes the output, even within a second', async () => {
    const folder = catalogue();
    const stamps = [];
    for (const [file, content] of [
      ['answers.csv', sheet()],
      ['answers.csv', sheet('a,lineage,By laser.')],
      ['settings.yaml', SETTINGS.replace('Southern Polar Survey', 'Northern Survey')],
      ['answers.csv', sheet('a,lineage,By laser.', 'b,lineage,By eye.')],
    ]) {
      folder.write(file, content);
      await folder.run();
      stamps.push(folder.stampOf('a'));
    }
    expect(stamps).toEqual(['2021-03-05', '2030-01-01T12:00:00Z', '2030-01-01T12:00:01Z', '2030-01-01T12:00:01Z']);
    expect(folder.stampOf('b')).toBe('2030-01-01T12:00:00Z');
  });

  test('survives --fresh, a lost cache and a lost output, and gives way to a later one in the record', async () => {
    const folder = catalogue();
    await folder.run();
    folder.write('answers.csv', sheet('a,lineage,By laser.'));
    await folder.run();
    const moved = folder.read('out/medin/a.xml');
    vi.advanceTimersByTime(DAY_MS);
    await folder.run('--fresh');
    for (const lost of ['.isowalk/cache', 'medin/a.xml']) folder.remove(`out/${lost}`);
    await folder.run();
    expect(folder.read('out/medin/a.xml')).toBe(moved);

    folder.write('in/a.xml', record('a').replace('2021-03-05', '2030-01-02'));
    await folder.run();
    expect(folder.stampOf('a')).toBe('2030-01-02');
  });
});

test('a record that the settings no longer select is withdrawn, and returns with a later stamp', async () => {
  const folder = catalogue();
  await folder.run();
  folder.write('settings.yaml', SETTINGS.replace('productsAs: dataset', 'select: { var: edition }'));
  expect((await folder.run()).status).toBe(0);
  expect(folder.list('out').filter((file) => file.endsWith('.xml'))).toEqual([]);
  expect(folder.read('out/medin/index.html')).not.toContain('a.xml');
  folder.write('settings.yaml', SETTINGS);
  await folder.run();
  expect(folder.stampOf('a')).toBe('2030-01-01T12:00:00Z');
});
