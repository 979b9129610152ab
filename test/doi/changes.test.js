import { expect, it } from 'vitest';
import { changesBetween } from '../../src/jobs/doi/changes.ts';

const fields = (stored, wanted) => changesBetween(stored, wanted).map(({ field }) => field);
const related = (relatedIdentifier, relatedIdentifierType) => ({
  relatedIdentifiers: [{ relatedIdentifier, relatedIdentifierType }],
});
const point = (pointLatitude) => ({ geoLocations: [{ geoLocationPoint: { pointLatitude } }] });
const rights = (statement, rightsIdentifier) => ({ rightsList: [{ rights: statement, rightsIdentifier }] });

it.each([
  ['a shortened language', { language: 'cy' }, { language: 'wel' }],
  ['a year as text', { publicationYear: '2021' }, { publicationYear: 2021 }],
  ['a coordinate as text', point('-67.50'), point(-67.5)],
  ['a publisher as a name', { publisher: 'Skua' }, { publisher: { name: 'Skua' } }],
  ['a related DOI in lower case', related('10.1/abc', 'DOI'), related('10.1/ABC', 'DOI')],
  ['padding', { titles: [{ lang: null, title: 'Ice' }], sizes: [], version: null }, { titles: [{ title: 'Ice' }] }],
  ['a landing page that the record does not give', { url: 'https://example.org/a' }, {}],
  ["SPDX's name for a licence", rights('MIT License', 'MIT'), rights('Free to reuse', 'MIT')],
  [
    "the identifiers' other name",
    { identifiers: [{ identifier: 'a', identifierType: 'Local' }] },
    { alternateIdentifiers: [{ alternateIdentifier: 'a', alternateIdentifierType: 'Local' }] },
  ],
])('sees no change in %s', (_, stored, wanted) => {
  expect(fields(stored, wanted)).toEqual([]);
});

it.each([
  ['version', { version: '1.1' }, { version: '1.10' }],
  ['geoLocations', point(0), point(undefined)],
  ['geoLocations', point('-67.5'), point(-67.51)],
  ['relatedIdentifiers', related('https://example.org/a', 'URL'), related('https://example.org/A', 'URL')],
  ['creators', { creators: [{ name: 'A' }, { name: 'B' }] }, { creators: [{ name: 'B' }, { name: 'A' }] }],
  ['creators', { creators: [{ name: 'A', affiliation: [{ name: 'B' }] }] }, { creators: [{ name: 'A' }] }],
  ['rightsList', rights('Old words', 'MIT'), rights('New words', 'MIT')],
  ['rightsList', rights('MIT License', 'mit'), rights('All rights reserved')],
  ['types', { types: { resourceTypeGeneral: 'Text' } }, { types: { resourceTypeGeneral: 'Dataset' } }],
])('sees a change in %s', (field, stored, wanted) => {
  expect(fields(stored, wanted)).toEqual([field]);
});
