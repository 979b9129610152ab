import type { Content, InputDocument } from '../../io/document.js';
import { InputError } from '../../model/errors.js';
import { excerpt } from '../../model/finding.js';
import type { ParsedDocument } from '../../read/document.js';
import { attributeOf, type XmlElement } from '../../syntax/xml/element.js';
import { hasParameter, parameterOf, shown, withoutParameters, withParameters } from './address.js';
import { catalogueDocument, type Harvest } from './harvest.js';
import { childAt, countIn, cutOut, parsePage, textOf } from './page.js';
import type { Site } from './site.js';
import { Tally } from './tally.js';

const PROTOCOL_PARAMETER = /^(verb|metadataPrefix|set|from|until|resumptionToken|identifier)$/i;
const ISO_NAMESPACE = /isotc211\.org|standards\.iso\.org\/iso\/191/;
const ISO_PREFIX = /^iso[_-]?(191|$)/i;

/** Pages through ListRecords of OAI-PMH 2.0, or asks for one record if the address does. */
export async function* harvestOaiPmh({ url, site, isWanted }: Harvest): AsyncGenerator<InputDocument> {
  const endpoint = withoutParameters(url, PROTOCOL_PARAMETER);
  const verb = parameterOf(url, 'verb') === 'GetRecord' ? 'GetRecord' : 'ListRecords';
  const isResumed = hasParameter(url, /^resumptionToken$/i);
  const format: Record<string, string> = isResumed
    ? {}
    : { metadataPrefix: parameterOf(url, 'metadataPrefix') ?? (await findIsoPrefix(site, endpoint)) };
  const isWhole = verb === 'ListRecords' && !hasParameter(url, /^(set|from|until|resumptionToken)$/i);
  const harvest = isWhole ? shown(withParameters(endpoint, format)) : undefined;
  const tally = new Tally();
  let announced = 0;

  for (let next: URL | undefined = withParameters(url, { verb, ...format }); next;) {
    const page = parsePage(await site.get(next), 'OAI-PMH', 'OAI-PMH');
    // That nothing has changed since a date is an answer, and some servers also end a list in this way.
    const mayBeEmpty =
      tally.count > 0 ? tally.count >= announced && announced > 0 : hasParameter(url, /^(from|until)$/i);
    if (mayBeEmpty && errorCodeOf(page) === 'noRecordsMatch') return;
    const list = answerIn(page, verb);

    for (const record of list.children.filter(({ name }) => name === 'record')) {
      const identifier = textOf(childAt(record, 'header', 'identifier'));
      if (!identifier) throw new InputError('The server gave a record with no identifier in its header.');
      if (tally.isNew(identifier) && isWanted(identifier))
        yield catalogueDocument(endpoint, identifier, harvest, contentOf(page, record));
    }
    const resumption = childAt(list, 'resumptionToken');
    const resumptionToken = textOf(resumption);
    announced = countIn(resumption, 'completeListSize') ?? announced;
    next = resumptionToken ? withParameters(endpoint, { verb, resumptionToken }) : undefined;
    if (next) tally.endPage();
  }
  if (!isResumed) tally.expect(announced);
  if (isWhole && tally.count === 0) throw new InputError('The server lists no records.');
}

function contentOf(page: ParsedDocument, record: XmlElement): Content {
  const header = childAt(record, 'header');
  if (header && attributeOf(header, 'status')?.value === 'deleted') return { kind: 'deleted' };
  const metadata = childAt(record, 'metadata')?.children[0];
  return metadata
    ? { kind: 'parsed', document: cutOut(page, metadata) }
    : { kind: 'failed', message: 'The server lists this record, but gave no metadata for it.' };
}

/** Each server has its own name for the ISO format. */
async function findIsoPrefix(site: Site, endpoint: URL): Promise<string> {
  const verb = 'ListMetadataFormats';
  const page = parsePage(await site.get(withParameters(endpoint, { verb })), 'OAI-PMH', 'OAI-PMH');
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
