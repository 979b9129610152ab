import { mapJoined } from '../model/lists.js';
import { outputNode, type OutputNode } from '../model/output.js';
import { composed, lineOf, plain, type Origin, type Value } from '../model/value.js';
import type { Place } from '../syntax/data/yaml-file.js';
import { compileContent, hasContent, onlyOne, valuePath, writesItself } from './content.js';
import { enter, type Context, type Scope } from './context.js';
import { compileDestination, type StepCheck } from './destination.js';
import { compileGuard } from './logic.js';
import type { Group, Outline } from './outline.js';
import { compilePortion } from './portion.js';
import { toList, type RowSpec } from './schema.js';
import { compileSelection } from './selection.js';

/** Runs a row, and says whether it wrote anything under `parent`. */
export type Row = (scope: Scope, parent: OutputNode) => boolean;

export interface Site {
  readonly context: Context;
  readonly checkStep: StepCheck;
  readonly onWrite?: (row: Place) => void;
}

const CONSTANT: Origin = { kind: 'rule', name: 'a constant in the mapping' };
const compiled = new WeakMap<Context, Map<Group, Row>>();

export function compileGroup(group: Group, site: Site): Row {
  const known = compiled.get(site.context) ?? new Map<Group, Row>();
  compiled.set(site.context, known);
  let row = known.get(group);
  if (!row) {
    const rows = group.rows.map((outline) => observed(compileRow(outline, site), outline.place, site));
    row = group.isChoice ? (scope, parent) => rows.some((one) => one(scope, parent)) : inTurn(rows);
    known.set(group, row);
  }
  return row;
}

function inTurn(rows: readonly Row[]): Row {
  if (rows.length === 1 && rows[0]) return rows[0];
  return (scope, parent) => {
    let wrote = false;
    for (const row of rows) wrote = row(scope, parent) || wrote;
    return wrote;
  };
}

function observed(row: Row, place: Place, { onWrite }: Site): Row {
  if (!onWrite) return row;
  return (scope, parent) => {
    const wrote = row(scope, parent);
    if (wrote) onWrite(place);
    return wrote;
  };
}

function compileRow(outline: Outline, site: Site): Row {
  const { spec, place } = outline;
  const { context } = site;
  if (spec.each && spec.first) throw place.error('Give "each" or "first", not both.');

  const paths = spec.each ?? spec.first;
  if (paths === undefined) {
    const row = required(spec, compileBody(outline, site));
    const holds = compileGuard(spec, context, place);
    return holds ? (scope, parent) => holds(scope) && row(scope, parent) : row;
  }

  // With something else to write, `via` belongs to that and not to the selected items.
  const selection = compileSelection(
    { ...spec, each: paths, via: hasContent(spec) ? undefined : spec.via },
    context,
    place,
  );
  const body = compileBody(
    writesItself(spec) ? { ...outline, spec: { ...spec, from: '.', via: undefined } } : outline,
    { ...site, context: selection.inner },
  );
  const [surplus, takesOne] = [onlyOne(context), spec.first !== undefined];
  return required(spec, (scope, parent) => {
    let wrote = false;
    let index = 0;
    for (const item of selection.select(scope)) {
      if (wrote && takesOne) scope.run.skip(item, surplus);
      else wrote = body(enter(scope, item, index++), parent) || wrote;
    }
    return wrote;
  });
}

function required({ required: message, to, ask }: RowSpec, row: Row): Row {
  if (message === undefined) return row;
  const rule = `missing-${ask ?? to?.replace(/^.*[/:@]|\[\]/g, '') ?? 'value'}`;
  return (scope, parent) => {
    if (row(scope, parent)) return true;
    scope.run.findings.push({ severity: 'error', rule, message, line: scope.parent && lineOf(scope.item), ask });
    return false;
  };
}

