import type { OutputNode } from '../model/output.js';
import type { Origin, SourceOrigin } from '../model/value.js';

/** One value of an output, and where it came from. It is the ledger seen from the other side. */
export interface WrittenValue {
  /** Siblings of one name are numbered, as in `/resource/creators/creator[2]/creatorName`. */
  readonly path: string;
  /** An element that says something by its place alone has no text. */
  readonly value?: string;
  /** The positions in the ledger, from 0, of the source values that it stands for. */
  readonly from?: readonly number[];
  /** What else it came from, such as `setting publisher`. */
  readonly supplied?: readonly string[];
}

export function listWritten(tree: OutputNode, sourceValues: readonly SourceOrigin[]): WrittenValue[] {
  const positions = new Map<Origin, number>(sourceValues.map((origin, position) => [origin, position]));
  const written: WrittenValue[] = [];

  function visit({ value, implied = [], children }: OutputNode, path: string): void {
    const origins = [...(value ? [value] : []), ...implied].flatMap((one) => one.origins);
    const from = new Set<number>();
    const supplied = new Set<string>();
    for (const origin of origins) {
      if (origin.kind !== 'source') supplied.add(`${origin.kind} ${origin.name}`);
      const position = origin.kind === 'source' ? positions.get(origin.whole ?? origin) : undefined;
      if (position !== undefined) from.add(position);
    }
    if (value || from.size > 0) {
      written.push({
        path: path || '/',
        ...(value && { value: value.text }),
        ...(from.size > 0 && { from: [...from] }),
        ...(supplied.size > 0 && { supplied: [...supplied] }),
      });
    }
    for (const [child, step] of numbered(children)) visit(child, `${path}/${step}`);
  }

  visit(tree, tree.name && `/${tree.name}`);
  return written;
}

function numbered(siblings: readonly OutputNode[]): [node: OutputNode, step: string][] {
  const totals = new Map<string, number>();
  const places = siblings.map(({ name }) => {
    const place = (totals.get(name) ?? 0) + 1;
    totals.set(name, place);
    return place;
  });
  return siblings.map((node, index) => [
    node,
    totals.get(node.name) === 1 ? node.name : `${node.name}[${String(places[index])}]`,
  ]);
}
