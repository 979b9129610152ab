import { duplicateWatch } from '../convert/duplicates.js';
import { checkOptions, type ConverterOptions } from '../convert/options.js';
import { Pipeline } from '../convert/pipeline.js';
import type { Conversion } from '../convert/result.js';
import { UsageError } from '../model/errors.js';
import { convertAll } from './convert/convert-all.js';
import { convertDocument } from './convert/convert-document.js';
import { openInputs } from './inputs.js';

/** Converts records to fixed targets with fixed settings. A record that cannot be read gives an `error`, and never throws. */
export interface Converter {
  /** Converts one document: a record, or a wrapper that holds several. `source` names it in messages. */
  convert(content: Uint8Array | string, source?: string): Conversion[];
  /** Converts files, folders and URLs, and gives their records in order. It writes nothing. */
  convertAll(inputs: readonly string[]): AsyncIterable<Conversion>;
}

/**
 * Loads and checks the settings and the mappings. Throws a `UsageError` if one is wrong.
 *
 * @example
 * const converter = createConverter({ to: ['datacite'], config: 'isowalk.config.yaml' });
 * for await (const { source, error, targets } of converter.convertAll(['records'])) {
 *   console.log(source, error ?? targets.datacite?.status);
 * }
 */
export function createConverter(options: ConverterOptions = {}): Converter {
  checkOptions(options);
  const pipeline = new Pipeline(options);
  return {
    convert(content, source = 'record') {
      if (typeof content !== 'string' && !ArrayBuffer.isView(content))
        throw new UsageError("convert takes a document's bytes, as a Buffer or Uint8Array, or its text.");
      const records = convertDocument(pipeline, { source, home: source, content: { kind: 'bytes', bytes: content } });
      return Array.from(records, ({ conversion }) => conversion).map(duplicateWatch());
    },
    async *convertAll(inputs) {
      if (!Array.isArray(inputs)) throw new UsageError("convertAll takes a list of inputs, such as ['records'].");
      const watch = duplicateWatch();
      for await (const { records } of convertAll(pipeline, openInputs(inputs))) {
        for (const { conversion } of records) yield watch(conversion);
      }
    },
  };
}
