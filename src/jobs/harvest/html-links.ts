export interface Link {
  readonly url: URL;
  /** Whether it leads to the next page of the same list. */
  readonly isNext: boolean;
}

const HIDDEN = /<!--[^]*?(?:-->|$)|<(script|style)\b[^]*?(?:<\/\1|$)/gi;
const TAG = /<(a|base|link)\s([^<>]*)>/gi;
const ATTRIBUTE = /(?:^|\s)(href|rel)\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+))/gi;
const NAMED_CHARACTERS: Readonly<Record<string, string>> = { amp: '&', apos: "'", gt: '>', lt: '<', quot: '"' };

/** The links of an index page, in order. Such pages are seldom well formed, so they are scanned and not parsed. */
export function linksIn(html: string, pageUrl: URL): Link[] {
  const links: Link[] = [];
  let base = pageUrl;
  for (const [, tag = '', attributes = ''] of html.replace(HIDDEN, '').matchAll(TAG)) {
    const { href, rel = '' } = attributesIn(attributes);
    if (href === undefined || !URL.canParse(href, base.href)) continue;
    const url = new URL(href, base);
    url.hash = '';
    const isNext = /\bnext\b/i.test(rel);
    if (tag.toLowerCase() === 'base') base = url;
    else if (tag.toLowerCase() === 'a' || isNext) links.push({ url, isNext });
  }
  return links;
}

function attributesIn(text: string): Partial<Record<string, string>> {
  return Object.fromEntries(
    Array.from(text.matchAll(ATTRIBUTE), ([, name = '', doubled, single, bare]) => [
      name.toLowerCase(),
      withCharacters(doubled ?? single ?? bare ?? ''),
    ]),
  );
}

function withCharacters(text: string): string {
  return text.replace(/&(?:#(\d{1,6}|x[\da-f]{1,5})|(amp|apos|gt|lt|quot));/gi, (_, code?: string, name?: string) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (NAMED_CHARACTERS[name?.toLowerCase() ?? ''] ?? ''),
  );
}
