// Puts a mapping's conditions and transforms into words. What it has no words for is shown as it is written.
import { toList } from '../../dist/mapping/schema.js';
import { code, listed, prose } from './markdown.js';

const asWritten = (value) => code(JSON.stringify(value));
const isGroup = (value) => typeof value === 'object' && !Array.isArray(value);
const stepsOf = (via) => toList(via).map((step) => (isGroup(step) ? Object.entries(step)[0] : [step]));

/** For each transform, what it does and what it can lose. */
const TRANSFORMS = {
  lookup: (table) => [`by the table ${code(table)}`],
  year: () => [undefined, 'Only the year is kept.'],
  day: () => [undefined, 'The time of day is left out.'],
  zoned: () => [undefined, 'A time without a zone is left out.'],
  precision: () => ['its precision'],
  pad: (places) => [`with at least ${places} decimal places`],
  reciprocal: () => ['as its reciprocal'],
  language: (form) => [form === 'tag' ? 'as a language tag' : 'as a three-letter code'],
  prefix: (text) => [`after ${code(text)}`],
  match: (pattern) => [`if it matches ${code(pattern)}`],
  extract: (pattern) => [`the part that matches ${code(pattern)}`, 'The rest is left out.'],
  replace: () => ['rewritten', 'The original spelling is lost.'],
  uuid: () => ['as a UUID', 'The value cannot be recovered from the UUID.'],
  ...Object.fromEntries(['uri', 'encode', 'http', 'upper'].map((name) => [name, () => []])),
};

export function describeTransforms(via) {
  const steps = stepsOf(via).map(([name, argument]) => TRANSFORMS[name]?.(argument) ?? [`through ${code(name)}`]);
  return {
    effects: steps.flatMap(([effect]) => effect ?? []),
    losses: steps.flatMap(([, loss]) => loss ?? []),
    tables: stepsOf(via).flatMap(([name, table]) => (name === 'lookup' ? table : [])),
  };
}

/** A clause knows its word, so that it is bracketed only inside a clause with another. */
const clause = (text, word) => ({ text, word });

function joined(word, clauses) {
  if (clauses.length === 1) return clauses[0];
  const texts = clauses.map((one) => (one.word && one.word !== word ? `(${one.text})` : one.text));
  return clause(texts.join(` ${word} `), word);
}

const all = (clauses, not) => joined(not ? 'or' : 'and', clauses);
const any = (clauses, not) => all(clauses, !not);
const is = (not) => (not ? 'is not' : 'is');
const COMPARISONS = {
  '==': '',
  '<': 'less than ',
  '<=': 'at most ',
  '>': 'more than ',
  '>=': 'at least ',
  in: 'one of ',
  before: 'before ',
};
const LONGEST_INLINE = 110;

/** Each method takes `not`, and then words the opposite, which reads better than "not (…)". */
export class Wording {
  /** The conditions that were too long to repeat, and are referred to by name. */
  referred = new Map();

  constructor(conditions, nameOfList) {
    Object.assign(this, { conditions, nameOfList });
  }

  /** The sentences that must hold for a row, a list or a rule. */
  guard({ where, unless, when, since, until, only }) {
    const clauses = [
      since && clause(`from version ${since}`),
      until && clause(`up to version ${until}`),
      only && clause(`only in ${listed(toList(only).map(code), 'and')}`),
      where && this.#where(where, false),
      unless && this.#where({ not: unless }, false),
      when && this.#logic(when, false),
    ].filter(Boolean);
    return clauses.length > 0 ? [all(clauses).text] : [];
  }

