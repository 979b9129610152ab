import { suggestion } from '../data/suggest.js';
import type { Place } from '../data/yaml-file.js';
import { RECORD_SHAPE } from '../model/record.js';
import { isList, VALUE_FIELDS, type Fields } from '../model/shape.js';
import { isValue, lineOf, plain, supplied, type Value } from '../model/value.js';
import type { Context, Path, Scope } from './context.js';
import type { Definitions } from './definitions.js';
import { compileSelection } from './selection.js';

type ItemShape = 'value' | Fields;
type Select = Path['select'];

interface Start {
  readonly select: Select;
  readonly shape: ItemShape;
  readonly isMany: boolean;
}

/**
 * Paths through the neutral model: `person.name` from the current item, `../role` from the one around it,
 * `/title` from the record, `.` for the item itself, and `$name` for a named list or a built-in value.
 */
export class ModelContext implements Context {
  readonly #lists: Map<string, Start>;

  constructor(
    readonly definitions: Definitions,
    private readonly shape: ItemShape = RECORD_SHAPE,
    private readonly outer?: ModelContext,
  ) {
    this.#lists = outer ? outer.#lists : new Map<string, Start>();
  }

  get hasText(): boolean {
    return this.shape === 'value';
  }

  valueOf(item: object): Value | undefined {
    return isValue(item) ? item : undefined;
  }

  lineOf(item: object): number | undefined {
    return lineOf(item);
  }

  path(text: string, place: Place): Path {
    const { select, shape, isMany } = this.#resolve(text, place);
    return { select, isMany, inner: new ModelContext(this.definitions, shape, this) };
  }

  #resolve(text: string, place: Place): Start {
    if (text.startsWith('../')) {
      if (!this.outer) throw place.error(`The path "${text}" goes up from the record itself.`);
      const path = this.outer.#resolve(text.slice('../'.length), place);
      return { ...path, select: (scope) => (scope.parent ? path.select(scope.parent) : []) };
    }
    const steps = text.replace(/^\//, '').split('.').filter(Boolean);
    let path: Start = { select: ({ item }) => [item], shape: this.shape, isMany: false };
    if (text.startsWith('/')) path = { select: ({ run }) => [run.root], shape: RECORD_SHAPE, isMany: false };
    if (text.startsWith('$options.')) return this.#option(text.slice('$options.'.length), place);
    if (text.startsWith('$')) path = this.#named(steps.shift()?.slice(1) ?? '', place);
    return steps.reduce((before, step) => follow(before, step, text, place), path);
  }

  #option(name: string, place: Place): Start {
    const { options } = this.definitions;
    const chosen = options.get(name);
    if (chosen === undefined) throw place.error(`There is no option "${name}". ${suggestion(name, options.keys())}`);
    return single(() => supplied(chosen, 'setting', `targets: ${name}`));
  }

  #named(name: string, usedAt: Place): Start {
    if (name === 'value') return single(({ written }) => written?.value);
    if (name === 'element') return single(({ written }) => written && plain(written.name.replace(/^.*:/, '')));
    if (name === 'position') return single(({ position }) => plain(String(position)));
    if (name === 'today') return single(({ run }) => supplied(run.today, 'rule', "today's date"));
    if (name === 'version') return single(() => plain(this.definitions.version));

    const list = this.#lists.get(name) ?? this.#compileList(name, usedAt);
    this.#lists.set(name, list);
    return list;
  }

  /** A named list starts from the record, so it is the same wherever it is used, and is worked out once. */
  #compileList(name: string, usedAt: Place): Start {
    if (this.outer) return this.outer.#compileList(name, usedAt);
    return this.definitions.lists.expand(name, usedAt, (spec, place) => {
      const selection = compileSelection(spec, this, place);
      const fallback = spec.otherwise === undefined ? undefined : this.path(spec.otherwise, place.at('otherwise'));
      const compute = (scope: Scope): readonly object[] => {
        const items = selection.select(scope);
        return items.length === 0 && fallback ? fallback.select(scope) : items;
      };
      return {
        select: ({ run }) => run.remember(spec, () => compute(run.scope)),
        shape: selection.inner instanceof ModelContext ? selection.inner.shape : 'value',
        isMany: true,
      };
    });
  }
}

function single(find: (scope: Scope) => Value | undefined): Start {
  return {
    select: (scope) => {
      const value = find(scope);
      return value ? [value] : [];
    },
    shape: 'value',
    isMany: false,
  };
}

function follow(before: Start, step: string, text: string, place: Place): Start {
  const fields = before.shape === 'value' ? VALUE_FIELDS : before.shape;
  const field = Object.hasOwn(fields, step) ? fields[step] : undefined;
  if (!field) throw place.error(`The path "${text}" has no "${step}". ${suggestion(step, Object.keys(fields))}`);

  const select: Select = (scope) => {
    const found: object[] = [];
    for (const item of before.select(scope)) {
      const next = (item as Readonly<Record<string, object | object[] | undefined>>)[step];
      if (Array.isArray(next)) for (const entry of next as object[]) found.push(entry);
      else if (next) found.push(next);
    }
    return found;
  };
  return { select, shape: (isList(field) ? field[0] : field) as ItemShape, isMany: before.isMany || isList(field) };
}
