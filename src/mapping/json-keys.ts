import type { OutputNode } from '../model/output.js';
import { composed, lineOf } from '../model/value.js';
import type { Place } from '../syntax/data/yaml-file.js';
import { hasContent, writesItself } from './content.js';
import type { Run } from './context.js';
import { parseSteps } from './destination.js';
import type { Group, Outline } from './outline.js';

// A JSON text has no attributes, so its children stand beside it. There they can overwrite a key of the same name.

/** The alternative that a row is in, for each `choose` around it. */
type Choices = ReadonlyMap<Group, Outline>;

/** Where a row stands in the JSON. */
interface Position {
  readonly object: string;
  /** The texts that it is a child of, within that object. */
  readonly beside: string;
  readonly isRepeated: boolean;
  readonly choices: Choices;
}

/** A warning for each row that could overwrite a key. */
export function overlappingKeys(rows: readonly Outline[]): string[] {
  const warnings = new Set<string>();
  const writers = new Map<string, (Position & { place: Place })[]>();
  let objects = 0;

  function note(row: Outline, name: string, repeats: boolean, position: Position): void {
    const key = `${position.object}/${name}`;
    const earlier = writers.get(key) ?? [];
    writers.set(key, [...earlier, { ...position, place: row.place }]);
    if (repeats) return;
    const rival = earlier.find(
      (other) => other.beside !== position.beside && !areAlternatives(other.choices, position.choices),
    );
    if (!rival && !position.isRepeated) return;
    const loser = rival ? `the row at ${rival.place.toString()}` : 'this row for an earlier item';
    warnings.add(
      row.place.locate(
        `The key "${name}" would overwrite the one written by ${loser}, since the children of ` +
          'a text stand beside it in JSON. Give it another name, or put the text and its children in an object.',
      ),
    );
  }

  /** `positionFor` says where a row stands in the node around it, which may have text only for some choices. */
  function visit(row: Outline, choices: Choices, positionFor: (choices: Choices) => Position): void {
    let inner = positionFor;
    const steps = row.to === undefined ? [] : parseSteps(row.to, row.spec.each !== undefined);
    for (const [index, { name, repeats }] of steps.entries()) {
      const position = inner(choices);
      note(row, name, repeats, position);
      const object = repeats ? String((objects += 1)) : `${position.object}/${name}`;
      const beside = { ...position, beside: `${position.beside}/${name}`, isRepeated: position.isRepeated || repeats };
      const texts = index === steps.length - 1 ? choicesWithText(row, choices) : [];
      inner = (own) =>
        texts.some((other) => !areAlternatives(own, other))
          ? { ...beside, choices: own }
          : { object, beside: '', isRepeated: false, choices: own };
    }
    for (const [child, own] of rowsInside(row, choices)) visit(child, own, inner);
  }

  for (const row of rows) visit(row, new Map(), (choices) => ({ object: '', beside: '', isRepeated: false, choices }));
  return [...warnings];
}

function rowsInside({ inside }: Outline, choices: Choices): (readonly [Outline, Choices])[] {
  return inside.flatMap((group) =>
    group.rows.map((row) => [row, group.isChoice ? new Map(choices).set(group, row) : choices] as const),
  );
}

function choicesWithText(row: Outline, choices: Choices): Choices[] {
  if (hasContent(row.spec) || writesItself(row.spec)) return [choices];
  return rowsInside(row, choices).flatMap(([child, own]) =>
    child.to === undefined ? choicesWithText(child, own) : [],
  );
}

function areAlternatives(one: Choices, other: Choices): boolean {
  return [...one].some(([group, row]) => (other.get(group) ?? row) !== row);
}

/** Reports each value that the JSON writer will overwrite, and takes it out of the trace. */
export function accountForOverwritten(object: OutputNode, run: Run): void {
  const members = new Map<string, OutputNode | 'list'>();
  const add = (node: OutputNode): void => {
    const earlier = members.get(node.name);
    const isList = earlier === 'list' || (node.repeats && (node.name !== '@type' || earlier !== undefined));
    if (earlier && !isList && (!node.value || earlier.value?.text !== node.value.text)) forget(earlier, node.name, run);
    members.set(node.name, isList ? 'list' : node);
    if (node.value) node.children.forEach(add);
    else accountForOverwritten(node, run);
  };
  object.children.forEach(add);
}

function forget(node: OutputNode, key: string, run: Run): void {
  const loss = { cause: 'only-one', reason: `A later row overwrote the key "${key}".`, owner: 'mapping' } as const;
  run.skip(node.implied ?? [], loss);
  node.implied = undefined;
  if (!node.value) {
    for (const child of node.children) forgetAll(child, key, run);
    return;
  }
  const { text, origins } = node.value;
  run.skip({ text, origins }, loss);
  run.findings.push({ severity: 'warning', rule: 'overwritten-key', message: loss.reason, line: lineOf(node.value) });
  node.value = composed(text, []);
}

/** The children of a text outlive it, unless the whole object is overwritten. */
function forgetAll(node: OutputNode, key: string, run: Run): void {
  forget(node, key, run);
  if (node.value) for (const child of node.children) forgetAll(child, key, run);
}
