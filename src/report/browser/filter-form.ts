import { fill, h } from './dom.js';
import { addressOf } from './route.js';

/**
 * A search box and menus over a list that is redrawn as they change. Each menu is `[name, label, choices]`, and each
 * choice `[value, text]`. `draw` takes the filters, and gives a count in words and the list.
 */
export function filtered({ view, filters, searchLabel, menus, draw }) {
  const count = h('p', { class: 'note', role: 'status' });
  const list = h('div');
  const redraw = (chosen) => {
    const [words, content] = draw(chosen);
    count.textContent = words;
    fill(list, content);
  };
  const change = ({ currentTarget }) => {
    const chosen = { ...filters, ...Object.fromEntries(new FormData(currentTarget)) };
    history.replaceState(history.state, '', addressOf(view, chosen));
    redraw(chosen);
  };
  const menu = ([name, label, choices]) =>
    h(
      'label',
      {},
      h('span', { id: `label-${name}` }, label),
      h(
        'select',
        { name, 'aria-labelledby': `label-${name}` },
        [['', 'Any'], ...choices].map(([value, text]) =>
          h('option', { value, selected: value === filters[name] }, text),
        ),
      ),
    );
  const form = h(
    'form',
    { role: 'search', input: change, submit: (event) => event.preventDefault() },
    h('label', { class: 'search' }, searchLabel, h('input', { type: 'search', name: 'q', value: filters.q })),
    menus.map(menu),
  );
  redraw(filters);
  return [form, count, list];
}

export const choicesOf = (values) => Array.from(values, (value) => [value, value]);

/** Makes a test of whether some texts hold every word of a search, in any case. */
export function searchFor(query = '') {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  return (...texts) => {
    const all = words.length > 0 ? texts.flat(Infinity).join('\n').toLowerCase() : '';
    return words.every((word) => all.includes(word));
  };
}
