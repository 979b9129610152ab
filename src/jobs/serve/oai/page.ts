import type { Item, Listing } from '../served-folder.js';
import { datestampOf, OaiError } from './protocol.js';
import { leaf } from './reply.js';
import { toToken, type Position } from './resumption-token.js';

/** A page of very large records ends early, at a size in characters that any harvester can parse. */
const LARGEST_PAGE = 4_000_000;

/** Gives an item as XML, or nothing if it cannot be served after all. */
export type ItemWriter = (item: Item) => Promise<string | undefined>;

type Selection = Pick<Position, 'metadataPrefix' | 'from' | 'until'>;

export function startOfList(listing: Listing, { metadataPrefix, from, until }: Selection): Position {
  const start = { format: 1, metadataPrefix, from, until, after: '', cursor: 0, size: 0 } as const;
  return { ...start, size: [...itemsAfter(listing, start)].length };
}

/** The elements of one page of a list, ending with a resumption token unless the page is the whole list. */
export async function pageAt(listing: Listing, position: Position, size: number, write: ItemWriter): Promise<string[]> {
  const { cursor } = position;
  const elements: string[] = [];
  let [after, length] = [position.after, 0];
  for (const item of itemsAfter(listing, position)) {
    // Writing one more than fits proves that the next page will not be empty.
    const element = await write(item);
    if (element === undefined) continue;
    if (elements.length === size || length >= LARGEST_PAGE) {
      const sent = cursor + elements.length;
      // Some harvesters stop at the stated size, so it must stay ahead of the cursor when the list has grown.
      const completeListSize = Math.max(position.size, sent + 1);
      const token = toToken({ ...position, after, cursor: sent });
      return [...elements, leaf('resumptionToken', token, { completeListSize, cursor })];
    }
    elements.push(element);
    [after, length] = [item.name, length + element.length];
  }
  if (elements.length === 0) throw new OaiError('noRecordsMatch', 'No record matches the request.');
  if (cursor === 0) return elements;
  return [...elements, leaf('resumptionToken', '', { completeListSize: cursor + elements.length, cursor })];
}

/** Both bounds are inclusive, and a day stands for all its seconds. */
function* itemsAfter({ names, find }: Listing, { after, from = '', until = '' }: Position): Generator<Item> {
  for (const name of names()) {
    const item = name > after ? find(name) : undefined;
    if (!item) continue;
    const datestamp = datestampOf(item.changedAt);
    if (datestamp >= from && datestamp.slice(0, until.length) <= until) yield item;
  }
}
