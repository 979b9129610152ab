import { readFileSync, statSync } from 'node:fs';
import * as sheetJs from '@e965/xlsx';
import { expect, test } from 'vitest';
import { readWorkbook, writeWorkbook } from '../../src/syntax/workbook.ts';
import { xpathOf } from '../support/convert.js';
import { text } from '../support/records.js';
import { answered, catalogue } from './support.js';

const BOOK = 'out/worksheet.xlsx';
const gaps = () => catalogue({ a: { lineage: '' }, b: { representation: '' } });
const bytesOf = (folder) => readFileSync(folder.path(BOOK));
const answersIn = (folder) => ({
  csv: folder.rows().flatMap(({ answer }) => answer || []),
  workbook: readWorkbook(bytesOf(folder))[0]
    .rows.slice(1)
    .flatMap((cells) => cells[6] || []),
});
const both = (...answers) => ({ csv: answers, workbook: answers });

/** Types an answer in a copy of the workbook, and saves that in the folder. */
function type(folder, record, field, answer, { copy = bytesOf(folder), more = [] } = {}) {
  const [{ name, rows }, ...others] = readWorkbook(copy);
  const filled = rows.map((cells) => (cells[0] === record && cells[3] === field ? cells.with(6, answer) : cells));
  folder.write(BOOK, writeWorkbook([{ name, rows: filled }, ...others, ...more]));
}

test('every cell is text, a closed vocabulary has its list, and the same rows give the same bytes', async () => {
  const title = '=1+1 <b> & _x0041_';
  const [folder, twin] = [0, 1].map(() => catalogue({ a: { representation: '', title: text('title', title) } }));
  await folder.run();
  await twin.run();
  expect(bytesOf(folder).equals(bytesOf(twin))).toBe(true);

  const { Sheets, files } = sheetJs.read(bytesOf(folder), { bookFiles: true });
  const xml = xpathOf(Buffer.from(files['xl/worksheets/sheet1.xml'].content).toString());
  expect(Sheets.worksheet.C2).toMatchObject({ t: 's', v: title });
  expect(xml('//f | //c[not(@t = "s")]')).toEqual([]);
  const [range] = xml('//dataValidation[@type = "list"][@sqref = "G2"]/formula1');
  expect(
    sheetJs.utils.sheet_to_json(Sheets.lists, { header: 1, range: range.replace(/lists!|\$/g, '') }).flat(),
  ).toEqual(['vector', 'grid', 'tin', 'textTable']);

  const { ino } = statSync(folder.path(BOOK));
  await folder.run();
  expect(statSync(folder.path(BOOK)).ino).toBe(ino);
});

test("a spreadsheet's dates and numbers are read as they were typed", () => {
  const day = { t: 'n', v: 45_382, z: 'm/d/yy' };
  const rows = [['Mine'], [], ['Record', 'Field', 'Answer'], [7, 'publicationDate', day]];
  const book = sheetJs.utils.book_new(sheetJs.utils.aoa_to_sheet(rows));
  const files = { 'a.xlsx': sheetJs.write(book, { type: 'buffer' }) };
  const output = answered({ id: '007', dates: '' }, [], { worksheet: 'a.xlsx', files });
  expect(xpathOf(output.text)('//citation/*/date//Date')).toEqual(['2024-03-31']);
});

test('answers in both forms are used without a flag, and each can be corrected or cleared in either', async () => {
  const folder = gaps();
  await folder.run();
  folder.answer('a', 'lineage', 'By eye.');
  type(folder, 'b', 'representation', 'grid');
  const { status, stderr } = await folder.run();
  expect([status, stderr]).toEqual([0, expect.stringContaining('Used the 2 answers')]);
  expect(answersIn(folder)).toEqual(both('By eye.', 'grid'));

  type(folder, 'a', 'lineage', 'By hand.');
  folder.answer('b', 'representation', 'tin');
  await folder.run('--worksheet', folder.path('out/worksheet.csv'));
  expect(answersIn(folder)).toEqual(both('By hand.', 'tin'));

  type(folder, 'a', 'lineage', '');
  await folder.run();
  expect(answersIn(folder)).toEqual(both('tin'));
  expect(folder.statuses()).toEqual({ a: 'incomplete', b: 'ready' });
});

test('no answer is lost to an older copy of the workbook, or with the CSV file', async () => {
  const folder = gaps();
  await folder.run();
  const copy = bytesOf(folder);
  folder.answer('a', 'lineage', 'By eye.');
  await folder.run();
  type(folder, 'b', 'representation', 'grid', { copy });
  await folder.run();
  folder.remove('out/worksheet.csv');
  expect((await folder.run()).status).toBe(0);
  expect(answersIn(folder)).toEqual(both('By eye.', 'grid'));
});

test('two different answers, or a sheet that has become unreadable, stop the run before it withdraws anything', async () => {
  const folder = gaps();
  await folder.run();
  folder.answer('a', 'lineage', 'By eye.');
  await folder.run();
  folder.answer('b', 'representation', 'tin');
  type(folder, 'b', 'representation', 'grid');
  expect(await folder.run()).toMatchObject({ status: 2, stderr: expect.stringContaining('Make them agree') });

  folder.remove(BOOK);
  folder.write('out/worksheet.csv', 'my notes');
  expect((await folder.run()).status).toBe(2);
  expect(folder.list('out/medin')).toContain('a.xml');
});

test("a workbook with a tab of the user's own is never rewritten", async () => {
  const folder = gaps();
  await folder.run();
  type(folder, 'a', 'lineage', 'By eye.', { more: [{ name: 'Notes', rows: [['Ask Ada']] }] });
  const saved = bytesOf(folder);
  await folder.run();
  folder.answer('a', 'lineage', 'By hand.');
  expect((await folder.run()).stderr).toContain('a tab of your own');
  await folder.run();
  expect(folder.read('out/medin/a.xml')).toContain('By hand.');
  expect(bytesOf(folder).equals(saved)).toBe(true);
});
