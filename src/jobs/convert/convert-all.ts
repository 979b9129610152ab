import { convertTask } from '../../convert/convert-task.js';
import type { Converted, Pipeline } from '../../convert/pipeline.js';
import type { Inputs } from '../inputs.js';
import { shareOut, type Done } from '../threads/share-out.js';

/** Converts documents in their order, with what a run over many records needs to know of each. */
export function convertAll(pipeline: Pipeline, inputs: Inputs, threads?: number): AsyncGenerator<Done<Converted>> {
  return shareOut(convertTask(pipeline), inputs, threads);
}