  #path(path) {
    if (path === '.') return 'it';
    if (path.startsWith('$options.')) return `the option ${code(path.slice('$options.'.length))}`;
    if (path === '$position') return 'its position';
    const [, list, rest] = /^\$(\w+)\.?(.*)/.exec(path) ?? [];
    if (list) return rest ? `${code(rest)} in ${this.nameOfList(list)}` : this.nameOfList(list);
    return code(path.replace(/^(\.\.\/|\/)+/, ''));
  }

  #named(name, not) {
    const words = this.#logic(this.conditions[name], not);
    if (words.text.length <= LONGEST_INLINE) return words;
    this.referred.set(name, this.#logic(this.conditions[name], false).text);
    return clause(`[${prose(name)}](#conditions) ${not ? 'does not hold' : 'holds'}`);
  }

  #where(where, not) {
    if (typeof where === 'string') return this.#named(where, not);
    return all(
      Object.entries(where).map(([key, operand]) => this.#entry(key, operand, not)),
      not,
    );
  }

  #entry(key, operand, not) {
    const wheres = (negated) => toList(operand).map((where) => this.#where(where, negated));
    const paths = () => toList(operand).map((path) => this.#path(path));
    const some = (negated) => clause(`there is ${negated ? 'no ' : ''}${listed(paths(), 'or')}`);
    if (key === 'has')
      return all(
        paths().map((path) => clause(`there is ${not ? 'no ' : ''}${path}`)),
        not,
      );
    if (key === 'hasAny') return some(not);
    if (key === 'lacks') return some(!not);
    if (key === 'among') return clause(`it ${is(not)} among ${listed(paths(), 'or')}`);
    if (key === 'is') return all(wheres(not), not);
    if (key === 'any') return any(wheres(not), not);
    if (key === 'not') return any(wheres(!not), !not);
    return this.#test(key, operand, not);
  }

  #test(path, expected, not) {
    const subject = this.#path(path);
    if (!isGroup(expected)) return clause(`${subject} ${is(not)} ${listed(toList(expected).map(prose), 'or')}`);
    const tests = Object.entries(expected).map(([name, operand]) => {
      if (name === 'not') return this.#test(path, operand, !not);
      if (name === 'matches') return clause(`${subject} ${not ? 'does not match' : 'matches'} ${code(operand)}`);
      if (name === 'some') return this.#some(path, this.#where(operand, false), not);
      if (name === 'in')
        return clause(
          `${subject} ${is(not)} the same as ${listed(
            toList(operand).map((other) => this.#path(other)),
            'or',
          )}`,
        );
      return clause(`${subject} ${is(not)} ${name === 'via' ? acceptedBy(operand) : asWritten({ [name]: operand })}`);
    });
    return all(tests, not);
  }

  #some(path, { text }, not) {
    return clause(`for ${not ? 'none' : 'some'} of ${this.#path(path)} (${text})`);
  }

  #logic(logic, not) {
    const [[operator, operand]] = Object.entries(logic);
    const [first, second, third] = toList(operand);
    const each = () => toList(operand).map((term) => this.#logic(term, not));
    if (operator === 'where' || operator === 'is') return this.#where(first, not);
    if (operator === 'and') return all(each(), not);
    if (operator === 'or') return any(each(), not);
    if (operator === '!') return this.#logic(first, !not);
    if (operator === 'var') return this.#entry('has', first, not);
    if (operator === 'among') return this.#entry('among', first, not);
    if (operator === '!=') return this.#logic({ '==': operand }, !not);
    if (operator === 'via') return this.#test(first, { via: second }, not);
    if (operator === 'some') return this.#some(first.var ?? first, this.#logic(second, false), not);
    if (operator === 'matches' && first.var) return this.#test(first.var, { matches: second }, not);
    if (operator in COMPARISONS && third === undefined)
      return clause(`${this.#term(first)} ${is(not)} ${COMPARISONS[operator]}${this.#term(second)}`);
    return clause(`${asWritten(logic)} ${not ? 'does not hold' : 'holds'}`);
  }

  #term(term) {
    if (Array.isArray(term))
      return listed(
        term.map((one) => this.#term(one)),
        'and',
      );
    if (!isGroup(term)) return prose(String(term));
    if (term.via) return [this.#path(term.via[0]), ...describeTransforms(term.via[1]).effects].join(' ');
    if (term.count) return `the number of ${this.#path(term.count)}`;
    if (term.first) return `the first ${this.#path(term.first)}`;
    const path = term.var ?? term.number;
    return typeof path === 'string' ? this.#path(path) : asWritten(term);
  }
}

function acceptedBy(via) {
  const demands = stepsOf(via).map(([name, argument]) => {
    if (name === 'uri') return 'a full address';
    if (name === 'lookup') return `in the table ${code(argument)}`;
    return name === 'match' ? `of the form ${code(argument)}` : `accepted by ${code(name)}`;
  });
  return listed(demands, 'and');
}
