import { toList } from '../../mapping/schema.js';
import { hasError, type Finding } from '../../model/finding.js';
import type { OutputNode } from '../../model/output.js';
import type { Placed } from '../../syntax/data/yaml-file.js';
import type { Example } from './examples-file.js';

/** A message, with its file and line, for each thing that an example expects and does not get. */
export function unmet({ data, place }: Placed<Example>, tree: OutputNode, findings: readonly Finding[]): string[] {
  const messages: string[] = [];
  for (const [path, expected] of Object.entries(data.holds ?? {})) {
    const [wanted, found] = [listed(toList(expected)), listed(textsAt(tree, path))];
    if (wanted !== found) messages.push(place.at('holds', path).locate(`${path} holds ${found}, not ${wanted}.`));
  }
  for (const [rule, isExpected] of Object.entries(data.findings ?? {})) {
    const finding = findings.find((one) => one.rule === rule);
    const message = finding ? `${rule} is reported: ${finding.message}` : `${rule} is not reported.`;
    if (isExpected !== (finding !== undefined)) messages.push(place.at('findings', rule).locate(message));
  }
  const status = hasError(findings) ? 'incomplete' : 'ready';
  if (data.status !== undefined && data.status !== status) {
    const errors = findings.filter(({ severity }) => severity === 'error').map(({ message }) => message);
    messages.push(place.at('status').locate([`The output is ${status}.`, ...errors].join(' ')));
  }
  return messages;
}

function listed(texts: readonly string[]): string {
  return texts.length === 0 ? 'nothing' : texts.map((text) => JSON.stringify(text)).join(', ');
}

/** Follows a path from the root. `//` passes over any steps, `*` over one, and a name may leave out its prefix. */
function textsAt(root: OutputNode, path: string): string[] {
  let nodes = [root];
  for (const step of path.replace(/^\//, '').split('/')) {
    nodes =
      step === ''
        ? [...new Set(nodes.flatMap(withDescendants))]
        : nodes.flatMap(({ children }) => children.filter(({ name }) => isCalled(name, step)));
  }
  const found = new Set(nodes);
  return withDescendants(root).flatMap((node) => (found.has(node) ? textsIn(node) : []));
}

function isCalled(name: string, step: string): boolean {
  return step === '*' ? !name.startsWith('@') : name === step || name.replace(/[\w.-]+:/, '') === step;
}

function withDescendants(node: OutputNode): OutputNode[] {
  return [node, ...node.children.flatMap(withDescendants)];
}

/** A node without text stands for the texts of the elements inside it, or else for an empty one. */
function textsIn({ value, children }: OutputNode): string[] {
  if (value) return [value.text];
  const inner = children.filter(({ name }) => !name.startsWith('@')).flatMap(textsIn);
  return inner.length > 0 ? inner : [''];
}
