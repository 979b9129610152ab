// Makes copies of a record that each differ from it in one element.
import { parseXmlDocument, serializeToWellFormedString } from 'slimdom';

const GCO = 'http://www.isotc211.org/2005/gco';
const XMLNS = 'http://www.w3.org/2000/xmlns/';

const isProperty = (element) => /^[a-z]/.test(element.localName);
const isLeaf = (element) => element.children.length === 0;

/** The changes that suit an element, by name. */
function changesFor(element) {
  const attributes = element.attributes.filter(({ namespaceURI }) => namespaceURI !== XMLNS);
  return [
    ['removed', (it) => it.remove()],
    ['emptied', (it) => it.replaceChildren()],
    isProperty(element) && ['repeated', (it) => it.after(it.cloneNode(true))],
    isProperty(element) && [
      'nil',
      (it) => {
        it.replaceChildren();
        it.setAttributeNS(GCO, 'gco:nilReason', 'missing');
      },
    ],
    isLeaf(element) && ['reworded', (it) => (it.textContent = 'Other words')],
    isLeaf(element) && ['padded', (it) => (it.textContent = `\n  ${it.textContent}\n`)],
    ...attributes.flatMap(({ name }) => [
      [`without ${name}`, (it) => it.removeAttribute(name)],
      [`altered ${name}`, (it) => (it.getAttributeNode(name).value = 'other')],
    ]),
  ].filter(Boolean);
}

const descendants = (element) => element.children.flatMap((child) => [child, ...descendants(child)]);
const pathOf = (element) => (element.parentElement ? `${pathOf(element.parentElement)}/${element.localName}` : '');

export function* variantsOf(xml) {
  const root = parseXmlDocument(xml).documentElement;
  for (const [index, element] of descendants(root).entries()) {
    for (const [name, change] of changesFor(element)) {
      const copy = root.cloneNode(true);
      change(descendants(copy)[index]);
      yield { label: `${pathOf(element)} ${name}`, xml: serializeToWellFormedString(copy) };
    }
  }
}
