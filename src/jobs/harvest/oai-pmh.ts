import type { Content, InputDocument } from '../../io/document.js';
import { InputError } from '../../model/errors.js';
import { excerpt } from '../../model/finding.js';
import type { ParsedDocument } from '../../read/document.js';
import { attributeOf, type XmlElement } from '../../syntax/xml/element.js';
import { hasParameter, parameterOf, withoutParameters, withParameters } from './address.js';
import { catalogueDocument, identifierIn, type Harvest, type Probe } from './harvest.js';
import { childAt, countIn, cutOut, digestOf, parsePage, textOf } from './page.js';
import type { Site } from './site.js';
import { Tally } from './tally.js';

const PROTOCOL_PARAMETER = /^(verb|metadataPrefix|set|from|until|resumptionToken|identifier)$/i;
const ISO_NAMESPACE = /isotc211\.org|standards\.iso\.org\/iso\/191/;
const ISO_PREFIX = /^iso[_-]?(191|$)/i;

/** Pages through ListRecords of OAI-PMH 2.0, or asks for one record if the address does. */
export async function* harvestOaiPmh({ url, site, isWanted, listsAll }: Harvest): AsyncGenerator<InputDocument> {
  const endpoint = withoutParameters(url, PROTOCOL_PARAMETER);
  const verb = parameterOf(url, 'verb') === 'GetRecord' ? 'GetRecord' : 'ListRecords';
  const isResumed = hasParameter(url, /^resumptionToken$/i);
  const format: Record<string, string> = isResumed
    ? {}
    : { metadataPrefix: parameterOf(url, 'metadataPrefix') ?? (await findIsoPrefix(site, endpoint)) };
  const isWhole = verb === 'ListRecords' && !hasParameter(url, /^(set|from|until|resumptionToken)$/i);
  const harvest = isWhole
    ? listsAll(withParameters(endpoint, format), probe(withParameters(endpoint, format)))
    : undefined;
  const first = withParameters(url, { verb, ...format });
  const tally = new Tally();

  do {
    for await (const page of pagesOf(site, endpoint, first)) {
      // That nothing has changed since a date is an answer, and some servers also end a list in this way.
      const mayBeEmpty = tally.count > 0 ? tally.isComplete : hasParameter(url, /^(from|until)$/i);
      if (mayBeEmpty && errorCodeOf(page) === 'noRecordsMatch') return;
      const list = answerIn(page, verb);

      for (const record of list.children.filter(({ name }) => name === 'record')) {
        const identifier = textOf(childAt(record, 'header', 'identifier'));
        if (!identifier) throw new InputError('The server gave a record with no identifier in its header.');
        const isNew = tally.isNew(identifier, digestOf(record), isDeleted(record));
        if (isNew && isWanted(identifier))
          yield catalogueDocument(endpoint, identifier, harvest, contentOf(page, record));
      }
      if (!isResumed) tally.announce(countIn(childAt(list, 'resumptionToken'), 'completeListSize'));
      tally.endPage();
    }
  } while (tally.startsAgain());
  yield* tally.shortfall(url);
  if (isWhole && tally.count === 0) throw new InputError('The server lists no records.');
}

/** In pycsw 2.6 a token is only a position: it is refused without the first request's arguments, and the last is 0. */
async function* pagesOf(site: Site, endpoint: URL, first: URL): AsyncGenerator<ParsedDocument> {
  const verb = 'ListRecords';
  let isPosition = false;
  for (let page = await ask(site, first); ;) {
    yield page;
    const resumptionToken = textOf(childAt(page.root, verb, 'resumptionToken'));
    if (!resumptionToken) return;
    if (!isPosition) {
      page = await ask(site, withParameters(endpoint, { verb, resumptionToken }));
      isPosition = errorCodeOf(page) === 'badArgument';
    }
    if (isPosition && resumptionToken === '0') return;
    if (isPosition) page = await ask(site, withParameters(first, { resumptionToken }));
  }
}

/** pycsw answers for an unknown record with an empty GetRecord. */
function probe(endpoint: URL): Probe {
  return async (site, home) => {
    const page = await ask(site, withParameters(endpoint, { verb: 'GetRecord', identifier: identifierIn(home) }));
    if (errorCodeOf(page) === 'idDoesNotExist') return false;
    const record = childAt(answerIn(page, 'GetRecord'), 'record');
    return record !== undefined && !isDeleted(record);
  };
}

async function ask(site: Site, url: URL): Promise<ParsedDocument> {
  return parsePage(await site.get(url), 'OAI-PMH', 'OAI-PMH');
}

function isDeleted(record: XmlElement): boolean {
  const header = childAt(record, 'header');
  return header !== undefined && attributeOf(header, 'status')?.value === 'deleted';
}

function contentOf(page: ParsedDocument, record: XmlElement): Content {
  if (isDeleted(record)) return { kind: 'deleted' };
  const metadata = childAt(record, 'metadata')?.children[0];
  return metadata
    ? { kind: 'parsed', document: cutOut(page, metadata) }
    : { kind: 'failed', message: 'The server lists this record, but gave no metadata for it.', isConfined: true };
}

/** Each server has its own name for the ISO format. */
async function findIsoPrefix(site: Site, endpoint: URL): Promise<string> {
  const verb = 'ListMetadataFormats';
  const page = await ask(site, withParameters(endpoint, { verb }));
  const formats = answerIn(page, verb).children.map((format) => ({
    prefix: textOf(childAt(format, 'metadataPrefix')),
    isIso: ISO_NAMESPACE.test(textOf(childAt(format, 'metadataNamespace'))),
  }));
  const chosen = formats.find(({ prefix }) => ISO_PREFIX.test(prefix)) ?? formats.find(({ isIso }) => isIso);
  if (chosen) return chosen.prefix;
  const offered = excerpt(formats.map(({ prefix }) => prefix).join(', '));
  throw new InputError(
    `None of the server's formats (${offered}) seems to be ISO 19115. If one is, name it with ?metadataPrefix= in the address.`,
  );
}

function errorCodeOf({ root }: ParsedDocument): string | undefined {
  const error = childAt(root, 'error');
  return error && (attributeOf(error, 'code')?.value ?? 'error');
}

function answerIn(page: ParsedDocument, verb: string): XmlElement {
  const code = errorCodeOf(page);
  if (code !== undefined) {
    const text = [code, excerpt(textOf(childAt(page.root, 'error')))].filter(Boolean).join(': ');
    throw new InputError(`The server reports an error: "${text}".`);
  }
  const answer = childAt(page.root, verb);
  if (!answer) throw new InputError(`The reply has no ${verb}.`);
  return answer;
}
