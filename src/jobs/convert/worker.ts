import type { ConverterOptions } from '../../convert/options.js';
import { Pipeline, type Converted } from '../../convert/pipeline.js';
import type { InputDocument } from '../../io/document.js';
import { convertDocument } from './convert-document.js';

export interface Task {
  readonly options: ConverterOptions;
  readonly documents: readonly InputDocument[];
}

// A pool lasts for one run, so the options never change.
let pipeline: Pipeline | undefined;

export default function convertInWorker({ options, documents }: Task): Converted[][] {
  const ready = (pipeline ??= new Pipeline(options));
  return documents.map((document) => [...convertDocument(ready, document)]);
}
