// In full, an output's values would make a report half as long again, and most of that would be repetition.
import type { LedgerEntry } from './ledger.js';
import type { WrittenValue } from './written.js';

/** A path that starts with a number goes on from so many steps of the one before, as in `2/creator[3]/creatorName`. */
export interface AbridgedValue extends WrittenValue {
  /** In place of `value`, where that is the text of the first source value that it came from. */
  readonly same?: true;
}

type Ledger = readonly Pick<LedgerEntry, 'value'>[];

export function abridged(written: readonly WrittenValue[], ledger: Ledger): AbridgedValue[] {
  let before: readonly string[] = [];
  return written.map(({ path: whole, ...rest }) => {
    const steps = whole.split('/').slice(1);
    const fork = steps.findIndex((step, index) => step !== before[index]);
    const path = fork > 0 ? [fork, ...steps.slice(fork)].join('/') : whole;
    before = steps;
    const { value, ...origins } = rest;
    return value && value === sourceText(rest, ledger) ? { path, same: true, ...origins } : { path, ...rest };
  });
}

export function inFull(written: readonly AbridgedValue[], ledger: Ledger): WrittenValue[] {
  let before: readonly string[] = [];
  return written.map(({ path, same, ...rest }) => {
    const [shared, ...steps] = path.split('/');
    before = [...before.slice(0, Number(shared)), ...steps];
    return { path: `/${before.join('/')}`, ...(same && { value: sourceText(rest, ledger) }), ...rest };
  });
}

export function textOf(one: AbridgedValue, ledger: Ledger): string | undefined {
  return one.same ? sourceText(one, ledger) : one.value;
}

function sourceText({ from: [first] = [] }: Pick<WrittenValue, 'from'>, ledger: Ledger): string | undefined {
  return first === undefined ? undefined : ledger[first]?.value;
}
