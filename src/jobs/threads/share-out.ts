import { statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import type { Task } from '../../convert/task.js';
import { itemsOf, type InputDocument } from '../../io/document.js';
import { packaged } from '../../syntax/data/files.js';
import type { Inputs } from '../inputs.js';
import type { Chunk } from './worker.js';

export interface Done<Item> {
  readonly document: InputDocument;
  readonly records: Iterable<Item>;
}

/** Below this many documents for each, a thread takes longer to start and warm up than it saves. */
const DOCUMENTS_PER_THREAD = 300;
/** Each thread has its own heap, and more than these would pass 600 MB. */
const MOST_THREADS = 4;
const CHUNK_SIZE = 8;
const CHUNKS_PER_WORKER = 4;
/** How far this thread may run ahead of a slow worker, in chunks. */
const MOST_WAITING = 24;
/** A larger file may be a wrapper with thousands of records, which only this thread can stream one by one. */
const LARGEST_FOR_WORKER = 1024 * 1024;

/** Works through documents in their order, so that the result does not depend on the number of threads. */
export async function* shareOut<Item>(
  task: Task<Item, unknown>,
  { documents, count = 0 }: Inputs,
  threads?: number,
): AsyncGenerator<Done<Item>> {
  const wanted = threads ?? Math.min(availableParallelism(), MOST_THREADS, Math.floor(count / DOCUMENTS_PER_THREAD));
  if (wanted > 1 && count > 1) yield* withWorkers(task, documents, wanted - 1);
  else for await (const document of documents) yield { document, records: itemsOf(task, document) };
}

interface Started<Item> {
  readonly results: Promise<Done<Item>[]> | Done<Item>[];
  isDone: boolean;
}

/** This thread works too, whenever the workers have enough to do. */
async function* withWorkers<Item>(
  task: Task<Item, unknown>,
  documents: Inputs['documents'],
  workers: number,
): AsyncGenerator<Done<Item>> {
  const { Tinypool } = await import('tinypool');
  const filename = pathToFileURL(packaged('dist', 'command', 'worker.js')).href;
  const pool = new Tinypool({
    filename,
    minThreads: workers,
    maxThreads: workers,
    concurrentTasksPerWorker: CHUNKS_PER_WORKER,
  });
  const waiting: Started<Item>[] = [];
  let sent = 0;

  function start(chunk: readonly InputDocument[]): Started<Item> {
    if (!chunk.every(suitsWorker))
      return {
        isDone: true,
        results: chunk.map((document) => ({ document, records: itemsOf(task, document) })),
      };
    if (sent >= workers * CHUNKS_PER_WORKER)
      return {
        isDone: true,
        results: chunk.map((document) => ({ document, records: [...itemsOf(task, document)] })),
      };

    sent += 1;
    const results = pool
      .run({ order: task.order, documents: chunk } satisfies Chunk)
      .then((records: Item[][]) => chunk.map((document, index) => ({ document, records: records[index] ?? [] })));
    const started: Started<Item> = { isDone: false, results };
    const settle = (): void => {
      sent -= 1;
      started.isDone = true;
    };
    // A failure is thrown where the results are awaited.
    results.then(settle, settle);
    return started;
  }

  try {
    for await (const chunk of chunked(documents)) {
      waiting.push(start(chunk));
      await nextTurn();
      while (waiting[0]?.isDone === true || waiting.length > MOST_WAITING)
        yield* (await waiting.shift()?.results) ?? [];
    }
    for (const { results } of waiting) yield* await results;
  } finally {
    await pool.destroy();
  }
}

function suitsWorker({ content }: InputDocument): boolean {
  try {
    return content.kind === 'file' && statSync(content.path).size <= LARGEST_FOR_WORKER;
  } catch {
    return false;
  }
}

async function* chunked(documents: Inputs['documents']): AsyncGenerator<InputDocument[]> {
  let chunk: InputDocument[] = [];
  for await (const document of documents) {
    chunk.push(document);
    if (chunk.length < CHUNK_SIZE) continue;
    yield chunk;
    chunk = [];
  }
  if (chunk.length > 0) yield chunk;
}
