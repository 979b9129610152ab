import { expect, test } from 'vitest';
import { createAuditor } from '../../src/index.ts';
import { SAMPLE_SETTINGS } from '../support/cli.js';
import { conceptOf, convert, entryOf } from '../support/convert.js';
import { date, isoRecord, keywords, nest, party, text } from '../support/records.js';

const datacite = (changes) => convert(isoRecord(changes), 'datacite');
const mandatoryLosses = ({ concepts }) => concepts.filter(({ spiral, lost }) => spiral === 'mandatory' && lost);
const issued = (code) =>
  nest(
    'identifier/RS_Identifier',
    nest('authority/CI_Citation', text('title', 'Skua register'), date('revision', '2019-09-09')),
    code,
    text('codeSpace', 'SKUA'),
  );
const citing = (title) => nest('citation/CI_Citation', text('title', title));

test('an identifier is its code and scheme, and its issuer is a detail', () => {
  const result = datacite({ identifiers: issued(text('code', 'SNOW-1')) });
  expect(mandatoryLosses(result)).toEqual([]);
  expect(entryOf(result, '2019-09-09')).toMatchObject({ concept: 'Identifier Details', fate: 'dropped' });
});

test("the issuer of an identifier that has no code is the record's loss", () => {
  expect(entryOf(datacite({ identifiers: issued('') }), 'Skua register').owner).toBe('record');
});

test('an originator who is written as a creator is no loss of Author / Originator', () => {
  const result = datacite({ parties: party('originator', { organisation: 'Test Survey' }) });
  expect(conceptOf(result, 'Author / Originator').fit).toBe(1);
  expect(entryOf(result, 'originator')).toMatchObject({ concept: 'Other Roles', fate: 'changed', owner: 'standard' });
});

test.each([
  ['publication', 'Publication Date'],
  ['revision', 'Resource Creation/Revision Date'],
  ['adopted', 'Other Dates'],
])('an unreadable date of %s is a loss of %s, for the record to mend', (type, concept) => {
  const result = datacite({ dates: date(type, 'last winter') });
  expect(entryOf(result, 'last winter').concept).toBe(concept);
  const mendable = expect.objectContaining({ owner: 'record', remedy: expect.stringContaining('Correct') });
  expect(conceptOf(result, concept)).toMatchObject({ fit: 3, lost: [mendable, mendable] });
});

test('a date that is left empty is lacking, and not lost', () => {
  expect(conceptOf(datacite({ dates: date('publication', '') }), 'Publication Date').fit).toBeNull();
});

test("a placeholder for a keyword's link is no loss", () => {
  const result = datacite({ subjects: keywords([['Snow', 'N/A']]) });
  expect([conceptOf(result, 'Keyword').fit, entryOf(result, 'N/A').cause]).toEqual([1, 'nil']);
});

test.each([
  ['a portrayal catalogue', nest('portrayalCatalogueInfo/MD_PortrayalCatalogueReference', citing('Other thing'))],
  ['a second identification block', nest('identificationInfo/MD_DataIdentification', citing('Other thing'))],
])("the unread title of %s is the reader's loss, and not of the resource's title", (_, afterIdentification) => {
  const result = datacite({ afterIdentification });
  expect(mandatoryLosses(result)).toEqual([]);
  expect(entryOf(result, 'Other thing')).toMatchObject({ concept: 'Other Content', owner: 'reader' });
});

test('the paths dispute what the reader passed over, and not what was supplied or filed elsewhere', () => {
  const auditor = createAuditor({ config: SAMPLE_SETTINGS });
  const disputed = (changes) =>
    Object.values(auditor.audit(isoRecord(changes))[0].targets).flatMap(({ disagreements }) => disagreements);
  expect(disputed({ identifiers: '', constraints: '', subjects: '' })).toEqual([]);

  const second = nest('identificationInfo/MD_DataIdentification/citation/CI_Citation', text('edition', '2'));
  expect(disputed({ afterIdentification: second })).toContainEqual({
    concept: 'Resource Version',
    in: 'source',
    seenBy: 'paths',
  });
});
