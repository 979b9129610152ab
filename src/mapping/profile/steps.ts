import type { Place } from '../../syntax/data/yaml-file.js';
import { visitElements, type XmlElement } from '../../syntax/xml/element.js';
import type { Scope } from '../context.js';
import { attributeLeaf, leaf } from './leaves.js';
import { pointerTo } from './location.js';
import { listLacking } from './mandatory.js';

export type Step = (element: XmlElement, found: XmlElement[], scope: Scope) => void;

const FUNCTIONS = new Map<string, (element: XmlElement) => string>([
  ['text()', ({ text }) => text],
  ['name()', ({ name }) => name],
  ['namespace()', ({ namespace }) => namespace],
  ['pointer()', (element) => pointerTo(element) ?? ''],
  ['position()', (element) => String(positionOf(element))],
]);
const NAME = '[A-Za-z_][\\w.-]*';
const STEP = new RegExp(`^(\\.\\.?|\\*|@${NAME}|${NAME}(\\|${NAME})*)$`);
const IS_NAME = new RegExp(`^${NAME}$`);

export function compileSteps(steps: readonly string[], path: string, place: Place): Step[] {
  // `//name` is common, and one index serves every use of it.
  return steps.map((step, index) => {
    if (step === '' && IS_NAME.test(steps[index + 1] ?? '')) return (element, found) => found.push(element);
    return steps[index - 1] === '' && IS_NAME.test(step) ? descendantsNamed(step) : compileStep(step, path, place);
  });
}

function compileStep(step: string, path: string, place: Place): Step {
  if (step === '') return (element, found) => visitElements(element, (inner) => found.push(inner));
  if (step === 'names()') return listNames;
  if (step === 'lacks()') return listLacking;
  const textOf = FUNCTIONS.get(step);
  if (textOf) return (element, found) => found.push(leaf(element, textOf(element)));
  if (!STEP.test(step))
    throw place.error(`The path "${path}" has a step "${step}" that is not a local name, an @attribute, "*" or "..".`);
  if (step === '.') return (element, found) => found.push(element);
  if (step === '..')
    return (element, found, { run }) => element !== run.root && element.parent && found.push(element.parent);
  if (step.startsWith('@')) {
    return (element, found) => {
      for (const attribute of element.attributes)
        if (attribute.name === step.slice(1)) found.push(attributeLeaf(element, attribute));
    };
  }
  const names = step === '*' ? undefined : step.split('|');
  return (element, found) => {
    for (const child of element.children)
      if (!names || (names.includes(child.name) && !hasLostNamespace(child, element))) found.push(child);
  };
}

function descendantsNamed(name: string): Step {
  return (element, found, { run }) => {
    const index = element === run.root ? run.remember(indexByName, () => indexByName(element)) : indexByName(element);
    for (const inner of index.get(name) ?? []) found.push(inner);
  };
}

function indexByName(top: XmlElement): Map<string, XmlElement[]> {
  const index = new Map<string, XmlElement[]>();
  visitElements(top, (parent) => {
    for (const child of parent.children) {
      if (hasLostNamespace(child, parent)) continue;
      const named = index.get(child.name);
      if (named) named.push(child);
      else index.set(child.name, [child]);
    }
  });
  return index;
}

/** An element whose prefix was forgotten is not the one that a rule names, and no validator would take it for that. */
function hasLostNamespace(child: XmlElement, parent: XmlElement): boolean {
  return child.namespace === '' && parent.namespace !== '';
}

/** Each name that is used inside an element, once, as `namespace name` or `namespace @name`. */
function listNames(element: XmlElement, found: XmlElement[]): void {
  const seen = new Map<string, Set<string>>();
  const add = (owner: XmlElement, namespace: string, name: string): void => {
    const names = seen.get(namespace) ?? new Set();
    if (names.has(name)) return;
    seen.set(namespace, names.add(name));
    found.push(leaf(owner, `${namespace} ${name}`));
  };
  visitElements(element, (inner) => {
    add(inner, inner.namespace, inner.name);
    for (const { namespace, name } of inner.attributes) add(inner, namespace, `@${name}`);
  });
}

const positions = new WeakMap<XmlElement, number>();

/** Among the siblings of the same name, from 1. All are counted at once, since there may be thousands. */
function positionOf(element: XmlElement): number {
  if (!positions.has(element)) {
    const counts = new Map<string, number>();
    for (const sibling of element.parent?.children ?? []) {
      const position = (counts.get(sibling.name) ?? 0) + 1;
      counts.set(sibling.name, position);
      positions.set(sibling, position);
    }
  }
  return positions.get(element) ?? 1;
}
