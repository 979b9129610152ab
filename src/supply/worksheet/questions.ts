import type { Finding } from '../../model/finding.js';
import type { MetadataRecord } from '../../model/record.js';
import type { Table, TableRow } from '../../syntax/data/table.js';
import type { RecordKey } from './answers.js';
import { worksheetFields, type Field } from './fields.js';
import type { SheetRow } from './sheet.js';

const MOST_SUGGESTIONS = 5;
/** A vocabulary up to this size is listed whole. */
const SHORT_VOCABULARY = 20;
/** The share of a label's weight that the record must match. */
const LEAST_SCORE = 0.4;
const STOP_WORDS = new Set('the and for from with other data earth science parameter related per unit'.split(' '));

/** A worksheet row for each field that the findings ask for. */
export function questionsFor(record: MetadataRecord, key: RecordKey, findings: readonly Finding[]): SheetRow[] {
  const asked = new Map<Field, Finding>();
  for (const finding of findings) {
    const field = worksheetFields().get(finding.ask?.toLowerCase() ?? '');
    if (field && asked.get(field)?.severity !== 'error') asked.set(field, finding);
  }
  return Array.from(asked, ([field, { severity, message }]) => ({
    ...key,
    title: record.title?.text,
    field: field.name,
    why: `${severity === 'error' ? 'Needed' : 'Advised'}: ${message}`,
    suggestions: suggestionsFor(field, record),
  }));
}

function suggestionsFor({ table, choices, help = '' }: Field, record: MetadataRecord): string {
  if (choices) return `One of: ${choices.join(', ')}.`;
  if (!table) return help;
  if (table.rows.length <= SHORT_VOCABULARY)
    return `One of: ${table.rows.map((row) => row.label ?? row.code).join(' | ')}`;
  const matches = closestTerms(table, record).map(({ code = '', label = '' }) => `${code}: ${label}`);
  return matches.length > 0 ? matches.join(' | ') : help;
}

function wordsOf(text: string): Set<string> {
  const words = text.toLowerCase().match(/\p{L}{3,}/gu) ?? [];
  return new Set(words.map((word) => word.replace(/s$/, '')).filter((word) => !STOP_WORDS.has(word)));
}

/** For each word, the terms that have it, with the share of each term's label that it makes up. */
type WordIndex = Map<string, { row: TableRow; share: number }[]>;

const indexes = new WeakMap<Table, WordIndex>();

/** A word counts for more the fewer labels have it: `salinity` says much, and `water` little. */
function indexOf(table: Table): WordIndex {
  const labels = table.rows
    .filter(({ status }) => status !== 'deprecated')
    .map((row) => ({ row, words: [...wordsOf(row.label ?? '')] }));
  const counts = new Map<string, number>();
  for (const word of labels.flatMap(({ words }) => words)) counts.set(word, (counts.get(word) ?? 0) + 1);
  const weight = (word: string): number => Math.log(labels.length / (counts.get(word) ?? 1)) ** 2;

  const index: WordIndex = new Map();
  for (const { row, words } of labels) {
    const total = words.reduce((sum, word) => sum + weight(word), 0);
    for (const word of words) index.set(word, [...(index.get(word) ?? []), { row, share: weight(word) / total }]);
  }
  indexes.set(table, index);
  return index;
}

/** The terms whose labels are best covered by the words of the record's title and keywords. */
function closestTerms(table: Table, { title, keywords }: MetadataRecord): TableRow[] {
  const index = indexes.get(table) ?? indexOf(table);
  const text = [title, ...keywords.flatMap(({ terms }) => terms)].map((value) => value?.text).join(' ');
  const scores = new Map<TableRow, number>();
  for (const word of wordsOf(text)) {
    for (const { row, share } of index.get(word) ?? []) scores.set(row, (scores.get(row) ?? 0) + share);
  }
  const good = [...scores].filter(([, score]) => score >= LEAST_SCORE);
  return good
    .sort((a, b) => b[1] - a[1])
    .slice(0, MOST_SUGGESTIONS)
    .map(([row]) => row);
}
