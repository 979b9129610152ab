import { unescape } from 'node:querystring';
import { RECORD_FILE, type InputDocument } from '../../io/document.js';
import { Twins, xmlFirst } from '../../io/twins.js';
import { InputError } from '../../model/errors.js';
import { plural } from '../../model/plural.js';
import { shown } from './address.js';
import { answersAt, failure, fetchFile, readAhead } from './fetch-file.js';
import type { Harvest } from './harvest.js';
import { linksIn } from './html-links.js';
import { rootNameOf } from './root-name.js';
import { succeeded, type Fetched, type Site } from './site.js';

const MOST_INDEX_PAGES = 2_000;
/** Deeper than this, a folder almost certainly holds a link to itself. */
const DEEPEST = 10;

interface Listing {
  /** By path within the folder, or else on the server. */
  readonly files: Map<string, URL>;
  readonly failures: InputDocument[];
  /** The addresses of the subfolders that link to no record at any depth. */
  readonly emptyFolders: string[];
  linksOutside: number;
}

/** Reads a web accessible folder: each record on the same origin that its index pages, in the folder or below it, link to. */
export async function* harvestWebFolder(
  { url, site, isWanted, isExcluded, listsAll }: Harvest,
  index: Fetched,
): AsyncGenerator<InputDocument> {
  const { files, failures, emptyFolders, linksOutside } = await listFolder(site, index, isExcluded);
  yield* failures;
  if (files.size === 0) {
    const outside = linksOutside > 0 ? ` ${plural(linksOutside, 'link')} to files on other servers went unused.` : '';
    throw new InputError(`It is a web page with no links to .xml or .json files on its own server.${outside}`);
  }

  const harvest = listsAll(url, async (asker, home) => {
    if (await answersAt(asker, new URL(home))) return true;
    if (emptyFolders.some((folder) => home.startsWith(folder)))
      throw new InputError('Its folder is listed but has no records, so it may not be mounted.');
    return false;
  });
  const twins = new Twins([...files.keys()]);
  const wanted = [...files].sort(([a], [b]) => xmlFirst(a, b)).filter(([path]) => isWanted(twins.leaderOf(path)));
  const fetched = readAhead(wanted, async ([path, file]) => ({
    path,
    home: shown(file),
    content: await fetchFile(site, file),
  }));
  for await (const { path, home, content } of fetched) {
    if (content.kind !== 'bytes' || !twins.isRepeat(path, () => content.bytes))
      yield { source: home, home, harvest, content };
  }
}

async function listFolder(site: Site, index: Fetched, isExcluded: Harvest['isExcluded']): Promise<Listing> {
  const folder = new URL('.', index.url);
  const listing: Listing = { files: new Map(), failures: [], emptyFolders: [], linksOutside: 0 };
  const pages = new Set([index.url.href]);

  function takeLinks({ bytes, url: pageUrl }: Fetched): void {
    for (const { url, isNext } of linksIn(bytes.toString(), pageUrl)) {
      const path = pathWithin(folder, url);
      const isRecord = RECORD_FILE.test(url.pathname);
      const name = path ?? unescape(url.pathname);
      if (url.origin !== folder.origin) listing.linksOutside += Number(isRecord);
      else if (isExcluded(name)) continue;
      else if (isRecord) listing.files.set(name, listing.files.get(name) ?? url);
      else if (path === undefined) continue;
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
  const folders = Array.from(pages, (page) => new URL('.', page).href);
  const addresses = Array.from(listing.files.values(), ({ href }) => href);
  for (const each of new Set(folders))
    if (each !== folder.href && !addresses.some((address) => address.startsWith(each))) listing.emptyFolders.push(each);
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

function pathWithin(folder: URL, url: URL): string | undefined {
  const [start, path] = [unescape(folder.pathname), unescape(url.pathname)];
  return url.origin === folder.origin && path.startsWith(start) ? path.slice(start.length) : undefined;
}
