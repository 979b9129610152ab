import { unescape } from 'node:querystring';
import { RECORD_FILE, type Content, type InputDocument } from '../../io/document.js';
import { InputError } from '../../model/errors.js';
import { plural } from '../../model/plural.js';
import { shown } from './address.js';
import type { Harvest } from './harvest.js';
import { linksIn } from './html-links.js';
import { rootNameOf } from './page.js';
import { succeeded, type Fetched, type Site } from './site.js';

const MOST_INDEX_PAGES = 2_000;
/** Deeper than this, a folder almost certainly holds a link to itself. */
const DEEPEST = 10;
/** Files that are fetched ahead of the one being converted. */
const READ_AHEAD = 8;

interface Listing {
  /** By path within the folder. */
  readonly files: Map<string, URL>;
  readonly failures: InputDocument[];
  linksOutside: number;
}

/** Reads a web accessible folder: each record that its index page links to, in the folder or below it. */
export async function* harvestWebFolder(
  { url, site, isWanted }: Harvest,
  index: Fetched,
): AsyncGenerator<InputDocument> {
  const { files, failures, linksOutside } = await listFolder(site, index);
  yield* failures;
  if (files.size === 0) {
    const outside = linksOutside > 0 ? ` ${plural(linksOutside, 'link')} to files elsewhere went unused.` : '';
    throw new InputError(`It is a web page with no links to .xml or .json files in its own folder.${outside}`);
  }

  const harvest = shown(url);
  const fetching: Promise<InputDocument>[] = [];
  for (const [path, file] of [...files].sort(([a], [b]) => (a < b ? -1 : 1))) {
    if (!isWanted(path)) continue;
    const home = shown(file);
    const document = fetchFile(site, file).then((content) => ({ source: home, home, harvest, content }));
    // A failure is thrown where the document is awaited, or not at all if the run has ended by then.
    document.catch(() => undefined);
    fetching.push(document);
    const oldest = fetching.length > READ_AHEAD ? fetching.shift() : undefined;
    if (oldest) yield await oldest;
  }
  for (const document of fetching) yield await document;
}

async function listFolder(site: Site, index: Fetched): Promise<Listing> {
  const folder = new URL('.', index.url);
  const listing: Listing = { files: new Map(), failures: [], linksOutside: 0 };
  const pages = new Set([index.url.href]);

  function takeLinks({ bytes, url: pageUrl }: Fetched): void {
    for (const { url, isNext } of linksIn(bytes.toString(), pageUrl)) {
      const path = pathWithin(folder, url);
      const isRecord = RECORD_FILE.test(url.pathname);
      if (path === undefined) listing.linksOutside += Number(isRecord);
      else if (isRecord) listing.files.set(path, listing.files.get(path) ?? url);
      // A folder's links to itself with a query only sort it.
      else if (isNext || (/\/(index\.html?)?$/i.test(path) && !url.search)) pages.add(url.href);
    }
  }

  takeLinks(index);
  // A set is iterated in order, including what is added meanwhile.
  for (const page of pages) {
    if (page === index.url.href) continue;
    if (pages.size > MOST_INDEX_PAGES)
      throw new InputError(`It has more than ${plural(MOST_INDEX_PAGES, 'index page')}. Name its subfolders instead.`);
    try {
      takeLinks(await fetchIndex(site, folder, new URL(page)));
    } catch (error) {
      listing.failures.push({ source: shown(page), home: shown(page), content: failure(error) });
    }
  }
  return listing;
}

async function fetchIndex(site: Site, folder: URL, url: URL): Promise<Fetched> {
  if ((pathWithin(folder, url) ?? '').split('/').length > DEEPEST + 1)
    throw new InputError(`It is more than ${DEEPEST} folders deep, so its links may lead round in a circle.`);
  const reply = succeeded(await site.get(url));
  if (pathWithin(folder, reply.url) === undefined) throw new InputError('The server redirects it out of the folder.');
  if (rootNameOf(reply) !== 'html') throw new InputError('It is linked as a folder, but is not an index page.');
  return reply;
}

async function fetchFile(site: Site, url: URL): Promise<Content> {
  try {
    const { bytes, charset } = succeeded(await site.get(url));
    return { kind: 'bytes', bytes, charset };
  } catch (error) {
    return failure(error);
  }
}

function failure(error: unknown): Content {
  if (error instanceof InputError) return { kind: 'failed', message: error.message };
  throw error;
}

function pathWithin(folder: URL, url: URL): string | undefined {
  const [start, path] = [unescape(folder.pathname), unescape(url.pathname)];
  return url.origin === folder.origin && path.startsWith(start) ? path.slice(start.length) : undefined;
}
