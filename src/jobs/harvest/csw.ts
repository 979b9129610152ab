import { createHash } from 'node:crypto';
import type { InputDocument } from '../../io/document.js';
import { InputError } from '../../model/errors.js';
import type { XmlElement } from '../../syntax/xml/element.js';
import { hasParameter, parameterOf, shown, withoutParameters, withParameters } from './address.js';
import { pagesOf } from './csw-pages.js';
import { catalogueDocument, type Harvest } from './harvest.js';
import { childAt, countIn, cutOut, textOf } from './page.js';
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

/** Reads the records of a CSW 2.0.2 catalogue. */
export async function* harvestCsw({ url, site, isWanted }: Harvest): AsyncGenerator<InputDocument> {
  const endpoint = withoutParameters(url, PROTOCOL_PARAMETER);
  const query = queryFor(url);
  const first = Math.max(1, Number.parseInt(parameterOf(url, 'startPosition') ?? '') || 1);
  const isWhole = first === 1 && !hasParameter(url, /^constraint$/i);
  const harvest = isWhole ? shown(withParameters(endpoint, { service: 'CSW' })) : undefined;
  const tally = new Tally();
  // A record that is deleted part-way moves the rest up, so that one is skipped. Only the largest total shows that.
  let largestTotal = 0;

  for await (const { position, page, results, fault } of pagesOf(site, query, first)) {
    if (fault !== undefined) {
      const name = `position-${position}`;
      tally.isNew(name);
      yield catalogueDocument(endpoint, name, undefined, { kind: 'failed', message: fault });
      continue;
    }
    for (const record of results.children) {
      const digest = createHash('sha1').update(textOf(record)).digest('hex');
      const identifier = identifierOf(record) || digest;
      if (tally.isNew(digest) && isWanted(identifier))
        yield catalogueDocument(endpoint, identifier, harvest, { kind: 'parsed', document: cutOut(page, record) });
    }
    largestTotal = Math.max(largestTotal, countIn(results, 'numberOfRecordsMatched') ?? 0);
    tally.endPage();
  }
  tally.expect(largestTotal - first + 1);
  if (isWhole && tally.count === 0) throw new InputError('The catalogue lists no records.');
}

function queryFor(url: URL): URL {
  const defaults = Object.entries(DEFAULTS).filter(([name]) => parameterOf(url, name) === undefined);
  const filter: Record<string, string> = hasParameter(url, /^constraint$/i)
    ? {
        constraintLanguage: parameterOf(url, 'constraintLanguage') ?? 'CQL_TEXT',
        constraint_language_version: parameterOf(url, 'constraint_language_version') ?? '1.1.0',
      }
    : {};
  return withParameters(withoutParameters(url, /^elementName$/i), {
    ...FIXED,
    ...Object.fromEntries(defaults),
    ...filter,
  });
}

/** In ISO 19139, ISO 19115-3 or Dublin Core, which a server may mix in. */
function identifierOf(record: XmlElement): string {
  return textOf(
    childAt(record, 'fileIdentifier') ??
      childAt(record, 'metadataIdentifier', 'MD_Identifier', 'code') ??
      childAt(record, 'identifier'),
  );
}
