import type { FitCode } from '../../html/packed.js';
import { ownerText } from '../../wording.js';
import { h, type Content } from './dom.js';

export const FITS: Readonly<Record<FitCode, string>> = {
  1: 'Fit 1: all of it can be recovered',
  2: 'Fit 2: it arrives, with some loss',
  3: 'Fit 3: none of it arrives',
  s: 'Supplied: the record lacks it',
  '-': 'Not in the record',
};

/** Every state has a sign and a word, so that none depends on its colour. */
const MARKS = {
  ready: ['good', '✓'],
  incomplete: ['bad', '✕'],
  skipped: ['plain', '–'],
  unreadable: ['bad', '!'],
  carried: ['good', '✓'],
  changed: ['fair', '≈'],
  dropped: ['bad', '✕'],
  withheld: ['plain', '○'],
  supplied: ['plain', '+'],
  fixed: ['plain', '·'],
  error: ['bad', '✕'],
  warning: ['fair', '!'],
  info: ['plain', 'i'],
  better: ['good', '↑'],
  worse: ['bad', '↓'],
  other: ['plain', '·'],
} as const;
export type State = keyof typeof MARKS;

export function mark(state: State): HTMLElement {
  const [tone, sign] = MARKS[state];
  return h('span', { class: `mark ${tone}` }, h('span', { 'aria-hidden': 'true' }, `${sign} `), state);
}

/** The sign alone, for long lists that have a key. */
export function sign(state: State): HTMLElement {
  const [tone, text] = MARKS[state];
  return h('span', { class: `sign ${tone}`, role: 'img', 'aria-label': state, title: state }, text);
}

const FIT_MARKS: Readonly<Record<FitCode, readonly [tone: string, text: string]>> = {
  1: ['good', 'fit 1'],
  2: ['fair', 'fit 2'],
  3: ['bad', 'fit 3'],
  s: ['plain', 'supplied'],
  '-': ['none', 'absent'],
};

export function fitMark(fit: FitCode): HTMLElement {
  const [tone, text] = FIT_MARKS[fit];
  return h('span', { class: `mark ${tone}`, title: FITS[fit] }, text);
}

/** Whose a loss is and what would mend it. A report from an earlier release has neither. */
export function ownerAndRemedy({ owner, remedy }: { readonly owner?: string; readonly remedy?: string }): Content {
  return [
    owner && h('small', { class: 'owner' }, `Owner: ${ownerText(owner)}`),
    remedy && h('small', { class: 'remedy' }, h('b', {}, 'Remedy: '), remedy),
  ];
}
