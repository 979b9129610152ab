import { statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import type { Converted, Pipeline } from '../../convert/pipeline.js';
import type { InputDocument } from '../../io/document.js';
import { packaged } from '../../syntax/data/files.js';
import type { Inputs } from '../inputs.js';
import { convertDocument } from './convert-document.js';
import type { Task } from './worker.js';

export interface ConvertedDocument {
  readonly document: InputDocument;
  readonly records: Iterable<Converted>;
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

/** Converts documents in their order, so that the result does not depend on the number of threads. */
export async function* convertAll(
  pipeline: Pipeline,
  { documents, count = 0 }: Inputs,
  threads?: number,
): AsyncGenerator<ConvertedDocument> {
  const wanted = threads ?? Math.min(availableParallelism(), MOST_THREADS, Math.floor(count / DOCUMENTS_PER_THREAD));
  if (wanted > 1 && count > 1) yield* convertWithWorkers(pipeline, documents, wanted - 1);
  else for await (const document of documents) yield { document, records: convertDocument(pipeline, document) };
}

interface Chunk {
  readonly results: Promise<ConvertedDocument[]> | ConvertedDocument[];
  isDone: boolean;
}

/** This thread converts too, whenever the workers have enough to do. */
async function* convertWithWorkers(
  pipeline: Pipeline,
  documents: Inputs['documents'],
  workers: number,
): AsyncGenerator<ConvertedDocument> {
  const { Tinypool } = await import('tinypool');
  const filename = pathToFileURL(packaged('dist', 'jobs', 'convert', 'worker.js')).href;
  const pool = new Tinypool({
    filename,
    minThreads: workers,
    maxThreads: workers,
    concurrentTasksPerWorker: CHUNKS_PER_WORKER,
  });
  const options = { ...pipeline.options, today: pipeline.today };
  const waiting: Chunk[] = [];
  let sent = 0;

  function start(chunk: readonly InputDocument[]): Chunk {
    if (!chunk.every(suitsWorker))
      return {
        isDone: true,
        results: chunk.map((document) => ({ document, records: convertDocument(pipeline, document) })),
      };
    if (sent >= workers * CHUNKS_PER_WORKER)
      return {
        isDone: true,
        results: chunk.map((document) => ({ document, records: [...convertDocument(pipeline, document)] })),
      };

    sent += 1;
    const task: Task = { options, documents: chunk };
    const results = pool
      .run(task)
      .then((records: Converted[][]) => chunk.map((document, index) => ({ document, records: records[index] ?? [] })));
    const started: Chunk = { isDone: false, results };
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
