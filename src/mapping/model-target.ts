import { outputNode, type OutputNode } from '../model/output.js';
import { RECORD_SHAPE } from '../model/record.js';
import { isList, VALUE_FIELDS, type Fields, type Shape } from '../model/shape.js';
import type { Value } from '../model/value.js';
import type { Mapping } from './mapping.js';

/** The target `model`: the record as a mapping sees it, under the names that paths use. */
export const MODEL_MAPPING: Mapping = {
  title: 'the model',
  writer: 'json',
  warnings: [],
  run: (record) => ({
    tree: groupNode('', false, fieldNodes(record, RECORD_SHAPE)),
    findings: [],
    lossOf: () => undefined,
  }),
  runCatalogue: undefined,
};

function fieldNodes(group: object, fields: Fields): OutputNode[] {
  const parts = group as Readonly<Record<string, object | undefined>>;
  return Object.entries(fields).flatMap(([name, shape]) => nodesOf(name, parts[name], shape, false));
}

function nodesOf(name: string, part: object | undefined, shape: Shape, repeats: boolean): OutputNode[] {
  if (part === undefined) return [];
  if (isList(shape)) return (part as object[]).flatMap((item) => nodesOf(name, item, shape[0], true));

  const children = fieldNodes(part, shape === 'value' ? VALUE_FIELDS : shape);
  if (shape !== 'value') return children.length > 0 ? [groupNode(name, repeats, children)] : [];
  // A value is bare text unless it has a link, a language or translations.
  const value = part as Value;
  if (children.length === 0) return [{ ...outputNode(name, repeats), value }];
  return [groupNode(name, repeats, [{ ...outputNode('text'), value }, ...children])];
}

function groupNode(name: string, repeats: boolean, children: OutputNode[]): OutputNode {
  return { ...outputNode(name, repeats), children };
}
