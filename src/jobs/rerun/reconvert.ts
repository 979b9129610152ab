import { failed } from '../../convert/convert-task.js';
import type { Converted, Pipeline } from '../../convert/pipeline.js';
import { mapRecords, orFailure, type NamedRecord, type SourceDocument } from '../../convert/task.js';
import { itemsOf, type InputDocument } from '../../io/document.js';
import type { Delivery } from '../folder/delivery.js';

const reader = {
  itemsOf: (document: SourceDocument) => mapRecords<NamedRecord | Converted>(document, (record) => record, failed),
};

/** Gives the way to convert the record at each place of a document. It is read when that is first needed, and only once. */
export function reconverter(pipeline: Pipeline, document: InputDocument): (index: number) => Delivery['convert'] {
  const { source } = document;
  let records: (NamedRecord | Converted)[] | undefined;
  return (index) => (stamps) => {
    records ??= [...itemsOf(reader, document)];
    const record = records[index] ?? failed(source, `${source}: It changed during the run. Run again.`);
    return 'conversion' in record
      ? record
      : orFailure(record.source, () => pipeline.convert({ ...record, stamps }), failed);
  };
}
