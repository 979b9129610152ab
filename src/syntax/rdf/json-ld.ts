import { toJsonText } from '../json.js';
import type { Namespaces } from '../xml/from-output.js';
import type { Description, RdfSyntax, Term } from './graph.js';

const TAIL = '\n  ]\n}\n';

/** The context is written out in the document, so that a reader has nothing to fetch. */
export function jsonLdSyntax(namespaces: Namespaces): RdfSyntax {
  const compact = (iri: string): string => {
    const [prefix, base] = Object.entries(namespaces).find(([, start]) => iri.startsWith(start)) ?? [];
    return prefix && base ? `${prefix}:${iri.slice(base.length)}` : iri;
  };
  const oneOrMany = (items: unknown[]): unknown => (items.length > 1 ? items : items[0]);

  function toJson(term: Term): unknown {
    if ('iri' in term) return { '@id': term.iri };
    if ('text' in term) {
      const { text, language, datatype } = term;
      return (language ?? datatype)
        ? { '@value': text, '@language': language, '@type': datatype && compact(datatype) }
        : text;
    }
    const properties = Array.from(term.properties, ([name, terms]) => [name, oneOrMany(terms.map(toJson))] as const);
    return { '@id': term.id, '@type': oneOrMany(term.types.map(compact)), ...Object.fromEntries(properties) };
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
    bodyOf: (document) => document.slice(document.indexOf(start) + start.length, -TAIL.length),
  };
}
