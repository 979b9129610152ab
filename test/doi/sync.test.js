import { cpSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { SAMPLES } from '../support/cli.js';
import { constraint, date, identifier, text } from '../support/records.js';
import { isWrite } from './datacite.js';
import { desk, LOG, pageOf, settings } from './desk.js';

const EMBARGOED = { dates: date('publication', '2021-03-04') + date('released', '2999-01-01') };
const licence = (url) => ({ constraints: constraint('use', 'otherRestrictions', 'Free to reuse', url) });
const fieldsOf = ({ lines }) => lines.flatMap(({ changes }) => changes.map(({ field }) => field));

describe('a dry run', () => {
  it('shows the plan, and writes nothing to DataCite or the disk', async () => {
    const { run, write, put, service, folder } = await desk({ a: {}, b: { edition: text('edition', '1.10') } });
    await write();
    put('b', { title: text('title', 'Snow depth, revised') });
    put('c');
    service.requests.length = 0;
    const snapshot = () => folder.list().map((file) => [file, folder.read(file)]);
    const before = snapshot();

    const { status, stdout, stderr } = await run(['--state', 'findable']);
    expect(stdout.replaceAll(folder.path('records'), 'records').replaceAll('\\', '/')).toBe(
      `update      findable    10.5072/a  records/a.xml
            state: from draft to findable
update      findable    10.5072/b  records/b.xml
            state: from draft to findable
            version: removed
            titles: from "Snow depth at Camp b" to "Snow depth, revised"
create      findable    10.5072/c  records/c.xml
`,
    );
    expect(stderr).toContain('3 records: 1 to create, 2 to update.\n3 DOIs would leave draft');
    expect([status, service.requests.map(({ method }) => method)]).toEqual([0, ['GET']]);
    expect(snapshot()).toEqual(before);
  });

  it('starts no log', async () => {
    const { sync, folder } = await desk();
    expect((await sync()).lines).toMatchObject([{ format: 1, action: 'create', written: false, certain: true }]);
    expect(folder.list()).toEqual(['records/a.xml', 'settings.yaml']);
  });

  it('without credentials is sure of findable DOIs, and marks the rest as guesses from the log', async () => {
    const { sync, run, write, put, service } = await desk({ a: {} });
    await write('--state', 'findable');
    for (const name of ['b', 'c']) put(name);
    await write();
    put('c', { edition: text('edition', '2') });
    put('d');
    const { lines, stderr } = await sync([], {});
    expect(lines.map(({ action, certain }) => [action, certain])).toEqual([
      ['unchanged', true],
      ['unchanged', false],
      ['update', false],
      ['create', false],
    ]);
    expect(stderr).toContain('The plan for 3 records is a guess');
    expect((await run([], {})).stdout).toContain('create?');
    expect(service.requests.at(-1).headers.authorization).toBeUndefined();
  });
});

describe('writing', () => {
  it('creates drafts, and logs each DOI, its record and what was sent', async () => {
    const { write, service, folder, states } = await desk();
    const { status, lines } = await write();
    expect([status, states()]).toEqual([0, { '10.5072/a': 'draft' }]);
    expect(lines).toMatchObject([{ id: 'a', doi: '10.5072/a', action: 'create', written: true, state: 'draft' }]);

    const [{ body, headers }] = service.writes();
    expect(headers['user-agent']).toMatch(/^isowalk\/\S+ \(mailto:data@example\.org\)$/);
    const about = { format: 1, service: service.url, doi: '10.5072/a', id: 'a' };
    expect(folder.jsonLines(LOG)).toMatchObject([
      { ...about, event: 'sending', action: 'create', attributes: JSON.parse(body).data.attributes },
      { ...about, event: 'accepted', state: 'draft' },
    ]);
  });

  it('writes nothing in a second run, despite what DataCite changes, with or without the log', async () => {
    const { write, service, folder } = await desk({
      'cc-by': licence('https://creativecommons.org/licenses/by/4.0/'),
      'licence-unknown-to-us': licence('https://creativecommons.org/licenses/by/2.0/'),
      'page-as-identifier': { identifiers: identifier(pageOf('page-as-identifier')) },
      'typed-as-doi': { identifiers: identifier('pending', { codeSpace: 'DOI' }) },
    });
    cpSync(`${SAMPLES}/pdc-dataset.xml`, folder.path('records/pdc-dataset.xml'));
    expect(await write()).toMatchObject({ actions: Array(5).fill('create'), rules: [] });
    const log = folder.read(LOG);
    const unchanged = { status: 0, actions: Array(5).fill('unchanged'), rules: [] };

    expect(await write()).toMatchObject(unchanged);
    expect(folder.read(LOG)).toBe(log);
    folder.remove(LOG);
    expect(await write()).toMatchObject(unchanged);
    expect(service.writes()).toHaveLength(5);
    expect(folder.jsonLines(LOG).map(({ event }) => event)).toEqual(Array(5).fill('found'));
  });

  it('updates a changed record, clears what it has lost, and only adds to the log', async () => {
    const { write, put, service, folder } = await desk({ a: { edition: text('edition', '1.10') }, b: {} });
    await write();
    const log = folder.read(LOG);
    put('a', { title: text('title', 'New title'), extent: '', constraints: '', languages: '' });

    const result = await write();
    expect(result.actions).toEqual(['update', 'unchanged']);
    expect(fieldsOf(result).sort()).toEqual(['dates', 'geoLocations', 'language', 'rightsList', 'titles', 'version']);
    expect(service.dois.get('10.5072/a')).toMatchObject({
      titles: [{ title: 'New title' }],
      ...{ version: null, language: null, geoLocations: [], rightsList: [] },
    });
    expect(folder.read(LOG).slice(0, log.length)).toBe(log);
    expect((await write()).actions).toEqual(['unchanged', 'unchanged']);
  });

  it('sees a change of licence, and leaves an edit made at DataCite', async () => {
    const { write, put, service } = await desk();
    await write();
    put('a', licence('https://creativecommons.org/licenses/by/4.0/'));
    service.dois.get('10.5072/a').sizes = ['1 MB'];
    expect(fieldsOf(await write())).toEqual(['rightsList']);
    expect(service.dois.get('10.5072/a').sizes).toEqual(['1 MB']);
  });

  it('reports a field that DataCite alters in a way unknown to isowalk, and does not keep sending it', async () => {
    const { write, put, service } = await desk();
    const shouting = (request, answer) => answer({ ...request, body: request.body.replace('Snow depth', 'SNOW') });
    service.fail(isWrite, shouting, Infinity);
    expect(await write()).toMatchObject({ actions: ['create'], rules: ['altered'] });
    expect(await write()).toMatchObject({ actions: ['unchanged'], rules: ['altered'] });
    put('a', { title: text('title', 'Ice') });
    expect(await write()).toMatchObject({ actions: ['update'], rules: [] });
  });

  it("keeps a record's own DOI, whatever its case or characters", async () => {
    const own = (doi) => ({ identifiers: identifier(`https://doi.org/${doi}`) });
    const { write, states } = await desk({ a: own('10.5072/Ice;(1)/B=2'), b: own('10.5072/x/../c'), c: {} });
    await write();
    expect(Object.keys(states()).sort()).toEqual(['10.5072/c', '10.5072/ice;(1)/b=2', '10.5072/x/../c']);
    expect((await write()).actions).toEqual(['unchanged', 'unchanged', 'unchanged']);
  });
});

describe('states', () => {
  it('go forwards when asked, and back only with --hide', async () => {
    const { write, put, states } = await desk();
    const after = async (...flags) => [(await write(...flags)).actions[0], states()['10.5072/a']];
    expect(await after('--state', 'registered')).toEqual(['create', 'registered']);
    expect(await after('--state', 'findable')).toEqual(['update', 'findable']);
    expect(await after('--state', 'registered')).toEqual(['unchanged', 'findable']);
    put('a', { edition: text('edition', '2') });
    expect(await after('--state', 'draft')).toEqual(['update', 'findable']);
    put('b');
    expect(await after('--state', 'registered', '--hide')).toEqual(['update', 'registered']);
    expect(states()['10.5072/b']).toBe('draft');
  });

  it('stop short of findable under an embargo', async () => {
    const { write, put, states } = await desk({ a: EMBARGOED });
    expect(await write('--state', 'findable')).toMatchObject({ status: 0, rules: ['embargo'] });
    expect(states()).toEqual({ '10.5072/a': 'draft' });
    await write('--state', 'registered');
    await write('--state', 'findable');
    expect(states()).toEqual({ '10.5072/a': 'registered' });
    put('a');
    await write('--state', 'findable');
    expect(states()).toEqual({ '10.5072/a': 'findable' });
  });

  it('publish nothing new about a findable DOI whose record has come under an embargo', async () => {
    const { write, put, service } = await desk();
    await write('--state', 'findable');
    put('a', EMBARGOED);
    expect(await write()).toMatchObject({ status: 1, actions: ['held'], rules: ['embargo'] });
    expect(service.writes()).toHaveLength(1);
    expect((await write('--state', 'registered', '--hide')).lines[0].state).toBe('registered');
  });

  it('need a landing page beyond draft', async () => {
    const { write, folder } = await desk();
    folder.write('settings.yaml', settings({ landingPage: '' }));
    expect((await write('--state', 'registered')).rules).toEqual(['no-landing-page']);
    expect((await write()).actions).toEqual(['create']);
  });

  it('are checked in the reply, since DataCite may ignore an event', async () => {
    const { write, service } = await desk();
    service.fail(isWrite, (request, answer) =>
      answer({ ...request, body: request.body.replace('"publish"', '"other"') }),
    );
    expect(await write('--state', 'findable')).toMatchObject({ status: 1, actions: ['failed'], rules: ['state'] });
  });

  it('beyond draft are not written to when validation finds errors, which come with 200', async () => {
    const { write, service, folder } = await desk();
    await write('--state', 'findable');
    folder.write('settings.yaml', settings({ landingPage: 'https://example.net/{id}' }));
    const { lines } = await write();
    expect(lines[0].notes).toEqual([{ rule: 'invalid', message: expect.stringContaining('url: URL is not allowed') }]);
    expect(service.writes()).toHaveLength(1);
  });
});
