import Big from 'big.js';
import { causeOf } from '../model/errors.js';
import type { Loss } from '../model/loss.js';
import { suggestion } from '../model/suggest.js';
import { composed, reworded, type Value } from '../model/value.js';
import { findLanguage } from '../read/values/language.js';
import type { Place } from '../syntax/data/yaml-file.js';
import { toUri, toUriPath } from '../syntax/uri.js';
import { uuidOf } from '../syntax/uuid.js';
import type { Run } from './context.js';
import type { Definitions } from './definitions.js';
import { toList, type Via } from './schema.js';

/** Gives the new value, or the reason why there is none. A change that cannot be reversed says what it narrowed. */
type Step = (value: Value) => Value | Loss;
type Transform = (argument: unknown, definitions: Definitions, place: Place) => Step;

const malformed = (reason: string): Loss => ({ cause: 'malformed', reason });
const DATE_PARTS = /^(-?\d{4,})(-\d\d)?(-\d\d)?(T.*)?$/;
/** Tools that demand a time pad a bare day with this one. */
const MIDNIGHT = /T00:00(:00(\.0+)?)?(Z|[+-]00:?00)?$/;
const DECIMAL = /^-?\d+(\.\d+)?$/;

/** Runs a value through some transforms. If one refuses it there is no result, and `run`, if given, is told why. */
export function compileTransforms(
  via: Via,
  definitions: Definitions,
  place: Place,
): (value: Value, run?: Run) => Value | undefined {
  const steps = toList(via).map((written) => {
    const [[name, argument] = ['', undefined], extra] =
      typeof written === 'string' ? [[written, undefined] as const] : Object.entries(written);
    const transform = TRANSFORMS.get(name);
    if (extra) throw place.error('Each transform must have exactly one key. Put several in a list.');
    if (!transform) throw place.error(`There is no transform "${name}". ${suggestion(name, TRANSFORMS.keys())}`);
    return transform(argument, definitions, place);
  });
  return (original, run) => {
    let value = original;
    for (const step of steps) {
      const result = step(value);
      if ('cause' in result) {
        run?.skip({ text: original.text, origins: original.origins }, result);
        return undefined;
      }
      value = result;
    }
    return value;
  };
}

/** A regular expression. It heeds case unless it starts with `(?i)`. */
export function compilePattern(source: unknown, place: Place, flags = ''): RegExp {
  const text = textArgument(source, place);
  try {
    return new RegExp(text.replace(/^\(\?i\)/, ''), `u${flags}${text.startsWith('(?i)') ? 'i' : ''}`);
  } catch (error) {
    throw place.error(`${causeOf(error)}.`);
  }
}

function textArgument(argument: unknown, place: Place): string {
  if (typeof argument !== 'string')
    throw place.error(`Expected text here, but found ${JSON.stringify(argument ?? null)}.`);
  return argument;
}

function ofDate(change: (value: Value, parts: readonly (string | undefined)[]) => Value): Transform {
  return () => (value) => {
    const parts = DATE_PARTS.exec(value.text)?.slice(1);
    return parts ? change(value, parts) : malformed('It is not a date.');
  };
}

function withoutTime(value: Value, narrowed: string): Value {
  return reworded(value, value.text.replace(/T.*/, ''), MIDNIGHT.test(value.text) ? undefined : narrowed);
}

const lookup: Transform = (argument, definitions, place) => {
  const [name = '', column = 'value'] = textArgument(argument, place).split('.');
  const table = definitions.table(name, place);
  if (!table.columns.includes(column))
    throw place.error(`The table "${name}" has no column "${column}". ${suggestion(column, table.columns)}`);

  const uses = new Map<string | undefined, number>();
  for (const row of table.rows) uses.set(row[column], (uses.get(row[column]) ?? 0) + 1);
  return (value) => {
    const exact = table.exact(value.text);
    const result = (exact ?? table.nearest(value.text))?.[column];
    if (!result) return { cause: 'no-place', reason: `${definitions.title} has no term that matches it.` };
    const isSameWord = result.toLowerCase() === value.text.toLowerCase();
    const isReversible = isSameWord || (exact !== undefined && uses.get(result) === 1);
    return composed(result, [value], isReversible ? undefined : `It was written as the broader term "${result}".`);
  };
};

const language: Transform = (form, _, place) => {
  if (form !== 'tag' && form !== 'terminology')
    throw place.error('The language transform takes "tag" or "terminology".');
  return (value) => {
    const found = findLanguage(value.text);
    if (!found) return malformed('It is not a language code.');
    return reworded(value, (form === 'tag' ? found.iso6391 : undefined) ?? found.iso6392T ?? found.iso6392B);
  };
};

const pad: Transform = (places, _, place) => {
  if (typeof places !== 'number') throw place.error('The pad transform takes a number of decimal places.');
  return (value) => {
    if (!DECIMAL.test(value.text)) return malformed('It is not a number.');
    const [whole = '', fraction = ''] = value.text.split('.');
    return reworded(value, `${whole}.${fraction.padEnd(places, '0')}`);
  };
};

function ofPattern(change: (value: Value, found: RegExpExecArray) => Value): Transform {
  return (argument, { title }, place) => {
    const pattern = compilePattern(argument, place);
    return (value) => {
      const found = pattern.exec(value.text);
      return found
        ? change(value, found)
        : { cause: 'no-place', reason: `It does not have a form that ${title} accepts.` };
    };
  };
}

const replace: Transform = (argument, _, place) => {
  const [source, replacement] = toList(argument);
  const [pattern, text] = [compilePattern(source, place, 'g'), textArgument(replacement, place)];
  return (value) => reworded(value, value.text.replace(pattern, text), 'It was rewritten.');
};

const prefix: Transform = (argument, _, place) => {
  const text = textArgument(argument, place);
  return (value) => reworded(value, text + value.text);
};

/** Some registers name their terms by `http://` addresses, and validators compare them letter by letter. */
const http: Transform = (argument, _, place) => {
  const starts = toList(argument).map((host) => `https://${textArgument(host, place)}/`);
  return (value) =>
    starts.some((start) => value.text.startsWith(start)) ? reworded(value, value.text.replace('https', 'http')) : value;
};

const TRANSFORMS = new Map<string, Transform>(
  Object.entries({
    lookup,
    language,
    pad,
    match: ofPattern((value) => value),
    extract: ofPattern((value, [whole, group = whole]) => reworded(value, group, 'Only part of it was kept.')),
    replace,
    prefix,
    http,
    upper: () => (value) => reworded(value, value.text.toUpperCase()),
    year: ofDate((value, [year = '']) => reworded(value, year, 'Only the year was kept.')),
    day: ofDate((value) => withoutTime(value, 'The time of day was left out.')),
    zoned: ofDate((value) =>
      /T.*[Z+-]/.test(value.text) ? value : withoutTime(value, 'The time was left out, as it has no zone.'),
    ),
    precision: ofDate((_, parts) => composed(['year', 'month', 'day', 'time'][parts.findLastIndex(Boolean)] ?? '', [])),
    uri: () => (value) => {
      const uri = toUri(value.text);
      return uri === undefined ? malformed('It is not an absolute link.') : reworded(value, uri);
    },
    encode: () => (value) => reworded(value, toUriPath(value.text)),
    uuid: () => (value) => reworded(value, uuidOf(value.text), 'It was only used to make an identifier.'),
    reciprocal: () => (value) =>
      DECIMAL.test(value.text) && Number(value.text) !== 0
        ? reworded(value, new Big(1).div(value.text).toFixed())
        : malformed('It is not a number above zero.'),
  } satisfies Record<string, Transform>),
);
