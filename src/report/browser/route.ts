import { h } from './dom.js';

/** The address holds the view and its filters, so that Back works and any view can be bookmarked. */
export function currentRoute() {
  const [view, query] = location.hash.slice(1).split('?');
  return { view, filters: Object.fromEntries(new URLSearchParams(query)) };
}

export function addressOf(view, filters = {}) {
  const query = new URLSearchParams(Object.entries(filters).filter(([, value]) => value)).toString();
  return `#${view}${query && `?${query}`}`;
}

export const linkTo = (view, filters, ...children) => h('a', { href: addressOf(view, filters) }, children);
