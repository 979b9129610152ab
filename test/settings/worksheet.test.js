import { readdirSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { worksheetFields } from '../../src/supply/worksheet/fields.ts';
import { packaged, readDataFile } from '../../src/syntax/data/files.ts';
import { isowalk, SAMPLE_SETTINGS, workspace } from '../support/cli.js';
import { conceptOf, convert, entryOf, errorsOf, xpathOf } from '../support/convert.js';
import { identifier, isoRecord, keywords, link, text, transfer } from '../support/records.js';

const convertIn = (folder, ...flags) =>
  isowalk(['convert', folder.path('in'), '--config', SAMPLE_SETTINGS, '--out', folder.path('out'), ...flags]);
const rowsIn = (folder) => parse(folder.read('out/worksheet.csv'), { bom: true, columns: true });
const sheetOf = (answers) =>
  workspace().write(
    'answers.csv',
    stringify([['record', 'field', 'answer'], ...Object.entries(answers).map((entry) => ['test-1', ...entry])]),
  );
const answered = (parts, answers, target = 'medin') =>
  convert(isoRecord(parts), target, { worksheet: sheetOf(answers) });

test("a run says that doi sync will not see its folder's answer to publish until the worksheet is named", async () => {
  const folder = workspace({
    'in/a.xml': isoRecord(),
    'out/worksheet.csv': 'record,field,answer\ntest-1,publish,no\n',
  });
  const sheet = folder.path('out/worksheet.csv');
  expect((await convertIn(folder)).stderr).toContain(`until the settings say: worksheet: ${sheet}`);
  expect((await convertIn(folder, '--worksheet', sheet)).stderr).not.toContain('doi sync');
});

test('a record becomes ready through the worksheet, and a rerun keeps the answers', async () => {
  const subjects = keywords(['EARTH SCIENCE > Oceans > Salinity/Density > Salinity'], 'GCMD');
  const folder = workspace({ 'in/a.xml': isoRecord({ subjects, dates: '' }) });
  expect((await convertIn(folder)).status).toBe(1);
  const rows = rowsIn(folder);
  expect(rows.find(({ field }) => field === 'parameter')).toMatchObject({
    record: 'test-1',
    file: 'a.xml',
    answer: '',
    suggestions: expect.stringContaining('PSAL: Salinity'),
  });
  expect(folder.read('out/incomplete/medin/test-1.xml')).not.toContain('PSAL');

  const answers = { parameter: 'PSAL: Salinity of the water column', publicationDate: '03/04/2021' };
  const filled = stringify(
    rows.map((row) => ({ ...row, answer: answers[row.field], Notes: 'asked Ada' })),
    { header: true, delimiter: ';' },
  );
  folder.write('out/worksheet.csv', filled);
  expect((await convertIn(folder)).stderr).toContain('Used the 2 answers in');
  expect((await convertIn(folder, '--worksheet', folder.path('out/worksheet.csv'))).status).toBe(0);
  expect(folder.read('out/worksheet.csv')).toBe(filled);
  expect(folder.read('out/datacite/test-1.xml')).toMatch(/PSAL[^]*Issued">2021-04-03/);

  folder.write('in/b.xml', isoRecord({ id: 'new', lineage: '' }));
  await convertIn(folder);
  expect(rowsIn(folder)).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ answer: '03/04/2021', notes: 'asked Ada' }),
      expect.objectContaining({ record: 'new', field: 'lineage' }),
    ]),
  );
});

test('a sheet that cannot be read is left as it is', async () => {
  const folder = workspace({ 'in/a.xml': isoRecord({ lineage: '' }), 'out/worksheet.csv': 'my notes' });
  expect((await convertIn(folder)).stderr).toContain('left as it is');
  expect(folder.read('out/worksheet.csv')).toBe('my notes');
});

