// What a decision on access has to tell the person who runs it.
import { excerpt, type Finding } from '../../model/finding.js';
import type { Sign } from '../../model/terms.js';
import type { Value } from '../../model/value.js';

export function contradiction(claim: Sign | undefined, limits: readonly Sign[]): Finding[] {
  // Data that will be open once its embargo ends is no contradiction.
  const limit = limits.find(({ until }) => until === undefined);
  if (!claim || !limit) return [];
  const other = claim.value === limit.value ? `${claim.what} says both` : `It has both ${claim.what} and ${limit.what}`;
  const message = `The record says that access is open and that it is limited. ${other}. It is treated as restricted; remove whichever is wrong.`;
  return [{ severity: 'warning', rule: 'access-contradiction', message, line: limit.line }];
}

export function refusals(answers: readonly Value[], [limit]: readonly Sign[]): Finding[] {
  if (!limit) return [];
  return answers.map(({ text }) => ({
    severity: 'warning',
    rule: 'bad-answer',
    message: `The worksheet's answer on access was not used: "${excerpt(text)}" would open a record that says it is restricted, by ${limit.what}. Change the record itself.`,
    line: limit.line,
  }));
}

export function question(claim: Sign | undefined, doubts: readonly Sign[]): Finding[] {
  const [first] = doubts;
  if (!first) return [];
  const whats = [...new Set(doubts.map(({ what }) => what))];
  const listed = whats.slice(0, 3).join('; ') + (whats.length > 3 ? `; and ${whats.length - 3} more` : '');
  const lead = claim ? 'The record says that access is open, but it has' : 'The record has';
  const message = `Access is unknown. ${lead} what may be a limit: ${listed}. Say whether the data is open.`;
  return [{ severity: 'warning', rule: 'access-unknown', message, line: first.line, ask: 'access' }];
}
