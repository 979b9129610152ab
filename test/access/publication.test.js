import { describe, expect, test } from 'vitest';
import { isowalk, SAMPLE_SETTINGS, workspace } from '../support/cli.js';
import { convert, errorsOf, rulesOf, sampleSettings } from '../support/convert.js';
import { code, constraint, date, isoRecord, nest, party, text } from '../support/records.js';
import {
  accessOf,
  CALLED_OPEN,
  CC_BY,
  classified,
  EVERY_TARGET,
  limitation,
  onAccess,
  onMetadata,
  onUse,
  SAYS_OPEN,
} from './support.js';

const answering = (...rows) => ({
  worksheet: 'a.csv',
  files: { 'a.csv': ['record,field,answer', ...rows].join('\n') },
});
const withSettings = (more) => ({ config: { ...sampleSettings, ...more } });
const MAGIC = nest(
  'report/DQ_DomainConsistency/result/DQ_ConformanceResult/specification/CI_Citation',
  text('title', 'Discovery profile', 'https://metadata-standards.data.bas.ac.uk/profiles/magic-discovery/v2/'),
);
const CLOSED = { afterIdentification: onMetadata(constraint('access', 'restricted')) };
const isBarred = (parts, options) =>
  errorsOf(convert(isoRecord(parts), 'dcat', options)).includes('not-for-publication');

describe('records that are not for publication', () => {
  test.each(EVERY_TARGET)('restricted metadata is incomplete in %s', (target) => {
    const output = convert(isoRecord(CLOSED), target);
    expect([output.status, output.findings[0].rule, output.findings[0].ask]).toEqual([
      'incomplete',
      'not-for-publication',
      'publish',
    ]);
  });

  test.each([
    ['a classification', true, { afterIdentification: onMetadata(classified('forOfficialUseOnly')) }],
    ['closed in words', true, { afterIdentification: onMetadata(onAccess('Internal use only')) }],
    ['a plea in words', true, { afterIdentification: onMetadata(limitation('Do not publish this record.')) }],
    ['kept within a team', true, { afterIdentification: onMetadata(onAccess('Not to be shown outside the team')) }],
    ['a classification as the code', true, { afterIdentification: onMetadata(constraint('access', 'secret')) }],
    ['closed in the wrong place', true, { constraints: CLOSED.afterIdentification }],
    ['a MAGIC record with no publication date', true, { reports: MAGIC, dates: date('creation', '2021') }],
    ['a MAGIC record to be published', true, { reports: MAGIC, dates: date('publication', '2031-01-01') }],
    ['a published MAGIC record', false, { reports: MAGIC }],
    ['another record with no publication date', false, { dates: date('creation', '2021') }],
    [
      'a licence and a copyright',
      false,
      { afterIdentification: onMetadata(CC_BY + constraint('access', 'copyright')) },
    ],
    ['unclassified', false, { afterIdentification: onMetadata(classified('unclassified')) }],
    ['secret data', false, { constraints: classified('secret') }],
  ])('%s: barred is %s', (_, expected, parts) => {
    expect(isBarred(parts)).toBe(expected);
  });

  test.each([
    ['words', onMetadata(onAccess('Visible to the pilots'))],
    ['a code', onMetadata(constraint('access', 'tier2'))],
    ['constraints', '<metadataConstraints gco:nilReason="withheld"/>'],
  ])('%s on the metadata that cannot be understood: a question, and no bar', (_, afterIdentification) => {
    const { status, findings } = convert(isoRecord({ afterIdentification }), 'dcat');
    expect([status, findings.find(({ rule }) => rule === 'metadata-terms').ask]).toEqual(['ready', 'publish']);
  });

  test('an answer to publish that cannot be used holds the record back', () => {
    expect(isBarred({}, answering('test-1,publish,N'))).toBe(true);
    expect(isBarred({}, answering('test-1,publish,yes', 'test-1,publish,no'))).toBe(true);
    expect(isBarred({}, answering('*,publish,yes'))).toBe(false);
  });

  test('only the answer to publish releases one, and it can hold back any', () => {
    expect(isBarred(CLOSED, answering('test-1,publish,Yes'))).toBe(false);
    expect(isBarred({}, answering('test-1,publish,no'))).toBe(true);
    expect(isBarred({ reports: MAGIC, dates: '' }, answering('test-1,publicationDate,2021'))).toBe(true);
  });
});

test.each(EVERY_TARGET)('embargoed data is published in %s, with the end of its embargo', (target) => {
  const dates = date('publication', '2021-03-04') + date('released', '2031-04-17');
  const output = convert(isoRecord({ dates, constraints: SAYS_OPEN + CC_BY }), target);
  expect(output.status).toBe('ready');
  expect(output.text).toContain('under embargo until 2031-04-17');
  expect(output.text).not.toMatch(CALLED_OPEN);
  expect(output.findings.filter(({ ask }) => ask === 'access')).toEqual([]);
});

test.each(EVERY_TARGET)('%s does not repeat an open claim that a restriction contradicts', (target) => {
  const constraints =
    constraint('access', 'unrestricted', 'Closed Access (staff only)') + SAYS_OPEN + limitation('Open access') + CC_BY;
  const output = convert(isoRecord({ constraints }), target);
  expect(output.text).not.toMatch(/noLimitations|PUBLIC|unrestricted|Open access/);
  expect(output.text).toContain('staff only');
  expect(rulesOf(output)).toContain('access-contradiction');
});

