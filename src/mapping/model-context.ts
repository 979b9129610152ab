import { NONE } from '../model/lists.js';
import { RECORD_SHAPE } from '../model/record.js';
import { isList, VALUE_FIELDS, type Fields } from '../model/shape.js';
import { suggestion } from '../model/suggest.js';
import { quoteToday } from '../model/today.js';
import { isValue, lineOf, plain, supplied, type Value } from '../model/value.js';
import type { Place } from '../syntax/data/yaml-file.js';
import type { Context, Path, Scope } from './context.js';
import type { Definitions } from './definitions.js';
import { compileSelection } from './selection.js';

type ItemShape = 'value' | Fields;
type Reached = object | readonly object[] | undefined;

/** A path while it is being compiled: where it starts, and the fields that it then follows. */
interface Route {
  readonly start: (scope: Scope) => Reached;
  readonly steps: readonly string[];
  readonly shape: ItemShape;
  readonly isMany: boolean;
  /** Whether it leads to the same items from anywhere in a record. */
  readonly isFixed: boolean;
  readonly constant?: string;
}

/**
 * Paths through the neutral model: `person.name` from the current item, `../role` from the one around it,
 * `/title` from the record, `.` for the item itself, and `$name` for a named list or a built-in value.
 */
export class ModelContext implements Context {
  readonly #lists: Map<string, Route>;
  readonly #inner = new Map<ItemShape, ModelContext>();

  constructor(
    readonly definitions: Definitions,
    private readonly shape: ItemShape = RECORD_SHAPE,
    private readonly outer?: ModelContext,
  ) {
    this.#lists = outer ? outer.#lists : new Map<string, Route>();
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
    const route = this.#resolve(text, place);
    // Like places share one context, so that a template is compiled once for all of them.
    const inner = this.#inner.get(route.shape) ?? new ModelContext(this.definitions, route.shape, this);
    this.#inner.set(route.shape, inner);
    if (route.isMany) return { select: manySelector(route), isMany: true, inner };

    const selectOne = oneSelector(route);
    const select = (scope: Scope): readonly object[] => {
      const item = selectOne(scope);
      return item ? [item] : NONE;
    };
    return { select, selectOne, constant: route.constant, isMany: false, inner };
  }

  #resolve(text: string, place: Place): Route {
    if (text.startsWith('../')) {
      if (!this.outer) throw place.error(`The path "${text}" goes up from the record itself.`);
      const path = this.outer.#resolve(text.slice('../'.length), place);
      return { ...path, start: ({ parent }) => parent && path.start(parent) };
    }
    const steps = text.replace(/^\//, '').split('.').filter(Boolean);
    let path: Route = { start: ({ item }) => item, steps: [], shape: this.shape, isMany: false, isFixed: false };
    if (text.startsWith('/')) path = { ...path, start: ({ run }) => run.root, shape: RECORD_SHAPE, isFixed: true };
    if (text.startsWith('$options.')) return this.#option(text.slice('$options.'.length), place);
    if (text.startsWith('$')) path = this.#named(steps.shift()?.slice(1) ?? '', place);
    return steps.reduce((before, step) => follow(before, step, text, place), path);
  }

  #option(name: string, place: Place): Route {
    const { options } = this.definitions;
    const chosen = options.get(name);
    if (chosen === undefined) throw place.error(`There is no option "${name}". ${suggestion(name, options.keys())}`);
    const value = supplied(chosen, 'setting', `targets: ${name}`);
    return { ...single(() => value), constant: chosen };
  }

  #named(name: string, usedAt: Place): Route {
    if (name === 'value') return single(({ written }) => written?.value);
    if (name === 'element')
      return single(({ written }) => written && plain(written.name.slice(written.name.indexOf(':') + 1)));
    if (name === 'position') return single(({ position }) => plain(String(position)));
    if (name === 'today') return single(({ run }) => supplied(quoteToday(run.today), 'rule', "today's date"));
    if (name === 'version') return single(() => plain(this.definitions.version));

    const key = this.definitions.lists.keyOf(name, usedAt);
    const list = this.#lists.get(key) ?? this.#compileList(name, usedAt);
    this.#lists.set(key, list);
    return list;
  }

  /** A named list starts from the record, so it is the same wherever it is used, and is worked out once. */
  #compileList(name: string, usedAt: Place): Route {
    if (this.outer) return this.outer.#compileList(name, usedAt);
    return this.definitions.lists.expand(name, usedAt, (spec, place) => {
      const selection = compileSelection(spec, this, place);
      const fallback = spec.otherwise === undefined ? undefined : this.path(spec.otherwise, place.at('otherwise'));
      const compute = (scope: Scope): readonly object[] => {
        const items = selection.select(scope);
        return items.length === 0 && fallback ? fallback.select(scope) : items;
      };
      return {
        start: ({ run }) => run.remember(spec, compute),
        steps: [],
        isFixed: true,
        shape: selection.inner instanceof ModelContext ? selection.inner.shape : 'value',
        isMany: true,
      };
    });
  }
}

function single(start: (scope: Scope) => Value | undefined): Route {
  return { start, steps: [], shape: 'value', isMany: false, isFixed: false };
}

function follow(before: Route, step: string, text: string, place: Place): Route {
  const fields = before.shape === 'value' ? VALUE_FIELDS : before.shape;
  const field = Object.hasOwn(fields, step) ? fields[step] : undefined;
  if (!field) throw place.error(`The path "${text}" has no "${step}". ${suggestion(step, Object.keys(fields))}`);
  const shape = (isList(field) ? field[0] : field) as ItemShape;
  return {
    ...before,
    constant: undefined,
    steps: [...before.steps, step],
    shape,
    isMany: before.isMany || isList(field),
  };
}

type Group = Readonly<Record<string, Reached>>;

function oneSelector({ start, steps }: Route): (scope: Scope) => object | undefined {
  if (steps.length === 0) return start;
  return (scope) => {
    let reached = start(scope);
    for (const step of steps) {
      if (reached === undefined) break;
      reached = (reached as Group)[step];
    }
    return reached;
  };
}

function manySelector({ start, steps, isFixed }: Route): Path['select'] {
  const select = (scope: Scope): readonly object[] => {
    let reached = start(scope);
    let index = 0;
    while (reached !== undefined && !Array.isArray(reached) && index < steps.length)
      reached = (reached as Group)[steps[index++] ?? ''];
    if (!Array.isArray(reached)) return reached ? [reached] : NONE;
    if (index === steps.length || reached.length === 0) return reached as object[];
    const found: object[] = [];
    collect(reached, steps, index, found);
    return found;
  };
  // Walking a whole list again for each item of another would take time by the square of their length.
  return isFixed && steps.length > 0 ? ({ run }) => run.remember(steps, select) : select;
}

function collect(reached: Reached, steps: readonly string[], index: number, found: object[]): void {
  const step = steps[index];
  if (Array.isArray(reached)) for (const item of reached as object[]) collect(item, steps, index, found);
  else if (reached && step === undefined) found.push(reached);
  else if (reached && step !== undefined) collect((reached as Group)[step], steps, index + 1, found);
}
