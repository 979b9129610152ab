import { excerpt } from '../../model/finding.js';
import { alternateIdentifiersOf, objectsIn, textIn, type Attributes } from './attributes.js';
import type { Sendable } from './candidates.js';
import type { Link } from './log.js';

/** What shows that a DOI which exists at DataCite is not this record's, if anything does. `link` is the log's for it. */
export function signOfAnotherOwner(stored: Attributes, record: Sendable, link: Link | undefined): string | undefined {
  const id = record.id.toLowerCase();
  const owners = alternateIdentifiersOf(stored)
    .filter(({ alternateIdentifierType }) => alternateIdentifierType === 'fileIdentifier')
    .flatMap((entry) => textIn(entry, 'alternateIdentifier') ?? []);
  if (owners.some((owner) => owner.toLowerCase() === id)) return undefined;
  if (owners[0] !== undefined) return `At DataCite this DOI has the file identifier "${excerpt(owners[0])}"`;

  const url = textIn(stored, 'url');
  if (url !== undefined) {
    // DataCite hides an identifier that is the same as the DOI's landing page.
    const ours = [textIn(record.attributes, 'url'), record.id, link?.confirmed && textIn(link.confirmed.sent, 'url')];
    const isOurs = ours.some((page) => page !== undefined && pageKey(page) === pageKey(url));
    return isOurs ? undefined : `At DataCite this DOI leads to ${url}`;
  }

  // A draft that was reserved by hand may hold nothing else.
  const [titles, ownTitles] = [titlesOf(stored), titlesOf(record.attributes)];
  return titles[0] === undefined || link || titles.some((title) => ownTitles.includes(title))
    ? undefined
    : `At DataCite this DOI has the title "${excerpt(titles[0])}"`;
}

const pageKey = (url: string): string => url.replace(/^https?:\/\/|\/$/gi, '');

function titlesOf({ titles }: Attributes): string[] {
  return objectsIn(titles).flatMap((title) => textIn(title, 'title') ?? []);
}
