import { convertTask } from '../../convert/convert-task.js';
import type { Converted, Pipeline } from '../../convert/pipeline.js';
import { itemsOf, type InputDocument } from '../../io/document.js';
import { convertAll } from '../convert/convert-all.js';
import type { Delivery } from '../folder/delivery.js';
import type { Inputs } from '../inputs.js';
import type { Memory, RerunCache } from './cache.js';
import { documentKey } from './keys.js';
import { reconverter } from './reconvert.js';

export interface Batch {
  readonly document: InputDocument;
  readonly key: string | undefined;
  readonly deliveries: Iterable<Delivery>;
}

interface Checked extends Omit<Batch, 'deliveries'> {
  readonly memories?: readonly Memory[] | undefined;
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
  const check = (document: InputDocument): Checked => {
    const key = documentKey(document);
    return { document, key, memories: key === undefined ? undefined : cache.find(key) };
  };
  const batchOf = ({ document, key, memories }: Checked, records?: Iterable<Converted>): Batch => ({
    document,
    key,
    deliveries: deliveriesOf(document, memories, records ?? (memories ? [] : itemsOf(task, document))),
  });

  function* deliveriesOf(
    document: InputDocument,
    memories: readonly Memory[] = [],
    records: Iterable<Converted>,
  ): Generator<Delivery> {
    const converterOf = reconverter(pipeline, document);
    for (const [index, memory] of memories.entries()) {
      const convert = converterOf(index);
      yield { ...(cache.recall(memory) ?? { converted: convert() }), convert };
    }
    let index = 0;
    for (const converted of records) yield { converted, convert: converterOf(index++) };
  }

  const rest = documents[Symbol.asyncIterator]();
  let [seen, missed] = [0, 0];
  try {
    while (count === undefined || (!cache.isEmpty && missed < MOST_WITHOUT_THREADS)) {
      const next = await rest.next();
      if (next.done) return;
      const checked = check(next.value);
      [seen, missed] = [seen + 1, missed + Number(!checked.memories)];
      yield batchOf(checked);
    }

    // Only the misses go to the threads. The hits wait here for their turn.
    const waiting: Checked[] = [];
    async function* misses(): AsyncGenerator<InputDocument> {
      for await (const document of { [Symbol.asyncIterator]: () => rest }) {
        const checked = check(document);
        waiting.push(checked);
        if (!checked.memories) yield document;
      }
    }
    const expected = Math.ceil((count - seen) * (seen > 0 ? missed / seen : 1));
    for await (const { records } of convertAll(pipeline, { documents: misses(), count: expected }, threads)) {
      const due = waiting.splice(0, waiting.findIndex(({ memories }) => !memories) + 1);
      for (const checked of due) yield batchOf(checked, checked.memories ? undefined : records);
    }
    for (const checked of waiting) yield batchOf(checked);
  } finally {
    await rest.return?.();
  }
}
