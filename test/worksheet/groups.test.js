import { expect, test } from 'vitest';
import { Answers } from '../../src/supply/worksheet/answers.ts';
import { errorsOf, xpathOf } from '../support/convert.js';
import { box, constraint, date, keywords, OGL, text } from '../support/records.js';
import { answered, catalogue, csvOf, refusalsOf } from './support.js';

const at = (output, path) => xpathOf(output.text)(path);
const LINEAGE = '//LI_Lineage/statement/*';
const PARAMETERS = '//keyword/Anchor[contains(@*:href, "/P02/")]';
const SALINITY = 'EARTH SCIENCE > OCEANS > SALINITY/DENSITY > SALINITY';
const member = { lineage: '', parent: text('parentIdentifier', 'cruise-9'), subjects: keywords(['Kelp', SALINITY]) };

test.each([
  ['*', true],
  ['parent:cruise-9', true],
  ['Keyword: kelp', true],
  ['keyword:Oceans | Salinity/Density | Salinity', true],
  ['type:dataset', true],
  ['parent:cruise', false],
  ['keyword:kel', false],
  ['type:series', false],
])('the row %s reaches the record: %s', (key, reaches) => {
  const output = answered(member, [[key, 'lineage', 'By boat.']]);
  expect(at(output, LINEAGE)).toEqual(reaches ? ['By boat.'] : []);
  expect(output.supplied.filter(({ from }) => from === 'worksheet').map(({ row }) => row)).toEqual(
    reaches ? [key] : [],
  );
});

test('the nearest row wins, in whatever order they stand', () => {
  const rows = [
    ['*', 'lineage', 'Somehow.'],
    ['keyword:kelp', 'lineage', 'By boat.'],
    ['test-1', 'lineage', 'By hand.'],
  ];
  expect(at(answered(member, rows), LINEAGE)).toEqual(['By hand.']);
  expect(at(answered(member, rows.slice(0, 2)), LINEAGE)).toEqual(['By boat.']);
});

test("groups' terms add up, and any other difference between groups is a question", () => {
  const output = answered(member, [
    ['keyword:kelp', 'parameter', 'TEMP'],
    ['parent:cruise-9', 'parameter', 'PSAL'],
    ['keyword:kelp', 'lineage', 'By boat.'],
    ['parent:cruise-9', 'lineage', 'By air.'],
    ['*', 'lineage', 'Somehow.'],
  ]);
  expect(at(output, PARAMETERS)).toHaveLength(2);
  expect(at(output, LINEAGE)).toEqual([]);
  expect(refusalsOf(output)).toEqual([expect.stringMatching(/line 5 .* differs from the answer on line 4/)]);
});

test.each([
  ['lineage', 'Somehow.', {}],
  ['representation', 'grid', {}],
  ['representation', 'grid', { type: 'nonGeographicDataset', representation: '' }],
  ['originator', 'Other Lab <lab@example.org>', {}],
  ['publicationDate', '1999', { dates: date('released', '2020-02-02') }],
  ['theme', 'Geology', { subjects: keywords(['Salinity of the water column'], 'Parameter Discovery Vocabulary') }],
  ['serviceCategory', 'Map access service', {}],
  ['useConditions', 'no conditions apply', {}],
])('%s for all does not change a record that has it, or cannot', (field, answer, parts) => {
  expect(answered(parts, [['*', field, answer]]).text).toBe(answered(parts, []).text);
});

test('a group opens only a silent record, and never gives a DOI, an identifier or leave to publish', () => {
  const options = { config: { format: 1 } };
  const open = (parts) => answered(parts, [['*', 'access', 'no limitations']], options).text.includes('noLimitations');
  const licence = constraint('use', 'otherRestrictions', 'Open Government Licence', OGL);
  expect(open({})).toBe(true);
  expect(open({ constraints: licence + constraint('access', 'otherRestrictions', 'Ask the harbour master') })).toBe(
    false,
  );
  expect(open({ dates: date('publication', '2099-01-01') })).toBe(false);

  const rows = Object.entries({ doi: '10.1234/x', identifier: 'X-1', publish: 'no' }).map((row) => ['*', ...row]);
  const output = answered({}, rows);
  expect(refusalsOf(output)).toHaveLength(3);
  expect([output.status, output.text]).toEqual(['ready', answered({}, []).text]);
});

