import type { Value } from './value.js';

/** A node of the tree that a mapping builds and a writer turns into text. Names that start with `@` are attributes. */
export interface OutputNode {
  readonly name: string;
  /** Whether the target allows several: an array in JSON, and a property without a limit in RDF. */
  readonly repeats: boolean;
  readonly children: OutputNode[];
  value?: Value;
  /** How the text is meant, for formats that tell these apart. */
  as?: 'iri' | 'number' | 'boolean';
  /** The XML element that stands for a line break in the text. */
  breaks?: string;
  /** Values that the node expresses by its place alone, as `creator` expresses the role `author`. */
  implied?: Value[];
  /** What its place in the output fails to say about the values in it, such as that a text is the purpose. */
  roughly?: string;
}

export function outputNode(name: string, repeats = false): OutputNode {
  // Every node has every field, which keeps V8 on its fast path.
  return {
    name,
    repeats,
    children: [],
    value: undefined,
    as: undefined,
    breaks: undefined,
    implied: undefined,
    roughly: undefined,
  };
}

export function textAt(node: OutputNode, name: string): string | undefined {
  return node.children.find((child) => child.name === name)?.value?.text;
}
