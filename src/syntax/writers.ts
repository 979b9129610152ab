import type { OutputNode } from '../model/output.js';
import { writeJson } from './json.js';
import { CORE_NAMESPACES, toGraph, type Description, type RdfSyntax } from './rdf/graph.js';
import { jsonLdSyntax } from './rdf/json-ld.js';
import { rdfXmlSyntax } from './rdf/rdf-xml.js';
import { turtleSyntax } from './rdf/turtle.js';
import type { XmlElement } from './xml/element.js';
import { toElements, type Namespaces } from './xml/from-output.js';
import { serialiseXml } from './xml/serialise.js';

export const WRITER_NAMES = ['xml', 'json', 'turtle', 'jsonld', 'rdfxml'] as const;
export type WriterName = (typeof WRITER_NAMES)[number];

export interface Written {
  readonly text: string;
  /** For XML, the tree that was written, which a profile can check. */
  readonly root?: XmlElement;
  /** For RDF, the descriptions that were written. */
  readonly graph?: readonly Description[];
}

/** Turns an output tree into text. It knows a format, and no target. */
export interface Writer {
  readonly extension: string;
  write(tree: OutputNode): Written;
  /** For RDF formats, which can string many records into one document. */
  readonly syntax?: RdfSyntax;
}

const rdfWriter =
  (extension: string, createSyntax: (namespaces: Namespaces) => RdfSyntax) =>
  (declared: Namespaces): Writer => {
    const namespaces = { ...declared, ...CORE_NAMESPACES };
    const syntax = createSyntax(namespaces);
    return {
      extension,
      syntax,
      write(tree) {
        const graph = toGraph(tree, namespaces);
        return { graph, text: syntax.write(graph) };
      },
    };
  };

export const WRITERS: Readonly<Record<WriterName, (namespaces: Namespaces) => Writer>> = {
  xml: (namespaces) => ({
    extension: 'xml',
    write(tree) {
      const root = toElements(tree, namespaces);
      return { root, text: serialiseXml(root, namespaces) };
    },
  }),
  json: () => ({ extension: 'json', write: (tree) => ({ text: writeJson(tree) }) }),
  turtle: rdfWriter('ttl', turtleSyntax),
  jsonld: rdfWriter('jsonld', jsonLdSyntax),
  rdfxml: rdfWriter('rdf', rdfXmlSyntax),
};
