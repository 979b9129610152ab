import type { InputDocument } from '../../io/document.js';
import { InputError } from '../../model/errors.js';
import type { XmlElement } from '../../syntax/xml/element.js';
import { hasParameter, parameterOf, withoutParameters, withParameters } from './address.js';
import { CswList } from './csw-pages.js';
import { catalogueDocument, identifierIn, type Harvest, type Probe } from './harvest.js';
import { childAt, cutOut, digestOf, parsePage, ServerException, textOf } from './page.js';
import { RecordKeys } from './record-keys.js';
import { isNotFound } from './site.js';
import { Tally } from './tally.js';

const GMD = 'http://www.isotc211.org/2005/gmd';

/** The user's address may give others in place of these. */
const DEFAULTS = { outputSchema: GMD, typeNames: 'gmd:MD_Metadata', namespace: `xmlns(gmd=${GMD})`, maxRecords: '25' };
/** Without these a server gives only a count, or a summary of each record that would pass for the whole. */
const FIXED = {
  service: 'CSW',
  version: '2.0.2',
  request: 'GetRecords',
  resultType: 'results',
  elementSetName: 'full',
};

const PROTOCOL_PARAMETER =
  /^(service|(accept)?versions?|request|resultType|element(Set)?Name|output(Schema|Format)|typeNames|namespace|maxRecords|startPosition|sortBy|constraint.*)$/i;

/** How servers that do not answer with an empty list say that they have no such record. */
const NO_SUCH_RECORD = /not ?found|no (such |repository )?(record|item)|does not exist|InvalidParameterValue: id\b/i;

/** Reads the records of a CSW 2.0.2 catalogue. */
export async function* harvestCsw({ url, site, isWanted, listsAll }: Harvest): AsyncGenerator<InputDocument> {
  const endpoint = withoutParameters(url, PROTOCOL_PARAMETER);
  const first = Math.max(1, Number.parseInt(parameterOf(url, 'startPosition') ?? '') || 1);
  const isWhole = first === 1 && !hasParameter(url, /^constraint$/i);
  const harvest = isWhole ? listsAll(withParameters(endpoint, { service: 'CSW' }), probe(endpoint)) : undefined;
  const list = new CswList(site, queryFor(url));
  const tally = new Tally({ pageSize: list.pageSize });
  const keys = new RecordKeys();

  do {
    keys.startPass();
    for await (const page of list.pagesFrom(first)) {
      if (page.total !== undefined) tally.announce(page.total - first + 1);
      if (page.fault !== undefined) {
        const name = (page.summary && identifierOf(page.summary)) ?? `position-${page.position}`;
        const content = { kind: 'failed', message: page.fault, isConfined: page.summary !== undefined } as const;
        if (tally.isNew(name) && isWanted(name)) yield catalogueDocument(endpoint, name, undefined, content);
        continue;
      }
      keys.startPage();
      for (const record of page.records) {
        const digest = digestOf(record);
        const identifier = identifierOf(record) ?? digest;
        if (tally.isNew(keys.of(identifier, digest), digest) && isWanted(identifier))
          yield catalogueDocument(endpoint, identifier, harvest, {
            kind: 'parsed',
            document: cutOut(page.reply, record),
          });
      }
      tally.endPage(page.advance);
    }
  } while (tally.startsAgain());
  yield* tally.shortfall(url);
  if (isWhole && tally.count === 0) throw new InputError('The catalogue lists no records.');
}

/** Unless it is told otherwise, a server gives a summary in Dublin Core. */
export function fullRecordAt(url: URL): URL {
  return withDefaults(withParameters(url, { elementSetName: 'full' }), {
    service: 'CSW',
    version: '2.0.2',
    outputSchema: GMD,
  });
}

/** It asks for Dublin Core, since a server may leave out a record that it has but cannot give as ISO. */
function probe(endpoint: URL): Probe {
  const request = { service: 'CSW', version: '2.0.2', request: 'GetRecordById', elementSetName: 'brief' };
  return async (site, home) => {
    const id = identifierIn(home);
    if (id.includes(',')) throw new InputError('CSW cannot be asked for an identifier that holds a comma.');
    const reply = await site.get(withParameters(endpoint, { ...request, id }));
    try {
      return !isNotFound(reply) && parsePage(reply, 'GetRecordByIdResponse', 'a CSW record').root.children.length > 0;
    } catch (error) {
      if (error instanceof ServerException && NO_SUCH_RECORD.test(error.message)) return false;
      throw error;
    }
  };
}

function queryFor(url: URL): URL {
  const query = withDefaults(withParameters(withoutParameters(url, /^elementName$/i), FIXED), DEFAULTS);
  return hasParameter(url, /^constraint$/i)
    ? withDefaults(query, { constraintLanguage: 'CQL_TEXT', constraint_language_version: '1.1.0' })
    : query;
}

function withDefaults(url: URL, defaults: Readonly<Record<string, string>>): URL {
  const missing = Object.entries(defaults).filter(([name]) => parameterOf(url, name) === undefined);
  return withParameters(url, Object.fromEntries(missing));
}

/** In ISO 19139, ISO 19115-3 or Dublin Core, which a server may mix in. */
function identifierOf(record: XmlElement): string | undefined {
  const element =
    childAt(record, 'fileIdentifier') ??
    childAt(record, 'metadataIdentifier', 'MD_Identifier', 'code') ??
    childAt(record, 'identifier');
  return textOf(element) || undefined;
}
