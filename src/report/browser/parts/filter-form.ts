import { fill, h, type Content } from './dom.js';
import { currentRoute, remember, type Filters } from './route.js';

export type Choice = readonly [value: string, text: string];

export interface Menu {
  readonly name: string;
  readonly label: string;
  readonly choices: readonly Choice[];
}

interface FilteredList {
  readonly searchLabel: string;
  readonly menus: readonly Menu[];
  readonly draw: (filters: Filters) => { readonly count: string; readonly list: Content };
}

/** A search box and menus over a list that is redrawn as they change. */
export function filtered({ searchLabel, menus, draw }: FilteredList): Content {
  const { filters } = currentRoute();
  const status = h('p', { class: 'note', role: 'status' });
  const holder = h('div');
  const redraw = (): void => {
    const chosen = Object.fromEntries(new FormData(form)) as Filters;
    const { count, list } = draw({ ...filters, ...chosen });
    status.textContent = count;
    fill(holder, list);
  };
  const input = (): void => {
    remember(Object.fromEntries(new FormData(form)) as Filters);
    redraw();
  };
  const form = h(
    'form',
    { class: 'filters', role: 'search', on: { input, submit: (event) => event.preventDefault() } },
    h('label', { class: 'search' }, searchLabel, h('input', { type: 'search', name: 'q', value: filters.q })),
    menus.map((one) => menu({ ...one, choices: [['', 'Any'], ...one.choices] }, filters[one.name])),
  );
  redraw();
  return [form, status, holder];
}

export function menu({ name, label, choices }: Menu, chosen: string | undefined): HTMLElement {
  const options = choices.map(([value, text]) => h('option', { value, selected: value === chosen }, text));
  return h(
    'label',
    {},
    h('span', { id: `label-${name}` }, label),
    h('select', { name, 'aria-labelledby': `label-${name}` }, options),
  );
}

export const choicesOf = (values: Iterable<string>): Choice[] => Array.from(values, (value) => [value, value]);

/** Makes a test of whether some texts hold every word of a search, in any case. */
export function searchFor(query = ''): (texts: readonly (string | null | undefined)[]) => boolean {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  return (texts) => {
    const all = words.length > 0 ? texts.join('\n').toLowerCase() : '';
    return words.every((word) => all.includes(word));
  };
}
