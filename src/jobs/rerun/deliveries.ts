import { convertTask } from '../../convert/convert-task.js';
import type { Converted, Pipeline } from '../../convert/pipeline.js';
import { itemsOf, type InputDocument } from '../../io/document.js';
import { convertAll } from '../convert/convert-all.js';
import type { Delivery } from '../folder/delivery.js';
import type { Inputs } from '../inputs.js';
import type { Found, Outcome, RerunCache } from './cache.js';
import { documentKey, versionOf } from './keys.js';
import { reconverter } from './reconvert.js';

/** The records of one document. */
export interface Batch {
  readonly document: InputDocument;
  readonly deliveries: Iterable<Delivery>;
  /** Keeps what became of them for the next run. */
  readonly remember: (outcomes: readonly Outcome[]) => void;
}

interface Keyed {
  readonly document: InputDocument;
  readonly version: string | undefined;
  readonly key: string | undefined;
}

/** After this many documents have had to be converted, the rest may be worth some threads. */
const MOST_WITHOUT_THREADS = 60;

/** Gives the records of each document in order, from the cache if it has them. */
export async function* deliverAll(
  pipeline: Pipeline,
  cache: RerunCache,
  { documents, count }: Inputs,
  threads?: number,
): AsyncGenerator<Batch> {
  const task = convertTask(pipeline);
  const keyed = (document: InputDocument): Keyed => ({
    document,
    version: versionOf(document),
    key: documentKey(document),
  });
  const find = ({ key }: Keyed): Found | undefined => (key === undefined ? undefined : cache.find(key));

  function batchOf({ document, version, key }: Keyed, found: Found | undefined, records?: Iterable<Converted>): Batch {
    function* deliveries(): Generator<Delivery> {
      const converterOf = reconverter(pipeline, document);
      let index = 0;
      if (found) {
        for (const recalled of cache.recall(found)) {
          const convert = converterOf(index++);
          yield { ...(recalled ?? { converted: convert() }), convert };
        }
      } else {
        for (const converted of records ?? itemsOf(task, document)) yield { converted, convert: converterOf(index++) };
      }
    }
    function remember(outcomes: readonly Outcome[]): void {
      // A file that was saved during the run may not have had the content that its key stands for.
      if (key !== undefined && versionOf(document) === version) cache.remember(key, outcomes, found);
    }
    return { document, deliveries: deliveries(), remember };
  }

  const rest = documents[Symbol.asyncIterator]();
  let [seen, missed] = [0, 0];
  try {
    while (count === undefined || (!cache.isEmpty && missed < MOST_WITHOUT_THREADS)) {
      const next = await rest.next();
      if (next.done) return;
      const one = keyed(next.value);
      const found = find(one);
      [seen, missed] = [seen + 1, missed + Number(!found)];
      yield batchOf(one, found);
    }

    // Only the misses go to the threads. Thousands of hits may wait for their turn, so each is looked up again when it comes.
    const waiting: (Keyed & { readonly isHit: boolean })[] = [];
    async function* misses(): AsyncGenerator<InputDocument> {
      for await (const document of { [Symbol.asyncIterator]: () => rest }) {
        const one = keyed(document);
        const isHit = find(one) !== undefined;
        waiting.push({ ...one, isHit });
        if (!isHit) yield document;
      }
    }
    const expected = Math.ceil((count - seen) * (seen > 0 ? missed / seen : 1));
    for await (const { records } of convertAll(pipeline, { documents: misses(), count: expected }, threads)) {
      const due = waiting.splice(0, waiting.findIndex(({ isHit }) => !isHit) + 1);
      for (const one of due) yield one.isHit ? batchOf(one, find(one)) : batchOf(one, undefined, records);
    }
    for (const one of waiting) yield batchOf(one, find(one));
  } finally {
    await rest.return?.();
  }
}
