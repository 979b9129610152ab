import { excerpt } from '../../model/finding.js';
import { entryOf } from '../../model/lists.js';
import { plural } from '../../model/plural.js';
import { worksheetFields } from './fields.js';
import type { Question } from './questions.js';
import { comparableKey, EVERY_RECORD } from './row-key.js';
import type { SheetRow } from './sheet.js';
import { suggestionsFor } from './suggestions.js';
import { WHY_BY_WORDING, wordingIn } from './wording-rows.js';

const MOST_EXAMPLES = 3;

/** The records that one shared row would answer. */
interface Group {
  readonly key: string;
  readonly field: string;
  /** The positions of its members' questions in the run. */
  readonly members: number[];
  readonly titles: Set<string>;
  message: string;
  /** Absent where its members' differ. */
  suggestions: string | undefined;
  needed: number;
  ready: number;
}

/** The questions of a run, as rows: first the shared ones that would make the most records ready, then each record's. */
export class QuestionList {
  #count = 0;
  readonly #own: SheetRow[] = [];
  readonly #groups = new Map<string, Group>();
  readonly #comparableKeys = new Map<string, string>();
  readonly #texts = new Map<string, string>();

  /** One for each record and field, however many rows offer to answer it. */
  get count(): number {
    return this.#count;
  }

  get rows(): SheetRow[] {
    const ranked = [...this.#groups.values()].sort(
      (a, b) => b.ready - a.ready || b.needed - a.needed || b.members.length - a.members.length,
    );
    return [...ranked.filter(worthOffering()).map(rowOf), ...this.#own];
  }

  add(questions: readonly Question[]): void {
    for (const question of questions) {
      const { record, file, title, field, message, suggestions, isNeeded } = question;
      this.#count += 1;
      if (question.hasOwnRow) {
        const why = this.#shared(`${needOf(isNeeded)}: ${message}`);
        this.#own.push({ record, file, title, field, why, suggestions: this.#shared(suggestions) });
      }
      for (const { key, suggestions: own = suggestions } of question.groups) this.#join(key, question, own);
    }
  }

  #join(key: string, { field, title, record, file, message, isNeeded, isLast }: Question, suggestions: string): void {
    const comparable = entryOf(this.#comparableKeys, key, () => comparableKey(key));
    const group = entryOf(this.#groups, `${field} ${comparable}`, (): Group => ({
      key,
      field,
      members: [],
      titles: new Set(),
      message,
      suggestions,
      needed: 0,
      ready: 0,
    }));
    if (group.members.at(-1) === this.#count) return;
    group.members.push(this.#count);
    if (group.titles.size < MOST_EXAMPLES) group.titles.add(excerpt(title ?? (record || file)));
    if (group.suggestions !== suggestions) group.suggestions = undefined;
    if (isNeeded && group.needed === 0) group.message = message;
    group.needed += Number(isNeeded);
    group.ready += Number(isLast);
  }

  /** A large run asks the same few things many thousand times, so each text is kept once. */
  #shared(text: string): string {
    return entryOf(this.#texts, text, () => text);
  }
}

const needOf = (isNeeded: boolean): string => (isNeeded ? 'Needed' : 'Advised');

/** Gives a test for groups in their rank, which passes over those that add nothing to an earlier one. */
function worthOffering(): (group: Group) => boolean {
  const memberships = new Set<string>();
  const reached = new Map<string, Set<number>>();
  return ({ key, field, members, suggestions }) => {
    if (wordingIn({ record: key }) !== undefined) return true;
    if (members.length < 2) return false;
    if (!key.startsWith('keyword:')) return memberships.size < memberships.add(`${field} ${members.join()}`).size;

    // A keyword's row must bring its suggestion to at least two more records.
    const covered = entryOf(reached, `${field} ${suggestions ?? ''}`, () => new Set<number>());
    if (members.filter((member) => !covered.has(member)).length < 2) return false;
    for (const member of members) covered.add(member);
    return true;
  };
}

function rowOf({ key, field, members, titles, message, suggestions, needed, ready }: Group): SheetRow {
  const scope = key === EVERY_RECORD ? 'every record' : 'every record of this group';
  const why =
    wordingIn({ record: key }) === undefined
      ? `${message} An answer here goes to ${scope} that lacks one, so it must be true of them all.`
      : WHY_BY_WORDING;
  const spec = worksheetFields().get(field.toLowerCase());
  return {
    record: key,
    title: `${plural(members.length, 'record')}${members.length > titles.size ? ', such as' : ''}: ${[...titles].join(' | ')}`,
    field,
    why: `${needOf(needed > 0)}: ${ready > 0 ? `This would make ${plural(ready, 'record')} ready. ` : ''}${why}`,
    suggestions: suggestions ?? (spec && suggestionsFor(spec)),
  };
}
