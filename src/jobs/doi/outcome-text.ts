import { excerpt } from '../../model/finding.js';
import { plural } from '../../model/plural.js';
import { printable, wrapped } from '../../report/terminal-text.js';
import type { Change } from './changes.js';
import type { Outcome } from './sync.js';

type Action = Outcome['action'];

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

/** One record's lines in the table: the action, the state that results, the DOI and the record, then the details. */
export function outcomeText(outcome: Outcome, isWritten: boolean): string {
  const { action, isGuess, stateBefore, state, doi, source, changes, notes } = outcome;
  const verb = (isWritten && action !== 'held' ? DONE[action] : action) + (isGuess ? '?' : '');
  const details = [
    ...(stateBefore && state !== stateBefore ? [`state: from ${stateBefore} to ${state ?? ''}`] : []),
    ...changes.map(changeText),
    ...notes.map(({ message }) => message),
  ];
  const heading = `${verb.padEnd(ACTION_WIDTH)} ${(state ?? '').padEnd(STATE_WIDTH)} ${doi ? `${doi}  ` : ''}${source}`;
  const lines = [heading.replaceAll('\n', ' '), ...details.map((detail) => wrapped(detail, INDENT))];
  return `${printable(lines.join('\n'))}\n`;
}

/** One record's line in JSON Lines. */
export function outcomeJson(outcome: Outcome, isWritten: boolean): string {
  const { source, id, doi, action, isGuess, stateBefore = null, state = null, changes, notes } = outcome;
  const written = isWritten && (action === 'create' || action === 'update');
  return `${JSON.stringify({ format: 1, source, id, doi, action, written, certain: !isGuess, stateBefore, state, changes, notes })}\n`;
}

export function totalsText(outcomes: readonly Outcome[], isWritten: boolean): string {
  const counts = Object.entries(isWritten ? DONE : PLANNED).flatMap(([action, words]) => {
    const count = outcomes.filter((outcome) => outcome.action === action).length;
    return count > 0 ? `${count.toLocaleString('en-GB')} ${words}` : [];
  });
  return `${[plural(outcomes.length, 'record'), counts.join(', ')].filter(Boolean).join(': ')}.`;
}

function changeText({ field, from, to }: Change): string {
  if (from === undefined) return `${field}: added`;
  if (to === undefined) return `${field}: removed`;
  if (field === 'url' && typeof from === 'string' && typeof to === 'string') return `url: from ${from} to ${to}`;
  if (Array.isArray(from) && Array.isArray(to) && from.length !== to.length)
    return `${field}: changed, from ${plural(from.length, 'item')} to ${to.length}`;
  if (typeof from === 'object' || typeof to === 'object') return `${field}: changed`;
  return `${field}: from ${excerpt(JSON.stringify(from))} to ${excerpt(JSON.stringify(to))}`;
}
