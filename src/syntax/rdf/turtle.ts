import type * as N3 from 'n3';
import { host } from '../host/node.js';
import type { Namespaces } from '../xml/from-output.js';
import { add, blank, compact, CORE_NAMESPACES, expand, type Description, type RdfSyntax, type Term } from './graph.js';

const INDENT = '    ';
const STRING = 'http://www.w3.org/2001/XMLSchema#string';
const TYPE = `${CORE_NAMESPACES.rdf}type`;

export function turtleSyntax(namespaces: Namespaces): RdfSyntax {
  const { default: Writer } = host.library('n3/lib/N3Writer.js');
  const { default: factory } = host.library('n3/lib/N3DataFactory.js');
  const declarations = Object.entries(namespaces).map(([prefix, iri]) => ({
    prefix,
    line: `@prefix ${prefix}: <${iri}> .\n`,
  }));

  function write(descriptions: readonly Description[]): string {
    const writer = new Writer({ prefixes: namespaces });

    function statements({ types, properties }: Description): N3.BlankTriple[] {
      const found: N3.BlankTriple[] = types.map((type) => ({
        predicate: factory.namedNode(TYPE),
        object: factory.namedNode(type),
      }));
      for (const [name, terms] of properties) {
        const predicate = factory.namedNode(expand(name, namespaces));
        for (const term of terms) found.push({ predicate, object: toObject(term) });
      }
      return found;
    }

    function toObject(term: Term): N3.Quad_Object {
      if ('iri' in term) return factory.namedNode(term.iri);
      if ('properties' in term) return writer.blank(statements(term));
      return factory.literal(term.text, term.datatype === undefined ? term.language : factory.namedNode(term.datatype));
    }

    for (const description of descriptions) {
      const subject = description.id === undefined ? factory.blankNode('resource') : factory.namedNode(description.id);
      for (const { predicate, object } of statements(description))
        writer.addQuad(subject, predicate as N3.Quad_Predicate, object as N3.Quad_Object);
    }
    let written = '';
    writer.end((_, result: string) => (written = result));

    const body = indented(bodyOf(written));
    const used = declarations.filter(({ prefix }) => body.includes(`${prefix}:`));
    return `${used.map(({ line }) => line).join('')}\n${body}`;
  }

  return {
    head: `${declarations.map(({ line }) => line).join('')}\n`,
    separator: '\n',
    tail: '',
    write,
    read: turtleReader(namespaces),
    bodyOf,
  };
}

function turtleReader(namespaces: Namespaces): RdfSyntax['read'] {
  const names = new Map<string, string>();
  const nameOf = (iri: string): string => names.get(iri) ?? names.set(iri, compact(iri, namespaces)).get(iri) ?? iri;

  return (document) => {
    const { default: Parser } = host.library('n3/lib/N3Parser.js');
    const described = new Map<string, Description>();
    const descriptionOf = ({ id, termType, value }: N3.Term): Description => {
      const description = described.get(id) ?? blank(termType === 'NamedNode' ? value : undefined);
      described.set(id, description);
      return description;
    };
    const toTerm = (object: N3.Term): Term => {
      if (object.termType === 'NamedNode') return { iri: object.value };
      if (object.termType !== 'Literal') return descriptionOf(object);
      const { value: text, language, datatype } = object;
      return language ? { text, language } : { text, datatype: datatype.value === STRING ? undefined : datatype.value };
    };

    for (const { subject, predicate, object } of new Parser({ format: 'Turtle' }).parse(document)) {
      if (predicate.value === TYPE) descriptionOf(subject).types.push(object.value);
      else add(descriptionOf(subject), nameOf(predicate.value), toTerm(object));
    }
    return [...described.values()].filter(({ id }) => id !== undefined);
  };
}

function bodyOf(document: string): string {
  return document.replace(/^(@prefix .*\n)*\n/, '');
}

/** n3 does not indent nested blank nodes. It escapes line breaks in text, so each line's ends show its depth. */
function indented(body: string): string {
  let depth = 0;
  const lines = body
    .trimEnd()
    .split('\n')
    .map((written, index) => {
      const line = written.trimStart();
      if (line.startsWith(']')) depth -= 1;
      const startsSubject = depth === 0 && line === written && !line.startsWith(']');
      const result = startsSubject ? `${index > 0 ? '\n' : ''}${line}` : INDENT.repeat(depth + 1) + line;
      if (line.endsWith('[')) depth += 1;
      return result;
    });
  return `${lines.join('\n')}\n`;
}