test('an empty record can be made ready by answers alone', () => {
  const empty = Object.fromEntries(
    [
      'title',
      'dates',
      'identifiers',
      'abstract',
      'parties',
      'subjects',
      'constraints',
      'representation',
      'topics',
      'extent',
      'lineage',
      'referenceSystem',
    ].map((part) => [part, '']),
  );
  const output = answered(empty, {
    title: 'Snow',
    abstract: 'Snow depth. '.repeat(10),
    identifier: 'S-1',
    publicationDate: '2021',
    author: 'Quill, Ada (Ice Unit) <ada@example.org> | "Marine Society (UK)"',
    theme: 'sea regions',
    verticalZone: 'WC',
    topic: 'Oceans',
    box: 'N -67.25, S -68, W -68.5, E -67',
    period: '15/01/2019 to 2019-03',
    referenceSystem: '3031',
    representation: 'Grid',
    lineage: 'By eye.',
    format: 'Delimited',
    access: 'INSPIRE_Directive_Article13_1e',
    useConditions: 'no conditions apply',
  });
  const $ = xpathOf(output.text);
  expect(errorsOf(output)).toEqual([]);
  expect($('//EX_GeographicBoundingBox/*/* | //TimePeriod/*')).toEqual([
    '-68.50',
    '-67.00',
    '-68.00',
    '-67.25',
    '2019-01-15',
    '2019-03',
  ]);
  expect($('//pointOfContact[.//@codeListValue="author"]/*/(individualName | organisationName)/*')).toEqual([
    'Quill, Ada',
    'Ice Unit',
    'Marine Society (UK)',
  ]);
  expect(conceptOf(output, 'Lineage')).toMatchObject({ fit: null, supplied: ['worksheet'] });
});

test("an answer that replaces the record's value is in the ledger", () => {
  expect(entryOf(answered({ abstract: text('abstract', 'Short.') }, { abstract: 'Longer.' }), 'Short.')).toMatchObject({
    fate: 'dropped',
    cause: 'replaced',
  });
});

test('the doi answer settles a doubt', () => {
  const distribution = transfer(link('https://doi.org/10.1234/x'));
  const doiOf = (parts, doi) => {
    const { text, findings } = answered(parts, { doi }, 'datacite-json');
    return [JSON.parse(text).doi.slice(0, 9), findings.filter(({ severity }) => severity !== 'info').length];
  };
  expect(doiOf({ distribution }, 'doi:10.1234/x')).toEqual(['10.1234/x', 0]);
  expect(doiOf({ distribution }, 'none')).toEqual([expect.stringMatching(/^10\.5072/), 0]);
  expect(doiOf({ identifiers: identifier('10.1234/a') + identifier('10.1234/b') }, '10.1234/B')).toEqual([
    '10.1234/b',
    0,
  ]);
  expect(doiOf({ identifiers: identifier('10.1234/a') }, '10.1234/z')).toEqual(['10.1234/a', 1]);
});

test.each([
  [{}, { parameter: 'Salinty of the water column' }, 'Did you mean "Salinity of the water column"?'],
  [{}, { publicationDate: '31/02/2021' }, 'not in the calendar'],
  [{}, { box: '-68, -67, -70, -69' }, 'not of the form W'],
  [{}, { box: 'W -67 E -68.5 S -68 N -67' }, 'west and east swapped'],
  [{}, { author: 'Ada Quill (TS) <ada@example.org>' }, 'could be a person or an organisation'],
  [{}, { author: 'Quill, Ada' }, 'could be a person or an organisation'],
  [{}, { period: '2020 to 2019' }, 'ends before it starts'],
])('case %#: a bad answer is reported with its line, and changes nothing', (parts, answers, message) => {
  const output = answered(parts, answers);
  expect(output.findings.find(({ rule }) => rule === 'bad-answer').message).toMatch(/^The answer on line 2 of /);
  expect(JSON.stringify(output.findings)).toContain(JSON.stringify(message).slice(1, -1));
  expect(output.text).toBe(convert(isoRecord(parts), 'medin').text);
});

test.each([
  ['van der Quill, Ada May (Ice Unit)', ['van der Quill, Ada May', 'Ice Unit']],
  ['Quill, Ada ()', ['Quill, Ada', '']],
  ['Test Ice Survey (TIS)', ['', 'Test Ice Survey (TIS)']],
  ['Centre for Ice, Snow and Rock (Cisr)', ['', 'Centre for Ice, Snow and Rock (Cisr)']],
  ['“Skua, Ltd”', ['', 'Skua, Ltd']],
])('the party %s is the person and organisation %j', (publisher, names) => {
  const $ = xpathOf(answered({}, { publisher }).text);
  const party = '//pointOfContact[.//@codeListValue="publisher"]/*';
  expect([$(`${party}/individualName/*`).join(), $(`${party}/organisationName/*`).join()]).toEqual(names);
});

test('terms may be separated by commas', () => {
  expect(answered({}, { parameter: 'PSAL, TEMP' }).text).toMatch(/P02\/current\/PSAL[^]*P02\/current\/TEMP/);
});

test('of two answers for a field that takes one, the second is reported', () => {
  const worksheet = workspace().write('a.csv', 'record,field,answer\ntest-1,title,First\ntest-1,title,Second\n');
  const { text, findings } = convert(isoRecord(), 'datacite', { worksheet });
  expect(xpathOf(text)('//title')).toEqual(['First']);
  expect(findings[0].message).toMatch(/line 3 .* differs from the answer on line 2/);
});

