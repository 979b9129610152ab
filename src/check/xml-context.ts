import type { Place } from '../data/yaml-file.js';
import type { Context, Path, Scope } from '../mapping/context.js';
import type { Definitions } from '../mapping/definitions.js';
import { plain, type Value } from '../model/value.js';
import { textWithin, visitElements, type XmlElement } from '../xml/element.js';

type Step = (element: XmlElement, found: XmlElement[], scope: Scope) => void;

const LEAF = '#leaf';
const FUNCTIONS = new Map<string, (element: XmlElement) => string>([
  ['text()', ({ text }) => text],
  ['name()', ({ name }) => name],
  ['namespace()', ({ namespace }) => namespace],
]);
const NAME = '[A-Za-z_][\\w.-]*';
const STEP = new RegExp(`^(\\.\\.?|\\*|@${NAME}|${NAME}(\\|${NAME})*)$`);

/**
 * Paths through XML, for rules that depend on how a record is encoded. They are a small part of XPath, by local name:
 * `citation/*`, `a|b`, `..`, `@href`, `/fileIdentifier` from the record's root, `//date` at any depth, and `text()`, `name()` or `namespace()`.
 */
export class XmlContext implements Context {
  readonly hasText = true;

  constructor(readonly definitions: Definitions) {}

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

    const isAbsolute = text.startsWith('/');
    const steps = text
      .replace(/^\//, '')
      .split('/')
      .map((step) => compileStep(step, text, place));
    const walk = (start: XmlElement, scope: Scope): XmlElement[] =>
      steps.reduce(
        (elements: XmlElement[], step) => {
          const found: XmlElement[] = [];
          for (const element of elements) step(element, found, scope);
          return found;
        },
        [start],
      );
    return {
      inner: this,
      isMany: !/^(\.\.?\/)*(\.\.?|@.*|\w+\(\))$/.test(text),
      select: isAbsolute
        ? (scope) => scope.run.remember(steps, () => walk(scope.run.root as XmlElement, scope))
        : (scope) => walk(scope.item as XmlElement, scope),
    };
  }
}

function compileStep(step: string, path: string, place: Place): Step {
  if (step === '') return (element, found) => visitElements(element, (inner) => found.push(inner));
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
    for (const child of element.children) if (!names || names.includes(child.name)) found.push(child);
  };
}

/** Lets a piece of text stand where an element can. */
function leaf(owner: XmlElement, text: string): XmlElement {
  return { ...owner, name: LEAF, parent: owner, attributes: [], children: [], text };
}
