import type { Content, InputDocument } from '../../io/document.js';
import { shown } from './address.js';
import type { Site } from './site.js';

/** What each protocol is given. It yields documents, and throws an `InputError` if it cannot finish. */
export interface Harvest {
  readonly url: URL;
  readonly site: Site;
  /** Whether the record of this name is in the run's shard. */
  readonly isWanted: (name: string) => boolean;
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
