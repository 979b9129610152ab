import * as z from 'zod';
import { digest } from '../../io/digest.js';
import type { InputDocument } from '../../io/document.js';
import { InputError } from '../../model/errors.js';
import { parameterOf, SECRET_PARAMETER, withoutParameters, withParameters } from './address.js';
import { answersAt, fetchFile, readAhead } from './fetch-file.js';
import { catalogueDocument, identifierIn, type Harvest } from './harvest.js';
import { isSameServer, succeeded, type Fetched, type Site } from './site.js';
import { Tally } from './tally.js';

const optionalText = z.string().catch('');
const linksSchema = z
  .array(z.object({ href: optionalText, rel: optionalText, type: optionalText, title: optionalText }))
  .catch([]);
const pageSchema = z.object({
  type: z.literal('FeatureCollection'),
  numberMatched: z.number().optional().catch(undefined),
  features: z.array(
    z.object({ id: z.union([z.string().min(1), z.number()]), links: linksSchema, properties: z.unknown().optional() }),
  ),
  links: linksSchema,
});

type Links = z.infer<typeof linksSchema>;
type Page = z.infer<typeof pageSchema> & { readonly url: URL };

const JSON_TYPES = 'application/geo+json, application/json';
/** These say how a list is shown, and not which records are in it. */
const PRESENTATION = /^(f|limit|lang|sortby)$/i;
const ISO_SIGN = /\biso(\b|\d)|19139|19115|isotc211/i;
const PLAIN_XML = /^(application|text)\/xml\b/i;

export function isItemsAddress({ pathname }: URL): boolean {
  return /\/items\/?$/.test(pathname);
}

/** The first page of an OGC API - Records collection, if that is what the address gives. */
export async function firstItems({ url, site }: Harvest): Promise<Page | undefined> {
  const asJson = withParameters(url, { f: 'json' });
  const asGiven = parameterOf(url, 'f') === undefined ? pageIn(await getJson(site, url)) : undefined;
  return asGiven ?? pageIn(await getJson(site, asJson));
}

/** Pages through the items of an OGC API - Records collection, and fetches the ISO form of each. */
export async function* harvestRecordsApi(
  { url, site, isWanted, listsAll }: Harvest,
  first: Page,
): AsyncGenerator<InputDocument> {
  const filters = [...url.searchParams.keys()].filter((name) => !SECRET_PARAMETER.test(name));
  const endpoint = withoutParameters(url, { test: (name) => filters.includes(name) });
  const isWhole = filters.every((name) => PRESENTATION.test(name));
  const harvest = isWhole
    ? listsAll(endpoint, (asker, home) => answersAt(asker, itemAt(endpoint, identifierIn(home)), JSON_TYPES))
    : undefined;
  const tally = new Tally();

  for (let page: Page | undefined = first; page;) {
    const pageUrl = page.url;
    const items = page.features.filter(
      ({ id, properties }) =>
        tally.isNew(String(id), digest(JSON.stringify(properties ?? null))) && isWanted(String(id)),
    );
    yield* readAhead(items, async ({ id, links }) => {
      const address = isoLinkIn(links, pageUrl) ?? withParameters(itemAt(endpoint, String(id)), { f: 'xml' });
      return catalogueDocument(endpoint, String(id), harvest, await fetchFile(site, address));
    });
    if (!filters.some((name) => /^(offset|startindex)$/i.test(name))) tally.announce(page.numberMatched);
    tally.endPage();
    const next: URL | undefined = nextAfter(page) ?? (tally.startsAgain() ? first.url : undefined);
    page = next && (await fetchPage(site, next));
  }
  yield* tally.shortfall(url);
  if (isWhole && tally.count === 0) throw new InputError('The collection lists no records.');
}

function nextAfter({ url, links, features }: Page): URL | undefined {
  const following = links.filter(({ rel }) => rel === 'next');
  const next = addressOf(following.find(({ type }) => type.includes('json')) ?? following[0], url);
  if (!next || features.length === 0) return undefined;
  // Behind a proxy, a server often names itself by its inside address.
  return isSameServer(url, next) ? next : new URL(url.pathname + next.search, url);
}

function isoLinkIn(links: Links, base: URL): URL | undefined {
  const forms = links.filter(({ rel, type }) => rel === 'alternate' && !/json|html/i.test(type));
  const xml = forms.filter(({ type }) => PLAIN_XML.test(type));
  const chosen =
    forms.find(({ type }) => ISO_SIGN.test(type)) ??
    xml.find(({ title, href }) => ISO_SIGN.test(`${title} ${href}`)) ??
    xml[0];
  return addressOf(chosen, base);
}

function addressOf(link: Links[number] | undefined, base: URL): URL | undefined {
  const url = link?.href && URL.canParse(link.href, base.href) ? new URL(link.href, base) : undefined;
  return url && /^https?:$/.test(url.protocol) ? url : undefined;
}

function itemAt(endpoint: URL, id: string): URL {
  const url = new URL(endpoint);
  url.pathname = `${endpoint.pathname.replace(/\/$/, '')}/${encodeURIComponent(id)}`;
  return url;
}

async function fetchPage(site: Site, url: URL): Promise<Page> {
  const page = pageIn(await getJson(site, url));
  if (page) return page;
  throw new InputError('The reply is not a list of items in GeoJSON.');
}

async function getJson(site: Site, url: URL): Promise<Fetched> {
  return succeeded(await site.get(url, { accept: JSON_TYPES }));
}

function pageIn({ bytes, url }: Fetched): Page | undefined {
  try {
    return { ...pageSchema.parse(JSON.parse(bytes.toString())), url };
  } catch {
    return undefined;
  }
}
