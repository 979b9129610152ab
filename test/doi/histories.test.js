// Each record has a random history of its own, and they share each sync. HISTORY_SEED plays other histories.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { applyDoiSync } from '../../src/index.ts';
import { hangUp } from '../remote/server.js';
import { keywords, party, text } from '../support/records.js';
import { ACCOUNT, isWrite } from './datacite.js';
import { desk, handMade, LOG, settings, titleOf } from './desk.js';

const [HISTORIES, ROUNDS] = [200, 4];
const WORDS = ['ice & snow', 'depth < 5 m', 'fjords', 'winter'];
const PEOPLE = ['Quill, Ada', 'Marram, Ben', 'Sorrel, Cy'];
/** No history changes these parts of a record, and converting them would double the time. */
const UNUSED =
  'contact referenceSystem identifiers abstract constraints representation languages topics extent lineage';
const BARE = Object.fromEntries(UNUSED.split(' ').map((part) => [part, '']));
const orcidOf = (name) => `https://orcid.org/0000-0000-0000-000${PEOPLE.indexOf(name)}`;
const plain = (word) => word.replace('&amp;', '&').replace('&lt;', '<');

const round = fc.record({
  record: fc.record({
    words: fc.shuffledSubarray(WORDS),
    people: fc.shuffledSubarray(PEOPLE, { minLength: 1 }),
    version: fc.constantFrom(undefined, '1', '2'),
  }),
  curator: fc.subarray(['subject', 'orcid', 'funder', 'version', 'url', 'hide'], { maxLength: 2 }),
  word: fc.constantFrom(...WORDS, 'moorings'),
  fault: fc.constantFrom('', '', '', 'lost reply', 'killed before', 'killed after', 'lost log'),
});
const history = fc.record({
  isHandMade: fc.constantFrom(true, false, false),
  hasCurator: fc.constantFrom(true, true, false),
  rounds: fc.array(round, { minLength: ROUNDS, maxLength: ROUNDS }),
});

/** Makes a curator's edits, and notes in `curated` what must never be lost. */
function curate(service, stored, { curator, word }, curated) {
  const edit = (attributes) => service.edit(stored.doi, attributes);
  const { subjects = [], creators } = stored;
  // It may be a word that the record later gives too, and then drops.
  if (curator.includes('subject') && !subjects.some(({ subject }) => plain(subject) === word)) {
    edit({ subjects: [...subjects, { subject: word }] });
    curated.words.add(word);
  }
  if (curator.includes('orcid') && PEOPLE.includes(creators[0].name)) {
    const nameIdentifiers = [{ nameIdentifier: orcidOf(creators[0].name), nameIdentifierScheme: 'ORCID' }];
    edit({ creators: creators.with(0, { ...creators[0], nameIdentifiers }) });
    curated.identified.add(creators[0].name);
  }
  const values = {
    funder: { fundingReferences: [{ funderName: 'Estuary Fund' }] },
    version: { version: 'curated' },
    url: { url: `https://moved.example.org/${stored.doi}` },
  };
  for (const kind of curator.filter((one) => one in values)) {
    edit(values[kind]);
    Object.assign(curated.values, values[kind]);
  }
  if (curator.includes('hide')) {
    edit({ event: 'hide' });
    curated.values.state = 'registered';
  }
}

