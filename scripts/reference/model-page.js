import { VALUE_FIELDS } from '../../dist/model/shape.js';
import { allFields, Field, isoPaths, NOTES, RECORD } from './fields.js';
import { code, page, table } from './markdown.js';

const INTRODUCTION = `isowalk reads every record into these fields, and a [mapping](mappings.md) takes its values from them. To see what one record holds, run \`isowalk convert FILE --to model\`.

A field is text, a group of further fields, or a list of either. Text stays as it was written, so \`1.10\` is never \`1.1\`. Any field may be absent. Where the kind is a link, the field also has those of that group: \`parties\` is a list of [Party](#party), so \`parties.person.name\` is a path.

ISO paths are those of ISO 19139, where the field usually stands. They leave out classes such as \`CI_Citation\`, and outer elements such as \`identificationInfo\` where the rest is clear. An ellipsis stands for any steps. [ISO 19115-3 and BAS's JSON](reading.md) fill the same fields.`;

function kindOf({ note, isValue, repeats }) {
  const item = note?.like ? `[${note.like}](#${note.like.toLowerCase()})` : isValue ? 'text' : 'group';
  return repeats ? `list of ${item}` : item;
}

/** The fields under one, apart from those that it shares with others of its kind. */
function rowsUnder(field) {
  return field.children
    .filter(({ key }) => field.key === '' || key.startsWith(`${field.key}.`))
    .flatMap((child) => [
      [code(child.path), kindOf(child), child.note?.meaning ?? '', isoPaths(child.iso)],
      ...rowsUnder(child),
    ]);
}

/** A shared group has whichever of its fields any of its users has. */
function groupCalled(key, fields) {
  const shapes =
    key === 'Value' ? [VALUE_FIELDS] : fields.flatMap(({ note, shape }) => (note?.like === key ? shape : []));
  const entries = shapes.flatMap(Object.entries).filter(([name]) => NOTES.has(`${key}.${name}`));
  return new Field({ key, shape: Object.fromEntries(entries) });
}

export function modelPage() {
  const fields = allFields();
  const tableOf = (field) => table(['Field', 'Kind', 'Meaning', 'ISO path'], rowsUnder(field));
  const groups = [...NOTES.values()].filter(({ field }) => /^[A-Z]\w*$/.test(field));
  return page('The model', 'scripts/reference/fields.tsv', [
    INTRODUCTION,
    '## The record',
    tableOf(RECORD),
    ...groups.flatMap(({ field, meaning }) => [`## ${field}`, meaning, tableOf(groupCalled(field, fields))]),
  ]);
}
