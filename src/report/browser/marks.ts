import { h } from './dom.js';

export const SPIRALS = {
  mandatory: 'Mandatory',
  recommended: 'Recommended',
  optional: 'Optional',
  isowalk: 'Beyond ESIP',
};

export const FITS = {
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
  unreadable: ['bad', '!'],
  carried: ['good', '✓'],
  changed: ['fair', '≈'],
  dropped: ['bad', '✕'],
  error: ['bad', '✕'],
  warning: ['fair', '!'],
  info: ['plain', 'i'],
};

export function mark(state) {
  const [tone, sign] = MARKS[state];
  return h('span', { class: `mark ${tone}` }, h('span', { 'aria-hidden': 'true' }, `${sign} `), state);
}

export const statusMark = ({ isReady }) => mark(isReady ? 'ready' : 'incomplete');

export function fitMark(fit) {
  const [tone, text] = { 1: ['good'], 2: ['fair'], 3: ['bad'], s: ['plain', 'supplied'], '-': ['none', 'absent'] }[fit];
  return h('span', { class: `mark ${tone}`, title: FITS[fit] }, text ?? `fit ${fit}`);
}
