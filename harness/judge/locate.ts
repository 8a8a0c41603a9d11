// Places a group of wrong pixels among the viewports and scissor rectangles of a scene.
import { hasOp } from '../../spec/apis/index.js';
import { API_RULES } from '../../reference/apis/index.js';
import { selectSlot } from '../../reference/primitives.js';
import type { Slot } from '../../reference/state.js';
import { traceScene, type Step } from '../../reference/trace.js';
import { isWhole } from '../../reference/transform.js';
import { intersect, isEmpty, wholeOf } from '../../spec/rect.js';
import type { Command, Rect, Scene, Viewport } from '../../spec/scene.js';

export interface PixelGroup {
  first: number;
  count: number;
  /** One byte a pixel, 1 for each member. */
  members: Uint8Array;
  width: number;
}

/** A rectangle explains a group only if the group fills this much of it. */
const MIN_FILL = 0.4;
const NEARBY_CALLS = 12;

/** Where a draw lit pixels that it should not have, as a phrase that starts with a space, or an empty one. */
export function whereLit(scene: Scene, step: Step, group: PixelGroup): string {
  const selected = selectedSlots(scene, step);
  let best: { name: string; inside: number; fill: number } | undefined;
  for (const { name, area } of strayPlaces(scene, step, selected)) {
    const visible = onTarget(group, area);
    const inside = countInside(group, visible);
    const size = (visible.right - visible.left) * (visible.bottom - visible.top);
    const fill = inside / size;
    if (!(fill >= MIN_FILL) || size === group.members.length) continue;
    if (!best || inside > best.inside || (inside === best.inside && fill > best.fill)) best = { name, inside, fill };
  }
  if (best) return best.inside === group.count ? ` in ${best.name}` : `, ${best.inside} of them in ${best.name}`;

  const [only, another] = selected;
  if (!only || another) return '';
  const { state } = step;
  if (only.slot >= state.viewports.length) return ` though slot ${only.slot} has no viewport`;
  if (only.scissor && !state.sharedRect && only.slot >= state.rects.length)
    return ` though slot ${only.slot} has no scissor rectangle`;
  if (countInside(group, areaOf(scene, only.viewport)) === 0) {
    const isRoundedDown = !API_RULES[scene.profile].raster.mayRoundViewport && !isWhole(only.viewport);
    return ` outside slot ${only.slot}'s viewport${isRoundedDown ? ' with its edges rounded down' : ''}`;
  }
  return only.scissor && countInside(group, only.scissor) === 0 ? ` outside slot ${only.slot}'s scissor rectangle` : '';
}

/** Where a draw left pixels that it should have lit. */
export function whereMissed(scene: Scene, step: Step, group: PixelGroup): string {
  const slots = selectedSlots(scene, step)
    .filter(({ viewport, scissor }) => {
      const area = areaOf(scene, viewport);
      return countInside(group, scissor ? intersect(area, scissor) : area) > 0;
    })
    .map(({ slot }) => slot);
  if (slots.length === 0 || !hasOp(scene.profile, 'setViewports')) return '';
  if (slots.length === 1) return ` in slot ${slots[0]}`;
  return slots.length <= 4 ? ` in slots ${slots.join(', ')}` : ` in ${slots.length} slots`;
}

function selectedSlots({ profile }: Scene, { command, state }: Step): Slot[] {
  if (command.op !== 'draw') return [];
  const slots = [...new Set(command.viewportIndices ?? [0])].map((index) => selectSlot(profile, state, index));
  return [...new Map(slots.map((slot) => [slot.slot, slot])).values()].sort((a, b) => a.slot - b.slot);
}

/** The viewports and scissor rectangles that the draw should not use: those of other slots, then of nearby calls. */
function* strayPlaces(scene: Scene, { at, state }: Step, selected: Slot[]): Generator<{ name: string; area: Rect }> {
  const place = (slot: number, value: Viewport | Rect, suffix = '', age = ''): { name: string; area: Rect } =>
    'x' in value
      ? { name: `slot ${slot}'s ${age}viewport${suffix}`, area: areaOf(scene, value) }
      : { name: `slot ${slot}'s ${age}scissor rectangle${suffix}`, area: value };
  const isInForce = (slot: number, value: Viewport | Rect): boolean =>
    JSON.stringify(('x' in value ? state.viewports : state.rects)[slot]) === JSON.stringify(value);

  for (const values of [state.viewports, state.rects]) {
    for (const [slot, value] of values.entries())
      if (!selected.some((one) => one.slot === slot)) yield place(slot, value);
  }
  const { invalid } = traceScene(scene);
  for (let earlier = at - 1; earlier >= Math.max(0, at - NEARBY_CALLS); earlier--) {
    const command = scene.commands[earlier]!;
    const skipped = invalid.includes(earlier);
    for (const [slot, value] of valuesOf(command)) {
      if (!isInForce(slot, value))
        yield skipped ? place(slot, value, ' from an invalid call') : place(slot, value, '', 'old ');
    }
  }
  for (const command of scene.commands.slice(at + 1, at + NEARBY_CALLS)) {
    for (const [slot, value] of valuesOf(command)) {
      if (!isInForce(slot, value)) yield place(slot, value, ' from a later call');
    }
  }
}

/** What a command sets, by slot. */
function valuesOf(command: Command): [number, Viewport | Rect][] {
  const fromSlot = (values: (Viewport | Rect)[]): [number, Viewport | Rect][] =>
    values.map((value, at) => [('first' in command ? command.first : 0) + at, value]);
  switch (command.op) {
    case 'setViewports':
    case 'setViewportRange':
      return fromSlot(command.viewports);
    case 'setScissorRects':
    case 'setScissorRange':
      return fromSlot(command.rects);
    case 'setViewport':
      return fromSlot([command.viewport]);
    case 'setScissorRect':
      return fromSlot([command.rect]);
    default:
      return [];
  }
}

function areaOf({ profile }: Scene, viewport: Viewport): Rect {
  return API_RULES[profile].raster.admitted(viewport, 0.5, 0.5);
}

function onTarget({ members, width }: PixelGroup, rect: Rect): Rect {
  return intersect(rect, wholeOf({ width, height: members.length / width }));
}

function countInside(group: PixelGroup, rect: Rect): number {
  const area = onTarget(group, rect);
  if (isEmpty(area)) return 0;
  let count = 0;
  for (let y = area.top; y < area.bottom; y++) {
    for (let x = area.left; x < area.right; x++) count += group.members[y * group.width + x]!;
  }
  return count;
}
