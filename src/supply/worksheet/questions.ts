import type { Finding } from '../../model/finding.js';
import { mapDefined } from '../../model/lists.js';
import type { Reading } from '../../model/reading.js';
import type { Decision } from '../access/decide.js';
import { familiesOf, type About } from './about.js';
import { worksheetFields, type Field } from './fields.js';
import { lacks } from './gaps.js';
import { EVERY_RECORD } from './row-key.js';
import { loadHints, suggestionsFor } from './suggestions.js';
import { wordingsAsked } from './wording-rows.js';

/** One thing that one record needs from a person. It is plain data. */
export interface Question {
  readonly record: string;
  readonly file: string;
  readonly title?: string;
  readonly field: string;
  readonly message: string;
  readonly suggestions: string;
  /** Whether an output is incomplete without it, and whether that is all that one of them lacks. */
  readonly isNeeded: boolean;
  readonly isLast: boolean;
  /** Whether the record gets a row of its own, and the `record` cells of the shared rows that could answer it. */
  readonly hasOwnRow: boolean;
  readonly groups: readonly { readonly key: string; readonly suggestions?: string }[];
}

export interface Asker {
  readonly about: About;
  /** With its answers, and before the settings. That is what a group's answer would meet. */
  readonly reading: Reading;
  readonly title: string | undefined;
  readonly decision: Decision;
  /** For each target. */
  readonly findings: readonly (readonly Finding[])[];
}

/** Loads a function that gives a question for each field that a record's findings ask for. */
export function loadQuestioner(today: string): (asker: Asker) => Question[] {
  const [fields, hintsFor] = [worksheetFields(), loadHints()];
  const fieldOf = ({ ask = '' }: Finding): Field | undefined => fields.get(ask.toLowerCase());

  return ({ about, reading, title, decision, findings }) => {
    const asked = new Map<Field, Finding>();
    for (const finding of findings.flat()) {
      const field = fieldOf(finding);
      if (field && asked.get(field)?.severity !== 'error') asked.set(field, finding);
    }
    const lastGaps = mapDefined(findings, (ofTarget) => {
      const gaps = [...new Set(ofTarget.filter(({ severity }) => severity === 'error').map(fieldOf))];
      return gaps.length === 1 ? gaps[0] : undefined;
    });

    return Array.from(asked, ([field, { severity, message }]): Question => {
      const hints = hintsFor(field, reading.record);
      const question = {
        record: about.record,
        file: about.file,
        title,
        field: field.name,
        message,
        suggestions: suggestionsFor(field, hints),
        isNeeded: severity === 'error',
        isLast: lastGaps.includes(field),
        hasOwnRow: true,
        groups: [],
      };
      const { keys, hasOtherDoubts } = wordingsAsked(field, decision);
      if (keys.length > 0) {
        const isLast = question.isLast && keys.length === 1 && !hasOtherDoubts;
        return { ...question, isLast, hasOwnRow: hasOtherDoubts, groups: keys.map((key) => ({ key })) };
      }
      if (field.askedSingly || !lacks(reading, field, today)) return question;
      return {
        ...question,
        groups: [
          ...[EVERY_RECORD, ...familiesOf(about)].map((key) => ({ key })),
          ...hints.map((hint) => ({ key: `keyword:${hint.keyword}`, suggestions: suggestionsFor(field, [hint]) })),
        ],
      };
    });
  };
}
