import { mapJoined } from '../model/lists.js';
import { outputNode, type OutputNode } from '../model/output.js';
import { composed, lineOf, plain, type Value } from '../model/value.js';
import type { Place } from '../syntax/data/yaml-file.js';
import { compileContent, hasContent, onlyOne, valuePath } from './content.js';
import { enter, type Context, type Scope } from './context.js';
import { compareVersions } from './definitions.js';
import { compileDestination, type StepCheck } from './destination.js';
import { compileGuard } from './logic.js';
import { compilePortion } from './portion.js';
import { toList, type RowSpec } from './schema.js';
import { compileSelection } from './selection.js';
import { Blanks } from './template.js';

/** Runs a row, and says whether it wrote anything under `parent`. */
export type Row = (scope: Scope, parent: OutputNode) => boolean;

/** What rows need to know of the variant of the target that they are compiled for. */
export interface Variant {
  readonly name: string;
  readonly rename: ReadonlyMap<string, string | null>;
  readonly checkStep: StepCheck;
}

interface Site {
  readonly context: Context;
  readonly variant: Variant;
  readonly place: Place;
}

const NOTHING: Row = () => false;

export function compileRows(specs: readonly RowSpec[], site: Site): Row {
  return inTurn(compileEach(specs, site));
}

function inTurn(rows: readonly Row[]): Row {
  if (rows.length === 1 && rows[0]) return rows[0];
  return (scope, parent) => {
    let wrote = false;
    for (const row of rows) wrote = row(scope, parent) || wrote;
    return wrote;
  };
}

function compileEach(specs: readonly RowSpec[], site: Site): Row[] {
  return specs
    .map((spec, index) => compileRow(spec, { ...site, place: site.place.at(index) }))
    .filter((row) => row !== NOTHING);
}

