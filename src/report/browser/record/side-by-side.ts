import type { Detail } from '../../html/detail.js';
import { fill, h, note, type Content } from '../parts/dom.js';
import { choicesOf, menu, type Choice } from '../parts/filter-form.js';
import { mark } from '../parts/marks.js';
import { currentRoute, remember, type Filters } from '../parts/route.js';
import { Pairing } from './pairing.js';
import { Pane } from './pane.js';

const SHOWN: Choice[] = [
  ['', 'Every value'],
  ['lost', 'What is lost'],
  ['changed', 'What is changed'],
];
const HINTS = [
  'Choose a value on either side to mark its partner.',
  'A supplied value comes from a setting, an answer or a rule. A fixed one is written by the mapping itself.',
  'With the keyboard, ↑ and ↓ move within a side, and ← and → cross over.',
];

/** The source's values beside one output's. */
export function sideBySide(detail: Detail): Content {
  const { filters } = currentRoute();
  const holder = h('div', { class: 'side-by-side' });
  const chosen = (): Filters => Object.fromEntries(new FormData(form)) as Filters;
  const input = (): void => {
    remember(chosen());
    fill(holder, panes(detail, chosen()));
  };
  const key = (['carried', 'changed', 'dropped', 'supplied', 'fixed'] as const).map((state) =>
    h('li', {}, mark(state)),
  );
  const form = h(
    'form',
    { class: 'filters brief', on: { input } },
    menu({ name: 'target', label: 'Output', choices: choicesOf(Object.keys(detail.targets)) }, filters.target),
    menu({ name: 'only', label: 'Show', choices: SHOWN }, filters.only),
    h('ul', { class: 'key' }, key),
  );
  return [form, fill(holder, panes(detail, chosen()))];
}

function panes({ values, targets }: Detail, { target = '', only }: Filters): Content {
  const result = targets[target];
  if (!result) return undefined;
  const pairing = new Pairing(values, result);
  const account = h(
    'div',
    { class: 'account', role: 'status' },
    HINTS.map((hint) => note(hint)),
  );

  function chooseSource(position: number): void {
    remember({ value: String(position) });
    source.mark([position], 'chosen');
    output.mark(pairing.outputsOf(position), 'partner');
    fill(account, pairing.accountOfSource(position));
  }
  function chooseOutput(position: number): void {
    output.mark([position], 'chosen');
    source.mark(pairing.sourcesOf(position), 'partner');
    fill(account, pairing.accountOfOutput(position));
  }
  const source: Pane = new Pane('source', 'The record', pairing.sourceRows(only), {
    choose: chooseSource,
    crossKey: 'ArrowRight',
    cross: () => output.enter(),
  });
  const output: Pane = new Pane('output', `The ${target} output`, pairing.outputRows(), {
    choose: chooseOutput,
    crossKey: 'ArrowLeft',
    cross: () => source.enter(),
  });

  // A value can be scrolled to only once the panes are on the page.
  const { value } = currentRoute().filters;
  if (value && values[Number(value)]) requestAnimationFrame(() => account.isConnected && chooseSource(Number(value)));
  return [account, source.element, output.element];
}
