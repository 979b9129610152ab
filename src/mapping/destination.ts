import { outputNode, type OutputNode } from '../model/output.js';
import type { Place } from '../syntax/data/yaml-file.js';

/** Where a row writes. */
export interface Destination {
  create(): OutputNode;
  /** Puts a node made by `create` under `parent`. If only one may be there, gives the one that already is. */
  attach(parent: OutputNode, node: OutputNode): OutputNode | undefined;
}

/** Says why a step cannot be written in the target's format, if it cannot. */
export type StepCheck = (name: string, prefix: string | undefined, repeats: boolean) => string | undefined;

const STEP = /^@?(?:([A-Za-z_][\w.-]*):)?[A-Za-z_][\w.-]*(?:\[\])?$/;

interface Step {
  readonly written: string;
  readonly name: string;
  readonly repeats: boolean;
}

/** The step marked `[]` repeats. `repeatsByDefault` puts the mark on the last step if there is none. */
export function parseSteps(to: string, repeatsByDefault: boolean): Step[] {
  const steps = to.split('/');
  const marked = steps.findIndex((step) => step.endsWith('[]'));
  const repeating = marked === -1 && repeatsByDefault ? steps.length - 1 : marked;
  return steps.map((written, index) => ({ written, name: written.replace('[]', ''), repeats: index === repeating }));
}

/**
 * Compiles a `to` such as `keywords/group[]/term`. Steps before the one marked `[]` are shared with earlier rows;
 * that step and those after it are new each time.
 */
export function compileDestination(
  to: string,
  repeatsByDefault: boolean,
  checkStep: StepCheck,
  place: Place,
): Destination {
  const steps = parseSteps(to, repeatsByDefault);
  const repeating = steps.findIndex(({ repeats }) => repeats);
  const names = steps.map(({ written, name, repeats }) => {
    const found = STEP.exec(written);
    const problem = found ? checkStep(name, found[1], repeats) : `"${written}" is not a valid name.`;
    if (problem) throw place.error(problem);
    return name;
  });

  const last = names.length - 1;
  const lastName = names[last] ?? '';
  const firstNew = repeating === -1 ? last : repeating;
  return {
    create: () => outputNode(lastName, repeating === last),
    attach(parent, node) {
      let holder = parent;
      for (let index = 0; index < last; index += 1) {
        const name = names[index] ?? '';
        let next = index < firstNew ? holder.children.findLast((child) => child.name === name) : undefined;
        if (!next) holder.children.push((next = outputNode(name, index === repeating)));
        holder = next;
      }
      const occupant = repeating === -1 ? holder.children.find((child) => child.name === lastName) : undefined;
      if (!occupant) holder.children.push(node);
      return occupant;
    },
  };
}
