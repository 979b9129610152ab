import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { describe, expect, it } from 'vitest';
import { applyDoiSync, planDoiSync, UsageError } from '../../src/index.ts';
import { lockLog } from '../../src/jobs/doi/log/log.ts';
import { writeWorkbook } from '../../src/syntax/workbook.ts';
import { status } from '../remote/server.js';
import { identifier, link, transfer } from '../support/records.js';
import { ACCOUNT, isList } from './datacite.js';
import { desk, handMade, LOG, pageOf, settings, titleOf } from './desk.js';

const OLD = '10.5072/hand-417';
const LONG_ID = 'GB/SKUA/00417';
const titled = (title) => ({ titles: [{ title }] });
const fill = (service, count) => {
  for (let number = 0; number < count; number += 1)
    service.edit(`10.5072/pier-${number}`, handMade({ ...titled(`Week ${number}`), url: pageOf(`pier-${number}`) }));
};

it('a record is held if a DOI has its identifier, page or title, and no other is', async () => {
  const likenesses = {
    a: [{ identifiers: [{ identifier: 'A', identifierType: 'Local' }] }, 'file identifier'],
    b: [{ url: 'http://www.data.example.org/items/b/' }, 'landing page'],
    c: [titled('SNÔW-DEPTH, at <i>camp</i>  c.'), 'title'],
    d: [{ url: `https://old.example.org/show?id=${encodeURIComponent(LONG_ID)}&tab=2` }, 'file identifier'],
    e: [titled(`${titleOf('e')}, 2019`)],
  };
  const { write, service } = await desk({ a: {}, b: {}, c: {}, d: { id: LONG_ID }, e: {} });
  for (const [name, [attributes]] of Object.entries(likenesses)) service.edit(`${OLD}${name}`, handMade(attributes));
  const { lines, actions } = await write();
  expect(actions).toEqual(['held', 'held', 'held', 'held', 'create']);
  for (const [index, [name, [, evidence]]] of Object.entries(likenesses).slice(0, 4).entries())
    expect(lines[index].notes).toEqual([
      { rule: 'possible-duplicate', message: expect.stringContaining(`${OLD}${name} has the same ${evidence}.`) },
    ]);
  expect(service.writes()).toHaveLength(1);
});

it('without the log, neither a new pattern nor a DOI typed into the record gives it a second one', async () => {
  const { write, put, folder, states } = await desk({ a: {}, b: {} });
  await write();
  folder.remove(LOG);
  folder.write('settings.yaml', settings({ suffix: 'new-{id}' }));
  put('b', { identifiers: identifier('doi:10.5072/typed') });
  expect((await write()).rules).toEqual(['possible-duplicate', 'possible-duplicate']);
  expect(Object.keys(states())).toHaveLength(2);
});

describe('the list', () => {
  const edited = (edit) => (request, answer) => {
    const reply = answer(request);
    return { ...reply, body: JSON.stringify(edit(JSON.parse(reply.body))) };
  };

  it('is read page by page, in place of a request for each record', async () => {
    const names = Array.from({ length: 30 }, (_, number) => `pier-${number + 990}`);
    const { sync, service } = await desk(Object.fromEntries(names.map((name) => [name, {}])));
    fill(service, 1044);
    expect((await sync()).actions).toEqual(names.map(() => 'update'));
    expect(service.requests).toHaveLength(2);
  });

  it.each([
    ['fails', status(400)],
    ['is shorter than it says', edited((page) => ({ ...page, meta: { total: 2 } }))],
    [
      'goes round in a circle',
      edited((page) => ({ ...page, meta: { total: 2 }, links: { next: '/dois?page[cursor]=1' } })),
    ],
    ['has an item that is no DOI', edited((page) => ({ ...page, data: [{}] }))],
  ])('that %s stops creations, but not updates', async (_, fault) => {
    const { write, service } = await desk({ a: {}, 'pier-0': {} });
    fill(service, 1);
    service.fail(isList, fault, Infinity);
    expect(await write()).toMatchObject({ status: 1, actions: ['failed', 'update'], rules: ['no-list'] });
    expect(service.dois.size).toBe(1);
  });
});

