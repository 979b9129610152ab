import { InputError } from '../../model/errors.js';
import type { ParsedDocument } from '../../read/document.js';
import type { XmlElement } from '../../syntax/xml/element.js';
import { parameterOf, withParameters } from './address.js';
import { childAt, countIn, parsePage, rootNameOf } from './page.js';
import type { Site } from './site.js';

/** A page of results, or why the one record at a position cannot be read. */
type CswPage = { readonly position: number } & (
  | { readonly page: ParsedDocument; readonly results: XmlElement; readonly fault?: undefined }
  | { readonly page?: undefined; readonly results?: undefined; readonly fault: string }
);

const ROOT = 'GetRecordsResponse';
/** With this many in a row, the fault is the server's and not a record's. */
const MOST_FAULTS_IN_A_ROW = 3;

/** Pages through GetRecords. One malformed record spoils its whole page, so such a page is asked for record by record. */
export async function* pagesOf(site: Site, query: URL, first: number): AsyncGenerator<CswPage> {
  const pageSize = Number(parameterOf(query, 'maxRecords')) || 1;
  let [singlyUntil, faultsInARow, total] = [0, 0, Infinity];

  for (let position: number | undefined = first; position !== undefined && position <= total;) {
    const isSingle: boolean = position < singlyUntil;
    const found = await fetchPage(site, isSingle ? withParameters(query, { maxRecords: '1' }) : query, position);
    if (found.fault === undefined) {
      yield found;
      faultsInARow = 0;
      total = countIn(found.results, 'numberOfRecordsMatched') ?? Infinity;
      position = nextPosition(found.results, position);
    } else if (isSingle) {
      if ((faultsInARow += 1) === MOST_FAULTS_IN_A_ROW) throw new InputError(found.fault);
      yield found;
      position += 1;
    } else {
      singlyUntil = position + Math.max(1, pageSize);
    }
  }
}

async function fetchPage(site: Site, query: URL, position: number): Promise<CswPage> {
  const reply = await site.get(withParameters(query, { startPosition: String(position) }));
  let page: ParsedDocument;
  try {
    page = parsePage(reply, ROOT, 'a CSW list of records');
  } catch (error) {
    if (error instanceof InputError && reply.status === 200 && rootNameOf(reply) === ROOT)
      return { position, fault: error.message };
    throw error;
  }
  const results = childAt(page.root, 'SearchResults');
  if (!results) throw new InputError('The reply has no SearchResults.');
  return { position, page, results };
}

/** Servers end a list with a `nextRecord` of 0 or one past the total, and some do so too soon. So the total decides. */
function nextPosition(results: XmlElement, position: number): number | undefined {
  const [total, stated] = [countIn(results, 'numberOfRecordsMatched'), countIn(results, 'nextRecord')];
  if (total === undefined && stated === 0) return undefined;
  const next = stated !== undefined && stated > position ? stated : position + results.children.length;
  return next > position ? next : undefined;
}
