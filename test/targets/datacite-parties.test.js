import { describe, expect, it } from 'vitest';
import { createConverter } from '../../src/index.ts';
import { identifier, isoRecord, ORCID, party } from '../support/records.js';

const ROR = 'https://ror.org/0zzzz0001';
const converter = createConverter({
  to: ['datacite-json'],
  config: {
    format: 1,
    publisher: { name: 'Skua' },
    doi: { prefix: '10.5072', suffix: '{id}' },
    funder: { name: 'Harbour Fund' },
  },
});
const attributes = (parts) => JSON.parse(converter.convert(isoRecord(parts))[0].targets['datacite-json'].text);
const creator = (author, others = '') => attributes({ parties: party('author', author) + others }).creators[0];
const ADA = party('author', { person: 'Quill, Ada' });
const AWARD = identifier('EF-7', { codeSpace: 'award' });

describe('a name', () => {
  it.each([
    'Quill, Ada',
    'Quill,Ada M',
    "O'Marram-Quill, A.-M.",
    'van der Marram, Ben',
    'Sorrel Quill, C.',
    'Ørn, Åse',
    'Le, Ana',
  ])('%s is split', (name) => {
    const [familyName, givenName] = name.split(/, ?/);
    expect(creator({ person: name })).toEqual({ name, nameType: 'Personal', familyName, givenName });
  });

  it.each([
    ...['Ada Quill', 'Ada Quill, Ben Marram', 'A. Quill, B. Marram', 'Quill A., Marram B.', 'Quill, Ada, 1944-'],
    ...['Quill, Ada (ed.)', 'Quill, Ada and Ben', 'Ada Quill, Ph.D.', 'Quill, Jr.', 'Director, Skerry', 'Quill, TSL'],
    'Data Manager, Tern Sound Laboratory',
  ])('%s stays whole', (name) => {
    expect(creator({ person: name })).not.toHaveProperty('familyName');
  });

  it('of two surnames is split if an ORCID shows one person', () => {
    expect(creator({ person: 'Sorrel Quill, Cy Ann', orcid: ORCID })).toMatchObject({ familyName: 'Sorrel Quill' });
  });

  it("that ends in its organisation's stays whole", () => {
    expect(creator({ person: 'Quill, Skerry', organisation: 'Skerry' })).not.toHaveProperty('familyName');
  });
});

it.each([
  [{ person: 'Skerry Trust', organisation: 'Skerry Trust' }, '', 'Organizational', undefined],
  [{ person: 'Skerry', orcid: ROR }, '', 'Organizational', undefined],
  [
    { person: 'Skerry Trust', organisation: 'Gull Pier' },
    party('owner', { organisation: 'SKERRY TRUST' }),
    'Organizational',
    'Gull Pier',
  ],
  [{ person: 'Harbour User Services', organisation: 'Gull Pier' }, '', undefined, 'Gull Pier'],
  [{ person: 'Ada Quill', organisation: 'Ada Quill' }, '', undefined, undefined],
  [
    { person: 'Ada Quill', organisation: 'Gull Pier', orcid: ORCID },
    party('owner', { organisation: 'Ada Quill' }),
    'Personal',
    'Gull Pier',
  ],
])('the individual %j is typed by what the record shows', (author, others, nameType, affiliation) => {
  const found = creator(author, others);
  expect([found.name, found.nameType, found.affiliation?.[0].name]).toEqual([author.person, nameType, affiliation]);
});

it('a paper among the identifiers is related, and is not the DOI', () => {
  const paper = identifier('paper', { link: 'https://doi.org/10.5555/p.12' }).replace(
    'xlink:href',
    'xlink:title="publication" $&',
  );
  expect(attributes({ identifiers: paper })).toMatchObject({
    doi: '10.5072/test-1',
    relatedIdentifiers: [
      { relatedIdentifier: '10.5555/p.12', relatedIdentifierType: 'DOI', relationType: 'References' },
    ],
  });
});

describe('a funder', () => {
  const [FUND, TRUST] = ['Estuary Fund', 'Skerry Trust'].map((organisation) => party('funder', { organisation }));
  const owner = (ror) => party('owner', { organisation: 'Estuary Fund', ror });
  const CROSSREF = 'https://doi.org/10.13039/000000001';

  it.each([
    ['has the ROR of another mention', AWARD, FUND + owner(ROR), [['Estuary Fund', ROR, 'EF-7']]],
    [
      'has the Crossref ID of another mention',
      '',
      FUND + FUND + owner(CROSSREF),
      [['Estuary Fund', CROSSREF, undefined]],
    ],
    [
      'has neither of two RORs',
      '',
      FUND + owner(ROR) + owner(ROR.replace(/1$/, '2')),
      [['Estuary Fund', undefined, undefined]],
    ],
    ['comes from the settings for an award alone', AWARD, '', [['Harbour Fund', undefined, 'EF-7']]],
    ['does not without an award', '', '', []],
    [
      'does not beside several',
      AWARD,
      FUND + TRUST,
      [
        ['Estuary Fund', undefined, undefined],
        ['Skerry Trust', undefined, undefined],
      ],
    ],
  ])('%s', (_, identifiers, parties, expected) => {
    const { fundingReferences = [] } = attributes({ identifiers, parties: ADA + parties });
    expect(fundingReferences.map((one) => [one.funderName, one.funderIdentifier, one.awardNumber])).toEqual(expected);
  });
});

it('a party is one contributor for each type, whatever its roles', () => {
  const roles = ['owner', 'custodian', 'rightsHolder', 'user', 'mediator', undefined];
  const { contributors } = attributes({
    parties: ADA + roles.map((role) => party(role, { organisation: 'Skerry Trust' })).join(''),
  });
  expect(contributors.map(({ contributorType }) => contributorType)).toEqual(['RightsHolder', 'DataManager', 'Other']);
});
