import { describe, expect, test } from 'vitest';
import { createConverter, UsageError } from '../../src/index.ts';
import { isowalk, SAMPLES, workspace } from '../support/cli.js';
import { convert, entryOf, xpathOf } from '../support/convert.js';
import { box, date, isoRecord, keywords, party, text } from '../support/records.js';

const mappingFile = (yaml, name = 'own.yaml') => workspace().write(name, yaml);
const run = (body, parts) =>
  convert(isoRecord(parts), mappingFile(`format: 1\nwriter: json\n${body}`), { config: { format: 1 } });
const json = (body, parts) => JSON.parse(run(body, parts).text);

test('a new target needs only a mapping file', async () => {
  const folder = workspace({
    'card.yaml': `format: 1
title: Index card
root: card
rows:
  - { to: heading, from: title, required: A card needs a title. }
  - each: parties
    when: { in: [{ var: role }, [author]] }
    to: people/person
    from: [person.name, organisation.name]
    rows: [{ to: '@orcid', from: person.orcid }]
  - { drop: verticalExtents, reason: A card has no depths. }
`,
  });
  const { status } = await isowalk([
    'convert',
    `${SAMPLES}/pdc-dataset.xml`,
    '--to',
    folder.path('card.yaml'),
    '--ledger',
    '--out',
    folder.path('out'),
  ]);
  const { card } = folder.jsonLines('out/report.jsonl')[0].targets;
  expect([status, card.file]).toEqual([0, 'card/3f6c1d52-8a47-4b0e-9c21-5d7e0a94b6f3.xml']);
  expect(xpathOf(folder.read(`out/${card.file}`))('/card/people/person[@orcid]')).toEqual([
    'Okonedo-Hart, Nia',
    'Lindqvist, Tomás',
  ]);
  expect(entryOf(card, 'Lindqvist, Tomás')).toMatchObject({ fate: 'carried', to: ['/card/people/person'] });
  expect(entryOf(card, '45')).toMatchObject({ cause: 'no-place', reason: 'A card has no depths.' });
  expect(entryOf(card, '1.10').cause).toBe('unmapped');
});

test('a role table is changed by extending a target', () => {
  const file = mappingFile(
    'format: 1\nextends: datacite-4.7\ntables:\n  contributorTypes: { custodian: DataCurator, "*": Other }\n',
  );
  expect(xpathOf(convert(isoRecord(), file).text)('//@contributorType')).toEqual(['DataCurator', 'Other']);
});

test.each([
  [
    'own.yaml',
    'extends: datacite-4.7\ntables: { contributorTypes: { custodian: Curator } }',
    /:3: .* does not allow "Curator"/,
  ],
  [
    'own.yaml',
    'extends: datacite\ntables: { resourceTypes: { "*": Project } }',
    /DataCite 4.0 does not allow "Project"/,
  ],
  [
    'own.yaml',
    'extends: datacite\nlists: { author: { each: parties } }',
    /:3: Nothing uses the list "author". Did you mean "authors"/,
  ],
  ['medin.yaml', 'root: card\nrows: [{ to: heading, from: title }]', /would replace those of the target "medin"/],
])('%s with %j is refused', (name, body, message) => {
  expect(() => createConverter({ to: [mappingFile(`format: 1\n${body}\n`, name)] })).toThrow(message);
});

test('a mapping may take the name of the target that it extends', () => {
  expect(convert(isoRecord(), mappingFile('format: 1\nextends: medin\n', 'medin.yaml')).status).toBe('ready');
});

describe('rows', () => {
  test('a later row never overwrites an earlier one, and the loser is reported', () => {
    const output = run('rows: [{ to: name, from: title }, { to: name, from: abstract }]', {
      abstract: text('abstract', 'Loser'),
    });
    expect([JSON.parse(output.text), entryOf(output, 'Loser').cause]).toEqual([
      { name: 'Snow depth at Skua Camp' },
      'only-one',
    ]);
  });

  test('steps before the repeating one are shared, and empty groups are left out', () => {
    const body = "rows: [{ each: keywords.terms, to: 'a/b[]/c' }, { to: 'a/d', rows: [{ to: e, from: edition }] }]";
    expect(json(body, { subjects: keywords(['x', 'y']) })).toEqual({ a: { b: [{ c: 'x' }, { c: 'y' }] } });
  });

  test('first takes the first item after sorting', () => {
    const dates = date('creation', '2001') + date('revision', '2003') + date('publication', '2002');
    const output = run('rows: [{ first: dates, sort: -date, to: latest, from: date }]', { dates });
    expect([JSON.parse(output.text), entryOf(output, '2001').cause]).toEqual([{ latest: '2003' }, 'only-one']);
  });

  test('a join needs every part that is not optional', () => {
    const body = `rows:
  - { to: a, join: [{ from: metadata.id }, '/', { from: edition, optional: true }] }
  - { to: b, join: [{ from: metadata.id }, '/', { from: edition }] }`;
    expect(json(body)).toEqual({ a: 'test-1/' });
  });

  test('merged items count as carried from every place that gave them', () => {
    const output = run('rows: [{ each: keywords.terms, distinct: ., to: terms }]', {
      subjects: keywords(['x', 'y', 'x']),
    });
    expect(JSON.parse(output.text)).toEqual({ terms: ['x', 'y'] });
    expect(output.values.filter(({ value }) => value === 'x').map(({ fate }) => fate)).toEqual(['carried', 'carried']);
  });

  test('paths reach the enclosing item, the record and named lists', () => {
    const body = `lists: { authors: { each: parties, when: { '==': [{ var: role }, author] } } }
rows:
  - each: $authors
    rows: [{ each: emails, to: mail, join: [{ from: ../person.name }, ' ', { from: . }, ' ', { from: /metadata.id }] }]`;
    expect(json(body)).toEqual({ mail: ['Quill, Ada ada@example.org test-1'] });
  });

  test('a transform says whether it can be reversed', () => {
    const body = `tables: { roles: { author: Writer, owner: Holder, user: Holder } }
rows:
  - { each: parties.role, via: { lookup: roles }, to: roles }
  - { to: year, from: dates.date, via: year }`;
    const output = run(body, { parties: party('author') + party('owner') });
    expect(['author', 'owner', '2021-03-04'].map((value) => entryOf(output, value).reason)).toEqual([
      undefined,
      'It was written as the broader term "Holder".',
      'Only the year was kept.',
    ]);
  });
});

