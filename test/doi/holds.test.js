import { describe, expect, it } from 'vitest';
import { onAccess, onMetadata } from '../access/support.js';
import { date, identifier, link, party, transfer } from '../support/records.js';
import { dataCite, isList } from './datacite.js';
import { desk, pageOf, settings } from './desk.js';

const own = (doi) => ({ identifiers: identifier(`doi:${doi}`) });
const MENTIONS_DOI = { distribution: transfer(link('https://doi.org/10.5072/maybe')) };
const DOUBTFUL_METADATA = { afterIdentification: onMetadata(onAccess('Visible to the pilots')) };

describe('a record is held back, while the others go on,', () => {
  it.each([
    ['that is not ready', { x: { parties: '' } }, [expect.stringMatching(/^missing-/)]],
    ['without a file identifier', { x: { id: '' } }, ['unstable-doi']],
    ['without one, even if it has a DOI', { x: { id: '', ...own('10.5072/x') } }, ['unstable-doi']],
    ['that may already have a DOI', { x: MENTIONS_DOI }, ['possible-doi']],
    [
      'that may be under an embargo',
      { x: { dates: date('publication', '2021') + date('released', '03/04/2099') } },
      ['possible-embargo'],
    ],
    ['whose metadata has terms of access that are not understood', { x: DOUBTFUL_METADATA }, ['metadata-terms']],
    ['with a DOI under another prefix', { x: own('10.50721/x') }, ['foreign-prefix']],
    ["with a DOI that DataCite's pattern refuses", { x: own('10.5072/café') }, ['refused-doi']],
    ['that shares its DOI', { x: own('10.5072/Y'), y: {} }, ['duplicate-doi', 'duplicate-doi']],
    ['that shares its identifier', { x: { id: 'Y', ...own('10.5072/x') }, y: {} }, ['duplicate-id', 'duplicate-id']],
  ])('%s', async (_, records, rules) => {
    const { write, service, states } = await desk({ a: {}, ...records });
    const held = Object.keys(records).map(() => 'held');
    expect(await write()).toMatchObject({ status: 1, actions: ['create', ...held], rules });
    expect(states()).toEqual({ '10.5072/a': 'draft' });
    expect(service.requests).toHaveLength(3);
  });

  it('until the worksheet says that such metadata may be published', async () => {
    const { write, folder } = await desk({ a: DOUBTFUL_METADATA });
    folder.write('answers.csv', 'record,field,answer\na,publish,yes\n');
    expect((await write('--worksheet', folder.path('answers.csv'))).actions).toEqual(['create']);
  });

  it('whose twin is not ready', async () => {
    const { write } = await desk({ a: {}, b: { id: 'a', parties: '' } });
    expect((await write()).actions).toEqual(['held', 'held']);
  });

  it('that cannot be read', async () => {
    const { write, folder } = await desk();
    folder.write('records/b.xml', '<broken');
    expect(await write()).toMatchObject({ status: 1, actions: ['create', 'failed'], rules: ['unreadable'] });
  });
});

it.each([
  ['none', '10.5072/a'],
  ['10.5072/maybe', '10.5072/maybe'],
])('the answer %s in the worksheet settles a possible DOI', async (answer, doi) => {
  const { write, folder, states } = await desk({ a: MENTIONS_DOI });
  const worksheet = folder.write('answers.csv', `record,file,field,answer\na,a.xml,doi,${answer}\n`);
  expect((await write('--worksheet', worksheet)).status).toBe(0);
  expect(Object.keys(states())).toEqual([doi]);
});

it('a record that the settings do not select gets no DOI, even through a mapping of your own', async () => {
  const { write, folder } = await desk({ a: {}, b: { type: 'series' } });
  const targets = { 'datacite-json': { select: { '==': [{ var: 'kind' }, 'dataset'] } } };
  folder.write('settings.yaml', JSON.stringify({ ...JSON.parse(settings()), targets }));
  const { lines } = await write('--to', folder.write('ours.yaml', 'format: 1\nextends: datacite-json'));
  expect(lines.map(({ id }) => id)).toEqual(['a']);
});

it('an answer that cannot be used holds its record back, and one for no record is reported', async () => {
  const { write, folder, states } = await desk();
  const worksheet = folder.write('answers.csv', 'record,field,answer\na,doi,10.5072 /real\nb,doi,none\n');
  expect(await write('--worksheet', worksheet)).toMatchObject({
    status: 1,
    rules: ['bad-answer'],
    stderr: expect.stringContaining('answers.csv:3: No record of this run'),
  });
  expect(states()).toEqual({});
});

