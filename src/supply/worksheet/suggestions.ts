import { mapDefined, mapJoined } from '../../model/lists.js';
import type { MetadataRecord } from '../../model/record.js';
import type { Table, TableRow } from '../../syntax/data/table.js';
import { loadGcmd } from '../derive/gcmd.js';
import type { Field } from './fields.js';

/** A vocabulary up to this size is listed whole. */
const SHORT_VOCABULARY = 20;
const LAST_LEVEL = /^.*[>|]\s*/s;

/** A keyword of the record, and the terms that it points to. */
export interface Hint {
  readonly keyword: string;
  readonly terms: readonly TableRow[];
}

/**
 * Loads a function that finds a long vocabulary's terms in a record's keywords: by the table of GCMD keywords, or by a
 * term's whole label. Words in common are no evidence, and no suggestion is better than a wrong one.
 */
export function loadHints(): (field: Field, record: MetadataRecord) => Hint[] {
  const gcmdMatches = loadGcmd();
  return ({ table }, { keywords }) => {
    if (!table || table.rows.length <= SHORT_VOCABULARY) return [];
    const byGcmd = mapDefined(gcmdMatches(keywords), ({ keyword, terms }) => {
      const ours = terms.filter((term) => table.exact(term.uri ?? '') === term);
      return ours.length > 0 ? { keyword, terms: ours } : undefined;
    });
    const known = new Set(byGcmd.map(({ keyword }) => keyword));
    const byLabel = mapDefined(
      mapJoined(keywords, ({ terms }) => terms),
      ({ text: keyword }) => {
        const term = known.has(keyword) ? undefined : labelled(table, keyword.replace(LAST_LEVEL, ''));
        return term && { keyword, terms: [term] };
      },
    );
    return [...byGcmd, ...byLabel];
  };
}

function labelled(table: Table, text: string): TableRow | undefined {
  const row = table.exact(text);
  return row?.status !== 'deprecated' && row?.label?.toLowerCase() === text.toLowerCase() ? row : undefined;
}

/** The text of the `suggestions` column. Terms are written so that the cell can be copied as an answer. */
export function suggestionsFor({ table, choices, help = '' }: Field, hints: readonly Hint[] = []): string {
  if (choices) return `One of: ${choices.join(', ')}.`;
  if (table && table.rows.length <= SHORT_VOCABULARY)
    return `One of: ${table.rows.map((row) => row.label ?? row.code).join(' | ')}`;
  const terms = new Set(mapJoined(hints, (hint) => hint.terms));
  return Array.from(terms, ({ code = '', label = '' }) => `${code}: ${label}`).join(' | ') || help;
}
