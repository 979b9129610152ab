// Follows a mapping's rows as the engine would, and lists what each takes, writes and loses.
import { Blanks } from '../../dist/mapping/blanks.js';
import { hasContent, writesItself } from '../../dist/mapping/content.js';
import { Definitions } from '../../dist/mapping/definitions.js';
import { toList } from '../../dist/mapping/schema.js';
import { Field, isoPaths, RECORD } from './fields.js';
import { code, listed, prose } from './markdown.js';
import { describeTransforms, Wording } from './wording.js';

const BUILT_IN_VALUES = {
  $value: 'the same text',
  $element: "the element's name",
  $position: 'its position',
  $today: "today's date",
  $version: "the target's version",
};
const TEXT = new Field({ shape: 'value', key: 'Value', iso: [] });

/** A template is listed once, and referred to from the rows that use it, if that saves lines or it is long. */
const FEWEST_LINES_SAVED = 5;
const MOST_LINES_IN_PLACE = 8;

export class Crosswalk {
  /** What is left out on purpose, as `{ source, conditions, reason }`. */
  drops = [];
  /** The templates that are listed apart, by name. */
  parts = new Map();
  /** The named lists that rows refer to, as `{ source, conditions }`. */
  selections = new Map();
  #definitions = new Definitions('');
  #uses = new Map();
  #templatesOpened = 0;

