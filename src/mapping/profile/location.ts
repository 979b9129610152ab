import { vocabulary } from '../../syntax/data/table.js';
import { visitElements, type XmlElement } from '../../syntax/xml/element.js';
import { pathsUnder } from '../../syntax/xml/paths.js';
import type { Run } from '../context.js';
import { isLeaf, isMissing } from './leaves.js';

/** Whether the record's XML only restates BAS JSON. */
export function isJson({ root }: Run): boolean {
  return (root as XmlElement).location !== undefined;
}

/** Where an element, or a leaf, is in the file that the author wrote. */
export function locate(element: XmlElement, run: Run): { line: number; path: string } {
  return { line: element.line, path: (isJson(run) ? pointerTo(element) : undefined) ?? xpathTo(element, run) };
}

/** The path of the property that an element belongs to, which is the same for its value's element and attributes. */
export function fieldAround(element: XmlElement, run: Run): string {
  return xpathTo(element, run).replace(/(\/([^/:]+:)?[A-Z][^/:]*)?(\/@[^/]+)?$/, '');
}

/** The innermost element around all the values on a line. */
export function elementOnLine(line: number, run: Run): XmlElement | undefined {
  return run.remember(elementsByLine, () => elementsByLine(run.root as XmlElement)).get(line);
}

function elementsByLine(root: XmlElement): Map<number, XmlElement> {
  const found = new Map<number, XmlElement>();
  visitElements(root, (element) => {
    if (element.children.length > 0) return;
    let around: XmlElement | undefined = found.get(element.line) ?? element;
    while (around && !contains(around, element)) around = around.parent;
    found.set(element.line, around ?? root);
  });
  return found;
}

function contains(outer: XmlElement, inner: XmlElement | undefined): boolean {
  return inner !== undefined && (inner === outer || contains(outer, inner.parent));
}

function xpathTo(element: XmlElement, run: Run): string {
  const { parent, qualifiedName: step } = element;
  if (isLeaf(element) && parent) return xpathTo(parent, run) + (step && `/${step}`);
  return run.remember(pathsUnder, () => pathsUnder(run.root as XmlElement))(element);
}

/** The JSON Pointer of what an element restates, or of where a missing one belongs. Nothing for a record in XML. */
export function pointerTo(element: XmlElement): string | undefined {
  const { parent } = element;
  if (!parent || !isLeaf(element)) return element.location ?? pointerAround(element);
  if (!isMissing(element)) return element.location ?? pointerTo(parent);

  const base = pointerTo(parent);
  if (base === undefined) return undefined;
  const keys = vocabulary('bas-json-keys');
  const key =
    (keys?.exact(`${parent.name}/${element.text}`) ?? keys?.exact(element.text))?.key ??
    element.text.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
  if (!key.startsWith('/')) return `${base}/${key}`;
  return isVersionOne(parent) ? key.replace(/^\/metadata(?=\/)/, '').replace(/^\/identification/, '/resource') : key;
}

/** Version 1 calls the identification `resource`, and has the metadata's keys at its top. */
function isVersionOne(element: XmlElement): boolean {
  if (element.parent) return isVersionOne(element.parent);
  return element.children.some((child) => child.name === 'identificationInfo' && pointerTo(child) === '/resource');
}

const pointers = new WeakMap<XmlElement, string | undefined>();

/** An element that only groups others stands for the innermost part of the JSON that holds them all. */
function pointerAround(element: XmlElement): string | undefined {
  if (pointers.has(element)) return pointers.get(element);
  const inner = element.children.flatMap((child) => pointerTo(child) ?? []).map((pointer) => pointer.split('/'));
  const [first, ...others] = inner;
  const differing = first?.findIndex((key, index) => others.some((other) => other[index] !== key)) ?? -1;
  const pointer = first?.slice(0, differing === -1 ? undefined : differing).join('/');
  pointers.set(element, pointer);
  return pointer;
}
