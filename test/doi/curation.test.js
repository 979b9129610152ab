import { describe, expect, it } from 'vitest';
import { date, identifier, keywords, text } from '../support/records.js';
import { isList } from './datacite.js';
import { desk, handMade, LOG, pageOf, settings, titleOf } from './desk.js';

const DOI = '10.5072/a';
const FUNDER = { funderName: 'Estuary Fund', awardNumber: 'EF-7' };
const PUBLISH = ['--state', 'findable'];
const edition = (version) => ({ edition: text('edition', version) });
const wordsAt = (service) => service.dois.get(DOI).subjects.map(({ subject }) => subject);

async function adopted(attributes, parts = {}) {
  const made = await desk({ a: parts });
  made.service.edit(DOI, handMade({ url: pageOf('a'), ...attributes }));
  return made;
}

describe('an update', () => {
  it('adds to a DOI that was made by hand, shows where they disagree, and sends only what changes', async () => {
    const { run, write, service } = await adopted({ fundingReferences: [FUNDER], version: '2a' }, edition('2b'));
    expect((await run()).stdout).toContain(`version: keeps DataCite's "2a", where the record has "2b"`);
    const { status, lines } = await write();
    expect([status, lines[0].conflicts]).toEqual([
      0,
      expect.arrayContaining([{ field: 'version', datacite: '2a', record: '2b' }]),
    ]);
    expect(service.dois.get(DOI)).toMatchObject({ fundingReferences: [FUNDER], version: '2a', language: 'en' });
    expect(JSON.parse(service.writes()[0].body).data.attributes).not.toHaveProperty('fundingReferences');
    expect((await write()).actions).toEqual(['unchanged']);
  });

  it('rests on a fresh read, though the list lags', async () => {
    const { write, put, service } = await desk({ a: { subjects: keywords(['ice & snow']), topics: '' } });
    await write();
    service.lag();
    service.edit(DOI, { subjects: [...service.dois.get(DOI).subjects, { subject: 'fjords' }] });
    put('a', { subjects: keywords(['winter']), topics: '' });
    await write();
    expect(wordsAt(service).sort()).toEqual(['fjords', 'winter']);
  });

  it('tells its own values from a log that has only what was sent', async () => {
    const { write, put, service, folder } = await desk();
    const attributes = handMade({ doi: DOI, url: pageOf('a'), version: '1' });
    service.edit(DOI, { ...attributes, fundingReferences: [FUNDER] });
    const about = {
      format: 1,
      time: '2025-03-04T10:00:00.000Z',
      service: service.url,
      doi: DOI,
      id: 'a',
      source: 'a.xml',
    };
    const lines = [
      { event: 'sending', action: 'create', attributes },
      { event: 'accepted', state: 'findable', altered: {} },
    ];
    folder.write(LOG, lines.map((line) => `${JSON.stringify({ ...about, ...line })}\n`).join(''));
    put('a');
    await write();
    expect(service.dois.get(DOI)).toMatchObject({
      version: null,
      titles: [{ title: titleOf('a') }],
      fundingReferences: [FUNDER],
    });
  });

  it('keeps a registered page against dataSetURI, which doi.preferLandingPage passes over', async () => {
    const old = { root: text('dataSetURI', 'https://old.example.org/417') };
    const { write, put, service, folder } = await adopted({}, old);
    await write();
    folder.write('settings.yaml', settings({ preferLandingPage: true }));
    put('b', { root: text('dataSetURI', 'https://old.example.org/418') });
    await write();
    expect([...service.dois.values()].map(({ url }) => url)).toEqual([pageOf('a'), pageOf('b')]);
  });

  it('sends what a mapping of your own gives, if that extends datacite-json', async () => {
    const { write, service, folder } = await desk();
    const mapping = (base) =>
      folder.write('ours.yaml', `format: 1\nextends: ${base}\ntables: { resourceTypes: { '*': Text } }`);
    expect(await write('--to', mapping('datacite'))).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('extends datacite-json'),
    });
    await write('--to', mapping('datacite-json'));
    expect(service.dois.get(DOI).types.resourceTypeGeneral).toBe('Text');
  });
});

describe('doi restore', () => {
  it('undoes --replace, only with --write and only once, and the next sync leaves it so', async () => {
    const { write, restore, service } = await adopted({ fundingReferences: [FUNDER] });
    const before = service.dois.get(DOI);
    await write('--replace');
    expect(service.dois.get(DOI)).toMatchObject({ fundingReferences: [], titles: [{ title: titleOf('a') }] });

    expect(await restore(DOI)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('fundingReferences: added'),
    });
    expect(service.writes()).toHaveLength(1);
    expect((await restore(DOI, '--write')).stdout).toMatch(/^updated/);
    expect((await restore(DOI, '--write')).stdout).toMatch(/^unchanged/);
    expect((await write()).actions).toEqual(['unchanged']);
    expect(service.dois.get(DOI)).toMatchObject({ ...before, descriptions: [], language: null });
  });

  it('goes back before an earlier write with --before, and leaves the state', async () => {
    const { write, put, restore, service, folder } = await desk({ a: edition('1') });
    await write();
    expect(await restore(DOI)).toMatchObject({ status: 2, stderr: expect.stringContaining('no earlier metadata') });
    for (const version of ['2', '3']) {
      put('a', edition(version));
      await write(...PUBLISH);
    }
    const { time } = folder.jsonLines(LOG).find(({ before }) => before?.version === '1');
    expect((await restore(DOI, '--before', time, '--write')).stdout).toContain('it stays findable');
    expect(service.dois.get(DOI)).toMatchObject({ version: '1', state: 'findable' });
  });
});

describe('a registered DOI', () => {
  const hide = (service) => service.edit(DOI, { event: 'hide' });

  it.each([
    ['that a curator hid', hide],
    ['whose history does not show that yet', (service) => [hide(service), service.activities.get(DOI).shift()]],
    ['whose history is too short to tell', (service) => [hide(service), service.activities.clear()]],
  ])('%s stays so until --unhide names it', async (_, prepare) => {
    const { write, service, states } = await adopted();
    prepare(service);
    expect(await write(...PUBLISH)).toMatchObject({ status: 0, rules: ['hidden'] });
    expect(states()).toEqual({ [DOI]: 'registered' });
    await write('--unhide', DOI);
    expect(states()).toEqual({ [DOI]: 'findable' });
  });

  it('that isowalk registered stays so if a curator has since published and hidden it', async () => {
    const { write, service } = await desk();
    await write('--state', 'registered');
    service.edit(DOI, { event: 'publish' });
    hide(service);
    expect(await write(...PUBLISH)).toMatchObject({ actions: ['unchanged'], rules: ['hidden'] });
  });

  it('that was never findable is published', async () => {
    const { write, states } = await adopted({ event: 'register' });
    await write(...PUBLISH);
    expect(states()).toEqual({ [DOI]: 'findable' });
  });
});

it('doi.findableUnderEmbargo publishes only metadata that says when the data follow', async () => {
  const { write, folder, states, service } = await desk({
    a: { dates: date('publication', '2021') + date('released', '2999-01-01') },
    b: { dates: date('publication', '2999-01-01'), identifiers: identifier('B') },
  });
  folder.write('settings.yaml', settings({ findableUnderEmbargo: true }));
  await write(...PUBLISH);
  expect(states()).toEqual({ [DOI]: 'findable', '10.5072/b': 'draft' });
  service.requests.length = 0;
  expect((await write()).actions).toEqual(['unchanged', 'unchanged']);
  expect(service.requests.map(isList)).toEqual([true]);
});
