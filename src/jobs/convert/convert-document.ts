import type { Converted, Pipeline } from '../../convert/pipeline.js';
import { unreadable } from '../../convert/result.js';
import { failureMessage, fileNameOf, readDocument, type InputDocument } from '../../io/document.js';

/** Converts each record of a document. A record that fails gives an error in its place. */
export function* convertDocument(pipeline: Pipeline, document: InputDocument): Generator<Converted> {
  for (const result of readDocument(document)) {
    if (result.error !== undefined) {
      yield failed(result.source, result.error);
      continue;
    }
    try {
      yield pipeline.convert(result.reading, result.source, fileNameOf(document));
    } catch (error) {
      yield failed(result.source, failureMessage(result.source, error));
    }
  }
}

function failed(source: string, error: string): Converted {
  return { conversion: unreadable(source, error), subjects: {}, questions: [], answerLines: [] };
}