describe('unknown access', () => {
  const scheme = (letter) => onAccess(`Harbour scheme ${letter} applies`);
  const dcatOf = (constraints, options) => convert(isoRecord({ constraints }), 'dcat', options);

  test("DCAT states none, and MEDIN's question is an error unless the record's own block will do", () => {
    expect(dcatOf(scheme('B')).text).not.toContain('accessRights');
    const medin = (constraints) => convert(isoRecord({ constraints: constraints + CC_BY }), 'medin');
    expect([medin(scheme('B')).status, rulesOf(medin(scheme('B')))]).toEqual([
      'ready',
      expect.arrayContaining(['access-unknown']),
    ]);
    expect(errorsOf(medin(constraint('access', 'copyright')))).toEqual(['medin-20-unknown']);
    expect(errorsOf(medin(limitation('For the pilots')))).toEqual(['medin-20']);
  });

  test('a declared wording opens a record only when it has no other doubt', () => {
    const access = { openWordings: ['harbour  scheme B applies.'] };
    expect(accessOf({ constraints: scheme('B') }, access)).toBe('filled');
    expect(accessOf({ constraints: scheme('B') + onUse('Ask first') }, access)).toBe('unknown');
    expect(accessOf({ constraints: scheme('B'), abstract: text('abstract', 'Available on request.') }, access)).toBe(
      'unknown',
    );
    expect(accessOf({ constraints: scheme('B') + classified('secret') }, access)).toBe('restricted');
  });

  test('an answer about a wording can open or restrict, and none opens a restricted record', () => {
    const row = (answer) => answering(`wording:Harbour scheme B applies,access,${answer}`);
    expect(dcatOf(scheme('B'), row('no limitations')).text).toMatch(CALLED_OPEN);
    expect(dcatOf(scheme('B') + scheme('C'), row('no limitations')).text).not.toMatch(CALLED_OPEN);
    expect(dcatOf(scheme('B'), row('Limited to protect personal data')).text).toContain('access-right/RESTRICTED');
    expect(dcatOf(scheme('B') + scheme('C'), answering('test-1,access,no limitations')).text).toMatch(CALLED_OPEN);

    const refused = dcatOf(constraint('access', 'restricted'), answering('test-1,access,no limitations'));
    expect(refused.text).toBe(dcatOf(constraint('access', 'restricted')).text);
    expect(rulesOf(refused)).toContain('bad-answer');
  });

  test('the worksheet asks about each wording once, and its answer serves every record', async () => {
    const records = [...'BCBCB'].map((letter, n) => [
      `in/${n}.xml`,
      isoRecord({ id: `r${n}`, constraints: scheme(letter) + CC_BY }),
    ]);
    const folder = workspace(Object.fromEntries(records));
    const run = (...more) =>
      isowalk([
        'convert',
        folder.path('in'),
        '--to',
        'dcat',
        '--config',
        SAMPLE_SETTINGS,
        '--out',
        folder.path('out'),
        ...more,
      ]);
    await run();
    expect(folder.read('out/worksheet.csv').match(/^wording:[^,]*/gm)).toEqual([
      'wording:Harbour scheme B applies',
      'wording:Harbour scheme C applies',
    ]);

    const { stderr } = await run(
      '--worksheet',
      folder.write('a.csv', 'record,field,answer\nwording:Harbour scheme B applies,access,no limitations'),
    );
    expect([0, 1, 2, 3, 4].filter((n) => CALLED_OPEN.test(folder.read(`out/dcat/r${n}.ttl`)))).toEqual([0, 2, 4]);
    expect(stderr).not.toContain('unused');
  });
});

describe('supplied facts', () => {
  test.each([
    ['no terms', true, ''],
    ['a placeholder', true, onUse('n/a')],
    ['only open access', true, SAYS_OPEN],
    ['"None"', false, onUse('None')],
    ['misfiled terms', false, onAccess('For teaching only')],
    ['a restriction', false, constraint('access', 'restricted')],
    ['withheld terms', false, onUse('{"terms": 7}')],
    ['unread terms', false, '<resourceConstraints xlink:href="https://example.org/7"/>'],
  ])('useConditions for a record with %s: %s', (_, isUsed, constraints) => {
    const output = convert(
      isoRecord({ constraints }),
      'dcat',
      withSettings({ useConditions: { statement: 'Free for all' } }),
    );
    expect(output.text.includes('Free for all')).toBe(isUsed);
  });

  test("language labels neither the data nor the metadata against the record's other language", () => {
    const french = code('language', 'LanguageCode', 'fre');
    const suppliesLanguage = (parts) =>
      convert(isoRecord(parts), 'medin').supplied.some(({ name }) => name === 'language');
    expect(suppliesLanguage({ metadataLanguage: french, languages: '' })).toBe(false);
    expect(suppliesLanguage({ metadataLanguage: '', languages: french })).toBe(false);
    expect(suppliesLanguage({ languages: '' })).toBe(true);
  });

  test.each(EVERY_TARGET)("the settings' owner is in %s only if that is MEDIN", (target) => {
    expect(convert(isoRecord(), target).text.includes(sampleSettings.owner.name)).toBe(target === 'medin');
  });

  test.each(['datacite-4.7', 'dcat'])(
    'rightsHolder is stated in %s, unless the record names its own owner',
    (target) => {
      const options = withSettings({ rightsHolder: { name: 'Skua Trust' } });
      expect(convert(isoRecord(), target, options).text).toMatch(/rightsHolder[^]*Skua Trust/i);
      const parties =
        party('author', { organisation: 'Test Survey' }) + party('owner', { organisation: 'Skerry Estates' });
      expect(convert(isoRecord({ parties }), target, options).text).not.toContain('Skua Trust');
    },
  );
});
