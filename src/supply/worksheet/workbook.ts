import { groupBy } from '../../model/lists.js';
import { writeWorkbook, type DropDown, type Tab } from '../../syntax/workbook.js';
import { NO_ANSWER, worksheetFields, type Field } from './fields.js';
import { COLUMNS, sheetCells, type SheetRow } from './sheet.js';

const QUESTIONS_TAB = 'worksheet';
const LISTS_TAB = 'lists';
const STAMP_HEADING = 'revision';
const WIDTHS = { record: 38, file: 20, title: 50, field: 17, why: 70, suggestions: 50, answer: 40, format: 7 };

/** The worksheet as a workbook. `stamp` says which run wrote it, and outlives a spreadsheet's saving it. */
export function workbookOf(rows: readonly SheetRow[], stamp: string): Uint8Array {
  const byField = groupBy([...rows.keys()], (index) => worksheetFields().get(rows[index]?.field?.toLowerCase() ?? ''));
  const closed = Array.from(byField).flatMap(([field, indexes]) => {
    const choices = field ? choicesOf(field) : [];
    return field && choices.length > 0 ? { name: field.name, choices, indexes } : [];
  });
  const lists = closed.map(({ choices, indexes }, position): DropDown => ({
    cells: { column: COLUMNS.indexOf('answer'), rows: indexes.map((index) => index + 1) },
    choices: { tab: LISTS_TAB, column: position + 1, from: 1, to: choices.length },
  }));
  const columns = [[STAMP_HEADING, stamp], ...closed.map(({ name, choices }) => [name, ...choices])];
  const height = Math.max(...columns.map(({ length }) => length));
  return writeWorkbook([
    { name: QUESTIONS_TAB, rows: [...sheetCells(rows)], widths: COLUMNS.map((column) => WIDTHS[column]), lists },
    {
      name: LISTS_TAB,
      rows: Array.from({ length: height }, (_, row) => columns.map((column) => column[row] ?? '')),
      widths: columns.map(() => WIDTHS.answer),
    },
  ]);
}

export function stampIn(tabs: readonly Tab[]): string | undefined {
  const [header, first] = tabs.find(({ name }) => name === LISTS_TAB)?.rows ?? [];
  return header?.[0] === STAMP_HEADING ? first?.[0] : undefined;
}

/** Whether writing the workbook afresh would lose a tab that somebody added. */
export function hasOtherTabs(tabs: readonly Tab[]): boolean {
  return tabs.filter(({ name, rows }) => name !== LISTS_TAB && rows.length > 0).length > 1;
}

function choicesOf({ choices, table, none }: Field): readonly string[] {
  const current = table?.rows.filter(({ status }) => status !== 'deprecated');
  const terms = choices ?? current?.map(({ label, code }) => label ?? code ?? '') ?? [];
  return none === 'waives' && terms.length > 0 ? [...terms, NO_ANSWER] : terms;
}
