import fontoxpath from 'fontoxpath';
import { Document, type Element, type Node } from 'slimdom';
import type { XmlAttribute, XmlElement } from '../../syntax/xml/element.js';
import type { Dialect } from './dialects.js';

/** An element that a path selected, or one of its attributes. */
export interface Match {
  readonly element: XmlElement;
  readonly attribute?: XmlAttribute;
}

const namespaceFor = (prefix: string): string => `urn:isowalk:prefix:${prefix}`;

/**
 * One record as a dialect's paths see it: a document of its own, even if it came in a wrapper, and with each namespace
 * that a prefix may stand for made into one. So a path for DataCite's kernel 4 reads kernel 3 too.
 */
export class RecordView {
  readonly #document = new Document();
  readonly #matches = new Map<Node, Match>();
  readonly #namespaces = new Map<string, string | null>();
  readonly #root: Element;
  readonly #options = {
    namespaceResolver: (prefix: string): string | null => {
      if (prefix === '') return this.#namespaceOf('');
      return prefix === this.dialect.prefix || this.dialect.namespaces.has(prefix) ? namespaceFor(prefix) : null;
    },
  };

  constructor(
    readonly dialect: Dialect,
    readonly record: XmlElement,
  ) {
    this.#root = this.#document.appendChild(this.#copy(record));
  }

  /** Throws if the path is not valid XPath, or cannot be evaluated on this record. */
  select(path: string): Match[] {
    const nodes = fontoxpath.evaluateXPathToNodes<Node>(path, this.#root, null, null, this.#options);
    return nodes.flatMap((node) => this.#matches.get(node) ?? []);
  }

  holds(test: string): boolean {
    return fontoxpath.evaluateXPathToBoolean(test, this.#root, null, null, this.#options);
  }

  #copy(element: XmlElement): Element {
    const copy = this.#document.createElementNS(this.#namespaceOf(element.namespace), element.name);
    this.#matches.set(copy, { element });
    for (const attribute of element.attributes) {
      const { namespace, name, value } = attribute;
      const node = this.#document.createAttributeNS(namespace && this.#namespaceOf(namespace), name);
      node.value = value;
      copy.setAttributeNodeNS(node);
      this.#matches.set(node, { element, attribute });
    }

    // Indentation is left out, which halves the nodes that `//` has to visit.
    const addText = (text: string): unknown => text.trim() && copy.appendChild(this.#document.createTextNode(text));
    let used = 0;
    for (const child of element.children) {
      addText(element.text.slice(used, child.offset));
      copy.appendChild(this.#copy(child));
      used = child.offset;
    }
    addText(element.text.slice(used));
    return copy;
  }

  #namespaceOf(written: string): string | null {
    if (!this.#namespaces.has(written)) {
      const { prefix: own, namespaces } = this.dialect;
      const prefix =
        own !== undefined && written === this.record.namespace
          ? own
          : [...namespaces].find(([, pattern]) => pattern.test(written))?.[0];
      this.#namespaces.set(written, prefix === undefined ? written || null : namespaceFor(prefix));
    }
    return this.#namespaces.get(written) ?? null;
  }
}

/** The record that an element is, if it is one in any of the dialects. */
export function viewOf(element: XmlElement, dialects: readonly Dialect[]): RecordView | undefined {
  const views = dialects
    .filter(({ root }) => root.test(`${element.namespace} ${element.name}`))
    .map((dialect) => new RecordView(dialect, element))
    .filter((view) => view.dialect.when === undefined || view.holds(view.dialect.when));
  return views.find(({ dialect }) => !views.some((other) => other.dialect.narrows === dialect.name));
}

/** The records at or under an element, one at a time. What lies inside a record is part of it. */
export function* viewsIn(element: XmlElement, dialects: readonly Dialect[]): Generator<RecordView> {
  const view = viewOf(element, dialects);
  if (view) yield view;
  else for (const child of element.children) yield* viewsIn(child, dialects);
}
