import { UsageError } from '../../model/errors.js';
import { mapDefined } from '../../model/lists.js';
import type { Decision } from '../access/decide.js';
import type { WordingAnswer } from '../access/settle.js';
import { wordingKey, wordingOf } from '../access/wording.js';
import { Answer } from './answer.js';
import { worksheetFields } from './fields.js';
import type { Sheet, SheetRow } from './sheet.js';

const WORDING = /^wording\s*:(.+)$/is;
const FIELD = 'access';
const WHY =
  'isowalk cannot tell what these words mean for access, or on what ground they limit it. One answer serves every record that has them.';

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
    const answer = new Answer(cells.answer, field);
    return { wording, line, answer: answer.knownTerm() ?? answer.value() };
  });
}

/**
 * Turns a record's question on access into one for each wording that raised it. A doubt that is no wording, such as a
 * link to an order form, is the record's alone, so then the record keeps its own row too.
 */
export function askedByWording(questions: readonly SheetRow[], { unanswered }: Decision): SheetRow[] {
  const wordings = mapDefined(unanswered, ({ value }) => value && wordingOf(value));
  return questions.flatMap((question): SheetRow[] => {
    if (question.field !== FIELD || wordings.length === 0) return [question];
    const { title, suggestions, why = '' } = question;
    const need = why.slice(0, why.indexOf(':'));
    const rows = Array.from(new Map(wordings.map((wording) => [wordingKey(wording), wording])).values(), (wording) => ({
      record: `wording:${wording}`,
      title,
      field: FIELD,
      why: `${need}: ${WHY}`,
      suggestions,
    }));
    return wordings.length < unanswered.length ? [...rows, question] : rows;
  });
}
