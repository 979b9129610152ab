import { describe, expect, test } from 'vitest';
import { convert, xpathOf } from '../support/convert.js';
import { isoRecord, party } from '../support/records.js';
import { json, loading, mappings, run } from './own.js';

const base = `writer: json
tables: { _words: { dataset: data }, roles: { author|owner: Maker, '*': Other } }
lists: { _kinds: { each: kind } }
templates:
  details: [{ id: kind, to: kind, from: $_kinds, via: { lookup: _words } }]
rows:
  - { id: a, to: a, from: title }
  - { id: b, to: b, use: details, rows: [{ id: role, each: parties.role, via: { lookup: roles }, to: roles }] }
  - { id: c, to: c, from: title }`;
const extended = (body) => ({ 'lib/base.yaml': base, 'own.yaml': `extends: lib/base.yaml\n${body}` });
const row = (name, keys = '') => `{ ${keys} to: ${name}, from: title }`;

describe('rows by id', () => {
  test.each([
    [row('x', 'replace: b,'), 'a x c'],
    ['{ remove: b }', 'a c'],
    [row('x', 'before: a,'), 'x a b c'],
    [`${row('x', 'after: a,')}, ${row('y', 'after: a,')}`, 'a x y b c'],
    [`{ remove: b }, ${row('x', 'after: b,')}`, 'a x c'],
    [`${row('x', 'id: x, after: a,')}, ${row('y', 'before: x,')}`, 'a y x b c'],
    [row('x', 'id: b, replace: b,'), 'a x c'],
    [row('x'), 'a b c x'],
  ])('%s gives %s', (rows, keys) => {
    expect(Object.keys(json(extended(`rows: [${rows}]`))).join(' ')).toBe(keys);
  });

  test('a row inside a row or a template is changed where it stands', () => {
    const rows = 'rows: [{ replace: kind, to: type, from: kind }, { remove: role }]';
    expect(json(extended(rows)).b).toEqual({ type: 'dataset' });
  });

  test('the last of a chain of mappings has the last word', () => {
    const files = {
      ...extended(`rows: [${row('x', 'replace: a,')}, { remove: c }]`),
      'third.yaml': `extends: ./own.yaml\nrows: [${row('y', 'replace: a,')}]`,
    };
    expect(Object.keys(json(files))).toEqual(['y', 'b']);
  });

  test('a built-in row that the kernel lacks can still be named', () => {
    const files = { 'own.yaml': 'extends: datacite\nrows: [{ remove: related-items }, { remove: title }]' };
    expect(xpathOf(run(files).text)('//title')).toEqual([]);
  });

  test.each([
    ['rows: [{ remove: rolle }]', 'own.yaml:3: There is no row with the id "rolle". Did you mean "role"?'],
    ['rows: [{ remove: b }, { remove: role }]', 'There is no row with the id "role"'],
    [`rows: [${row('x', 'id: a,')}]`, /own.yaml:3: .* the id "a"/],
    [`rows: [${row('x', 'remove: a,')}]`, 'has no other keys'],
    [`rows: [${row('x', 'before: a, after: c,')}]`, 'not both'],
    ['rows: [{ to: x, rows: [{ remove: a }] }]', "Only a file's outermost rows"],
    [`rows: [${row('x', 'id: x, after: x,')}]`, 'There is no row with the id "x"'],
    ['rows: [{ after: a, to: x, from: titel }]', 'own.yaml:3: The path "titel"'],
  ])('%s is refused', (body, message) => {
    expect(loading(extended(body))).toThrow(message);
  });
});

describe('entries', () => {
  const parties = party('author') + party('owner') + party('user');

  test('one entry changes, and the rest of the table stays', () => {
    expect(json(extended('entries: { roles: { Owner: Holder } }'), { parties }).b.roles).toEqual([
      'Maker',
      'Holder',
      'Other',
    ]);
  });

  test.each([
    [extended('entries: { role: { owner: Holder } }'), 'There is no table "role". Did you mean "roles"?'],
    [
      { 'own.yaml': 'extends: datacite\nentries: { contributorTypes: { custodian: Curator } }' },
      /own.yaml:3: .* does not allow "Curator"/,
    ],
  ])('a wrong table or value is refused', (files, message) => {
    expect(loading(files)).toThrow(message);
  });
});

test('a private name is neither replaced nor used by a mapping that extends its owner', () => {
  const own = 'lists: { _kinds: { each: topics } }\ntables: { _words: {} }\nrows: [{ to: own, from: $_kinds }]';
  expect(json(extended(own))).toMatchObject({ b: { kind: 'data' }, own: 'environment' });
  expect(loading(extended('rows: [{ to: own, from: $_kinds }]'))).toThrow('"_kinds" is private');
});

test('a mapping that ends up extending itself is refused', () => {
  expect(loading({ 'a.yaml': 'extends: b.yaml', 'b.yaml': 'extends: a.yaml' })).toThrow('extending itself');
});

test('a profile is found beside the mapping that names it', () => {
  const files = {
    'lib/house.yaml': 'title: House\nrules: [{ rule: house, assert: { var: absent }, message: No. }]',
    'lib/base.yaml': `root: r\nprofile: ./house.yaml\nrows: [${row('a')}]`,
    'own.yaml': 'extends: lib/base.yaml',
  };
  expect(run(files).findings[0].rule).toBe('house');
});

test('a variant of a mapping is named after its path', () => {
  const file = mappings({ 'own.yaml': 'extends: datacite\nrows: [{ remove: title }]' });
  const attributes = JSON.parse(convert(isoRecord(), `${file}#datacite-json`).text);
  expect([attributes.publicationYear, attributes.titles]).toEqual([2021, undefined]);
  expect(() => convert(isoRecord(), `${file}#datacite-jsn`)).toThrow('Did you mean "datacite-json"?');
});
