import { isMap, isNode, isScalar, parseDocument, visit, type Document } from 'yaml';
import type * as z from 'zod';
import { causeOf, UsageError } from '../../model/errors.js';
import { suggestion } from '../../model/suggest.js';
import { lineAt } from '../xml/characters.js';
import { readDataFile } from './files.js';
import { preparsed } from './preparsed.js';

/** A place in a data file, so that a fault found long after parsing can still name its line. */
export class Place {
  constructor(
    readonly file: string,
    private readonly lineOf: (keys: readonly PropertyKey[]) => number | undefined = () => undefined,
    private readonly keys: readonly PropertyKey[] = [],
  ) {}

  at(...keys: readonly PropertyKey[]): Place {
    return new Place(this.file, this.lineOf, [...this.keys, ...keys]);
  }

  /** The same for two places that are one, and quicker to find than a line. */
  get key(): string {
    return [this.file, ...this.keys.map(String)].join('\0');
  }

  /** The file and line. */
  toString(): string {
    const line = this.lineOf(this.keys);
    return line === undefined ? this.file : `${this.file}:${line}`;
  }

  locate(message: string): string {
    return `${this.toString()}: ${message}`;
  }

  error(message: string): UsageError {
    return new UsageError(this.locate(message));
  }
}

export interface Placed<T> {
  readonly data: T;
  readonly place: Place;
}

interface ReadOptions {
  /** So that `10.5070` keeps its last zero. */
  readonly numbersAsText?: boolean;
  /** The schema's name in the build, which has already checked the shipped files against it. */
  readonly kind?: 'mapping' | 'mapping-part' | 'profile' | 'profile-part';
}

/** Reads a YAML file and checks it against a schema. */
export function readYamlFile<T>(
  file: string,
  schema: z.ZodType<T>,
  { numbersAsText = false, kind }: ReadOptions = {},
): Placed<T> {
  const text = readDataFile(file);
  const place = new Place(file, (keys) => lineAt(text, offsetOf(parseDocument(text), keys)));
  const shipped = numbersAsText ? undefined : preparsed(text);
  if (kind && shipped?.kinds.includes(kind)) return { data: shipped.content as T, place };
  const content = shipped?.content ?? parseYaml(text, file, numbersAsText);
  return { data: checked(content, schema, place), place };
}

function parseYaml(text: string, file: string, numbersAsText: boolean): unknown {
  const document = parseDocument(text, { prettyErrors: false });
  const [fault] = document.errors;
  if (fault) throw new UsageError(`${file}:${lineAt(text, fault.pos[0])}: It is not valid YAML. ${fault.message}.`);
  if (numbersAsText) keepNumbersAsWritten(document);
  try {
    return document.toJS() ?? {};
  } catch (error) {
    throw new UsageError(`${file}: It is not valid YAML. ${causeOf(error)}.`);
  }
}

/** Checks data against a schema, and explains its first fault. */
export function checked<T>(content: unknown, schema: z.ZodType<T>, place: Place): T {
  const result = schema.safeParse(content, { reportInput: true, error: explain, jitless: true });
  if (result.success) return result.data;

  // A misspelt key also shows up as a missing one, and the misspelling is the better clue.
  const { issues } = result.error;
  const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0];
  const path = issue?.path ?? [];
  const keys = issue?.code === 'unrecognized_keys' ? [...path, ...issue.keys.slice(0, 1)] : path;
  throw place.at(...keys).error(`${keys.map(String).join('.') || 'The file'} ${issue?.message ?? 'is not valid.'}`);
}

const KINDS: Readonly<Record<string, string>> = {
  string: 'text',
  array: 'a list',
  object: 'a group of keys',
  record: 'a group of keys',
  boolean: 'true or false',
};

function explain(issue: z.core.$ZodRawIssue): string {
  if (issue.code === 'unrecognized_keys') {
    const shape = (issue.inst as z.ZodObject | undefined)?.shape ?? {};
    return `is not a known key. ${suggestion(issue.keys[0] ?? '', Object.keys(shape))}`;
  }
  if (issue.input === undefined) return 'is missing.';
  if (issue.input === null) return 'has no value. Give it one, or remove it.';
  // YAML takes a pattern such as {uuid} for a group of keys.
  if (issue.code === 'invalid_type' && issue.expected === 'string' && typeof issue.input === 'object')
    return 'must be text. Put it in quotes if it starts with a bracket.';
  if (issue.code === 'invalid_type') return `must be ${KINDS[issue.expected] ?? `a ${issue.expected}`}.`;
  if (issue.code === 'invalid_value') return `must be one of: ${issue.values.map(String).join(', ')}.`;
  return issue.code === 'too_small' ? 'must not be empty.' : 'does not have a form that is allowed here.';
}

function keepNumbersAsWritten(document: Document): void {
  visit(document, {
    Pair(_, { key, value }) {
      const isFormat = isScalar(key) && key.value === 'format';
      if (!isFormat && isScalar(value) && typeof value.value === 'number') value.value = value.source;
    },
  });
}

/** Where the deepest of some keys that the file really has starts. */
function offsetOf(document: Document, keys: readonly PropertyKey[]): number {
  if (keys.length === 0) return 0;
  const holder = keys.length === 1 ? document.contents : document.getIn(keys.slice(0, -1), true);
  const node = isMap(holder)
    ? holder.items.find(({ key }) => isScalar(key) && key.value === keys.at(-1))?.key
    : document.getIn(keys, true);
  return (isNode(node) ? node.range?.[0] : undefined) ?? offsetOf(document, keys.slice(0, -1));
}
