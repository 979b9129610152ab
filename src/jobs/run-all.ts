import type { Task } from '../convert/task.js';
import type { InputDocument } from '../io/document.js';
import type { Inputs } from './inputs.js';
import { shareOut } from './threads/share-out.js';

export interface RunOptions {
  /** The default is by the size of the batch. */
  readonly threads?: number;
  /** Called before the results of each document are given. */
  readonly onDocument?: (document: InputDocument) => void;
}

/** Runs a task on every record of some inputs, and gives the results in order. */
export async function* runAll<Item, Result>(
  task: Task<Item, Result>,
  inputs: Inputs,
  { threads, onDocument }: RunOptions = {},
): AsyncGenerator<Result> {
  const run = task.startRun();
  for await (const { document, records } of shareOut(task, inputs, threads)) {
    onDocument?.(document);
    for (const record of records) yield* run.add(record);
  }
  yield* run.finish();
}
