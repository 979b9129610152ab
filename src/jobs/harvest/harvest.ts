import { unescape } from 'node:querystring';
import type { Content, InputDocument } from '../../io/document.js';
import { shown } from './address.js';
import type { Site } from './site.js';

/** Asks a server whether it has the record with this home. Throws an `InputError` if its answer is neither yes nor no. */
export type Probe = (site: Site, home: string) => Promise<boolean>;

/** What each protocol is given. It yields documents, and throws an `InputError` if it cannot finish. */
export interface Harvest {
  readonly url: URL;
  readonly site: Site;
  /** Whether the record of this name is in the run's shard. */
  readonly isWanted: (name: string) => boolean;
  /** Whether `--exclude` names this path. */
  readonly isExcluded: (path: string) => boolean;
  /** Declares that the list at an address has all its server's records, and how to ask after one. Gives the list's name. */
  readonly listsAll: (address: URL, probe: Probe) => string;
}

/** A record of a catalogue is known by the endpoint and its identifier, whatever page or filter brought it. */
export function catalogueDocument(
  endpoint: URL,
  identifier: string,
  harvest: string | undefined,
  content: Content,
): InputDocument {
  const home = `${shown(endpoint)}#${identifier.replace(/[\s%#\p{Cc}]/gu, encodeURIComponent)}`;
  return { source: home, home, harvest, content };
}

/** The identifier in the home of a catalogue's record. */
export function identifierIn(home: string): string {
  return unescape(home.slice(home.indexOf('#') + 1));
}
