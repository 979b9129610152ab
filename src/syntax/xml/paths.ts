import type { XmlElement } from './element.js';

/** Gives the XPath of any element under a root. Siblings are numbered together, so that long lists stay linear. */
export function pathsUnder(root: XmlElement): (element: XmlElement) => string {
  const paths = new Map<XmlElement, string>([[root, `/${root.qualifiedName}`]]);

  function numberChildren(parent: XmlElement): void {
    const base = pathOf(parent);
    const totals = new Map<string, number>();
    for (const { qualifiedName } of parent.children) totals.set(qualifiedName, (totals.get(qualifiedName) ?? 0) + 1);

    const seen = new Map<string, number>();
    for (const child of parent.children) {
      const name = child.qualifiedName;
      const position = (seen.get(name) ?? 0) + 1;
      seen.set(name, position);
      paths.set(child, totals.get(name) === 1 ? `${base}/${name}` : `${base}/${name}[${position}]`);
    }
  }

  function pathOf(element: XmlElement): string {
    if (!paths.has(element) && element.parent) numberChildren(element.parent);
    return paths.get(element) ?? `/${element.qualifiedName}`;
  }

  return pathOf;
}
