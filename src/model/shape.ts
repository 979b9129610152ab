import type { Value } from './value.js';

/**
 * The layout of a part of the model: a value, a list or a group of fields.
 * It exists at run time so that the paths in a mapping can be checked when the mapping loads.
 */
export type Shape = 'value' | readonly [Shape] | Fields;

export interface Fields {
  readonly [field: string]: Shape;
}

type ListField<S> = { [K in keyof S]: S[K] extends readonly [unknown] ? K : never }[keyof S];

/** The type of data that has a shape. A list is always there, perhaps empty; any other field may be absent. */
export type Shaped<S, Leaf = Value> = S extends 'value'
  ? Leaf
  : S extends readonly [infer Item]
    ? readonly Shaped<Item, Leaf>[]
    : { readonly [K in ListField<S>]: Shaped<S[K], Leaf> } & {
        readonly [K in Exclude<keyof S, ListField<S>>]?: Shaped<S[K], Leaf>;
      };

export function isList(shape: Shape): shape is readonly [Shape] {
  return Array.isArray(shape);
}

/** What a path can reach inside a value. */
export const VALUE_FIELDS: Fields = { link: 'value', language: 'value', translations: ['value'] };
