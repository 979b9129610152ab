import { figure, fill, focusOn, h, type Content } from './dom.js';

export type Row = readonly Content[];

/** A table whose rows become cards on a narrow screen, where each cell shows the name of its column. */
export function table(columns: readonly string[], rows: readonly Row[], kind = ''): HTMLTableElement {
  const headings = columns.map((name) => h('th', { scope: 'col' }, name));
  const cell = (content: Content, column: number): HTMLElement =>
    column === 0
      ? h('th', { scope: 'row' }, content)
      : h('td', { 'data-column': columns[column] }, h('div', {}, content));
  const body = rows.map((cells) => h('tr', {}, cells.map(cell)));
  return h('table', { class: `list ${kind}` }, h('thead', {}, h('tr', {}, headings)), h('tbody', {}, body));
}

export interface PagedTable<Item> {
  readonly columns: readonly string[];
  readonly rowOf: (item: Item) => Row;
  /** How many rows are drawn at first. */
  readonly first: number;
  readonly kind?: string;
}

/** Draws the first of some items, with a button for more, so that a long list costs nothing until it is read. */
export function pagedTable<Item>(
  items: readonly Item[],
  { columns, rowOf, first, kind }: PagedTable<Item>,
): HTMLElement {
  const holder = h('div');
  function show(count: number): void {
    const left = items.length - count;
    const click = (): void => {
      show(count + Math.max(first, 100));
      // The keyboard carries on from the first new row.
      focusOn(holder.querySelectorAll<HTMLElement>('tbody tr')[count]);
    };
    const button = left > 0 && h('button', { type: 'button', on: { click } }, `Show more (${figure(left)} left)`);
    fill(holder, table(columns, items.slice(0, count).map(rowOf), kind), button);
  }
  show(first);
  return holder;
}
