import { plain, type Value } from '../../model/value.js';
import type { Place } from '../../syntax/data/yaml-file.js';
import { textWithin, visitElements, type XmlElement } from '../../syntax/xml/element.js';
import type { Context, Path, Scope } from '../context.js';
import type { Definitions } from '../definitions.js';
import type { Names } from '../names.js';
import { toList } from '../schema.js';

type Step = (element: XmlElement, found: XmlElement[], scope: Scope) => void;

const LEAF = '#leaf';
const FUNCTIONS = new Map<string, (element: XmlElement) => string>([
  ['text()', ({ text }) => text],
  ['name()', ({ name }) => name],
  ['namespace()', ({ namespace }) => namespace],
  ['position()', (element) => String(positionOf(element))],
]);
const NAME = '[A-Za-z_][\\w.-]*';
const STEP = new RegExp(`^(\\.\\.?|\\*|@${NAME}|${NAME}(\\|${NAME})*)$`);
const SINGLE = /^(\.\.?\/)*(\.\.?|@.*|(?!names\()\w+\(\))$/;

/** A path with no name left in it. */
interface Route {
  readonly isAbsolute: boolean;
  readonly steps: readonly Step[];
  readonly isMany: boolean;
}

/**
 * Paths through XML, for rules that depend on how a record is encoded. They are a small part of XPath, by local name,
 * and may start with a named path such as `$citation`. docs/reference/checking.md lists the steps.
 */
export class XmlContext implements Context {
  readonly hasText = true;
  readonly #routes = new Map<string, Route>();

  constructor(
    readonly definitions: Definitions,
    private readonly namedPaths: Names<string | string[]>,
  ) {}

  /** An element stands for all the text inside it, with its white space normalised. Anything else is exact. */
  valueOf(item: object): Value {
    const element = item as XmlElement;
    return plain(
      element.name === LEAF
        ? element.text
        : textWithin(element)
            .replace(/[ \t\n\r]+/g, ' ')
            .replace(/^ | $/g, ''),
    );
  }

  lineOf(item: object): number | undefined {
    return (item as XmlElement).line || undefined;
  }

  path(text: string, place: Place): Path {
    if (text === '$today')
      return { inner: this, isMany: false, select: ({ item, run }) => [leaf(item as XmlElement, run.today)] };

    const routes = this.#routesOf(text, place);
    const [only] = routes;
    return only && routes.length === 1
      ? { inner: this, isMany: only.isMany, select: (scope) => follow(only, scope) }
      : { inner: this, isMany: true, select: (scope) => routes.flatMap((route) => follow(route, scope)) };
  }

  /** The first element at a path. If there is none, the deepest one on the way, which is where it belongs. */
  nearest(text: string, place: Place): (scope: Scope) => XmlElement {
    const routes = this.#routesOf(text, place);
    return (scope) => {
      const reached = routes.flatMap((route) =>
        route.steps.map((_, last) => ({
          missing: route.steps.length - 1 - last,
          element: walk({ ...route, steps: route.steps.slice(0, last + 1) }, scope)[0],
        })),
      );
      const [best] = reached.filter(({ element }) => element).sort((a, b) => a.missing - b.missing);
      return best?.element ?? (scope.item as XmlElement);
    };
  }

  /** A named path can stand for several, such as one for each encoding of ISO 19115. */
  #routesOf(text: string, place: Place): Route[] {
    const [, name, rest = ''] = /^\$([^/]*)(.*)$/.exec(text) ?? [];
    if (name !== undefined) {
      return this.namedPaths.expand(name, place, (starts, definedAt) =>
        toList(starts).flatMap((start) => {
          // Alone first, so that a fault in the definition is reported there.
          this.#routesOf(start, definedAt);
          return this.#routesOf(start + rest, place);
        }),
      );
    }
    const route = this.#routes.get(text) ?? {
      isAbsolute: text.startsWith('/'),
      isMany: !SINGLE.test(text),
      steps: text
        .replace(/^\//, '')
        .split('/')
        .map((step) => compileStep(step, text, place)),
    };
    this.#routes.set(text, route);
    return [route];
  }
}

/** A route from the root gives the same wherever it is used, so it is walked once for each record. */
function follow(route: Route, scope: Scope): XmlElement[] {
  return route.isAbsolute ? scope.run.remember(route, () => walk(route, scope)) : walk(route, scope);
}

function walk({ isAbsolute, steps }: Route, scope: Scope): XmlElement[] {
  let elements = [(isAbsolute ? scope.run.root : scope.item) as XmlElement];
  for (const step of steps) {
    const found: XmlElement[] = [];
    for (const element of elements) step(element, found, scope);
    elements = found;
  }
  return elements;
}

function compileStep(step: string, path: string, place: Place): Step {
  if (step === '') return (element, found) => visitElements(element, (inner) => found.push(inner));
  if (step === 'names()') return listNames;
  const textOf = FUNCTIONS.get(step);
  if (textOf) return (element, found) => found.push(leaf(element, textOf(element)));
  if (!STEP.test(step))
    throw place.error(`The path "${path}" has a step "${step}" that is not a local name, an @attribute, "*" or "..".`);
  if (step === '.') return (element, found) => found.push(element);
  if (step === '..')
    return (element, found, { run }) => element !== run.root && element.parent && found.push(element.parent);
  if (step.startsWith('@')) {
    return (element, found) => {
      for (const { name, value } of element.attributes) if (name === step.slice(1)) found.push(leaf(element, value));
    };
  }
  const names = step === '*' ? undefined : step.split('|');
  return (element, found) => {
    for (const child of element.children)
      if (!names || (names.includes(child.name) && !hasLostNamespace(child, element))) found.push(child);
  };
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

/** Lets a piece of text stand where an element can. */
function leaf(owner: XmlElement, text: string): XmlElement {
  return { ...owner, name: LEAF, parent: owner, attributes: [], children: [], text };
}