  constructor({ parts, header }) {
    const merged = (key) => Object.assign({}, ...parts.map(({ data }) => data[key]));
    [this.lists, this.templates, this.tables] = ['lists', 'templates', 'tables'].map(merged);
    this.place = header.place;
    this.wording = new Wording(merged('conditions'), (name) => this.#linkToList(name));
    for (const part of parts) this.#definitions.add(part, part.owner);
    const count = (row) => {
      for (const name of toList(row.use)) this.#uses.set(name, (this.#uses.get(name) ?? 0) + 1);
      [...(row.rows ?? []), ...(row.choose ?? [])].forEach(count);
    };
    [...parts.flatMap(({ data }) => data.rows ?? []), ...Object.values(this.templates).flat()].forEach(count);
  }

  /** One line for each row that writes, with its own rows `inside`. `items` are the current item and those around it. */
  linesOf(rows = [], items = [RECORD]) {
    return rows.flatMap((row) => this.#line(row, items));
  }

  #line(row, items) {
    const selected = toList(row.each ?? row.first);
    const inner = selected.length > 0 ? [this.#reach(selected[0], items).fields[0].asItem, ...items] : items;
    const conditions = [...this.wording.guard(row), ...describeSelection(row)];
    if (row.drop) {
      const paths = [
        this.#sources(selected, items, '<br>'),
        this.#sources(row.drop, inner, selected.length ? ', ' : '<br>'),
      ];
      const source = paths.filter((words) => words && words !== 'it').join(': ');
      this.drops.push({
        source: row.part ? `The ${row.part} of:<br>${source}` : source,
        conditions,
        reason: row.reason,
      });
      return [];
    }

    const line = {
      id: row.id,
      source: [this.#sources(selected, items, '<br>'), this.#content(row, inner)].filter(Boolean),
      target: row.to === undefined ? '' : this.#definitions.destination(row.to, this.place),
      conditions,
      losses: this.#losses(row, items, inner),
      constant: row.via || row.because ? undefined : row.value,
      required: row.required,
      writes: hasContent(row) || writesItself(row),
      parts: [],
      inside: [],
    };
    for (const name of toList(row.use)) this.#use(name, row, inner, line);
    line.inside.push(...this.#choices(row.choose ?? [], inner), ...this.linesOf(row.rows, inner));
    if (!line.writes && line.parts.length + line.inside.length === 0) return [];
    if (row.otherwise === undefined) return [line];
    return this.#choices(
      [
        { ...row, otherwise: undefined },
        { to: line.target.replace(/(\[\])?(\/.*)?$/, ''), use: row.otherwise },
      ],
      items,
    );
  }

  #choices(rows, items) {
    const lines = this.linesOf(rows, items);
    return lines.map((line, index) =>
      index === 0 ? line : { ...line, conditions: ['otherwise', ...line.conditions] },
    );
  }

  #use(name, row, items, line) {
    const rows = row.with ? new Blanks(row.with, this.place).fill(this.templates[name]) : this.templates[name];
    const position = this.#templatesOpened++;
    const lines = this.linesOf(rows, items);
    const saved = (this.#uses.get(name) - 1) * sizeOf(lines);
    if (row.with || (saved < FEWEST_LINES_SAVED && sizeOf(lines) <= MOST_LINES_IN_PLACE)) {
      line.inside.push(...lines);
    } else {
      if (!this.parts.has(name))
        this.parts.set(name, { lines, position, isOfRecord: items[0] === RECORD && !line.writes });
      line.parts.push(name);
    }
  }

  #content({ from, value, join, via, separator, because }, items) {
    const main =
      value !== undefined
        ? `"${prose(value)}"`
        : join
          ? join.map((part) => this.#content(typeof part === 'string' ? { value: part } : part, items)).join(' + ')
          : from === '.'
            ? ''
            : this.#sources(from, items, separator === undefined ? ', or else ' : ' and ');
    const remarks = [...describeTransforms(via).effects, because && `because ${prose(because)}`];
    return [main, ...remarks].filter(Boolean).join(', ');
  }

  #losses(row, items, inner) {
    const isMany = (paths, from) => toList(paths).some((path) => this.#reach(path, from).isMany);
    // What a row does to a constant, or to text that is written already, loses nothing of the record.
    const { losses, tables } = describeTransforms(row.value !== undefined || row.from === '$value' ? [] : row.via);
    const narrowed = toList(row.narrows).map((path) => (path === '.' ? 'The value' : code(path)));
    return [
      (isMany(row.first, items) || (row.separator === undefined && isMany(row.from, inner))) &&
        'Only the first is kept.',
      row.separator !== undefined && 'Several are merged into one text.',
      ...losses,
      tables.some((name) => mergesTerms(this.tables[name])) && 'Several terms become one.',
      narrowed.length > 0 && `${listed(narrowed, 'and')} is expressed only roughly.`,
      row.roughly && prose(row.roughly),
    ].filter(Boolean);
  }

  #sources(paths, items, separator) {
    return [...new Set(toList(paths).map((path) => this.#reach(path, items).words))].join(separator);
  }

  /** The fields that a path leads to, and their ISO paths in words. */
  #reach(path, items) {
    if (path.startsWith('../')) return this.#reach(path.slice('../'.length), items.length > 1 ? items.slice(1) : items);
    const [first, ...steps] = path.replace(/^\//, '').split('.').filter(Boolean);
    if (first === '$options') return { fields: [TEXT], words: `the option ${code(steps[0])}` };
    if (first in BUILT_IN_VALUES)
      return { fields: [TEXT], words: [...steps.map((step) => `the ${step} of`), BUILT_IN_VALUES[first]].join(' ') };

    const list = first?.startsWith('$') ? first.slice(1) : undefined;
    const starts = list ? this.#fieldsOfList(list) : [path.startsWith('/') ? RECORD : items[0]];
    const names = list || first === undefined ? steps : [first, ...steps];
    const fields = starts.map((start) => names.reduce((field, name) => field.child(name), start));
    const isGiven = fields.some(({ iso }) => iso.some(Boolean));
    const isMany =
      (list !== undefined && new Set(fields.map(({ path }) => path)).size > 1) || fields.some((field) => field.isMany);
    const name = names.join('.');
    if (!list) return { fields, isMany, words: isGiven ? placesOf(fields, name) : nameOf(fields[0], name) };
    const link = this.#linkToList(list);
    const isShort = isGiven && new Set(fields.map(({ path }) => path)).size <= 2;
    const words = isShort ? `${placesOf(fields, name)} (${link})` : name ? `${code(name)} in ${link}` : link;
    return { fields, isMany, words };
  }

  #fieldsOfList(name) {
    const { each, otherwise } = this.lists[name];
    return [...toList(each), ...toList(otherwise)].flatMap((path) => this.#reach(path, [RECORD]).fields);
  }

  #linkToList(name) {
    const list = this.lists[name];
    if (list && !this.selections.has(name)) {
      const words = (path) =>
        /^\$\w+$/.test(path) ? this.#linkToList(path.slice(1)) : this.#reach(path, [RECORD]).words;
      this.selections.set(name, {
        source: [toList(list.each).map(words).join('<br>'), ...describeTransforms(list.via).effects].join(', '),
        conditions: [...this.wording.guard(list), ...describeSelection(list)],
        otherwise: toList(list.otherwise).map(words).join(''),
      });
    }
    return list ? `[${prose(name)}](#lists)` : (BUILT_IN_VALUES[`$${name}`] ?? code(name));
  }
}

/** A field that no element gives directly goes by its name in the model. */
function nameOf({ shape }, name) {
  if (name) return `[${name}](../model.md)`;
  return shape === RECORD.shape ? 'anything' : 'it';
}

/** A field that is only one aspect of its element, as an ORCID is of a name, says which. */
function placesOf(fields, name) {
  const places = isoPaths(fields.flatMap(({ iso }) => iso));
  const aspect = name.split('.').at(-1);
  const { note, key } = fields[0];
  const isWhole = note?.iso && !(note.iso.includes(', ') && key.includes('.'));
  return isWhole || ['', 'name'].includes(aspect) ? places : `${aspect} from ${places}`;
}

function describeSelection({ distinct, sort, same }) {
  return [
    same && `with the same ${code(same)}`,
    distinct && 'repeats are merged',
    sort && `in ${sort.startsWith('-') ? 'descending' : 'ascending'} order of ${code(sort.replace(/^-/, ''))}`,
  ].filter(Boolean);
}

function mergesTerms(table = {}) {
  if (typeof table === 'string') return false;
  const values = Object.values(table).map((value) => JSON.stringify(value));
  return Object.keys(table).some((key) => /[|*]/.test(key)) || new Set(values).size < values.length;
}

const sizeOf = (lines) =>
  lines.reduce((sum, { writes, parts, inside }) => sum + Number(writes || parts.length > 0) + sizeOf(inside), 0);
