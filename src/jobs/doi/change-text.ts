// Changes and conflicts in words, for the table. JSON Lines has their whole values.
import { plural } from '../../model/plural.js';
import { isObject } from './attributes.js';
import { isSame } from './changes.js';
import type { DoiChange, DoiConflict } from './outcome.js';

const LONGEST_VALUE = 160;
/** How much of what two long values share is shown before they part. */
const LEAD = 40;
/** The member that a person knows an item by. */
const MAIN = /^(name|title|subject|description|date|rights|funderName|(name|related|alternate)Identifier)$/;
/** Members that say how to read a value, and would crowd it out. */
const QUALIFIER = /^(lang|nameType|givenName|familyName|schemeUri)$|Scheme$/;

/** From the least that is said of a value to the most. */
const DETAILS = ['name', 'parts', 'all'] as const;
type Detail = (typeof DETAILS)[number];

export function changeText({ field, from, to }: DoiChange): string {
  if (from === undefined) return 'added';
  if (to === undefined) return 'removed';
  const [before, after]: [unknown[], unknown[]] = [[from].flat(), [to].flat()];
  const changed = before.filter((item) => !after.some((other) => isSame(field, item, other)));
  const fresh = after.filter((item) => !before.some((other) => isSame(field, other, item)));

  const filled = new Set<string>();
  const gone = changed.filter((item) => {
    const index = fresh.findIndex((other) => membersAdded(item, other));
    for (const member of (index < 0 ? [] : membersAdded(item, fresh.splice(index, 1)[0])) ?? []) filled.add(member);
    return index < 0;
  });
  const counted = (items: unknown[], verb: string): string[] =>
    items.length > 0 ? [`${plural(items.length, 'item')} ${verb}: ${cut(inWords(items, 'name'))}`] : [];
  const parts = [
    ...(filled.size > 0 ? [`${[...filled].join(', ')} added`] : []),
    ...(gone.length > 0 && fresh.length > 0
      ? [`from ${contrasted(gone, fresh, 'parts').join(' to ')}`]
      : [...counted(gone, 'removed'), ...counted(fresh, 'added')]),
  ];
  return parts.join('; ') || 'reordered';
}

export function conflictText({ datacite, record }: DoiConflict): string {
  const [kept, given] = contrasted(datacite, record, 'name');
  if (datacite === undefined) return `stays without the record's ${given}`;
  return `keeps DataCite's ${kept}, where the record has ${record === undefined ? 'none now' : given}`;
}

/** The members that an item gains, if it loses and changes none. */
function membersAdded(item: unknown, other: unknown): string[] | undefined {
  if (!isObject(item) || !isObject(other)) return undefined;
  const isKept = Object.keys(item).every((name) => isSame(name, item[name], other[name]));
  return isKept ? Object.keys(other).filter((name) => !(name in item)) : undefined;
}

/** Two values, in enough detail to differ, and cut so that the place where they do shows. */
function contrasted(first: unknown, second: unknown, least: Detail): [string, string] {
  const detail = DETAILS.slice(DETAILS.indexOf(least)).find((one) => inWords(first, one) !== inWords(second, one));
  const [one, other] = [inWords(first, detail ?? least), inWords(second, detail ?? least)];
  let shared = 0;
  while (shared < one.length && one[shared] === other[shared]) shared += 1;
  const start = shared > LONGEST_VALUE - LEAD ? shared - LEAD : 0;
  return [cut(one, start), cut(other, start)];
}

function inWords(value: unknown, detail: Detail): string {
  if (Array.isArray(value)) return value.map((item) => inWords(item, detail)).join('; ');
  if (!isObject(value)) return value === undefined ? '' : JSON.stringify(value);
  const names = Object.keys(value).filter((name) => detail === 'all' || !QUALIFIER.test(name));
  const main = names.find((name) => MAIN.test(name));
  const rest = names.filter((name) => name !== main).map((name) => inWords(value[name], detail));
  if (main === undefined) return rest.join(', ');
  return inWords(value[main], detail) + (detail === 'name' || rest.length === 0 ? '' : ` (${rest.join(', ')})`);
}

function cut(text: string, start = 0): string {
  const piece = text.slice(start, start + LONGEST_VALUE).replace(/\p{Cs}/gu, '');
  return `${start > 0 ? '…' : ''}${piece}${text.length > start + LONGEST_VALUE ? '…' : ''}`;
}
