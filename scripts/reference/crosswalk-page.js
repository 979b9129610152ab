import { basename } from 'node:path';
import { findMapping } from '../../dist/mapping/find.js';
import { Crosswalk } from './crosswalk.js';
import { code, listed, page, prose, section } from './markdown.js';

const HEADER = ['Id', 'ISO path', 'Target element', 'Condition', 'Known loss'];

const introduction = (
  family,
) => `This is everything that [the mapping](../../../mappings/${family}) writes and leaves out. It lists the losses that can happen; an [audit](../../guides/audit.md) shows those that do happen to your records.

- A line that starts with dots is inside the nearest line above it with fewer, and its paths go on from that line's.
- "Otherwise" means that the line before it, at the same depth, wrote nothing. "As" leads to further lines under that name.
- ISO paths are shortened as in [the model](../model.md), which also explains the fields that conditions name. Text in quotes is a constant, and \`[]\` marks an element that repeats.
- To [change a row](../mappings.md#changing-a-built-in-target), refer to its id. Lists, conditions, tables and templates can be replaced by name, unless the name starts with \`_\`.`;

const sentence = (conditions) => conditions.join('; ');
const anchorOf = (name) => `#template-${name.toLowerCase()}`;

const isPlain = ({ id, conditions, losses }) => !id && conditions.length + losses.length === 0;
const isFixedAttribute = (line) =>
  isPlain(line) && line.constant !== undefined && /^@[^/]+$/.test(line.target) && line.inside.length === 0;
const isMereGroup = (line) => isPlain(line) && !line.writes && !line.target && line.source.length === 0;

/** Gives a line of its own to no row that merely wraps others, uses templates or fixes an attribute. */
function folded(line) {
  const children = line.inside.map(folded);
  const groups = children.filter(isMereGroup);
  const rest = children.flatMap((child) => (isMereGroup(child) ? child.inside : child));
  const fixed = [...groups.flatMap((group) => group.fixed), ...rest.filter(isFixedAttribute)];
  const parts = [...line.parts, ...groups.flatMap((group) => group.parts)];
  const inside = rest.filter((child) => !isFixedAttribute(child));

  const [only, second] = inside;
  const both = (key) => [...line[key], ...only[key]];
  const isWrapper = only && !second && !line.writes && parts.length + fixed.length === 0;
  if (!isWrapper || (line.id && only.id) || (line.conditions.length > 0 && only.conditions.length > 0))
    return { ...line, parts, fixed, inside };
  return {
    ...only,
    id: line.id ?? only.id,
    required: line.required ?? only.required,
    target: [line.target, only.target].filter(Boolean).join('/'),
    ...Object.fromEntries(['source', 'conditions', 'losses'].map((key) => [key, both(key)])),
  };
}

function targetOf({ target, parts, fixed, inside, writes }) {
  const templates = parts.map((name) => `[${prose(name)}](${anchorOf(name)})`);
  const attributes = fixed.map((line) => `${code(line.target)} = ${line.source.join('')}`);
  const words = [
    target && code(target),
    templates.length > 0 && `as ${listed(templates, 'and')}`,
    attributes.length > 0 && `with ${listed(attributes, 'and')}`,
  ];
  return words.filter(Boolean).join(' ') || (inside.length > 0 && !writes ? 'the lines inside' : 'the text');
}

function rowsOf(lines, depth = 0) {
  const indent = '· '.repeat(depth);
  return lines.flatMap((line) => {
    const { id, source, conditions, required, losses, inside } = line;
    const cells = [
      id ? code(id) : '',
      source.length > 0 ? indent + source.join(': ') : '',
      indent + targetOf(line),
      sentence([...conditions, ...(required ? ['**required**'] : [])]),
      [...new Set(losses)].join(' '),
    ];
    return [cells, ...rowsOf(inside, depth + 1)];
  });
}

function tableOf(lines) {
  const opened = (line) => [
    ...(line.parts.length + line.fixed.length > 0 ? [{ ...line, inside: [] }] : []),
    ...line.inside,
  ];
  return rowsOf(lines.map(folded).flatMap((line) => (isMereGroup(line) ? opened(line) : line)));
}

/** The parts of the record come first, in their order, and then the templates for its items. */
function templateSections(parts) {
  const ofRecord = [...parts].filter(([, part]) => part.isOfRecord).sort(([, a], [, b]) => a.position - b.position);
  const others = byName(parts).filter(([, part]) => !part.isOfRecord);
  return [...ofRecord, ...others].flatMap(([name, { lines }]) =>
    section(`### Template ${code(name)}`, HEADER, tableOf(lines)),
  );
}

const byName = (entries) => [...entries].sort(([a], [b]) => a.replace('_', '').localeCompare(b.replace('_', ''), 'en'));

function entryRows(tables) {
  const inWords = (entry) =>
    typeof entry === 'string'
      ? prose(entry)
      : Object.entries(entry)
          .map(([version, value]) => `${prose(value)} from version ${version}`)
          .join('; ');
  return byName(Object.entries(tables)).flatMap(([name, entries]) =>
    Object.entries(typeof entries === 'string' ? {} : entries).map(([keys, entry], index) => [
      index === 0 ? code(name) : '',
      keys === '*' ? 'anything else' : prose(keys.replaceAll('|', ', ')),
      inWords(entry),
    ]),
  );
}

export function crosswalkPage(family) {
  const files = findMapping(family);
  const walk = new Crosswalk(files);
  const groups = files.parts.flatMap(({ data, place }) => {
    const name = basename(place.file, '.yaml').replace('-', ' ');
    return section(
      `### ${name === 'mapping' ? 'The record' : name.replace(/^./, (first) => first.toUpperCase())}`,
      HEADER,
      tableOf(walk.linesOf(data.rows)),
    );
  });
  const drops = new Map(walk.drops.map((drop) => [JSON.stringify(drop), drop]));
  return page(`ISO 19115 to ${files.header.data.title}`, `mappings/${family}/`, [
    introduction(family),
    '## What is written',
    ...groups,
    ...templateSections(walk.parts),
    ...section(
      '## What is left out',
      ['ISO path', 'Condition', 'Why'],
      [...drops.values()].map(({ source, conditions, reason }) => [source, sentence(conditions), prose(reason)]),
      'A reason applies only to the values that no line above writes.',
    ),
    ...section(
      '## Lists',
      ['List', 'Taken from', 'Condition', 'If that gives nothing'],
      byName(walk.selections).map(([name, list]) => [
        code(name),
        list.source,
        sentence(list.conditions),
        list.otherwise,
      ]),
    ),
    ...section(
      '## Conditions',
      ['Condition', 'Holds if'],
      byName(walk.wording.referred).map(([name, words]) => [code(name), words]),
    ),
    ...section(
      '## Tables',
      ['Table', 'Value', 'Becomes'],
      entryRows(walk.tables),
      'Any other table is one of the [vocabularies](../../../mappings/vocabularies).',
    ),
  ]);
}
