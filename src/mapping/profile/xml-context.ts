import { quoteToday } from '../../model/today.js';
import { plain, type Value } from '../../model/value.js';
import type { Place } from '../../syntax/data/yaml-file.js';
import { textWithin, type XmlElement } from '../../syntax/xml/element.js';
import type { Context, Path, Scope } from '../context.js';
import type { Definitions } from '../definitions.js';
import type { Names } from '../names.js';
import { toList } from '../schema.js';
import { isLeaf, leaf, missingIn } from './leaves.js';
import { compileSteps, type Step } from './steps.js';

const SINGLE = /^(\.\.?\/)*(\.\.?|@.*|(?!(?:names|lacks)\()\w+\(\))$/;

/** A path with no name left in it. */
interface Route {
  readonly isAbsolute: boolean;
  readonly written: readonly string[];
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
    /** Is shown each path as it is written. */
    private readonly review: (path: string, place: Place) => void = () => undefined,
  ) {}

  /** An element stands for all the text inside it, with its white space normalised. Anything else is exact. */
  valueOf(item: object): Value {
    const element = item as XmlElement;
    return plain(
      isLeaf(element)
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
      return {
        inner: this,
        isMany: false,
        select: ({ item, run }) => [leaf(item as XmlElement, quoteToday(run.today))],
      };

    this.review(text, place);
    const routes = this.#routesOf(text, place);
    const [only] = routes;
    return only && routes.length === 1
      ? { inner: this, isMany: only.isMany, select: (scope) => follow(only, scope) }
      : { inner: this, isMany: true, select: (scope) => routes.flatMap((route) => follow(route, scope)) };
  }

  /** The first element at a path. If there is none, a leaf for the first one that is missing on the way. */
  nearest(text: string, place: Place): (scope: Scope) => XmlElement {
    this.review(text, place);
    const routes = this.#routesOf(text, place);
    return (scope) => {
      const reached = routes.flatMap((route) =>
        route.steps.map((_, last) => ({
          missing: route.steps.length - 1 - last,
          next: route.written[last + 1],
          element: walk({ ...route, steps: route.steps.slice(0, last + 1) }, scope)[0],
        })),
      );
      const [best] = reached.filter(({ element }) => element).sort((a, b) => a.missing - b.missing);
      if (best?.element) return missingIn(best.element, best.next);
      const [first] = routes;
      return missingIn((first?.isAbsolute ? scope.run.root : scope.item) as XmlElement, first?.written[0]);
    };
  }

  /** A named path can stand for several, such as one for each encoding of ISO 19115. */
  #routesOf(text: string, place: Place): Route[] {
    const [, name, rest = ''] = /^\$([^/]*)(.*)$/.exec(text) ?? [];
    if (name !== undefined) {
      return this.namedPaths.expand(name, place, (starts, definedAt) =>
        toList(starts).flatMap((start) => {
          // Alone first, so that a fault in the definition is reported there.
          this.review(start, definedAt);
          this.#routesOf(start, definedAt);
          return this.#routesOf(start + rest, place);
        }),
      );
    }
    const written = text.replace(/^\//, '').split('/');
    const route = this.#routes.get(text) ?? {
      isAbsolute: text.startsWith('/'),
      isMany: !SINGLE.test(text),
      written,
      steps: compileSteps(written, text, place),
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
