import { duplicateWatch } from './duplicates.js';
import type { Converted, Pipeline } from './pipeline.js';
import { unreadable, type Conversion } from './result.js';
import { mapRecords, oneByOne, type Task } from './task.js';

export function convertTask(pipeline: Pipeline): Task<Converted, Conversion> {
  return {
    order: { kind: 'convert', options: { ...pipeline.options, today: pipeline.today } },
    itemsOf: (document) => mapRecords(document, (record) => pipeline.convert(record), failed),
    startRun() {
      const watch = duplicateWatch();
      return oneByOne(({ conversion }) => watch(conversion));
    },
  };
}

export function failed(source: string, error: string): Converted {
  return { conversion: unreadable(source, error), subjects: {}, stamps: {}, days: {}, questions: [], answerLines: [] };
}