function compileRow(written: RowSpec, site: Site): Row {
  const { context, place } = site;
  const { otherwise, ...spec } = written;
  spec.to &&= context.definitions.destination(spec.to, place.at('to'));
  if (otherwise !== undefined) {
    const row = compileRow(spec, site);
    const fallback = compileRow({ to: spec.to?.replace(/(\[\])?(\/.*)?$/, ''), use: otherwise }, site);
    return (scope, parent) => row(scope, parent) || fallback(scope, parent);
  }
  if (!appliesTo(spec, site)) return NOTHING;
  if (spec.each && spec.first) throw place.error('Give "each" or "first", not both.');

  const paths = spec.each ?? spec.first;
  if (paths === undefined) {
    const row = required(spec, compileBody(spec, site));
    const holds = compileGuard(spec, context, place);
    return holds ? (scope, parent) => holds(scope) && row(scope, parent) : row;
  }

  // With something else to write, `via` belongs to that and not to the selected items.
  const selection = compileSelection(
    { ...spec, each: paths, via: hasContent(spec) ? undefined : spec.via },
    context,
    place,
  );
  const writesItself =
    !hasContent(spec) && !spec.rows && !spec.choose && !spec.use && !spec.drop && !spec.implies && !spec.narrows;
  const body = compileBody(writesItself ? { ...spec, from: '.', via: undefined } : spec, {
    ...site,
    context: selection.inner,
  });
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

function appliesTo({ since, until, only, to = '' }: RowSpec, { context, variant }: Site): boolean {
  const { version } = context.definitions;
  return (
    (since === undefined || compareVersions(version, since) >= 0) &&
    (until === undefined || compareVersions(version, until) <= 0) &&
    (only === undefined || toList(only).includes(variant.name)) &&
    variant.rename.get(to) !== null
  );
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
function compileBody(spec: RowSpec, site: Site): Row {
  const { context, variant, place } = site;
  if (spec.drop) return compileDrop(spec, spec.drop, site);

  const fill = compileFill(spec, site);
  const to = variant.rename.get(spec.to ?? '') ?? spec.to ?? '.';
  if (to === '.') return fill;

  const destination = compileDestination(to, spec.each !== undefined, variant.checkStep, place.at('to'));
  const surplus = onlyOne(context);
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
function compileFill(spec: RowSpec, site: Site): Row {
  const { context, place } = site;
  const { as, breaks, because } = spec;
  const content = hasContent(spec) ? compileContent(spec, context, place) : undefined;
  const children = compileChildren(spec, site);
  const implied = compileImplied(spec, site);
  const types = toList(spec.type).map((type) => ({ ...outputNode('@type', true), value: plain(type) }));
  if (!content && !children && !implied)
    throw place.error('This row does nothing. Give it "from", "value", "rows" or "drop".');
  if (spec.via && !content && !spec.each && !spec.first) throw place.at('via').error('There is no value to transform.');

  return (scope, node) => {
    let inner = scope;
    if (content) {
      const value = content(scope);
      if (!value) return false;
      node.value = because ? { ...value, origins: [...value.origins, { kind: 'rule', name: because }] } : value;
      node.as = as;
      node.breaks = breaks;
      if (children)
        inner = { run: scope.run, item: scope.item, position: scope.position, parent: scope.parent, written: node };
    }
    const wroteChildren = children?.(inner, node) ?? false;
    if (children && !wroteChildren && !content) return false;
    if (types.length > 0) node.children.unshift(...types);
    if (implied) node.implied = [...(node.implied ?? []), ...implied(scope)];
    return content !== undefined || wroteChildren;
  };
}

function compileChildren({ use, with: given, rows, choose }: RowSpec, site: Site): Row | undefined {
  const { place } = site;
  const blanks = given && new Blanks(given, place.at('with'));
  const parts = toList(use).map((name) => compileTemplate(name, blanks, site));
  blanks?.refuseUnused();
  if (choose) {
    const alternatives = compileEach(choose, { ...site, place: place.at('choose') });
    parts.push((scope, parent) => alternatives.some((row) => row(scope, parent)));
  }
  if (rows) parts.push(compileRows(rows, { ...site, place: place.at('rows') }));
  return parts.length > 0 ? inTurn(parts) : undefined;
}

const compiledTemplates = new WeakMap<Context, Map<string, Row>>();

function compileTemplate(name: string, blanks: Blanks | undefined, site: Site): Row {
  const { context, place } = site;
  const { templates } = context.definitions;
  const compile = (): Row =>
    templates.expand(name, place.at('use'), (specs, definedAt) =>
      compileRows(blanks?.fill(specs) ?? specs, { ...site, place: definedAt }),
    );
  if (blanks) return compile();

  const known = compiledTemplates.get(context) ?? new Map<string, Row>();
  const key = templates.keyOf(name, place);
  const row = known.get(key) ?? compile();
  compiledTemplates.set(context, known.set(key, row));
  return row;
}

function compileImplied(
  { implies, narrows }: RowSpec,
  { context, place }: Site,
): ((scope: Scope) => Value[]) | undefined {
  if (!implies && !narrows) return undefined;
  const compile = (texts: RowSpec['implies'], narrowed?: string): ((scope: Scope) => Value[]) => {
    const paths = toList(texts).map((text) => valuePath(text, context, place));
    return (scope) =>
      mapJoined(paths, (select) => select(scope)).map((value) => composed(value.text, [value], narrowed));
  };
  const [whole, rough] = [
    compile(implies),
    compile(narrows, `${context.definitions.title} expresses it only roughly.`),
  ];
  return (scope) => [...whole(scope), ...rough(scope)];
}

function compileDrop(
  { reason, part, cause = 'no-place' }: RowSpec,
  paths: string | string[],
  { context, place }: Site,
): Row {
  if (reason === undefined) throw place.error('A drop needs a reason.');
  const portion = compilePortion(paths, part, context, place.at('drop'));
  const loss = { cause, reason };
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
