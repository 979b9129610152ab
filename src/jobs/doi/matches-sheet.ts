import { existsSync } from 'node:fs';
import { replaceFile } from '../../io/atomic-file.js';
import { readSheet, sheetLines, type Sheet, type SheetKind, type SheetRow } from '../../supply/worksheet/sheet.js';
import { isObject, textIn, textsIn, type Attributes } from './attributes.js';
import type { Candidate } from './candidates.js';
import type { StoredDoi } from './registry.js';
import type { Match } from './step.js';

/** What a person compares, each from the record and from the DOI. */
const COMPARED: Readonly<Record<string, (attributes: Attributes) => string | undefined>> = {
  title: ({ titles }) => textsIn(titles, 'title')[0],
  creators: ({ creators }) => textsIn(creators, 'name').join('; '),
  year: ({ publicationYear: year }) => (typeof year === 'number' || typeof year === 'string' ? `${year}` : undefined),
  version: (attributes) => textIn(attributes, 'version'),
  publisher: ({ publisher }) => textIn(isObject(publisher) ? publisher : { name: publisher }, 'name'),
  page: (attributes) => textIn(attributes, 'url'),
};

const MATCHES: SheetKind = {
  name: 'sheet of matches',
  columns: [
    ...['decision', 'evidence', 'record', 'doi'],
    ...Object.keys(COMPARED).flatMap((name) => [`record ${name}`, `doi ${name}`]),
    ...['source', 'doi state', 'format'],
  ],
  essential: ['record', 'doi', 'decision'],
};

/** One question for the sheet. */
export interface Pairing extends Match {
  readonly record: Candidate;
  readonly stored: StoredDoi | undefined;
}

export interface Decision {
  /** In lower case, as is the answer. */
  readonly doi: string;
  readonly answer: string;
  /** The file and line. */
  readonly place: string;
}

const doiOf = ({ doi = '' }: SheetRow): string => doi.toLowerCase().replace(/^https?:\/\/(dx\.)?doi\.org\//, '');
const keyOf = (row: SheetRow): string => `${row.record?.toLowerCase() ?? ''}\n${doiOf(row)}`;

/** The CSV file in which a person says whether a record and a DOI are the same thing. */
export class MatchesSheet {
  readonly #rows: Sheet['rows'];
  readonly #decisions = new Map<string, Decision[]>();

  constructor(readonly path: string) {
    this.#rows = existsSync(path) ? readSheet(path, MATCHES).rows : [];
    for (const { cells, line } of this.#rows) {
      if (cells.record === undefined || cells.decision === undefined) continue;
      const decision = { doi: doiOf(cells), answer: cells.decision.toLowerCase(), place: `${path}:${line}` };
      this.#decisions.set(cells.record.toLowerCase(), [...this.decisionsOn(cells.record), decision]);
    }
  }

  decisionsOn(id: string): readonly Decision[] {
    return this.#decisions.get(id.toLowerCase()) ?? [];
  }

  /**
   * Writes the open questions, and gives their number. Whatever a person wrote stays. A row that nobody has touched
   * goes once its record is `settled`.
   */
  save(pairings: readonly Pairing[], settled: ReadonlySet<string>): number {
    const isWanted = (row: SheetRow): boolean =>
      !settled.has(row.record?.toLowerCase() ?? '') ||
      Object.keys(row).some((column) => column === 'decision' || !MATCHES.columns.includes(column));
    const asked = new Map(pairings.map(rowOf).map((row) => [keyOf(row), row]));
    const earlier = this.#rows.map(({ cells }) => cells).filter((row) => asked.has(keyOf(row)) || isWanted(row));
    const known = new Set(earlier.map(keyOf));
    const rows = [
      ...earlier.map((row) => ({ ...row, ...asked.get(keyOf(row)) })),
      ...[...asked.values()].filter((row) => !known.has(keyOf(row))),
    ];
    replaceFile(this.path, [...sheetLines(rows, MATCHES)].join(''));
    return rows.filter(({ decision }) => decision === undefined).length;
  }
}

function rowOf({ record, doi, evidence, stored }: Pairing): SheetRow {
  const compared = Object.entries(COMPARED).flatMap(([name, read]): [string, string | undefined][] => [
    [`record ${name}`, read(record.attributes)],
    [`doi ${name}`, stored && read(stored.attributes)],
  ]);
  return {
    ...{ evidence, record: record.id ?? '', doi, source: record.source, 'doi state': stored?.state },
    ...Object.fromEntries(compared),
  };
}
