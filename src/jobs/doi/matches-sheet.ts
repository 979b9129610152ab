import { existsSync } from 'node:fs';
import { replaceFile } from '../../io/atomic-file.js';
import { UsageError } from '../../model/errors.js';
import { groupBy, mapDefined } from '../../model/lists.js';
import { plural } from '../../model/plural.js';
import { readSheet, sheetLines, type SheetKind, type SheetRow } from '../../supply/worksheet/sheet.js';
import { readDataAs } from '../../syntax/data/files.js';
import { isWorkbook } from '../../syntax/workbook.js';
import { isObject, textIn, textsIn, type Attributes } from './attributes.js';
import type { Candidate } from './candidates.js';
import { bareIdentifier } from './likeness.js';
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
  /** In lower case, as are the DOI and the answer. */
  readonly record: string;
  readonly doi: string;
  readonly answer: string;
  /** The file and line. */
  readonly place: string;
}

/** A spreadsheet would make 417 of `00417`, and that may be another record. A leading apostrophe keeps it text. */
const NUMBER_OR_DATE = /^(?![1-9]\d{0,10}$)(?:[\d.,]+(?:e[+-]?\d+)?|\d+(?:[-/:]\d+){1,2})$/i;
const asText = (id: string): string => (NUMBER_OR_DATE.test(id) ? `'${id}` : id);

const recordOf = ({ record = '' }: SheetRow): string => record.toLowerCase().replace(/^'(?=[\d.,])/, '');
const doiOf = ({ doi = '' }: SheetRow): string => bareIdentifier(doi);
const keyOf = (row: SheetRow): string => `${recordOf(row)}\n${doiOf(row)}`;
const isPersons = (column: string): boolean => column === 'decision' || !MATCHES.columns.includes(column);

/** The CSV file in which a person says whether a record and a DOI are the same thing. */
export class MatchesSheet {
  readonly #rows: readonly SheetRow[];
  readonly #byRecord: ReadonlyMap<string, readonly Decision[]>;
  readonly #claimsByDoi: ReadonlyMap<string, readonly Decision[]>;
  /** A workbook is only read, since its other tabs and its layout would be lost. */
  readonly #isWorkbook: boolean;

  constructor(readonly path: string) {
    const exists = existsSync(path);
    if (!exists && /\.xlsx$/i.test(path)) throw new UsageError(`${path}: A new sheet is CSV, so end its name in .csv.`);
    const rows = exists ? readSheet(path, MATCHES).rows : [];
    const decisions = mapDefined(rows, ({ cells, line }): Decision | undefined => {
      if (cells.record === undefined || cells.decision === undefined) return undefined;
      const answer = cells.decision.toLowerCase();
      return { record: recordOf(cells), doi: doiOf(cells), answer, place: `${path}:${line}` };
    });
    const claims = decisions.filter(({ answer }) => answer === 'same');
    this.#rows = rows.map(({ cells }) => cells);
    this.#byRecord = groupBy(decisions, ({ record }) => record);
    this.#claimsByDoi = groupBy(claims, ({ doi }) => doi);
    this.#isWorkbook = exists && readDataAs(path, isWorkbook);
  }

  decisionsOn(id: string): readonly Decision[] {
    return this.#byRecord.get(id.toLowerCase()) ?? [];
  }

  /** A row that gives the same DOI to another record, whether or not that record is in this run. */
  rivalOf({ record, doi }: Decision): Decision | undefined {
    return this.#claimsByDoi.get(doi)?.find((claim) => claim.record !== record);
  }

  /**
   * Writes the open questions, and says what is left to do. Whatever a person wrote stays. A row that nobody has touched
   * goes once its record is `settled`.
   */
  save(pairings: readonly Pairing[], settled: ReadonlySet<string>): string | undefined {
    const asked = new Map(pairings.map(rowOf).map((row) => [keyOf(row), row]));
    const kept = this.#rows
      .filter((row) => asked.has(keyOf(row)) || !settled.has(recordOf(row)) || Object.keys(row).some(isPersons))
      .map((row) => ({ ...row, ...asked.get(keyOf(row)) }));
    const known = new Set(kept.map(keyOf));
    const added = [...asked.values()].filter((row) => !known.has(keyOf(row)));
    if (this.#isWorkbook && added.length > 0)
      return `${this.path} lacks ${plural(added.length, 'row')} to decide, since a workbook is only read. Save it as CSV, and name that.`;

    const rows = [...kept, ...added];
    if (!this.#isWorkbook) replaceFile(this.path, [...sheetLines(rows, MATCHES)].join(''));
    const open = rows.filter(({ decision }) => decision === undefined).length;
    return open > 0
      ? `${this.path} has ${plural(open, 'row')} to decide. Write "same" or "different" in each.`
      : undefined;
  }
}

function rowOf({ record, doi, evidence, stored }: Pairing): SheetRow {
  const compared = Object.entries(COMPARED).flatMap(([name, read]): [string, string | undefined][] => [
    [`record ${name}`, read(record.attributes)],
    [`doi ${name}`, stored && read(stored.attributes)],
  ]);
  return {
    evidence,
    record: asText(record.id ?? ''),
    doi,
    source: record.source,
    'doi state': stored?.state,
    ...Object.fromEntries(compared),
  };
}
