import { InputError } from '../../model/errors.js';
import type { ParsedDocument } from '../../read/document.js';
import type { XmlElement } from '../../syntax/xml/element.js';
import { parameterOf, withParameters } from './address.js';
import { childAt, countIn, digestOf, parsePage, ServerException } from './page.js';
import { rootNameOf } from './root-name.js';
import type { Site } from './site.js';

interface Results {
  readonly reply: ParsedDocument;
  readonly records: readonly XmlElement[];
  readonly total: number | undefined;
  readonly nextRecord: number | undefined;
  readonly fault?: undefined;
}

interface Fault {
  readonly fault: string;
}

/** A page of results and how many places its records move the list on, or why the one record at a position cannot be read. */
type CswPage =
  | (Results & { readonly advance: number })
  | (Fault & {
      readonly position: number;
      readonly total: number | undefined;
      readonly summary: XmlElement | undefined;
    });

const ROOT = 'GetRecordsResponse';
const ANY_TYPE = { typeNames: 'csw:Record' };
const DUBLIN_CORE = { outputSchema: 'http://www.opengis.net/cat/csw/2.0.2', elementSetName: 'brief' };
/** With this many in a row that the server cannot even summarise, the fault is its own and not a record's. */
const MOST_FAULTS_IN_A_ROW = 3;
const MOST_EMPTY_PAGES = 500;

/** Pages through GetRecords. */
export class CswList {
  readonly pageSize: number;
  #hasAnswered = false;
  /** A server may give fewer records than it is asked for, so only this many are sure to fit on a page. */
  #fullestPage = 1;

  constructor(
    private readonly site: Site,
    private query: URL,
  ) {
    this.pageSize = Math.max(1, Number(parameterOf(query, 'maxRecords')) || 1);
  }

  /** One record that is malformed or has no ISO form spoils its whole page, so such a page is asked for record by record. */
  async *pagesFrom(first: number): AsyncGenerator<CswPage> {
    let [position, total] = [first, Infinity];
    let [singlyUntil, faultsInARow, emptyInARow] = [0, 0, 0];
    let wasFull = false;

    while (position <= total && emptyInARow < MOST_EMPTY_PAGES) {
      const isSingle = position < singlyUntil;
      const found = await this.#ask(position, isSingle ? { maxRecords: '1' } : {});
      if (found.fault === undefined) {
        const { length } = found.records;
        const next = this.#after(position, found);
        yield { ...found, advance: length > 0 ? next - position : 0 };
        if (found.total === undefined && (found.nextRecord === 0 || length === 0)) return;
        wasFull = length >= this.#fullestPage;
        this.#fullestPage = Math.max(this.#fullestPage, length);
        [position, total, faultsInARow] = [next, found.total ?? Infinity, 0];
        emptyInARow = length > 0 ? 0 : emptyInARow + 1;
      } else if (isSingle) {
        const brief = await this.#ask(position, { ...DUBLIN_CORE, maxRecords: '1' });
        const { records: [summary] = [], total: stated } = brief.fault === undefined ? brief : {};
        faultsInARow = summary ? 0 : faultsInARow + 1;
        if (faultsInARow === MOST_FAULTS_IN_A_ROW) throw new InputError(found.fault);
        yield { ...found, position, total: stated, summary };
        [position, total] = [position + 1, stated ?? total];
      } else {
        singlyUntil = position + this.pageSize;
      }
    }
    if (wasFull && position > total) yield* this.#beyondTotal(position);
  }

  /** A server may stop counting before it stops giving. One that has no more may say so with an error, or repeat a page. */
  async *#beyondTotal(start: number): AsyncGenerator<CswPage> {
    for (let [position, earlier] = [start, '']; ;) {
      const found = await this.#ask(position).catch((error: unknown) => {
        if (error instanceof InputError) return { fault: error.message };
        throw error;
      });
      if (found.fault !== undefined || found.records.length === 0) return;
      const digests = found.records.map(digestOf).join();
      if (digests === earlier) return;
      yield { ...found, total: undefined, advance: found.records.length };
      [position, earlier] = [position + found.records.length, digests];
    }
  }

  /** Servers end a list with a `nextRecord` of 0 or one past the total. Some do so too soon, and some stall at records that they leave out. */
  #after(position: number, { nextRecord = 0, records }: Results): number {
    return nextRecord > position ? nextRecord : position + (records.length || this.#fullestPage);
  }

  /** Esri's Geoportal gives ISO records, but only to a query for csw:Record. */
  async #ask(position: number, changes: Readonly<Record<string, string>> = {}): Promise<Results | Fault> {
    const ask = (query: URL): Promise<Results | Fault> =>
      fetchPage(this.site, withParameters(query, { ...changes, startPosition: String(position) }));
    const found = await ask(this.query);
    const mayBeType = !this.#hasAnswered && found.fault !== undefined;
    this.#hasAnswered = true;
    if (!mayBeType || parameterOf(this.query, 'typeNames') === ANY_TYPE.typeNames) return found;

    const other = withParameters(this.query, ANY_TYPE);
    const second = await ask(other);
    if (second.fault !== undefined && !/typeName/i.test(found.fault)) return found;
    this.query = other;
    return second;
  }
}

async function fetchPage(site: Site, url: URL): Promise<Results | Fault> {
  const fetched = await site.get(url);
  let reply: ParsedDocument;
  try {
    reply = parsePage(fetched, ROOT, 'a CSW list of records');
  } catch (error) {
    const isSpoilt = error instanceof InputError && fetched.status === 200 && rootNameOf(fetched) === ROOT;
    if (isSpoilt || error instanceof ServerException) return { fault: error.message };
    throw error;
  }
  const results = childAt(reply.root, 'SearchResults');
  if (!results) throw new InputError('The reply has no SearchResults.');
  const [total, nextRecord] = [countIn(results, 'numberOfRecordsMatched'), countIn(results, 'nextRecord')];
  return { reply, records: results.children, total, nextRecord };
}
