import { mapDefined, mapJoined } from '../../model/lists.js';
import type { MetadataRecord } from '../../model/record.js';
import { vocabulary, type TableRow } from '../../syntax/data/table.js';

/** Loads a function from a record to the P02 terms that its CF standard names fall under. */
export function loadStandardNames(): (record: MetadataRecord) => TableRow[] {
  const [names, parameters] = [vocabulary('standard-names'), vocabulary('P02')];
  return ({ keywords, variables }) => {
    const candidates = [
      ...mapJoined(keywords, ({ terms }) => terms),
      ...mapJoined(variables, ({ name, otherNames }) => (name ? [name, ...otherNames] : otherNames)),
    ];
    // Each name has an underscore, so none can be an ordinary word, whichever thesaurus the record cites.
    const rows = mapDefined(candidates, ({ text }) => (text.includes('_') ? names?.exact(text) : undefined));
    const codes = new Set(mapJoined(rows, (row) => row.parameters?.split(' ') ?? []));
    return mapDefined([...codes], (code) => parameters?.exact(code));
  };
}
