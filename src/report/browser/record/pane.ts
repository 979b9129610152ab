import { breakable, h, note, type Content } from '../parts/dom.js';
import { sign, type State } from '../parts/marks.js';
import { inGroups, type Caption } from './outline.js';

export interface PaneRow extends Caption {
  /** Its place among the record's values, or the output's. */
  readonly position: number;
  readonly state: State;
  readonly text: Content;
}

interface PaneEvents {
  readonly choose: (position: number) => void;
  /** The arrow key that points at the other side was pressed. */
  readonly cross: () => void;
  readonly crossKey: 'ArrowLeft' | 'ArrowRight';
}

const PAGE = 10;

/** One side of the side-by-side view: a list of values that is one stop for the Tab key. */
export class Pane {
  readonly element: HTMLElement;
  readonly #list: HTMLElement;
  readonly #options = new Map<number, HTMLElement>();
  #marked: HTMLElement[] = [];
  /** Where the arrow keys move from. */
  #current: number | undefined;

  constructor(
    name: string,
    heading: string,
    rows: readonly PaneRow[],
    private readonly events: PaneEvents,
  ) {
    const groups = inGroups(rows).map(({ group, items }) =>
      h(
        'div',
        { role: 'group', 'aria-label': group || 'Top level' },
        h('div', { class: 'group', 'aria-hidden': 'true' }, group),
        items.map((row) => this.#option(name, row)),
      ),
    );
    const attributes = { role: 'listbox', tabindex: 0, 'aria-label': heading };
    this.#list = h('div', { ...attributes, on: { keydown: (event) => this.#move(event) } }, groups);
    this.element = h(
      'div',
      { class: `pane ${name}` },
      h('h3', {}, heading),
      rows.length > 0 ? this.#list : note('None.'),
    );
  }

  /** Marks the chosen value, or the partners of one chosen on the other side, and brings the first into view. */
  mark(positions: readonly number[], as: 'chosen' | 'partner'): void {
    for (const option of this.#marked) {
      option.className = '';
      option.ariaSelected = 'false';
    }
    const shown = positions.filter((position) => this.#options.has(position));
    this.#marked = shown.flatMap((position) => this.#options.get(position) ?? []);
    for (const option of this.#marked) {
      option.className = as;
      option.ariaSelected = String(as === 'chosen');
    }
    const [first] = this.#marked;
    if (!first) return;
    this.#current = shown[0];
    this.#list.setAttribute('aria-activedescendant', first.id);
    this.#reveal(first, as === 'partner');
  }

  /** Takes the keyboard, and chooses the partner that was marked here. */
  enter(): void {
    this.#list.focus({ preventScroll: true });
    if (this.#marked.length > 0 && this.#current !== undefined) this.events.choose(this.#current);
  }

  #option(name: string, { position, label, state, text }: PaneRow): HTMLElement {
    const click = (): void => this.events.choose(position);
    const option = h(
      'div',
      { role: 'option', id: `${name}-${position}`, 'aria-selected': 'false', on: { click } },
      h('span', { class: 'label' }, breakable(label, /(?<=[a-z])(?=[A-Z])/)),
      h('span', { class: 'value' }, text),
      sign(state),
    );
    this.#options.set(position, option);
    return option;
  }

  /** Only the list scrolls. `scrollIntoView` would move the page too, and with it the other side. */
  #reveal({ offsetTop: top, offsetHeight: height }: HTMLElement, isCentred: boolean): void {
    const list = this.#list;
    const [highest, lowest] = [top - list.clientHeight / 8, top + height - list.clientHeight];
    if (list.scrollTop <= highest && list.scrollTop >= lowest) return;
    const wanted = isCentred ? top - list.clientHeight / 3 : list.scrollTop;
    list.scrollTop = Math.min(highest, Math.max(lowest, wanted));
  }

  #move(event: KeyboardEvent): void {
    if (event.altKey || event.metaKey) return;
    const positions = [...this.#options.keys()];
    const from = positions.indexOf(this.#current ?? -1);
    const steps = { ArrowDown: 1, ArrowUp: -1, PageDown: PAGE, PageUp: -PAGE, Home: -Infinity, End: Infinity };
    const step = ({ ...steps, Enter: 0, ' ': 0 } as Record<string, number | undefined>)[event.key];
    if (step === undefined && event.key !== this.events.crossKey) return;
    event.preventDefault();
    if (step === undefined) {
      this.events.cross();
      return;
    }
    const to = positions[Math.max(0, Math.min(positions.length - 1, from + step))];
    if (to !== undefined) this.events.choose(to);
  }
}
