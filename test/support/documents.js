import { mapRecords } from '../../src/convert/task.ts';
import { itemsOf } from '../../src/io/document.ts';

const reader = {
  itemsOf: (document) =>
    mapRecords(
      document,
      (record) => record,
      (source, error) => ({ source, error }),
    ),
};

/** Each record of an input document as the reader gives it, or why it cannot be read. */
export const readDocument = (document) => itemsOf(reader, document);
