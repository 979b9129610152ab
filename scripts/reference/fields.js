// Joins the shape of the model to what fields.tsv says of each field.
import { fileURLToPath } from 'node:url';
import { RECORD_SHAPE } from '../../dist/model/record.js';
import { isList, VALUE_FIELDS } from '../../dist/model/shape.js';
import { readTable } from '../../dist/syntax/data/table.js';
import { code, listed } from './markdown.js';

const { rows } = readTable(fileURLToPath(new URL('fields.tsv', import.meta.url)));
export const NOTES = new Map(rows.map((row) => [row.field, row]));

const dotted = (before, name) => (before ? `${before}.${name}` : name);

/** A field as some path reaches it. `iso` has the ISO paths that it is read from, and is empty if there are none. */
export class Field {
  constructor({ path = '', shape = RECORD_SHAPE, key = '', iso = [''], repeats = false, isMany = false } = {}) {
    Object.assign(this, { path, shape, key, iso, repeats, isMany, note: NOTES.get(key) });
  }

  get isValue() {
    return this.shape === 'value';
  }

  get children() {
    return this.isValue ? [] : Object.keys(this.shape).map((name) => this.child(name));
  }

  /** The same field as the start of shorter paths. */
  get asItem() {
    return new Field({ ...this, iso: this.iso.length > 0 ? [''] : [], isMany: false });
  }

  child(name) {
    const shape = (this.isValue ? VALUE_FIELDS : this.shape)[name];
    const [own, shared] = [dotted(this.key, name), dotted(this.isValue ? 'Value' : this.note?.like, name)];
    const key = NOTES.has(own) || !NOTES.has(shared) ? own : shared;
    const repeats = isList(shape);
    const iso = extended(this.iso, NOTES.get(key)?.iso ?? '');
    const path = dotted(this.path, name);
    return new Field({ path, shape: repeats ? shape[0] : shape, key, iso, repeats, isMany: this.isMany || repeats });
  }
}

function extended(paths, written) {
  if (written === '-') return [];
  const further = (step) =>
    step.startsWith('/') ? [step.slice(1)] : paths.map((path) => [path, step].filter(Boolean).join('/'));
  return [...new Set(written.split(', ').flatMap(further))];
}

/** Words for some paths, in which the steps that they all end with are given once. */
export function isoPaths(paths) {
  const routes = [...new Set(paths.filter(Boolean))].map((path) => path.split('/'));
  const ending = [];
  while (routes.length > 1 && routes.every((steps) => steps.length > 1 && steps.at(-1) === routes[0].at(-1)))
    ending.unshift(routes.map((steps) => steps.pop())[0]);
  const starts = listed(
    routes.map((steps) => code(steps.join('/'))),
    'or',
  );
  return ending.length > 0 ? `${code(ending.join('/'))} of ${starts}` : starts;
}

export const RECORD = new Field();

export const allFields = (field = RECORD) => field.children.flatMap((child) => [child, ...allFields(child)]);
