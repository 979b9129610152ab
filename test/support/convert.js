import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fontoxpath from 'fontoxpath';
import { Parser, Store } from 'n3';
import { parseXmlDocument } from 'slimdom';
import { createConverter } from '../../src/index.ts';
import { parseDocument, recordsIn } from '../../src/read/document.ts';
import { loadSettings } from '../../src/supply/settings/load.ts';
import { SAMPLE_SETTINGS, SAMPLES } from './cli.js';

export const sample = (name) => readFileSync(join(SAMPLES, name), 'utf8');
export const sampleSettings = loadSettings(SAMPLE_SETTINGS).data;

/** The first record of a document, as the reader gives it. */
export const read = (content) => recordsIn(parseDocument(content))[0].read().reading;

const converters = new Map();

/** One record in one target, with the sample settings and the ledger unless `options` say otherwise. */
export function convert(content, target, options = {}) {
  const all = { to: [target], config: SAMPLE_SETTINGS, ledger: true, today: '2026-01-15', ...options };
  const key = JSON.stringify(all);
  if (!converters.has(key)) converters.set(key, createConverter(all));
  const [conversion] = converters.get(key).convert(content);
  if (conversion.error) throw new Error(conversion.error);
  return Object.values(conversion.targets)[0];
}

export const errorsOf = ({ findings }) =>
  findings.filter(({ severity }) => severity === 'error').map(({ rule }) => rule);
export const rulesOf = ({ findings }) => findings.map(({ rule }) => rule);
export const conceptOf = ({ concepts }, name) => concepts.find(({ concept }) => concept === name);
export const entryOf = ({ values }, value) => values.find((entry) => entry.value === value);

/** Gives a function from an XPath to its texts. Names match in any namespace. The parser is not the one that isowalk uses. */
export function xpathOf(xml) {
  const document = parseXmlDocument(xml);
  const anyNamespace = (path) =>
    path.replace(/"[^"]*"|(?<![\w:.-])[A-Za-z][\w-]*(?![\w(:-])/g, (name) =>
      name.startsWith('"') ? name : `*:${name}`,
    );
  return (path) => fontoxpath.evaluateXPathToStrings(anyNamespace(path), document);
}

/** Parses Turtle. `at('dct:publisher/foaf:name')` follows properties from the resource that the text describes first. */
export function graphOf(turtle) {
  const prefixes = Object.fromEntries(
    Array.from(turtle.matchAll(/^@prefix (\w+): <(.*)>/gm), ([, prefix, iri]) => [prefix, iri]),
  );
  prefixes.rdf = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#';
  const quads = new Parser().parse(turtle);
  const store = new Store(quads);
  const { subject } = quads[0];
  const expand = (name) => name.replace(/^(\w+):/, (_, prefix) => prefixes[prefix] ?? 'unused:');
  const terms = (path, from = subject) =>
    path
      .split('/')
      .reduce((nodes, name) => nodes.flatMap((node) => store.getObjects(node, expand(name), null)), [from]);
  return { iri: subject.value, store, terms, at: (path, from) => terms(path, from).map(({ value }) => value) };
}
