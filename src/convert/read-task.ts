import type { Finding } from '../model/finding.js';
import { RECORD_SHAPE } from '../model/record.js';
import { isList, type Shape, type Shaped } from '../model/shape.js';
import { convertTask } from './convert-task.js';
import { checkOptions, type CommonOptions } from './options.js';
import { Pipeline, type Converted } from './pipeline.js';
import { oneByOne, type Task } from './task.js';

/** A piece of a record. Numbers and dates stay text, so `1.10` never becomes `1.1`. */
export interface ModelValue {
  readonly text: string;
  readonly link?: ModelValue;
  /** An ISO 639-2 code. Only a translation has one. */
  readonly language?: ModelValue;
  readonly translations?: readonly ModelValue[];
}

/** A record in the neutral model, as plain data. A list is always there, perhaps empty; any other field may be absent. */
export type ModelRecord = Shaped<typeof RECORD_SHAPE, ModelValue>;

export interface ReadResult {
  /** The input's name, with `#2` added for the second record in a wrapper. */
  readonly source: string;
  /** Why the record could not be read. There is then no `record`. */
  readonly error: string | null;
  readonly record: ModelRecord | null;
  /** What was odd about the source, and what was supplied from outside it. */
  readonly findings: readonly Finding[];
}

type Printed = Readonly<Record<string, unknown>>;

/** Reads records through the target `model`, so that they hold exactly what a mapping would see. */
export function readTask(options: CommonOptions): Task<Converted, ReadResult> {
  checkOptions(options, 'read');
  return {
    ...convertTask(new Pipeline({ ...options, to: ['model'] })),
    startRun: () =>
      oneByOne(({ conversion: { source, error, targets } }) => {
        const { text, findings = [] } = targets.model ?? {};
        const record = text === undefined ? null : (regular(JSON.parse(text), RECORD_SHAPE) as ModelRecord);
        return { source, error, record, findings };
      }),
  };
}

/** The printed model is brief, for people to read. A program is better served by one form for each field. */
function regular(printed: unknown, shape: Shape): unknown {
  if (isList(shape)) return ((printed ?? []) as unknown[]).map((item) => regular(item, shape[0]));
  if (printed === undefined) return undefined;
  if (shape === 'value') return regularValue(printed);
  const fields = Object.entries(shape).map(([name, inner]) => [name, regular((printed as Printed)[name], inner)]);
  return Object.fromEntries(fields.filter(([, field]) => field !== undefined));
}

function regularValue(printed: unknown): ModelValue {
  if (typeof printed === 'string') return { text: printed };
  const { text, link, language, translations } = printed as Printed;
  return {
    text: text as string,
    ...(link !== undefined && { link: regularValue(link) }),
    ...(language !== undefined && { language: regularValue(language) }),
    ...(Array.isArray(translations) && { translations: translations.map(regularValue) }),
  };
}
