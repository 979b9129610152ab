import type { OutputNode } from '../model/output.js';

type Json = string | number | boolean | Json[] | { [key: string]: Json };

/** Indented JSON that is also safe inside an HTML script element, where `</script>` or `<!--` would end or hide it. */
export function toJsonText(data: unknown, indent = 2): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(data, undefined, indent).replace(/[<\u2028\u2029]/g, escape);
}

export function writeJson(tree: OutputNode): string {
  return `${toJsonText(toObject(tree.children))}\n`;
}

function toObject(nodes: readonly OutputNode[]): Json {
  const members = new Map<string, Json>();
  const add = (node: OutputNode): void => {
    const json = node.value ? toScalar(node.value.text, node.as) : toObject(node.children);
    const earlier = members.get(node.name);
    // One class reads better bare than in a list.
    const isList = node.repeats && (node.name !== '@type' || earlier !== undefined);
    if (Array.isArray(earlier)) earlier.push(json);
    else members.set(node.name, isList ? [...(earlier === undefined ? [] : [earlier]), json] : json);
    // A JSON string has no attributes, so what belongs to a text stands beside it.
    if (node.value) node.children.forEach(add);
  };
  nodes.forEach(add);
  return Object.fromEntries(members);
}

function toScalar(text: string, as: OutputNode['as']): Json {
  if (as === 'boolean') return text === 'true';
  return as === 'number' && /^-?\d+(\.\d+)?$/.test(text) ? Number(text) : text;
}
