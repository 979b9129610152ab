/** In the order that a DOI passes through them. It can never return to `draft`. */
export const STATES = ['draft', 'registered', 'findable'] as const;

export type State = (typeof STATES)[number];

/** What DataCite must be told in order to change a DOI's state. It ignores a state that is simply sent. */
export function eventFor(from: State, to: State): 'register' | 'publish' | 'hide' | undefined {
  if (from === to) return undefined;
  if (to === 'findable') return 'publish';
  return from === 'findable' ? 'hide' : 'register';
}

export function laterOf(first: State, second: State): State {
  return STATES.indexOf(first) > STATES.indexOf(second) ? first : second;
}