it(`in ${HISTORIES} random histories no record gets two DOIs, and no curated value is lost`, async () => {
  const { service, folder, put } = await desk({});
  const seed = Number(process.env.HISTORY_SEED ?? 13);
  const cases = fc.sample(history, { seed, numRuns: HISTORIES }).map((played, index) => ({
    ...played,
    id: `r${index}x`,
    curated: { words: new Set(), identified: new Set(), values: {} },
    isDisturbed: played.isHandMade,
  }));
  const doisOf = ({ id }) =>
    [`hand-${id}`, id, `new-${id}`].flatMap((suffix) => service.dois.get(`10.5072/${suffix}`) ?? []);
  for (const { id } of cases.filter(({ isHandMade }) => isHandMade))
    service.edit(`10.5072/hand-${id}`, handMade({ titles: [{ title: titleOf(id) }], creators: [{ name: PEOPLE[0] }] }));
  // A person has settled half of the matches. The other records must stay held.
  const decided = cases.filter(({ isHandMade }, index) => isHandMade && index % 2);
  const matches = folder.write(
    'matches.csv',
    `record,doi,decision\n${decided.map(({ id }) => `${id},10.5072/hand-${id},same\n`).join('')}`,
  );

  let faults = new Map();
  const faultOf = ({ body }) => faults.get(/r\d+x/.exec(JSON.parse(body).data.attributes.doi)[0]);
  service.fail((request) => isWrite(request) && faultOf(request) === 'killed before', hangUp, Infinity);
  service.fail(
    (request) => isWrite(request) && faultOf(request) === 'lost reply',
    (request, answer) => answer(request) && hangUp(request),
    Infinity,
  );
  const options = { inputs: [folder.path('records')], config: folder.path('settings.yaml'), endpoint: service.url };
  const sync = () =>
    applyDoiSync({ ...options, matches, state: 'findable', env: { ...ACCOUNT, ISOWALK_RETRIES: '0' } });
  const rewriteLog = (keep) =>
    folder.write(
      LOG,
      folder
        .jsonLines(LOG)
        .filter(keep)
        .map((line) => `${JSON.stringify(line)}\n`)
        .join(''),
    );

  function check(one) {
    const [stored, second] = doisOf(one);
    expect(second, one.id).toBeUndefined();
    if (!stored) return;
    const identified = stored.creators.filter(({ nameIdentifiers }) => nameIdentifiers?.length);
    expect(stored, one.id).toMatchObject(one.curated.values);
    expect(
      (stored.subjects ?? []).map(({ subject }) => plain(subject)),
      one.id,
    ).toEqual(expect.arrayContaining([...one.curated.words]));
    expect(
      identified.map(({ name, nameIdentifiers }) => [name, nameIdentifiers[0].nameIdentifier]).sort(),
      one.id,
    ).toEqual([...one.curated.identified].map((name) => [name, orcidOf(name)]).sort());
  }

  folder.write(LOG, '');
  for (let at = 0; at < ROUNDS; at += 1) {
    faults = new Map(cases.map(({ id, rounds }) => [id, rounds[at].fault]));
    rewriteLog(({ id }) => faults.get(id) !== 'lost log');
    // Lists lag in one round, and in the next the suffix pattern is changed by mistake.
    service[at === 1 ? 'lag' : 'catchUp']();
    folder.write('settings.yaml', settings({ suffix: at === 2 ? 'new-{id}' : '{id}' }));
    for (const one of cases) {
      const { record, fault } = one.rounds[at];
      const [stored] = doisOf(one);
      if (stored && one.hasCurator) curate(service, stored, one.rounds[at], one.curated);
      one.isDisturbed ||= fault === 'lost log' || one.hasCurator;
      const parties = record.people.map((person) => party('author', { person })).join('');
      put(one.id, { ...BARE, parties, subjects: keywords(record.words), edition: text('edition', record.version) });
    }
    const start = folder.jsonLines(LOG).length;
    await sync();
    // A kill leaves a write's first line in the log, and nothing after it.
    rewriteLog(({ id, event }, line) => line < start || event === 'sending' || !faults.get(id).startsWith('killed'));
    cases.forEach(check);
  }

  faults = new Map();
  await sync();
  cases.forEach(check);
  // Where nobody else had a hand in it, DataCite ends up with just what the record gives, whatever the faults.
  const undisturbed = cases.filter((one) => !one.isDisturbed && doisOf(one)[0]?.doi === `10.5072/${one.id}`);
  expect(undisturbed.length).toBeGreaterThan(0);
  for (const one of undisturbed) {
    const [{ subjects = [], creators, version }] = doisOf(one);
    const held = {
      words: subjects.map(({ subject }) => plain(subject)).sort(),
      people: creators.map(({ name }) => name),
      version: version ?? undefined,
    };
    const { record } = one.rounds.at(-1);
    expect(held, one.id).toEqual({ ...record, words: record.words.toSorted() });
  }
  const writes = service.writes().length;
  await sync();
  expect(service.writes()).toHaveLength(writes);
});
