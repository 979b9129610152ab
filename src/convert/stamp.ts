import type { Reading } from '../model/reading.js';
import { RECORD_SHAPE, type MetadataRecord } from '../model/record.js';
import { isList, type Shape } from '../model/shape.js';
import { byRule, type Value } from '../model/value.js';
import type { Place } from '../syntax/data/yaml-file.js';

/** Dates and times by target, to stand in for the record's own. */
export type Stamps = Readonly<Record<string, string>>;

/** The field of the model by which a target's harvesters tell that a record has changed. */
export interface StampField {
  of(record: MetadataRecord): string | undefined;
  movedTo(time: string, record: MetadataRecord): MetadataRecord;
}

type Part = Readonly<Record<string, unknown>> | undefined;

const RULE = 'the time at which the output last changed';
const NARROWED = 'It was moved on, so that harvesters fetch the changed output.';

export function stampField(path: string, place: Place): StampField {
  const steps = path.split('.');
  const shape = steps.reduce<Shape | undefined>(
    (outer, step) => (typeof outer === 'object' && !isList(outer) ? outer[step] : undefined),
    RECORD_SHAPE,
  );
  if (shape !== 'value') throw place.error('It must be the path of a single date, such as metadata.updated.');

  const valueIn = (record: MetadataRecord): Value | undefined =>
    steps.reduce<Part>((part, step) => part?.[step] as Part, record) as Value | undefined;
  return {
    of: (record) => valueIn(record)?.text,
    movedTo: (time, record) =>
      withValue(record, steps, { ...byRule(time, RULE, valueIn(record)), narrowed: NARROWED }) as MetadataRecord,
  };
}

/** The same job, with `time` in the place of the record's own stamp. */
export function restamped<Job extends { readonly reading: Reading }>(
  job: Job,
  field: StampField | undefined,
  time: string | undefined,
): Job {
  if (!field || time === undefined) return job;
  return { ...job, reading: { ...job.reading, record: field.movedTo(time, job.reading.record) } };
}

function withValue(part: Part, [step, ...rest]: readonly string[], value: Value): object {
  return step === undefined ? value : { ...part, [step]: withValue(part?.[step] as Part, rest, value) };
}
