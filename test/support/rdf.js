import jsonld from 'jsonld';
import { Parser, Writer } from 'n3';
import { RdfXmlParser } from 'rdfxml-streaming-parser';

const refuseToFetch = (url) => Promise.reject(new Error(`It tried to fetch ${url}`));
const toNQuads = (quads) => new Writer({ format: 'N-Quads' }).quadsToString(quads);

const PARSERS = {
  dcat: (text) => toNQuads(new Parser().parse(text)),
  'dcat-jsonld': (text) =>
    jsonld.toRDF(JSON.parse(text), { format: 'application/n-quads', documentLoader: refuseToFetch, safe: true }),
  'dcat-rdfxml': async (text) => toNQuads(await new RdfXmlParser().end(text).toArray()),
};

export const RDF_TARGETS = Object.keys(PARSERS);

/** A target's output as canonical N-Quads, which are equal exactly when two graphs are. */
export async function canonicalGraph(target, text) {
  const quads = new Parser({ format: 'N-Quads' }).parse(await PARSERS[target](text));
  return jsonld.canonize(toNQuads(quads), {
    inputFormat: 'application/n-quads',
    canonizeOptions: { maxWorkFactor: 3 },
  });
}