test('an answer that another sheet has since corrected is pointed out', async () => {
  const sheet = (answer) => `record,file,field,answer\ntest-1,a.xml,lineage,${answer}\n`;
  const folder = workspace({ 'in/a.xml': isoRecord(), 'out/worksheet.csv': sheet('Old.'), 'new.csv': sheet('New.') });
  expect((await convertIn(folder, '--worksheet', folder.path('new.csv'))).stderr).toMatch(
    /worksheet.csv:2: This answer differs/,
  );
});

test('no report takes the place of a worksheet', async () => {
  const folder = workspace({ 'a.xml': isoRecord(), 'a.csv': 'record,field,answer\ntest-1,title,Mine\n' });
  expect((await isowalk(['audit', folder.path('a.xml'), '--out', folder.path('a.csv')])).status).toBe(2);
  expect(folder.read('a.csv')).toContain('Mine');
});

const EXCEL = 'My answers;;\r\n;;\r\nRecord;Field;Answer\r\n;;\r\n7;Lineage;"“Read” at −5 °C; twice"\r\n'.replace(
  '−',
  '-',
);
test.each([
  ['Windows-1252', iconv.encode(EXCEL, 'windows-1252')],
  ['Macintosh', iconv.encode(EXCEL.replaceAll('\n', ''), 'macintosh')],
  ['UTF-8 with a mark', `\uFEFF${EXCEL}`],
  ['UTF-16 with tabs', iconv.encode(EXCEL.replace(/;(?! )/g, '\t'), 'utf16le', { addBOM: true })],
])('a sheet that Excel saved as %s reads back', (_, content) => {
  const output = convert(isoRecord({ id: '007', lineage: '' }), 'medin', {
    worksheet: workspace().write('a.csv', content),
  });
  expect(xpathOf(output.text)('//statement/*')).toEqual(['“Read” at -5 °C; twice']);
});

test('no cell can run as a formula, and a guarded one reads back', async () => {
  const folder = workspace({ 'in/a.xml': isoRecord({ id: '=1+1', title: text('title', '@SUM(A1);=2'), lineage: '' }) });
  await convertIn(folder);
  const rows = rowsIn(folder);
  expect(rows.flatMap(Object.values).filter((cell) => /^[=+\-@]/.test(cell))).toEqual([]);
  const sheet = folder.write(
    'a.csv',
    stringify(
      rows.map((row) => ({ ...row, answer: row.field === 'lineage' ? 'By eye.' : '' })),
      { header: true },
    ),
  );
  expect((await convertIn(folder, '--worksheet', sheet)).status).toBe(0);
});

test('records that share an identifier are told apart by their files, and an answer for nobody is reported', async () => {
  const folder = workspace({
    'in/a.xml': isoRecord({ lineage: '' }),
    'in/b.xml': isoRecord({ lineage: '' }),
    's.csv': 'record,file,field,answer\ntest-1,b.xml,lineage,By eye.\ngone,,lineage,x\n',
  });
  const { stderr } = await convertIn(folder, '--worksheet', folder.path('s.csv'));
  expect(folder.jsonLines('out/report.jsonl').map(({ targets }) => targets.medin.status)).toEqual([
    'incomplete',
    'ready',
  ]);
  expect(stderr).toMatch(/s.csv:3: No record of this run/);
});

test.each([
  ['record,field,answer\na,linage,x', /:2: There is no field "linage". Did you mean "lineage"\?/],
  ['record,field,answer,format\na,lineage,x,2', /:2: .*needs a newer isowalk/],
  ['record,field,answer\na,author,Quill, Ada (TS)', /:2: .*Put double quotes/],
  ['record,field,answer,format\na,author,Quill, Ada (TS)', /:2: .*Put double quotes/],
  ['a,b\n1,2', /It is not a worksheet/],
  ['PK\u0003\u0004', /Save it as CSV/],
])('the sheet %j is refused', (content, message) => {
  expect(() => convert(isoRecord(), 'medin', { worksheet: workspace().write('a.csv', content) })).toThrow(message);
});

test('every field that a mapping or profile asks for exists', () => {
  const files = readdirSync(packaged('mappings'), { recursive: true }).filter((file) => file.endsWith('.yaml'));
  const asked = files.flatMap((file) =>
    Array.from(readDataFile(packaged('mappings', file)).matchAll(/\bask: (\w+)/g), ([, field]) => field),
  );
  expect(asked.length).toBeGreaterThan(20);
  expect(asked.filter((field) => !worksheetFields().has(field.toLowerCase()))).toEqual([]);
});
