import { plural } from '../../model/plural.js';
import { printable, wrapped } from '../../report/terminal-text.js';
import { isObject } from './attributes.js';
import { isSame } from './changes.js';
import type { DoiChange, DoiConflict, DoiOutcome } from './outcome.js';

type Action = DoiOutcome['action'];

const DONE: Readonly<Record<Action, string>> = {
  create: 'created',
  update: 'updated',
  unchanged: 'unchanged',
  held: 'held back',
  failed: 'failed',
};
const PLANNED: Readonly<Record<Action, string>> = { ...DONE, create: 'to create', update: 'to update' };
const ACTION_WIDTH = 'unchanged? '.length;
const STATE_WIDTH = 'registered '.length;
const INDENT = ' '.repeat(ACTION_WIDTH + 1);
const LONGEST_VALUE = 160;
/** How much of what two long values share is shown before they part. */
const LEAD = 40;
/** Members that say how to read a value, and would crowd it out. */
const QUALIFIER = /^(lang|nameType|givenName|familyName|schemeUri)$|Scheme$/;

/** One record's lines in the table: the action, the state that results, the DOI and the record, then the details. */
export function outcomeText(outcome: DoiOutcome): string {
  const { action, written, certain, stateBefore, state, doi, source, changes, conflicts, notes } = outcome;
  const verb = (written ? DONE[action] : action) + (certain ? '' : '?');
  const details = [
    ...(stateBefore && state !== stateBefore ? [`state: from ${stateBefore} to ${state ?? ''}`] : []),
    ...changes.map((change) => `${change.field}: ${changeText(change)}`),
    ...conflicts.map((conflict) => `${conflict.field}: ${conflictText(conflict)}`),
    ...notes.map(({ message }) => message),
  ];
  const heading = `${verb.padEnd(ACTION_WIDTH)} ${(state ?? '').padEnd(STATE_WIDTH)} ${doi ? `${doi}  ` : ''}${source}`;
  const lines = [heading.replaceAll('\n', ' '), ...details.map((detail) => wrapped(detail, INDENT))];
  return `${printable(lines.join('\n'))}\n`;
}

export function totalsText(outcomes: readonly DoiOutcome[], isWritten: boolean): string {
  const counts = Object.entries(isWritten ? DONE : PLANNED).flatMap(([action, words]) => {
    const count = outcomes.filter((outcome) => outcome.action === action).length;
    return count > 0 ? `${count.toLocaleString('en-GB')} ${words}` : [];
  });
  return `${[plural(outcomes.length, 'record'), counts.join(', ')].filter(Boolean).join(': ')}.`;
}

function changeText({ field, from, to }: DoiChange): string {
  if (from === undefined) return 'added';
  if (to === undefined) return 'removed';
  if (!Array.isArray(from) || !Array.isArray(to)) return `from ${contrasted(from, to).join(' to ')}`;
  const gone = from.filter((item) => !to.some((other) => isSame(field, item, other)));
  const added = to.filter((item) => !from.some((other) => isSame(field, other, item)));
  if (gone.length > 0 && added.length > 0) return `from ${contrasted(gone, added).join(' to ')}`;
  if (gone.length > 0) return `${plural(gone.length, 'item')} removed: ${cut(inWords(gone))}`;
  return added.length > 0 ? `${plural(added.length, 'item')} added: ${cut(inWords(added))}` : 'reordered';
}

function conflictText({ datacite, record }: DoiConflict): string {
  const [kept, given] = contrasted(datacite, record);
  if (datacite === undefined) return `stays without the record's ${given}`;
  return `keeps DataCite's ${kept}, where the record has ${record === undefined ? 'none now' : given}`;
}

/** Two values in words, cut so that the place where they differ shows. */
function contrasted(first: unknown, second: unknown): [string, string] {
  const isDetail = inWords(first) === inWords(second);
  const [one, other] = [inWords(first, isDetail), inWords(second, isDetail)];
  let shared = 0;
  while (shared < one.length && one[shared] === other[shared]) shared += 1;
  const start = shared > LONGEST_VALUE - LEAD ? shared - LEAD : 0;
  return [cut(one, start), cut(other, start)];
}

function inWords(value: unknown, inDetail = false): string {
  if (Array.isArray(value)) return value.map((item) => inWords(item, inDetail)).join('; ');
  if (!isObject(value)) return value === undefined ? '' : JSON.stringify(value);
  const members = Object.keys(value).flatMap((name) => (inDetail || !QUALIFIER.test(name) ? [value[name]] : []));
  const [lists, others] = [members.filter(Array.isArray), members.filter((member) => !Array.isArray(member))];
  const words = (member: unknown): string => inWords(member, inDetail);
  return [...others.map(words), ...lists.map((list) => `(${words(list)})`)].join(' ');
}

function cut(text: string, start = 0): string {
  const piece = text.slice(start, start + LONGEST_VALUE).replace(/\p{Cs}/gu, '');
  return `${start > 0 ? '…' : ''}${piece}${text.length > start + LONGEST_VALUE ? '…' : ''}`;
}