describe('the sheet of matches', () => {
  async function asked(records) {
    const made = await desk(records);
    for (const name of Object.keys(records))
      made.service.edit(`${OLD}${name}`, handMade(titled(titleOf(name).toUpperCase())));
    const flags = ['--matches', made.folder.path('matches.csv')];
    await made.sync(flags);
    const rows = () => parse(made.folder.read('matches.csv'), { columns: true, bom: true });
    const save = (edited) => made.folder.write('matches.csv', stringify(edited, { header: true, delimiter: ';' }));
    return { ...made, flags, rows, save };
  }

  it('settles each kind of doubt, keeps what a person wrote, and is remembered by the log', async () => {
    const { sync, write, service, flags, rows, save } = await asked({
      a: {},
      b: {},
      c: { identifiers: identifier(`doi:${OLD}c`) },
      d: { distribution: transfer(link(`https://doi.org/${OLD}d`)) },
      e: {},
    });
    expect(rows()[0]).toMatchObject({
      ...{ decision: '', evidence: 'the same title', record: 'a', doi: `${OLD}a` },
      ...{
        'record title': titleOf('a'),
        'doi title': titleOf('a').toUpperCase(),
        'doi creators': 'Gull Pier Observatory',
      },
    });
    const decisions = ['Same', 'different', 'same', 'same', ''];
    save(rows().map((row, index) => ({ ...row, decision: decisions[index], remark: `r${index}` })));

    expect((await sync(flags)).actions).toEqual(['update', 'create', 'update', 'update', 'held']);
    expect(rows().map(({ decision, remark }) => decision + remark)).toEqual(decisions.map((one, at) => `${one}r${at}`));
    await write(...flags);
    expect([...service.dois.keys()].filter((doi) => !doi.startsWith(OLD))).toEqual(['10.5072/b']);
    expect((await write()).actions).toEqual([...Array(4).fill('unchanged'), 'held']);
  });

  it('holds a record whose decision cannot be used', async () => {
    const { write, service, flags, rows, save } = await asked({
      a: {},
      b: {},
      c: {},
      d: { identifiers: identifier(`doi:${OLD}d`) },
      e: {},
    });
    const [a, b, c, d, e] = rows().map((row) => ({ ...row, decision: 'same' }));
    save([
      { ...a, decision: 'yes' },
      b,
      { ...b, doi: `${OLD}a` },
      { ...c, doi: '10.5072/slip' },
      { ...d, doi: `${OLD}c` },
      e,
      { ...e, record: 'not in this run' },
    ]);
    const { rules, lines } = await write(...flags);
    expect(rules).toEqual(Array(5).fill('bad-decision'));
    expect(lines[0].notes[0].message).toMatch(/matches\.csv:2: The decision is "yes"/);
    expect(service.writes()).toEqual([]);
  });

  it('keeps a spreadsheet from turning one file identifier into another', async () => {
    const { sync, put, flags, rows, save } = await asked({ '00417': {}, '12345678901234567890': {} });
    put('417', {});
    const retyped = (cell) => (Number.isNaN(Number(cell)) ? cell : String(Number(cell)));
    save(rows().map((row) => ({ ...row, record: retyped(row.record), decision: 'same' })));
    const { lines } = await sync(flags);
    expect(lines.map(({ doi }) => doi)).toEqual([`${OLD}00417`, `${OLD}12345678901234567890`, '10.5072/417']);
  });

  it('may be saved as a workbook, which is read and never written', async () => {
    const { sync, folder } = await asked({ a: {}, b: {} });
    const rows = [
      ['record', 'doi', 'decision'],
      ['a', `doi:${OLD}a`, 'same'],
    ];
    const path = folder.write('matches.xlsx', writeWorkbook([{ name: 'Matches', rows }]));
    const before = folder.read('matches.xlsx');
    expect(await sync(['--matches', path])).toMatchObject({
      actions: ['update', 'held'],
      stderr: expect.stringContaining('lacks 1 row to decide'),
    });
    expect(folder.read('matches.xlsx')).toBe(before);
  });

  it('never replaces a file that is something else', async () => {
    const { sync, folder } = await desk();
    expect(await sync(['--matches', folder.write('notes.csv', 'my,notes')])).toMatchObject({ status: 2 });
    expect(folder.read('notes.csv')).toBe('my,notes');
  });
});

it('the library plans without writing, and applies under the same guards as the command', async () => {
  const { service, folder, states } = await desk();
  const options = {
    inputs: [folder.path('records')],
    config: folder.path('settings.yaml'),
    endpoint: service.url,
    env: ACCOUNT,
  };
  expect(await planDoiSync(options)).toMatchObject([{ doi: '10.5072/a', action: 'create', written: false }]);
  await expect(applyDoiSync({ ...options, replace: 'no' })).rejects.toThrow(UsageError);
  await expect(applyDoiSync({ ...options, env: {} })).rejects.toThrow('DATACITE_USERNAME');
  const unlock = lockLog(folder.path(LOG));
  await expect(applyDoiSync(options)).rejects.toThrow('Another sync');
  unlock();
  expect(states()).toEqual({});
  expect(await applyDoiSync(options)).toMatchObject([{ action: 'create', written: true, state: 'draft' }]);
  expect(folder.jsonLines(LOG).map(({ event }) => event)).toEqual(['sending', 'accepted']);
});
