// The scene as a listing of API calls, and as a file.
import type { Scene } from '../../spec/scene.js';
import { apiCalls, type Call } from '../api-calls.js';
import { counted } from '../../harness/support/text.js';
import { sceneJson, targetsText } from '../scene-text.js';
import { h, pager, swatch } from './dom.js';

export interface CallsView {
  element: HTMLElement;
  /** Marks the draw with this number, and scrolls the listing to it. */
  setCurrent(draw: number): void;
}

/** An array call shows up to this many elements without being asked. */
const ITEMS_OPEN = 4;

/** Only the first `drawsMade` draws can be picked: a scene that is refused never reaches the others. */
export function callsView(
  scene: Scene,
  file: string,
  drawsMade: number,
  pickDraw: (draw: number) => void,
  title = 'Scene',
): CallsView {
  const calls = apiCalls(scene);
  const rows = pager(calls.length, (at) => {
    const { draw } = calls[at]!;
    return callRow(calls[at]!, draw && draw <= drawsMade ? () => pickDraw(draw) : undefined);
  });
  const listing = h('div', { class: 'calls' }, rows.element);
  const facts = `${counted(calls.length, 'call')}, ${targetsText(scene)}`;
  const download = h('button', { type: 'button', onclick: () => save(scene, file) }, 'Download scene');

  let current: HTMLElement | undefined;
  return {
    element: h('section', {}, h('h3', {}, title, h('span', { class: 'muted' }, facts), download), listing),
    setCurrent(draw) {
      current?.removeAttribute('aria-current');
      const at = calls.findIndex((call) => call.draw === draw);
      current = at < 0 ? undefined : rows.reveal(at);
      if (!current) return;
      current.setAttribute('aria-current', 'true');
      const top = current.offsetTop - listing.scrollTop;
      if (top < 0 || top > listing.clientHeight - 24) listing.scrollTop = current.offsetTop - listing.clientHeight / 2;
    },
  };
}

function callRow({ text, comment, items, color, draw, nested }: Call, pick?: () => void): HTMLElement {
  const className = nested ? 'call nested' : 'call';
  const note = [color && swatch(color), comment];
  const line = [
    text,
    comment &&
      (pick
        ? h('button', { type: 'button', class: 'comment', title: "Show this draw's slots", onclick: pick }, note)
        : h('span', { class: 'comment' }, note)),
  ];
  if (!items?.count) return h('div', { class: `${className} plain` }, line);

  const expand = (): void => {
    if (details.open && details.children.length === 1) {
      const slot = (at: number): string => (items.first === undefined ? '' : `[${items.first + at}] `);
      details.append(pager(items.count, (at) => h('div', { class: 'item' }, slot(at), items.at(at))).element);
    }
  };
  const open = !draw && items.count <= ITEMS_OPEN;
  const details: HTMLDetailsElement = h(
    'details',
    { class: className, open, ontoggle: expand },
    h('summary', {}, line),
  );
  expand();
  return details;
}

function save(scene: Scene, download: string): void {
  const href = URL.createObjectURL(new Blob([sceneJson(scene)], { type: 'application/json' }));
  h('a', { href, download }).click();
  // The browser reads the file after this returns.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
