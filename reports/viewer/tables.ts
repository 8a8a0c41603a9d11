// State as numbers: the slots that a draw meets, and what the backend read back.
import type { Step } from '../../reference/trace.js';
import { toFloat32 } from '../../reference/transform.js';
import type { Readback } from '../../spec/outcome.js';
import type { Picture } from '../../spec/picture.js';
import type { Scene } from '../../spec/scene.js';
import { viewportFields } from '../apis/api.js';
import { DIALECTS } from '../apis/index.js';
import { h, mark, type Child } from './dom.js';
import type { Shown } from './evidence.js';
import { slotsAt, type SlotState } from './slots.js';

function table(headings: string[], rows: Child): HTMLElement {
  const head = h(
    'tr',
    {},
    headings.map((text) => h('th', {}, text)),
  );
  return h('div', { class: 'numbers' }, h('table', {}, h('thead', {}, head), h('tbody', {}, rows)));
}

function row(cells: Child[], className?: string): HTMLElement {
  return h(
    'tr',
    { class: className },
    cells.map((cell) => h('td', {}, cell)),
  );
}

export function slotTable(scene: Scene, draw: Step, number: number): HTMLElement {
  const { depthClip, discard } = draw.state;
  const slots = slotsAt(scene, draw);
  const isMixed = slots.some(({ tested }) => tested !== slots[0]!.tested);
  const fields = ({ viewport, rect, tested }: SlotState): string[] => [
    viewport ? viewportFields(viewport) : 'not set',
    (rect ? DIALECTS[scene.profile].rect.fields(rect) : 'not set') + (isMixed ? ` (${tested ? 'on' : 'off'})` : ''),
  ];
  // Where every slot is always live, most are alike. Neighbours that are, and that the draw leaves, share a row.
  const isLike = (a: SlotState, b?: SlotState): boolean =>
    b !== undefined &&
    !a.selected &&
    !b.selected &&
    Math.abs(a.slot - b.slot) === 1 &&
    fields(a).join() === fields(b).join();
  const rows = slots.flatMap((state, at) => {
    if (isLike(state, slots[at - 1])) return [];
    const last = slots.find((one, place) => place >= at && !isLike(one, slots[place + 1]))!;
    const name = last === state ? `${state.slot}${state.selected ? ' ◂' : ''}` : `${state.slot}–${last.slot}`;
    return [row([name, ...fields(state)], state.selected ? 'selected' : 'muted')];
  });
  const notes = [
    '◂ selected',
    `scissor test ${isMixed ? 'by slot' : slots[0]!.tested ? 'on' : 'off'}`,
    !depthClip && 'depth clip off',
    discard && 'rasterizer discard on',
  ];
  const scissor = DIALECTS[scene.profile].rect.heading;
  return h(
    'section',
    { class: 'slots' },
    h('h3', {}, `Expected state at draw ${number}`, h('span', { class: 'muted' }, notes.filter(Boolean).join(', '))),
    table(['Slot', 'Viewport: x, y, w, h, depths', `Scissor: ${scissor}`], rows),
  );
}

export function readbackTables({ scene, expected, actual }: Shown): Child {
  const readbacksOf = (picture?: Picture): Readback[] => (picture?.status === 'rendered' && picture.readbacks) || [];
  return readbacksOf(expected).map((wanted, at) => {
    const got = readbacksOf(actual)[at];
    const answers = got && readbackFields(scene, got);
    const rows = [...readbackFields(scene, wanted)].map(([name, value]) => {
      const differs = answers && answers.get(name) !== value;
      return row(
        [name, value, [answers?.get(name), differs && mark('fail', 'differs')]],
        differs ? 'selected' : undefined,
      );
    });
    return h(
      'section',
      { class: 'readback' },
      h('h3', {}, `readState ${at + 1}`),
      table(['', 'Expected', 'Actual'], rows),
    );
  });
}

function readbackFields(scene: Scene, readback: Readback): Map<string, string> {
  const { viewportCount, viewports, rectCount, rects, scissorEnables = [] } = readback;
  const fields: (readonly [string, string | number | undefined])[] = [
    ['error', readback.error],
    ['viewport count', viewportCount],
    ['viewport count from the array call', readback.arrayViewportCount],
    // Backends print a float32 with more or fewer digits.
    ...viewports.map((viewport, slot) => [`viewport ${slot}`, viewportFields(toFloat32(viewport))] as const),
    ['scissor count', rectCount],
    ['scissor count from the array call', readback.arrayRectCount],
    ...rects.map((rect, slot) => [`scissor ${slot}`, DIALECTS[scene.profile].rect.fields(rect)] as const),
    ...scissorEnables.map((on, slot) => [`scissor test ${slot}`, on ? 'on' : 'off'] as const),
  ];
  return new Map(fields.flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)]])));
}
