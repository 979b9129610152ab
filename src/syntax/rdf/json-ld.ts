import { toJsonText } from '../json.js';
import type { Namespaces } from '../xml/from-output.js';
import { blank, compact, expand, type Description, type RdfSyntax, type Term } from './graph.js';

/** A node or a value, as it is written here. Any other key is a property. */
interface JsonNode {
  readonly '@id'?: string;
  readonly '@type'?: string | string[];
  readonly '@value'?: string;
  readonly '@language'?: string;
}

const TAIL = '\n  ]\n}\n';

/** The context is written out in the document, so that a reader has nothing to fetch. */
export function jsonLdSyntax(namespaces: Namespaces): RdfSyntax {
  const oneOrMany = (items: unknown[]): unknown => (items.length > 1 ? items : items[0]);

  function toJson(term: Term): unknown {
    if ('iri' in term) return { '@id': term.iri };
    if ('text' in term) {
      const { text, language, datatype } = term;
      return (language ?? datatype)
        ? { '@value': text, '@language': language, '@type': datatype && compact(datatype, namespaces) }
        : text;
    }
    const properties = Array.from(term.properties, ([name, terms]) => [name, oneOrMany(terms.map(toJson))] as const);
    return {
      '@id': term.id,
      '@type': oneOrMany(term.types.map((type) => compact(type, namespaces))),
      ...Object.fromEntries(properties),
    };
  }

  function toTerm(json: JsonNode | string): Term {
    if (typeof json === 'string') return { text: json };
    const node = toDescription(json);
    const { '@id': iri, '@value': text, '@language': language } = json;
    if (text !== undefined) return { text, language, datatype: node.types[0] };
    return iri === undefined ? node : { iri };
  }

  function toDescription(json: JsonNode): Description {
    const description = blank(json['@id']);
    description.types.push(...[json['@type'] ?? []].flat().map((type) => expand(type, namespaces)));
    for (const [name, terms] of Object.entries(json) as [string, JsonNode | JsonNode[]][])
      if (!name.startsWith('@')) description.properties.set(name, [terms].flat().map(toTerm));
    return description;
  }

  const write = (descriptions: readonly Description[]): string =>
    `${toJsonText({ '@context': namespaces, '@graph': descriptions.map(toJson) })}\n`;
  const head = write([]).replace(/\[\]\n\}\n$/, '[\n');
  const start = '\n  "@graph": [\n';
  return {
    head,
    separator: ',\n',
    tail: TAIL,
    write,
    read: (document) => (JSON.parse(document) as { '@graph': JsonNode[] })['@graph'].map(toDescription),
    bodyOf: (document) => document.slice(document.indexOf(start) + start.length, -TAIL.length),
  };
}
