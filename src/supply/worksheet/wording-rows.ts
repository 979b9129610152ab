import { UsageError } from '../../model/errors.js';
import { mapDefined } from '../../model/lists.js';
import type { Decision } from '../access/decide.js';
import type { WordingAnswer } from '../access/settle.js';
import { wordingKey, wordingOf } from '../access/wording.js';
import { Answer } from './answer.js';
import { worksheetFields, type Field } from './fields.js';
import type { Sheet, SheetRow } from './sheet.js';

const WORDING = /^wording\s*:(.+)$/is;
const FIELD = 'access';
export const WHY_BY_WORDING =
  'Say whether these words, or this ISO code, limit access, and on what ground. Words that plainly restrict need a ground, and cannot be opened here. One answer serves every record that has them.';

/** The wording that a row is about, if its `record` is `wording:TEXT`. */
export function wordingIn({ record = '' }: SheetRow): string | undefined {
  return WORDING.exec(record)?.[1];
}

export function wordingAnswers({ file, rows }: Sheet): WordingAnswer[] {
  const field = worksheetFields().get(FIELD);
  return mapDefined(rows, ({ cells, line }) => {
    const wording = wordingIn(cells);
    if (wording === undefined || cells.answer === undefined || !field) return undefined;
    if (cells.field?.toLowerCase() !== FIELD)
      throw new UsageError(`${file}:${line}: A row about a wording can answer only the field ${FIELD}.`);
    const answer = new Answer(cells.answer, field, cells.record);
    return { wording, answer: answer.knownTerm() ?? answer.value() };
  });
}

/**
 * A question on access is asked once for each wording that raised it. A doubt that is no wording, such as a link to an
 * order form, is the record's alone, so then the record keeps its own row too.
 */
export function wordingsAsked({ name }: Field, { unanswered }: Decision): { keys: string[]; hasOtherDoubts: boolean } {
  const wordings = name === FIELD ? mapDefined(unanswered, ({ value }) => value && wordingOf(value)) : [];
  const distinct = new Map(wordings.map((wording) => [wordingKey(wording), `wording:${wording}`]));
  return { keys: [...distinct.values()], hasOtherDoubts: wordings.length < unanswered.length };
}
