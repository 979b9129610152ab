import { BLANK_PARTY } from '../../model/blank.js';
import type { Box, Party } from '../../model/record.js';
import { suggestion } from '../../model/suggest.js';
import { plain, type Value } from '../../model/value.js';
import { readDate } from '../../read/values/date.js';
import { readDecimal } from '../../read/values/decimal.js';
import { boxProblem, makeBox } from '../../read/values/geometry.js';
import { readLanguage } from '../../read/values/language.js';
import { splitName } from '../../read/values/person-name.js';
import type { Table } from '../../syntax/data/table.js';
import { toUri } from '../../syntax/uri.js';
import { readPartyName } from './party-name.js';

/** An answer that cannot be used. The message goes on from the answer's own words. */
export class AnswerError extends Error {}

/** What a field accepts. */
export interface FieldTerms {
  readonly name: string;
  readonly table?: Table;
  /** The title of the vocabulary that its terms are from. */
  readonly scheme?: string;
  readonly choices?: readonly string[];
  /** Matches the titles by which records cite that vocabulary or specification. */
  readonly citedAs?: RegExp;
}

/** 31/03/24, or the 0024 that a spreadsheet makes of it. */
const SHORT_YEAR = /^0\d{3}|^\d\d?(?:[-/.]\d\d?){0,2}$/;
const PARTY = /^(?<name>[^<>]*?)\s*(?:<(?<email>[^<>]*)>)?$/;

/** What a person typed in one cell, with the ways of reading it. Each throws an `AnswerError` if it does not fit. */
export class Answer {
  constructor(
    readonly text: string,
    readonly field: FieldTerms,
    /** The `record` cell of its row, by which the report names that. */
    readonly row?: string,
  ) {}

  value(text = this.text): Value {
    return { text, origins: [{ kind: 'worksheet', name: this.field.name, row: this.row }] };
  }

  /** The several answers in one cell. */
  split(separator = /[|;\n]/): Answer[] {
    return this.text
      .split(separator)
      .map((part) => part.trim())
      .filter(Boolean)
      .map((part) => new Answer(part, this.field, this.row));
  }

  choice(): Value {
    const choices = this.field.choices ?? [];
    const chosen = choices.find((choice) => choice.toLowerCase() === this.text.toLowerCase());
    if (chosen === undefined) throw new AnswerError(`is not one of: ${choices.join(', ')}.`);
    return this.value(chosen);
  }

  /** A term of the field's vocabulary, if it is one. A suggestion, `CODE: label`, may be pasted whole. */
  knownTerm(): Value | undefined {
    const row = this.field.table?.exact(this.text) ?? this.field.table?.exact(this.text.split(':')[0] ?? '');
    return (
      row && { ...this.value(row.label ?? row.code), link: row.uri === undefined ? undefined : this.value(row.uri) }
    );
  }

  /** A link that the vocabulary lacks is taken on trust, since the term may be new. */
  terms(): Value[] {
    return this.#splitIntoTerms().map((answer) => {
      const term =
        answer.knownTerm() ??
        (toUri(answer.text) === undefined ? undefined : { ...answer.value(), link: answer.link() });
      if (term) return term;
      const labels = (this.field.table?.rows ?? []).map((row) => row.label ?? row.code ?? '');
      throw new AnswerError(`has "${answer.text}", which is not a known term. ${suggestion(answer.text, labels)}`);
    });
  }

  link(): Value {
    const uri = toUri(this.text);
    if (uri === undefined) throw new AnswerError('is not a full web address.');
    return this.value(uri);
  }

  /** A spreadsheet in the UK rewrites a date with its day first. */
  date(): Value {
    const dayFirst = this.text.replace(
      /^(\d\d?)[/.](\d\d?)[/.](\d{4})(?: 0?0:00(?::00)?)?$/,
      (_, day: string, month: string, year: string) => `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`,
    );
    if (SHORT_YEAR.test(dayFirst)) throw new AnswerError('does not give the year in full. Write it as YYYY-MM-DD.');
    const result = readDate(dayFirst);
    if ('problem' in result) throw new AnswerError(`${result.problem}. Write it as YYYY-MM-DD or DD/MM/YYYY.`);
    return this.value(result.date);
  }

  language(): Value {
    const language = readLanguage(this.text);
    if (!language) throw new AnswerError('is not a language code, such as eng.');
    return this.value(language.code);
  }

  email(): Value {
    if (!/^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(this.text)) throw new AnswerError('does not give a valid email address.');
    return this.value();
  }

  party(role: string): Party {
    const { name, email } = PARTY.exec(this.text)?.groups ?? {};
    if (!name) throw new AnswerError('is not of the form Organisation <email>.');
    const { person, organisation } = readPartyName(name) ?? {};
    if (person === undefined && organisation === undefined) {
      throw new AnswerError(
        `has "${name}", which could be a person or an organisation. Write a person as Family, Given (Organisation), with empty brackets if there is none. Put an organisation in double quotes.`,
      );
    }
    return {
      ...BLANK_PARTY,
      role: plain(role),
      person: person === undefined ? undefined : { name: this.value(person), ...splitName(this.value(person), true) },
      organisation: organisation === undefined ? undefined : { name: this.value(organisation) },
      emails: email === undefined ? [] : [new Answer(email.trim(), this.field, this.row).email()],
    };
  }

  /** Each number has its letter, since no order of four bare numbers is the obvious one. */
  box(): Box {
    const [west, east, south, north] = ['W', 'E', 'S', 'N'].map((letter) => {
      const number = readDecimal(
        new RegExp(`\\b${letter}[a-z]*[\\s:=]*([-+\u2212]?\\d+(?:[.,]\\d+)?)`, 'i').exec(this.text)?.[1] ?? '',
      );
      return number === undefined ? undefined : this.value(number);
    });
    if (!/^[a-z]/i.test(this.text) || !west || !east || !south || !north)
      throw new AnswerError('is not of the form W -68.5 E -67 S -68 N -67.25.');
    const problem = boxProblem({ west, east, south, north });
    if (problem) throw new AnswerError(`is not a box, because ${problem}.`);
    if (Number(west.text) > Number(east.text) && Number(west.text) - Number(east.text) < 180)
      throw new AnswerError(
        'seems to have west and east swapped. For a box over most of the globe, give each side of 180° its own row.',
      );
    return makeBox({ west, east, south, north });
  }

  /** Labels have commas in them, so a comma separates only where every piece is a term. */
  #splitIntoTerms(): Answer[] {
    if (this.field.table?.exact(this.text)) return [this];
    const pieces = this.split(/[|;\n,]/);
    return pieces.every((piece) => piece.knownTerm()) ? pieces : this.split();
  }
}
