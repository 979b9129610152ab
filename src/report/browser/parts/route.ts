import { h, type Content } from './dom.js';

export type Filters = Readonly<Record<string, string | undefined>>;

/** The address holds the view and its filters, so that Back works and any view can be bookmarked. */
export function currentRoute(): { view: string; filters: Filters } {
  const [view = '', query] = location.hash.slice(1).split('?');
  return { view, filters: Object.fromEntries(new URLSearchParams(query)) };
}

export function addressOf(view: string, filters: Filters = {}): string {
  const chosen = Object.entries(filters).filter((entry): entry is [string, string] => Boolean(entry[1]));
  const query = new URLSearchParams(chosen).toString();
  return `#${view}${query && `?${query}`}`;
}

/** Notes a choice made within a view, without making it a step for Back. */
export function remember(changes: Filters): void {
  const { view, filters } = currentRoute();
  history.replaceState(history.state, '', addressOf(view, { ...filters, ...changes }));
}

export function linkTo(view: string, filters: Filters, ...children: Content[]): HTMLAnchorElement {
  return h('a', { href: addressOf(view, filters) }, children);
}
