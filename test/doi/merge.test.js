import { describe, expect, it } from 'vitest';
import { mergeThreeWays } from '../../src/jobs/doi/merge/merge.ts';

const ORCID = { nameIdentifier: 'https://orcid.org/0000-0000-1000-0013', nameIdentifierScheme: 'ORCID' };
const OTHER_ORCID = { ...ORCID, nameIdentifier: 'https://orcid.org/0000-0000-1000-0021' };
const [ADA, BEN, CY] = ['Quill, Ada', 'Marram, Ben', 'Sorrel, Cy'].map((name) => ({ name }));
const withOrcid = (party, orcid = ORCID) => ({ ...party, nameIdentifiers: [orcid] });
const subjects = (...words) => words.map((subject) => ({ subject }));
const box = (west, east) => [{ geoLocationBox: { westBoundLongitude: west, eastBoundLongitude: east } }];
const licence = (rights) => [{ rights, rightsUri: `https://example.org/${rights}` }];
const fund = (more) => ({ funderName: 'Estuary Fund', ...more });

/** Merges one field, and checks that merging again changes nothing. A base of `null` is a first adoption. */
function merged(field, base, held, given) {
  const baseline = base === null ? undefined : { given: { [field]: base } };
  const { value, curated, conflicts } = mergeThreeWays(baseline, { [field]: held }, { [field]: given });
  expect(mergeThreeWays({ given: { [field]: given }, curated }, value, { [field]: given }).value).toEqual(value);
  return [value[field], conflicts.length];
}

describe('without a conflict', () => {
  it.each([
    ['the record changes a value', 'version', '1', '1', '2', '2'],
    ['the record drops a value', 'version', '1', '1', undefined, undefined],
    ['a curator adds a value', 'version', undefined, '7', undefined, '7'],
    ['both make the same change', 'version', '1', '2', '2', '2'],
    [
      'each side edits a list',
      'subjects',
      subjects('a', 'b'),
      subjects('a', 'b', 'x'),
      subjects('b', 'c'),
      subjects('b', 'c', 'x'),
    ],
    [
      'DataCite escapes',
      'subjects',
      subjects('a & b', 'c < d'),
      subjects('a &amp; b', 'c &lt; d'),
      subjects('c < d'),
      subjects('c &lt; d'),
    ],
    ['the record reorders authors', 'creators', [ADA, BEN], [withOrcid(ADA), BEN], [BEN, ADA], [BEN, withOrcid(ADA)]],
    ['a curator reorders authors', 'creators', [ADA, BEN], [BEN, ADA], [ADA, BEN, CY], [BEN, ADA, CY]],
    ['each side adds an author', 'creators', [ADA], [ADA, CY], [BEN, ADA], [BEN, ADA, CY]],
    [
      'the record spells a name out',
      'creators',
      [{ name: 'Quill, A.' }],
      [withOrcid({ name: 'Quill, A.' })],
      [ADA],
      [withOrcid(ADA)],
    ],
    [
      'the record adds an award',
      'fundingReferences',
      null,
      [fund()],
      [fund({ awardNumber: '7' })],
      [fund({ awardNumber: '7' })],
    ],
    [
      'one funder has two awards',
      'fundingReferences',
      null,
      [fund({ awardNumber: '7' })],
      [fund({ awardNumber: '8' })],
      [fund({ awardNumber: '7' }), fund({ awardNumber: '8' })],
    ],
    [
      'a curator gave a title its language',
      'titles',
      [{ title: 'Ice' }],
      [{ title: 'Ice', lang: 'en' }],
      [{ title: 'Snow' }],
      [{ title: 'Snow', lang: 'en' }],
    ],
    [
      'an ORCID is written two ways',
      'creators',
      null,
      [withOrcid(ADA, { ...ORCID, nameIdentifier: '0000-0000-1000-0013' })],
      [withOrcid(ADA)],
      [withOrcid(ADA, { ...ORCID, nameIdentifier: '0000-0000-1000-0013' })],
    ],
    [
      'the record has no landing page',
      'url',
      'https://example.org/a',
      'https://example.org/a',
      undefined,
      'https://example.org/a',
    ],
  ])('%s', (_, field, base, held, given, result) => {
    expect(merged(field, base, held, given)).toEqual([result, 0]);
  });
});

describe("DataCite's value stays, and the conflict is shown, where", () => {
  it.each([
    ['both changed it', 'version', '1', '2a', '2b'],
    ['a curator removed it', 'version', '1', undefined, '1'],
    ['a curator removed an item', 'subjects', subjects('a', 'b'), subjects('a'), subjects('a', 'b')],
    ['the record dropped what a curator changed', 'version', '1', '2', undefined],
    [
      'a curator changed the landing page',
      'url',
      'https://example.org/a',
      'https://example.org/b',
      'https://example.org/c',
    ],
    ['the titles differ', 'titles', null, [{ title: 'Glace' }], [{ title: 'Ice', lang: 'en' }]],
    [
      'the abstracts differ',
      'descriptions',
      null,
      [{ description: 'A', descriptionType: 'Abstract' }],
      [{ description: 'B', descriptionType: 'Abstract' }],
    ],
    [
      'the dates of issue differ',
      'dates',
      null,
      [{ date: '2020', dateType: 'Issued' }],
      [{ date: '2021', dateType: 'Issued' }],
    ],
    ['the licences differ', 'rightsList', null, licence('closed'), licence('open')],
    ['each side moved one edge of a box', 'geoLocations', box(1, 5), box(2, 5), box(1, 6)],
    ['the authors differ', 'creators', null, [ADA], [BEN]],
    ['the record has a further author', 'creators', null, [ADA], [ADA, BEN]],
    ['the authors come in another order', 'creators', null, [ADA, BEN], [BEN, ADA]],
    ['a name is spelled another way', 'creators', null, [{ name: 'Ada Quill' }], [{ ...ADA, familyName: 'Quill' }]],
    ["an ORCID would pass to a namesake's initial", 'creators', [ADA], [withOrcid(ADA)], [{ name: 'Quill, Alan' }]],
    ['namesakes have different ORCIDs', 'creators', null, [withOrcid(ADA)], [withOrcid(ADA, OTHER_ORCID)]],
    ['the record dropped an author whom a curator identified', 'creators', [ADA, BEN], [withOrcid(ADA), BEN], [BEN]],
    [
      'a ROR would pass to another publisher',
      'publisher',
      { name: 'A' },
      { name: 'A', publisherIdentifier: 'r' },
      { name: 'B' },
    ],
    [
      'the funder identifiers differ',
      'fundingReferences',
      null,
      [fund({ funderIdentifier: 'a' })],
      [fund({ funderIdentifier: 'b', schemeUri: 'c' })],
    ],
  ])('%s', (_, field, base, held, given) => {
    expect(merged(field, base, held, given)).toEqual([held, 1]);
  });
});

it('never removes what was at DataCite before the record gave it too', () => {
  const held = { subjects: subjects('a'), creators: [withOrcid(ADA)], version: '1' };
  const given = { ...held, subjects: subjects('b', 'a') };
  const first = mergeThreeWays(undefined, held, given);
  const second = mergeThreeWays({ given, curated: first.curated }, first.value, { creators: [ADA] });
  expect(second.value).toEqual(held);
  expect(second.conflicts.map(({ field }) => field).sort()).toEqual([
    'creators[0].nameIdentifiers[0]',
    'subjects[0]',
    'version',
  ]);
});
