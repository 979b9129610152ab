/** Makes an element. A string among its children always becomes text, never markup. Empty children are left out. */
export function h(name, attributes = {}, ...children) {
  const element = document.createElement(name);
  for (const [key, value] of Object.entries(attributes)) {
    if (typeof value === 'function') element.addEventListener(key, value);
    else if (value !== undefined && value !== false) element.setAttribute(key, value);
  }
  return fill(element, children);
}

export function fill(element, ...children) {
  element.replaceChildren();
  for (const child of children.flat(Infinity)) if (child || child === 0) element.append(child);
  return element;
}

export const figure = (count) => count.toLocaleString('en-GB');
export const plural = (count, noun) => `${figure(count)} ${noun}${count === 1 ? '' : 's'}`;

export const section = (heading, ...children) => h('section', {}, h('h2', {}, heading), children);
export const note = (...children) => h('p', { class: 'note' }, children);

/** A table whose rows become cards on a narrow screen, where each cell shows the name of its column. */
export function table(columns, rows, kind = '') {
  const cell = (content, column) =>
    column === 0
      ? h('th', { scope: 'row' }, content)
      : h('td', { 'data-column': columns[column] }, h('div', {}, content));
  return h(
    'table',
    { class: `list ${kind}` },
    h(
      'thead',
      {},
      h(
        'tr',
        {},
        columns.map((name) => h('th', { scope: 'col' }, name)),
      ),
    ),
    h(
      'tbody',
      {},
      rows.map((cells) => h('tr', {}, cells.map(cell))),
    ),
  );
}

/** Draws the first of some items, with a button for more, so that a long list costs nothing until it is read. */
export function paged(items, size, draw) {
  const holder = h('div');
  function show(count) {
    const left = items.length - count;
    const more = () => {
      show(count + Math.max(size, 100));
      // The keyboard carries on from the first new row.
      const row = holder.querySelectorAll('tbody tr')[count];
      row.tabIndex = -1;
      row.focus();
    };
    const button = left > 0 && h('button', { type: 'button', click: more }, `Show more (${figure(left)} left)`);
    fill(holder, draw(items.slice(0, count)), button);
  }
  show(size);
  return holder;
}

/** A bar that is filled to a share from 0 to 1. It only repeats a figure beside it. */
export function bar(share) {
  const element = h('span', { class: 'bar', 'aria-hidden': 'true' });
  element.style.setProperty('--share', `${100 * share}%`);
  return element;
}

/** Lets a long path break after a slash. */
export const pathText = (path) =>
  h(
    'code',
    {},
    path.split(/(?<=\/)/).map((step) => [step, h('wbr')]),
  );
