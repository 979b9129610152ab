// Changes to a record, by XPath. Names match in any namespace, and a path that finds nothing is a fault in the test.
import fontoxpath from 'fontoxpath';
import { parseXmlDocument, serializeToWellFormedString } from 'slimdom';

const GCO = 'http://www.isotc211.org/2005/gco';

function editing(path, change) {
  const anyNamespace = path.replace(/"[^"]*"|(?<![\w:.-])[A-Za-z][\w-]*(?![\w(:-])/g, (name) =>
    name.startsWith('"') ? name : `*:${name}`,
  );
  return (xml) => {
    const document = parseXmlDocument(xml);
    const [node] = fontoxpath.evaluateXPathToNodes(path.startsWith('/') ? anyNamespace : `//${anyNamespace}`, document);
    if (!node) throw new Error(`The record has no ${path}.`);
    change(node, (content) => {
      const rootTag = /<(\w[^\s>]*)[^>]*>/.exec(xml);
      return [...parseXmlDocument(`${rootTag[0]}${content}</${rootTag[1]}>`).documentElement.childNodes];
    });
    return serializeToWellFormedString(document);
  };
}

// Each of these changes the first match. A path without a leading slash may start at any depth.
export const remove = (path) =>
  editing(path, (node) => (node.ownerElement ? node.ownerElement.removeAttributeNode(node) : node.remove()));
export const repeat = (path) => editing(path, (node) => node.after(node.cloneNode(true)));
export const add = (path, content) => editing(path, (node, parse) => node.append(...parse(content)));
export const replace = (path, content) => editing(path, (node, parse) => node.replaceWith(...parse(content)));
export const attribute = (path, name, value) => editing(path, (node) => node.setAttribute(name, value));
export const nil = (path, reason = 'missing') =>
  editing(path, (node) => {
    node.replaceChildren();
    node.setAttributeNS(GCO, 'gco:nilReason', reason);
  });
export const empty = (path) => editing(path, (node) => node.replaceChildren());

/** Sets an attribute, or the value that an element holds: its innermost text, and its code if it has one. */
export const set = (path, value) =>
  editing(path, (node) => {
    if (node.ownerElement) return void (node.value = value);
    let leaf = node;
    while (leaf.firstElementChild) leaf = leaf.firstElementChild;
    leaf.textContent = value;
    if (leaf.hasAttribute('codeListValue')) leaf.setAttribute('codeListValue', value);
  });

/** Replaces every occurrence in the record's text. */
export const swap = (before, after) => (xml) => {
  if (!xml.includes(before)) throw new Error(`The record has no "${before}".`);
  return xml.replaceAll(before, after);
};

export const edited = (xml, ...edits) => edits.flat(Infinity).reduce((text, edit) => edit(text), xml);
