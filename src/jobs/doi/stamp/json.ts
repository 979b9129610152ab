import { findNodeAtLocation, getNodeValue, parseTree, type Node } from 'jsonc-parser';
import { InputError } from '../../../model/errors.js';
import { objectsIn, type Attributes } from '../attributes.js';
import { laidOut, layoutAt, type Insertion } from './text.js';

/** Adds a DOI to a BAS JSON record's identifiers. */
export function jsonInsertion(text: string, doi: string): Insertion {
  // Blanks take the place of a byte-order mark, so that every offset holds.
  const root = parseTree(text.replace(/^[^{]+/, (start) => ' '.repeat(start.length)));
  const identification = root && findNodeAtLocation(root, ['identification']);
  const list = identification && findNodeAtLocation(identification, ['identifiers']);
  if (identification?.type !== 'object' || (list && list.type !== 'array'))
    throw new InputError('It has no list of identifiers to put the DOI in, and none can be added.');

  const address = JSON.stringify(`https://doi.org/${doi}`);
  const kind = isVersionOne(getNodeValue(identification) as Attributes) ? 'title' : 'namespace';
  const entry = ['{', ` "identifier": ${address},`, ` "href": ${address},`, ` "${kind}": "doi"`, '}'];
  return list
    ? appended(text, list, entry)
    : appended(text, identification, ['"identifiers": [', ...entry.map((line) => ` ${line}`), ']']);
}

/** It says what kind an identifier is in its `title`, and lists its dates where later versions key them by type. */
function isVersionOne({ identifiers, dates }: Attributes): boolean {
  const has = (member: string): boolean => objectsIn(identifiers).some((entry) => member in entry);
  return !has('namespace') && (has('title') || Array.isArray(dates));
}

function appended(text: string, container: Node, lines: readonly string[]): Insertion {
  const last = container.children?.at(-1);
  if (last) {
    const layout = layoutAt(text, last.offset, container.offset);
    return { at: last.offset + last.length, text: `,${laidOut(lines, layout)}` };
  }
  const member = container.parent ?? container;
  const layout = layoutAt(text, member.offset, member.parent?.offset ?? 0);
  return { at: container.offset + 1, text: laidOut([...lines.map((line) => ` ${line}`), ''], layout) };
}
