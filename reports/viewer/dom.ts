// Elements are built from nodes and strings, never from markup, so text from a backend stays text.
import type { Color } from '../../spec/scene.js';
import type { Status } from '../../spec/results.js';

export type Child = Node | string | number | false | undefined | Child[];
type Attributes = Record<string, string | number | boolean | undefined | ((event: never) => void)>;

function fill<Target extends Element>(target: Target, attributes: Attributes, children: Child[]): Target {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') target.addEventListener(name.slice('on'.length), value as EventListener);
    else if (value !== undefined && value !== false) target.setAttribute(name, value === true ? '' : String(value));
  }
  append(target, children);
  return target;
}

function append(parent: Element, child: Child): void {
  if (Array.isArray(child)) child.forEach((one) => append(parent, one));
  else if (child !== undefined && child !== false) parent.append(typeof child === 'number' ? String(child) : child);
}

export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return fill(document.createElement(tag), attributes, children);
}

export function svg(tag: string, attributes: Attributes = {}, ...children: Child[]): SVGElement {
  return fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

export function replace(parent: Element, ...children: Child[]): void {
  parent.replaceChildren();
  append(parent, children);
}

/** Each status has a shape of its own, so colour is never the only sign. */
export const SYMBOLS: Record<Status, string> = { pass: '✓', fail: '✕', warn: '△', skip: '–', error: '!' };

export function mark(status: Status, title: string = status): HTMLElement {
  return h('span', { class: `mark ${status}`, role: 'img', title, 'aria-label': title }, SYMBOLS[status]);
}

export function swatch([red, green, blue]: Color): HTMLElement {
  const element = h('span', { class: 'swatch' });
  element.style.background = `rgb(${red} ${green} ${blue})`;
  return element;
}

export function toggle(label: Child, pressed: boolean, onclick: () => void, title?: string): HTMLElement {
  return h('button', { type: 'button', 'aria-pressed': String(pressed), onclick, title }, label);
}

export function select(
  label: string,
  options: [value: string, text: string][],
  pick: (value: string) => void,
): HTMLSelectElement {
  const element: HTMLSelectElement = h(
    'select',
    { 'aria-label': label, onchange: () => pick(element.value) },
    options.map(([value, text]) => h('option', { value }, text)),
  );
  return element;
}

export function copyButton(label: string, text: () => string): HTMLElement {
  const flash = (note: string): void => {
    button.textContent = note;
    setTimeout(() => (button.textContent = label), 1500);
  };
  // A page that is served over plain HTTP has no clipboard.
  const copy = async (): Promise<void> => navigator.clipboard.writeText(text());
  const onclick = (): void =>
    void copy().then(
      () => flash('Copied'),
      () => flash('Not allowed here'),
    );
  const button = h('button', { type: 'button', onclick }, label);
  return button;
}

/** Redraws part of the page, and keeps the keyboard's focus on the control in the same place. */
export function keepingFocus(parent: Element, redraw: () => void): void {
  const controls = (): HTMLElement[] => [...parent.querySelectorAll<HTMLElement>('button, select, input')];
  const at = controls().indexOf(document.activeElement as HTMLElement);
  redraw();
  controls()[at]?.focus({ preventScroll: true });
}

export interface Pager {
  element: HTMLElement;
  /** Builds the rows up to this one, and returns it. */
  reveal(index: number): HTMLElement;
}

/** A list that builds its rows a page at a time. */
export function pager(count: number, rowAt: (index: number) => HTMLElement, pageLength = 100): Pager {
  const rows: HTMLElement[] = [];
  const more = h('button', { type: 'button', class: 'more', onclick: () => extend(rows.length) });
  const element = h('div', {}, more);
  function extend(index: number): void {
    const end = Math.min(count, (Math.floor(index / pageLength) + 1) * pageLength);
    while (rows.length < end) rows.push(element.insertBefore(rowAt(rows.length), more));
    more.textContent = `Show more (${count - rows.length} left)`;
    more.hidden = rows.length === count;
  }
  extend(0);
  return {
    element,
    reveal(index) {
      extend(index);
      return rows[index]!;
    },
  };
}
