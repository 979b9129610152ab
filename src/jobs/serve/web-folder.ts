import { createHash } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import { unescape } from 'node:querystring';
import { escapeHtml } from '../../syntax/html.js';
import { notFound, type Reply } from './http.js';
import { EXTENSION, itemsOf, SERVED_TARGET, type ServedFolder } from './served-folder.js';

interface Link {
  /** Relative, so that the pages work under any path that a proxy gives them. */
  readonly href: string;
  readonly note: string;
}

export function frontPage(repositoryName: string): Reply {
  return pageOfLinks(repositoryName, [
    { href: `${SERVED_TARGET}/`, note: 'The web accessible folder' },
    { href: 'oai?verb=Identify', note: 'OAI-PMH 2.0' },
  ]);
}

/** Made from the folder as it is now. The stored page lags during a run, and would link to withdrawn records. */
export function indexPage(folder: ServedFolder): Reply {
  const links = itemsOf(folder.list())
    .filter(({ isDeleted }) => !isDeleted)
    .map(({ name, title = '' }) => ({ href: encodeURIComponent(name + EXTENSION), note: title }));
  return pageOfLinks('MEDIN records', links);
}

/** A record's file as it is stored. `file` is its name in the address, still encoded. */
export async function recordFile(folder: ServedFolder, file: string, asked: IncomingHttpHeaders): Promise<Reply> {
  const name = unescape(file);
  const item = name.endsWith(EXTENSION) ? folder.list().find(name.slice(0, -EXTENSION.length)) : undefined;
  const stored = item && !item.isDeleted && (await folder.read(item));
  if (!stored) throw notFound();

  const digest = `"${createHash('sha256').update(stored.bytes).digest('base64url')}"`;
  const headers = { ETag: `W/${digest}`, 'Last-Modified': stored.changedAt.toUTCString() };
  const isUnchanged =
    asked['if-none-match']?.includes(digest) ??
    Date.parse(headers['Last-Modified']) <= Date.parse(asked['if-modified-since'] ?? '');
  return isUnchanged
    ? { status: 304, headers }
    : { status: 200, headers: { ...headers, 'Content-Type': 'application/xml' }, body: stored.bytes };
}

function pageOfLinks(title: string, links: readonly Link[]): Reply {
  const lines = [
    '<!doctype html>',
    '<html lang="en">',
    '<meta charset="utf-8">',
    `<title>${escapeHtml(title)}</title>`,
    `<h1>${escapeHtml(title)}</h1>`,
    '<ul>',
    ...links.map(
      ({ href, note }) => `<li><a href="${escapeHtml(href)}">${escapeHtml(href)}</a> ${escapeHtml(note)}</li>`,
    ),
    '</ul>',
    '</html>\n',
  ];
  return { status: 200, headers: { 'Content-Type': 'text/html; charset=utf-8' }, body: lines.join('\n') };
}