it("the conversion's warnings are shown beside whatever would be sent", async () => {
  const parties = party('author', { person: 'Quill, Ada', orcid: 'https://orcid.org/0000-0000-1000-0010' });
  const { write } = await desk({ a: { parties } });
  expect(await write()).toMatchObject({ actions: ['create'], rules: ['orcid'] });
  expect(await write()).toMatchObject({ actions: ['unchanged'], rules: [] });
});

describe('the log', () => {
  it('is said to be missing until it exists', async () => {
    const { write } = await desk();
    expect((await write()).stderr).toContain('There is no log');
    expect((await write()).stderr).not.toContain('There is no log');
  });

  it('stops a second DOI after a change of suffix pattern, until it is adopted', async () => {
    const { write, sync, folder, states } = await desk();
    await write();
    folder.write('settings.yaml', settings({ suffix: 'new-{id}' }));
    expect(await write()).toMatchObject({ status: 1, rules: ['second-doi'] });
    expect((await sync([], {})).rules).toEqual(['second-doi']);
    folder.write('settings.yaml', settings({ prefix: '10.99999' }));
    expect((await sync([], {})).lines[0].notes[0].message).toContain('only a test');
    folder.write('settings.yaml', settings({ suffix: 'new-{id}' }));
    expect(Object.keys(states())).toEqual(['10.5072/a']);
    expect((await write('--adopt', '10.5072/new-a')).actions).toEqual(['create']);
    expect((await write()).actions).toEqual(['unchanged']);
  });

  it('does not count a DOI at another service', async () => {
    const { write, folder, service } = await desk();
    await write();
    const other = await dataCite({ prefix: '10.5073' });
    service.url = other.url;
    folder.write('settings.yaml', settings({ prefix: '10.5073' }));
    expect((await write()).actions).toEqual(['create']);
    expect([...other.dois.keys()]).toEqual(['10.5073/a']);
  });

  it('does not count a DOI that DataCite refused', async () => {
    const { write, folder } = await desk();
    folder.write('settings.yaml', settings({ prefix: '10.9999' }));
    expect((await write()).rules).toEqual(['forbidden']);
    folder.write('settings.yaml', settings());
    expect((await write()).actions).toEqual(['create']);
  });

  it("keeps one record from taking another's DOI in a later run", async () => {
    const { write, sync, put, folder } = await desk();
    await write();
    folder.remove('records/a.xml');
    put('b', own('10.5072/a'));
    expect((await sync([], {})).rules).toEqual(['other-record']);
  });
});

describe('a DOI that exists already', () => {
  const ofRecord = (id) => [{ identifier: id, identifierType: 'fileIdentifier' }];
  const withStored = async (stored) => {
    const made = await desk();
    made.service.dois.set('10.5072/a', { doi: '10.5072/a', state: 'draft', ...stored });
    return made;
  };

  it.each([
    ['file identifier', { identifiers: ofRecord('z'), url: pageOf('a') }],
    ['landing page', { url: pageOf('z') }],
    ['title and nothing else', { titles: [{ title: 'Krill counts' }] }],
  ])('with another %s is not overwritten, unless it is adopted', async (_, stored) => {
    const { write, service } = await withStored(stored);
    expect(await write()).toMatchObject({ status: 1, actions: ['held'], rules: ['other-record'] });
    expect(service.writes()).toEqual([]);
    expect((await write('--adopt', '10.5072/A')).actions).toEqual(['update']);
    expect((await write()).actions).toEqual(['unchanged']);
  });

  it.each([
    ['the same file identifier', { identifiers: ofRecord('a'), url: pageOf('old') }],
    ['the same landing page', { url: 'http://data.example.org/items/a/' }],
    ['nothing in it', {}],
  ])('with %s is updated, and keeps its landing page', async (_, stored) => {
    const { write, service } = await withStored(stored);
    expect((await write()).actions).toEqual(['update']);
    expect(service.dois.get('10.5072/a').url).toBe(stored.url ?? pageOf('a'));
  });

  it('is not overwritten if someone makes it between the look-up and the write', async () => {
    const { write, service } = await withStored({ url: pageOf('z') });
    service.fail(
      (request) => request.method === 'GET' && !isList(request),
      () => ({ status: 404 }),
    );
    expect((await write()).rules).toEqual(['other-record']);
    expect(service.dois.get('10.5072/a')).toEqual({ doi: '10.5072/a', state: 'draft', url: pageOf('z') });
  });
});
