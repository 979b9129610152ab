import { hasContent, writesItself } from '../../mapping/content.js';
import type { PlacedRow } from '../../mapping/edits.js';
import type { MappingFiles } from '../../mapping/find.js';
import { placeEach } from '../../mapping/outline.js';
import type { RowSpec } from '../../mapping/schema.js';

/**
 * The rows of a mapping's own files that could write something and never did. `written` has the key of each place where
 * one did. What is inside such a row is not listed again.
 */
export function unreachedRows({ parts, header }: MappingFiles, written: ReadonlySet<string>): PlacedRow[] {
  const unreachedIn = (rows: readonly PlacedRow[]): PlacedRow[] =>
    rows.flatMap((row) => {
      const { data, place } = row;
      if (!written.has(place.key)) return canWrite(data) ? [row] : [];
      return unreachedIn((['choose', 'rows'] as const).flatMap((key) => placeEach(data[key], place.at(key))));
    });

  return parts
    .filter(({ owner }) => owner === header.place.file)
    .flatMap(({ data, place }) => [
      ...Object.entries(data.templates ?? {}).flatMap(([name, rows]) => placeEach(rows, place.at('templates', name))),
      ...placeEach(data.rows, place.at('rows')),
    ])
    .flatMap((row) => unreachedIn([row]));
}

function canWrite(row: RowSpec): boolean {
  const { use, otherwise, choose = [], rows = [] } = row;
  return (
    hasContent(row) || writesItself(row) || (use ?? otherwise) !== undefined || [...choose, ...rows].some(canWrite)
  );
}
