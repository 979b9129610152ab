import { visitValues, type Origin, type Value } from '../model/value.js';
import type { Place } from '../syntax/data/yaml-file.js';
import type { Context, Scope } from './context.js';
import { toList, type RowSpec } from './schema.js';

type Portion = (scope: Scope, visit: (origin: Origin) => void) => void;

/** Compiles "everything at these paths", or one part of each value there. Drops and concepts are both said this way. */
export function compilePortion(
  texts: string | string[],
  part: RowSpec['part'],
  context: Context,
  place: Place,
): Portion {
  const paths = toList(texts).map((text) => context.path(text, place));
  return (scope, visit) => {
    const visitOrigins = ({ origins }: Value): void => origins.forEach(visit);
    for (const path of paths) {
      const items = path.select(scope);
      if (part === undefined) visitValues(items, visitOrigins);
      else if (part === 'text') visitTexts(items as Value[], visitOrigins);
      else visitValues(items, (value) => visitValues(value[part], visitOrigins));
    }
  };
}

/** The words of each value, in every language, without its link. */
function visitTexts(items: readonly Value[], visit: (value: Value) => void): void {
  const links = new Set<Value | undefined>();
  visitValues(items, (value) => {
    if (!links.has(value)) visit(value);
    links.add(value.link);
  });
}
