import type { Content } from '../../io/document.js';
import { InputError } from '../../model/errors.js';
import { rootNameOf } from './root-name.js';
import { isNotFound, succeeded, type Site } from './site.js';

/** Files that are fetched ahead of the one being converted. */
const READ_AHEAD = 8;

/** A record that has an address of its own. A dead link says nothing against the rest of the list. */
export async function fetchFile(site: Site, url: URL): Promise<Content> {
  let isConfined = false;
  try {
    const reply = await site.getRecord(url);
    isConfined = isNotFound(reply);
    const { bytes, charset } = succeeded(reply);
    return { kind: 'bytes', bytes, charset };
  } catch (error) {
    return failure(error, isConfined);
  }
}

export function failure(error: unknown, isConfined = false): Content {
  if (error instanceof InputError) return { kind: 'failed', message: error.message, isConfined };
  throw error;
}

/** Whether there is a record at an address. A web page in its place may be a login or an apology, so it proves nothing. */
export async function answersAt(site: Site, url: URL, accept?: string): Promise<boolean> {
  const reply = await site.get(url, accept === undefined ? {} : { accept });
  if (isNotFound(reply)) return false;
  if (rootNameOf(succeeded(reply)) === 'html') throw new InputError('The server answers with a web page.');
  return true;
}

/** Fetches a few items at once, and gives the results in order. */
export async function* readAhead<Item, Result>(
  items: readonly Item[],
  fetch: (item: Item) => Promise<Result>,
): AsyncGenerator<Result> {
  const fetching: Promise<Result>[] = [];
  for (const item of items) {
    const result = fetch(item);
    // A failure is thrown where the result is awaited, or not at all if the run has ended by then.
    result.catch(() => undefined);
    fetching.push(result);
    const oldest = fetching.length > READ_AHEAD ? fetching.shift() : undefined;
    if (oldest) yield await oldest;
  }
  for (const result of fetching) yield await result;
}
