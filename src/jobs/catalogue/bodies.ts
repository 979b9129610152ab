import { mentionsIn, type Mentions, type Subject } from '../../convert/subject.js';
import { causeOf } from '../../model/errors.js';
import { readDataFile } from '../../syntax/data/files.js';
import type { Description, RdfSyntax } from '../../syntax/rdf/graph.js';
import { AgentNames, withOwnIris } from './agents.js';
import { withLinksResolved, type RecordIndex } from './links.js';

export interface Member {
  readonly path: string;
  readonly subject: Subject;
}

/**
 * Each member's part of a catalogue. Most are copied from their files as text. Only one whose agents or links must
 * change is parsed, so the cost follows the number of those.
 */
export function* bodiesOf(
  members: readonly Member[],
  catalogue: { readonly graph: readonly Description[]; readonly index: RecordIndex; readonly syntax: RdfSyntax },
  notify: (notice: string) => void,
): Generator<string> {
  const { index, syntax } = catalogue;
  const textOf = ({ path }: Member): string => readDataFile(path, String);
  const graphOf = (member: Member): Description[] => {
    try {
      return syntax.read(textOf(member));
    } catch (error) {
      notify(`${member.path} went into the catalogue as it stands, since it cannot be parsed: ${causeOf(error)}.`);
      return [];
    }
  };
  const mentionsOf = (member: Member): Mentions => {
    const { agents, references } = member.subject;
    // The first release kept no note of these.
    return agents && references ? { agents, references } : mentionsIn(graphOf(member));
  };

  const mentioned = members.map((member) => ({ member, ...mentionsOf(member) }));
  const names = new AgentNames(
    mentionsIn(catalogue.graph).agents,
    mentioned.map(({ agents }) => agents),
  );
  for (const { member, agents, references } of mentioned) {
    const ownIris = names.ownIrisFor(agents);
    const hasLinks = references.some((reference) => (index.find(reference) ?? reference) !== reference);
    const graph = hasLinks || ownIris.size > 0 ? graphOf(member) : [];
    const text =
      graph.length > 0 ? syntax.write(withOwnIris(withLinksResolved(graph, index), ownIris)) : textOf(member);
    yield syntax.bodyOf(text);
  }
}
