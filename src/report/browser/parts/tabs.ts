import { fill, h, type Content } from './dom.js';
import { currentRoute, remember } from './route.js';

export interface Tab {
  readonly name: string;
  readonly label: Content;
  /** Called only when the tab is chosen. */
  readonly draw: () => Content;
}

/** Tabs over one panel. The choice is kept in the address under `key`, and is `first` until one is made. */
export function tabs(key: string, label: string, all: readonly Tab[], first?: string): Content {
  const panel = h('div', { role: 'tabpanel', id: `${key}-panel` });
  const buttons = all.map((tab, position) =>
    h(
      'button',
      {
        type: 'button',
        role: 'tab',
        id: `${key}-${position}`,
        'aria-controls': panel.id,
        on: { click: () => choose(position), keydown: (event) => move(event, position) },
      },
      tab.label,
    ),
  );

  function show(chosen: number): void {
    buttons.forEach((button, position) => {
      button.setAttribute('aria-selected', String(position === chosen));
      button.tabIndex = position === chosen ? 0 : -1;
    });
    panel.setAttribute('aria-labelledby', `${key}-${chosen}`);
    fill(panel, all[chosen]?.draw());
  }
  function choose(position: number): void {
    remember({ [key]: all[position]?.name });
    show(position);
    buttons[position]?.focus();
  }
  function move(event: KeyboardEvent, from: number): void {
    const to = { ArrowLeft: from - 1, ArrowRight: from + 1, Home: 0, End: -1 }[event.key];
    if (to === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    choose((to + all.length) % all.length);
  }

  const wanted = currentRoute().filters[key] ?? first;
  // Whatever made this tab the first may be changed within it.
  if (first) remember({ [key]: wanted });
  show(Math.max(0, all.map(({ name }) => name).indexOf(wanted ?? '')));
  return [h('div', { role: 'tablist', 'aria-label': label }, buttons), panel];
}