test('none waives a conditional field, even against a group or a rule, and settles no other', () => {
  const rows = [
    ['test-1', 'parameter', 'None'],
    ['*', 'parameter', 'PSAL'],
    ['test-1', 'lineage', 'none'],
  ];
  const output = answered({ lineage: '', subjects: keywords(['sea_water_temperature']) }, rows);
  expect(at(output, PARAMETERS)).toEqual([]);
  expect(output.findings.map(({ ask }) => ask)).not.toContain('parameter');
  expect(errorsOf(output)).toContain('medin-17');
  expect(refusalsOf(output)).toEqual([expect.stringContaining('does not settle lineage')]);
});

test.each(['0024-03-31', '31/03/24', '31/03/0024', '24'])('the date %s is refused for its year', (answer) => {
  expect(refusalsOf(answered({}, [['test-1', 'publicationDate', answer]]))).toEqual([
    expect.stringContaining('year in full'),
  ]);
});

test('groups are asked first, ranked by the records that they would make ready', async () => {
  const twoGaps = { lineage: '', extent: box('1', '2', '3', '4') };
  const oneGap = { representation: '' };
  const folder = catalogue({
    a: twoGaps,
    b: twoGaps,
    c: twoGaps,
    d: twoGaps,
    'maps/e': oneGap,
    'maps/f': oneGap,
    g: oneGap,
  });
  await folder.run();
  const rows = folder.rows();
  expect(rows.slice(0, 3).map(({ record, field }) => `${record} ${field}`)).toEqual([
    '* representation',
    'folder:maps representation',
    expect.stringMatching(/^\* (lineage|period)$/),
  ]);
  expect(rows[1].title).toBe('2 records: Survey e | Survey f');
  expect(rows[1].why).toMatch(/^Needed: This would make 2 records ready/);
  expect(rows.findIndex(({ file }) => file)).toBe(rows.findLastIndex(({ file }) => !file) + 1);

  folder.answer('folder:maps', 'representation', 'vector');
  await folder.run();
  expect(folder.statuses()).toMatchObject({ e: 'ready', f: 'ready', g: 'incomplete' });
  expect(folder.rows().filter(({ field }) => field === 'representation')).toMatchObject([
    { record: 'folder:maps', answer: 'vector' },
    { record: 'g', answer: '' },
  ]);
});

test('a shared GCMD keyword is offered with its term, and a word in common suggests nothing', async () => {
  const subjects = (...terms) => ({ subjects: keywords(terms) });
  const folder = catalogue({ a: subjects(SALINITY), b: subjects(SALINITY), c: subjects('seabed', 'water') });
  await folder.run();
  const asked = folder.rows().filter(({ field }) => field === 'parameter');
  const suggestions = Object.fromEntries(asked.map((row) => [row.record, row.suggestions]));
  expect(suggestions[`keyword:${SALINITY}`]).toBe('PSAL: Salinity of the water column');
  expect([suggestions['*'], suggestions.c]).toEqual(Array(2).fill(expect.stringMatching(/^P02 codes or labels/)));
});

test('an answer for an empty group is reported', async () => {
  const folder = catalogue({ a: {} });
  const { stderr } = await folder.run('--worksheet', folder.write('s.csv', csvOf(['folder:gone', 'lineage', 'x'])));
  expect(stderr).toContain('s.csv:2: No record of this run');
});

test("a record's fingerprint changes only with the answers that apply to it", () => {
  const about = { record: 'a', file: 'a.xml', folders: ['in', '2019'], types: [], keywords: [], wordings: ['ask us'] };
  const fingerprint = (...records) => {
    const rows = records.map((record, line) => ({ cells: { record, field: 'access', answer: 'x' }, line }));
    return new Answers({ file: 's.csv', rows }).fingerprint(about);
  };
  expect(fingerprint('b', 'folder:2020', 'a')).toBe(fingerprint('a'));
  const others = ['*', 'folder:in/2019', 'wording:Ask us.'].map((record) => fingerprint('a', record));
  expect(new Set([fingerprint('a'), ...others]).size).toBe(4);
});
