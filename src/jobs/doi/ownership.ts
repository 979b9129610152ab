import { excerpt } from '../../model/finding.js';
import { fileIdentifiersOf, textIn, textsIn, type Attributes } from './attributes.js';
import type { Sendable } from './candidates.js';
import { pageKey, wordsKey } from './likeness.js';
import type { Link } from './log/link.js';

export function namesRecord(stored: Attributes, id: string): boolean {
  return fileIdentifiersOf(stored).some((owner) => owner.toLowerCase() === id.toLowerCase());
}

/** What shows that a DOI which exists at DataCite is not this record's, if anything does. `link` is the log's for it. */
export function signOfAnotherOwner(stored: Attributes, record: Sendable, link: Link | undefined): string | undefined {
  if (record.isAdopted || namesRecord(stored, record.id)) return undefined;
  const [owner] = fileIdentifiersOf(stored);
  if (owner !== undefined) return `At DataCite this DOI has the file identifier "${excerpt(owner)}"`;
  // A curator may have changed anything since it was confirmed as this record's.
  if (link?.baseline) return undefined;

  const url = textIn(stored, 'url');
  if (url !== undefined) {
    // DataCite hides an identifier that is the same as the DOI's landing page.
    const ours = [textIn(record.attributes, 'url'), record.usualPage, record.id];
    const isOurs = ours.some((page) => page !== undefined && pageKey(page) === pageKey(url));
    return isOurs ? undefined : `At DataCite this DOI leads to ${url}`;
  }

  // A draft that was reserved by hand may hold nothing else.
  const [titles, ownTitles] = [textsIn(stored.titles, 'title'), textsIn(record.attributes.titles, 'title')];
  return titles[0] === undefined || link || titles.some((title) => ownTitles.map(wordsKey).includes(wordsKey(title)))
    ? undefined
    : `At DataCite this DOI has the title "${excerpt(titles[0])}"`;
}