describe('conditions', () => {
  test.each([
    ['{ all: [alternateTitles, { var: link }] }', true],
    ["{ '<=': [-90, { number: verticalExtents.minimum }, 90] }", false],
    ["{ '<=': [-90, { number: boxes.south }, 90] }", true],
    ['{ var: boxes.west }', true],
    ['{ var: alternateTitles }', false],
    ["{ '==': [{ first: boxes.west }, '0.0'] }", false],
    ['{ in: [data, { var: types }] }', false],
    ["{ some: [parties, { matches: [{ var: person.name }, '(?i)^quill'] }] }", true],
    ["{ before: [{ first: dates.date }, '2021'] }", false],
    ['{ before: [{ first: dates.date }, { var: $today }] }', true],
  ])('%s is %s', (condition, expected) => {
    expect(
      'held' in json(`rows: [{ to: held, value: x, when: ${condition} }]`, { extent: box('0', '1', '0', '1') }),
    ).toBe(expected);
  });
});

test.each([
  ['{ to: a, from: titel }', 'has no "titel". Did you mean "title"?'],
  ['{ to: a, from: constructor }', 'has no "constructor"'],
  ['{ to: a, from: parties }', 'is a group of fields'],
  ['{ to: a, from: title, via: yaer }', 'no transform "yaer". Did you mean "year"?'],
  ['{ to: a, from: title, via: { lookup: absent } }', 'no table "absent"'],
  ['{ to: a, from: title, via: { lookup: P02.colour } }', 'no column "colour"'],
  ["{ to: a, from: title, via: { match: '(' } }", 'Invalid regular expression'],
  ['{ to: a, form: title }', 'form is not a known key. Did you mean "from"?'],
  ["{ to: 'x:a', from: title }", 'prefix of "x:a"'],
  ["{ to: 'a b', from: title }", 'not a valid name'],
  ["{ to: '@a', each: topics }", 'cannot repeat'],
  ['{ to: a, use: absent }', 'no template "absent"'],
  ['{ to: a }', 'does nothing'],
  ['{ drop: title }', 'needs a reason'],
  ['{ to: a, from: title, when: { log: x } }', '"log" is not an allowed operator'],
  ['{ to: a, from: title, when: { var: title, and: [] } }', 'exactly one key'],
  ['{ to: a, from: title, when: { in: [a, abc] } }', 'Expected a list'],
  ["{ to: a, from: title, when: { '<': [{ var: edition }, 2] } }", 'Expected a number'],
  ['{ to: a, from: title, when: { count: topics } }', 'is not true or false'],
  ["{ to: a, from: title, when: { '==': [{ var: topics }, a] } }", 'can have several values'],
])('the row %s is refused when it loads, with its file and line', (row, message) => {
  const file = mappingFile(`format: 1\nroot: r\nrows:\n  - { to: ok, from: title }\n  - ${row}\n`);
  expect(() => createConverter({ to: [file] })).toThrow(
    expect.objectContaining({ name: 'UsageError', message: expect.stringContaining(message) }),
  );
  expect(() => createConverter({ to: [file] })).toThrow(`${file}:5: `);
});

test.each([
  ['format: 2\nroot: r', 'needs a newer isowalk'],
  ['format: 1', 'needs a "root"'],
  ['format: 1\nroot: r\nname: incomplete', 'cannot be called'],
  ['format: 1\nroot: r\ntemplates: { a: [{ use: a }] }\nrows: [{ use: a }]', 'refers to itself'],
  ['format: 1\nroot: r\ninclude: [absent.yaml]', 'absent.yaml: It cannot be read'],
  ['format: 1\nrows: [', 'not valid YAML'],
])('the mapping %j is refused', (yaml, message) => {
  const load = () => createConverter({ to: [mappingFile(yaml)] });
  expect(load).toThrow(UsageError);
  expect(load).toThrow(message);
});
