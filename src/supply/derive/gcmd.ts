import { mapDefined } from '../../model/lists.js';
import type { KeywordGroup } from '../../model/record.js';
import { vocabulary, type TableRow } from '../../syntax/data/table.js';

const NAMES_GCMD = /\bGCMD\b|Global Change Master/i;
const LEVELS = /\s*[>|]\s*/;

/** What one keyword comes to, as rows of P02 and P22. */
export interface GcmdMatch {
  readonly keyword: string;
  readonly terms: readonly TableRow[];
}

/** Loads a function that looks up GCMD Science Keywords in a model-labelled table. */
export function loadGcmd(): (groups: readonly KeywordGroup[]) => GcmdMatch[] {
  const [table, parameters, themes] = [vocabulary('gcmd'), vocabulary('P02'), vocabulary('P22')];

  /** A keyword runs category > topic > term > variables, and may start at any of the first three. */
  function rowOf(levels: readonly string[]): TableRow | undefined {
    const [term, ...variables] = levels.slice(levels.findIndex((level) => !/^earth science$/i.test(level)));
    const row = term === undefined ? undefined : table?.exact(term);
    if (!row) return undefined;
    if (row.level === 'topic') return rowOf(variables);
    return mapDefined(variables, (variable) => table?.exact(`${term ?? ''} > ${variable}`)).at(-1) ?? row;
  }

  return (groups) =>
    groups.flatMap(({ terms, vocabulary: thesaurus }) => {
      const isGcmd = NAMES_GCMD.test(thesaurus?.title?.text ?? '');
      return mapDefined(terms, ({ text }) => {
        const levels = text.split(LEVELS);
        const row = isGcmd || levels.length > 1 ? rowOf(levels) : undefined;
        const found = [parameters?.exact(row?.parameter ?? ''), themes?.exact(row?.theme ?? '')].filter(
          (term) => term !== undefined,
        );
        return found.length > 0 ? { keyword: text, terms: found } : undefined;
      });
    });
}
