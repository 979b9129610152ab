import { failed } from '../../convert/convert-task.js';
import type { Converted, Pipeline } from '../../convert/pipeline.js';
import { mapRecords, orFailure, type NamedRecord, type SourceDocument } from '../../convert/task.js';
import { itemsOf, type InputDocument } from '../../io/document.js';
import type { Delivery } from '../folder/delivery.js';

const reader = {
  itemsOf: (document: SourceDocument) => mapRecords<NamedRecord | Converted>(document, (record) => record, failed),
};

/** Gives the way to convert the record at each place of a document, in order. It is read only as far as that needs. */
export function reconverter(pipeline: Pipeline, document: InputDocument): (index: number) => Delivery['convert'] {
  const { source } = document;
  let records: Iterator<NamedRecord | Converted, undefined> | undefined;
  let last: { readonly index: number; readonly record?: NamedRecord | Converted } = { index: -1 };
  return (index) => (stamps) => {
    records ??= itemsOf(reader, document)[Symbol.iterator]();
    while (last.index < index) last = { index: last.index + 1, record: records.next().value };
    const record = last.record ?? failed(source, `${source}: It changed during the run. Run again.`);
    return 'conversion' in record
      ? record
      : orFailure(record.source, () => pipeline.convert({ ...record, stamps }), failed);
  };
}