/** What a row does for one item. */
function compileBody(outline: Outline, site: Site): Row {
  const { spec, place, to } = outline;
  if (spec.drop) return compileDrop(spec, spec.drop, site.context, place);

  const fill = compileFill(outline, site);
  if (to === undefined) return fill;

  const destination = compileDestination(to, spec.each !== undefined, site.checkStep, place.at('to'));
  const surplus = onlyOne(site.context);
  return (scope, parent) => {
    const node = destination.create();
    if (!fill(scope, node) || (!node.value && node.children.length === 0)) return false;
    const occupant = destination.attach(parent, node);
    if (!occupant) return true;
    if (occupant.value && occupant.value.text === node.value?.text) (occupant.implied ??= []).push(node.value);
    skipNode(node, (value) => scope.run.skip(value, surplus));
    return false;
  };
}

/** Gives a node its text, its children and what it implies. */
function compileFill({ spec, place, inside }: Outline, site: Site): Row {
  const { context } = site;
  const { as, breaks, roughly } = spec;
  const content = hasContent(spec) ? compileContent(spec, context, place) : undefined;
  const children = inside.length > 0 ? inTurn(inside.map((group) => compileGroup(group, site))) : undefined;
  const implied = compileImplied(spec, context, place);
  const types = toList(spec.type).map((type) => ({ ...outputNode('@type', true), value: plain(type) }));
  const rule = ruleBehind(spec);
  if (!content && !children && !implied && roughly === undefined)
    throw place.error('This row does nothing. Give it "from", "value", "rows" or "drop".');
  if (spec.via && !content && !spec.each && !spec.first) throw place.at('via').error('There is no value to transform.');

  return (scope, node) => {
    let inner = scope;
    if (content) {
      const value = content(scope);
      if (!value) return false;
      const isStated = rule !== undefined && (rule !== CONSTANT || !node.name.startsWith('@'));
      node.value = isStated ? { ...value, origins: [...value.origins, rule] } : value;
      node.as = as;
      node.breaks = breaks;
      if (children)
        inner = { run: scope.run, item: scope.item, position: scope.position, parent: scope.parent, written: node };
    }
    const wroteChildren = children?.(inner, node) ?? false;
    if (children && !wroteChildren && !content) return false;
    if (types.length > 0) node.children.unshift(...types);
    if (implied) node.implied = [...(node.implied ?? []), ...implied(scope)];
    if (roughly !== undefined) node.roughly = roughly;
    return content !== undefined || wroteChildren;
  };
}

/** A constant that is an element's whole text states a fact. One in an attribute, even if renamed, only qualifies one. */
function ruleBehind({ because, value, syntax, to = '' }: RowSpec): Origin | undefined {
  if (because !== undefined) return { kind: 'rule', name: because };
  return value === undefined || syntax === true || to.includes('@') ? undefined : CONSTANT;
}

function compileImplied(
  { implies, narrows }: RowSpec,
  context: Context,
  place: Place,
): ((scope: Scope) => Value[]) | undefined {
  if (!implies && !narrows) return undefined;
  const compile = (texts: RowSpec['implies'], narrowed?: string): ((scope: Scope) => Value[]) => {
    const paths = toList(texts).map((text) => valuePath(text, context, place));
    return (scope) =>
      mapJoined(paths, (select) => select(scope)).map((value) => composed(value.text, [value], narrowed));
  };
  const [whole, rough] = [
    compile(implies),
    compile(narrows, `Its place in the ${context.definitions.title} output expresses it only roughly.`),
  ];
  return (scope) => [...whole(scope), ...rough(scope)];
}

function compileDrop(
  { reason, part, cause = 'no-place', owner, remedy }: RowSpec,
  paths: string | string[],
  context: Context,
  place: Place,
): Row {
  if (reason === undefined) throw place.error('A drop needs a reason.');
  const portion = compilePortion(paths, part, context, place.at('drop'));
  const loss = { cause, reason, owner, remedy };
  return (scope) => {
    const { dropped } = scope.run;
    portion(scope, (origin) => {
      if (!dropped.has(origin)) dropped.set(origin, loss);
    });
    return false;
  };
}

function skipNode(node: OutputNode, skip: (value: Value) => void): void {
  if (node.value) skip(node.value);
  node.implied?.forEach(skip);
  for (const child of node.children) skipNode(child, skip);
}
