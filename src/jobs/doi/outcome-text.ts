import { plural } from '../../model/plural.js';
import { printable, wrapped } from '../../report/terminal-text.js';
import { changeText, conflictText } from './change-text.js';
import type { DoiOutcome } from './outcome.js';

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
