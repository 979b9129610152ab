/** A string always becomes text, never markup. What is empty or false is left out. */
export type Content = Node | string | number | false | null | undefined | readonly Content[];

type Listeners = { readonly [Name in keyof HTMLElementEventMap]?: (event: HTMLElementEventMap[Name]) => void };
type Attributes = { readonly on?: Listeners } & Readonly<
  Record<string, string | number | boolean | Listeners | undefined>
>;

/** Makes an element. */
export function h<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  { on = {}, ...attributes }: Attributes = {},
  ...children: Content[]
): HTMLElementTagNameMap[Name] {
  const element = document.createElement(name);
  for (const [event, listener] of Object.entries(on)) element.addEventListener(event, listener as EventListener);
  for (const [key, value] of Object.entries(attributes))
    if (value !== false && value !== undefined && typeof value !== 'object') element.setAttribute(key, String(value));
  return fill(element, children);
}

export function fill<Holder extends Element>(element: Holder, ...children: Content[]): Holder {
  element.replaceChildren();
  append(element, children);
  return element;
}

function append(element: Element, content: Content): void {
  if (content instanceof Node) element.append(content);
  else if (typeof content === 'object') for (const child of content ?? []) append(element, child);
  else if (content || content === 0) element.append(String(content));
}

/** An element that the HTML file is known to have. */
export function landmark(selector: string): HTMLElement {
  const element = document.querySelector<HTMLElement>(selector);
  if (!element) throw new Error(`The page has no ${selector}.`);
  return element;
}

/** Moves the keyboard, and a screen reader, to something that is not a control. */
export function focusOn(element: HTMLElement | null | undefined, options?: FocusOptions): void {
  if (!element) return;
  element.tabIndex = -1;
  element.focus(options);
}

export const figure = (count: number): string => count.toLocaleString('en-GB');
export const section = (heading: string, ...children: Content[]): HTMLElement =>
  h('section', {}, h('h2', {}, heading), children);
export const note = (...children: Content[]): HTMLElement => h('p', { class: 'note' }, children);
export const small = (...children: Content[]): HTMLElement => h('small', {}, children);
export const code = (text: string): HTMLElement => h('code', {}, text);

/** A bar that is filled to a share from 0 to 1. It only repeats a figure beside it. */
export function bar(share: number): HTMLElement {
  const element = h('span', { class: 'bar', 'aria-hidden': 'true' });
  element.style.setProperty('--share', `${100 * share || 0}%`);
  return element;
}

/** Lets a long word break at some places, in preference to any other. */
export const breakable = (text: string, places: RegExp): Content => text.split(places).map((part) => [part, h('wbr')]);

export const pathText = (path: string): HTMLElement => h('code', {}, breakable(path, /(?<=\/)/));
