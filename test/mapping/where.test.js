import { expect, test } from 'vitest';
import { keywords, party } from '../support/records.js';
import { json, loading, run } from './own.js';

const parties =
  party('author', { person: 'Ada', email: 'ada@example.org' }) +
  party('coAuthor', { person: 'Bo', organisation: 'Bo' }) +
  party('owner', { organisation: 'Cove Trust', email: 'cove@example.org' }) +
  party(undefined, { organisation: 'Dune' });
const HEAD = `writer: json
conditions: { isPerson: { where: { has: person } } }
lists: { owners: { each: parties, where: { role: owner } } }`;

test.each([
  ['where: { role: author }', 'Ada'],
  ['where: { role: [author, owner] }', 'Ada,Cove Trust'],
  ['where: { role: { not: [author, owner] } }', 'Bo,Dune'],
  ['where: { emails: [x, cove@example.org] }', 'Cove Trust'],
  ['where: { has: [person, organisation] }', 'Bo'],
  ['where: { hasAny: [emails, person] }', 'Ada,Bo,Cove Trust'],
  ['where: { lacks: [emails, person] }', 'Dune'],
  ["where: { role: { matches: '(?i)author' }, lacks: emails }", 'Bo'],
  ['where: { role: { via: { match: ^o } } }', 'Cove Trust'],
  ['where: { person.name: { in: organisation.name } }', 'Bo'],
  ['where: { position: { in: hours } }', undefined],
  ['where: { organisation.name: { in: /keywords.terms } }', 'Dune'],
  ['where: { emails: { some: { .: { matches: ^a } } } }', 'Ada'],
  ['where: { among: $owners }', 'Cove Trust'],
  ['where: isPerson', 'Ada,Bo'],
  ['where: { is: [isPerson, { has: emails }] }', 'Ada'],
  ['where: { any: [{ role: owner }, isPerson] }', 'Ada,Bo,Cove Trust'],
  ['unless: [{ role: owner }, isPerson]', 'Dune'],
  ['unless: { role: author, has: organisation }', 'Ada,Bo,Cove Trust,Dune'],
  ['where: isPerson, unless: { has: emails }, when: { var: role }', 'Bo'],
])('%s selects %s', (condition, names) => {
  const rows = `rows: [{ each: parties, ${condition}, to: names, from: [person.name, organisation.name] }]`;
  expect(json({ 'own.yaml': `${HEAD}\n${rows}` }, { parties, subjects: keywords(['Dune']) }).names?.join()).toBe(names);
});

test('a rule takes the shorthand too', () => {
  const rules = `rules:
  - { rule: no-email, each: parties, where: isPerson, assert: { where: { has: emails } }, message: '{person.name}' }`;
  const { findings } = run({ 'own.yaml': `${HEAD}\n${rules}` }, { parties });
  expect(findings.filter(({ rule }) => rule === 'no-email').map(({ message }) => message)).toEqual(['Bo']);
});

test.each([
  ['rolle: author', 'Did you mean "role"?'],
  ['has: persn', 'Did you mean "person"?'],
  ['role: 1.10', 'Put a number, true or false in quotes'],
  ['person: true', 'use "has" or "lacks"'],
  ['role: []', 'Expected text or a list of texts'],
  ['person: Ada', 'is a group of fields'],
  ['role: { match: a }', 'Did you mean "matches"?'],
  ['role: {}', 'Say what "role" must be'],
  ['not: {}', 'Give the name of a condition'],
])('where with %s is refused at its own line', (entry, message) => {
  const load = loading({
    'own.yaml': `root: r\nrows:\n  - each: parties.role\n  - each: parties\n    from: role\n    where:\n      ${entry}`,
  });
  expect(load).toThrow(message);
  expect(load).toThrow('own.yaml:8: ');
});
