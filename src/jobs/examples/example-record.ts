import { dirname, resolve } from 'node:path';
import { convertTask } from '../../convert/convert-task.js';
import { Pipeline } from '../../convert/pipeline.js';
import { runOn } from '../../convert/task.js';
import { RECORD_SHAPE, type MetadataRecord } from '../../model/record.js';
import { isList, VALUE_FIELDS, type Fields, type Shape } from '../../model/shape.js';
import { suggestion } from '../../model/suggest.js';
import { plain } from '../../model/value.js';
import { readDataAs } from '../../syntax/data/files.js';
import type { Place, Placed } from '../../syntax/data/yaml-file.js';
import type { Example } from './examples-file.js';

/** The record that an example gives field by field, or as a file to read. */
export function recordOf({ data, place }: Placed<Example>, today: string): MetadataRecord {
  const fields = data.source === undefined ? data.record : readModel(data.source, data.config, place, today);
  return groupOf(fields, RECORD_SHAPE, place.at('record')) as MetadataRecord;
}

function readModel(source: string, config: string | undefined, place: Place, today: string): unknown {
  const beside = (file: string): string => resolve(dirname(place.file), file);
  const pipeline = new Pipeline({ to: ['model'], config: config && beside(config), today });
  const content = readDataAs(beside(source), (bytes) => bytes);
  const [record, second] = runOn(convertTask(pipeline), content, source);
  const model = second ? undefined : record?.targets.model;
  if (!model) throw place.at('source').error(record?.error ?? `${source} must hold exactly one record.`);
  return JSON.parse(model.text);
}

function partOf(written: unknown, shape: Shape, place: Place): object {
  if (isList(shape)) {
    const items: unknown[] = Array.isArray(written) ? written : [written];
    return items.map((item, index) => partOf(item, shape[0], place.at(index)));
  }
  if (shape !== 'value') return groupOf(written, shape, place);
  if (typeof written === 'string') return plain(written);

  const { text, ...rest } = (written ?? {}) as Record<string, unknown>;
  if (typeof text !== 'string')
    throw place.error('Expected one text here, or a group with "text". Put true, false or a number in quotes.');
  return { ...plain(text), ...givenIn(rest, VALUE_FIELDS, place) };
}

/** In the model, a list is always there. */
function groupOf(written: unknown, fields: Fields, place: Place): object {
  if (typeof written !== 'object' || written === null || Array.isArray(written))
    throw place.error(`Expected a group of fields here. It can have ${Object.keys(fields).join(', ')}.`);
  const lists = Object.entries(fields).filter(([, shape]) => isList(shape));
  return { ...Object.fromEntries(lists.map(([name]) => [name, []])), ...givenIn(written, fields, place) };
}

function givenIn(written: object, fields: Fields, place: Place): object {
  const entries = Object.entries(written).map(([name, part]: [string, unknown]) => {
    const shape = Object.hasOwn(fields, name) ? fields[name] : undefined;
    if (!shape) throw place.at(name).error(`There is no field "${name}". ${suggestion(name, Object.keys(fields))}`);
    return [name, partOf(part, shape, place.at(name))] as const;
  });
  return Object.fromEntries(entries);
}
