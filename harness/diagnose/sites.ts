// A site is a place in a scene where a fault can show: a clear, one slot of a read, or the primitives of a draw that
// follow each other with the same indices.
import { API_RULES } from '../../reference/apis/index.js';
import { forEachPrimitive, selectSlot } from '../../reference/primitives.js';
import { slotAt, type Slot } from '../../reference/state.js';
import { traceScene, type Step, type Trace } from '../../reference/trace.js';
import type { Point } from '../../reference/transform.js';
import type { Limits } from '../../spec/limits.js';
import { intersect, wholeOf } from '../../spec/rect.js';
import { targetsOf, type Draw, type Rect, type Scene, type Size } from '../../spec/scene.js';
import { shapeOf } from './parts.js';
import { pastsOf, traitsOfPast, type Past } from './traits/history.js';
import { ofTarget, traitsOfPlace } from './traits/site.js';
import { trait, type Trait } from './traits/trait.js';

export interface Place extends Slot {
  /** The step, with only this site's primitives. */
  step: Step;
  /** The position of the step in the trace. */
  order: number;
  index: number;
  /** The whole draw, if this is only a part of it. */
  whole?: Draw;
  size: Size;
  past: Past;
  /** The corners of what it covers, and a box round the pixels that it lights, with and without its scissor. */
  corners: Point[];
  box: Rect;
  unscissored: Rect;
}

export interface Site extends Place {
  /** They take longer to find than the site takes to draw, and are often not needed. */
  traits(): Trait[];
}

export interface Layout {
  scene: Scene;
  trace: Trace;
  sites: Site[];
  /** The traits of the scene as one site, for a fault that shows at no step, such as a refusal. */
  readonly overall: Trait[];
}

export const OVERALL = trait('~the scene is taken as a whole');

const CACHE = new WeakMap<Scene, { key: string; layout: Layout }>();

export function layoutOf(scene: Scene, limits: Limits): Layout {
  const key = JSON.stringify(limits);
  const cached = CACHE.get(scene);
  if (cached?.key === key) return cached.layout;

  const trace = traceScene(scene, limits);
  const pasts = pastsOf(scene, trace);
  const sites = trace.steps
    .flatMap((step, order) => placesOf(scene, step, order, pasts[step.at]!))
    .map((place): Site => {
      let traits: Trait[] | undefined;
      return Object.assign(place, { traits: () => (traits ??= traitsOfPlace(scene, place)) });
    });
  let overall: Trait[] | undefined;
  const layout = {
    scene,
    trace,
    sites,
    get overall() {
      return (overall ??= overallOf(scene, trace, sites, pasts.at(-1)!));
    },
  };
  CACHE.set(scene, { key, layout });
  return layout;
}

function overallOf(scene: Scene, { refusal }: Trace, sites: Site[], past: Past): Trait[] {
  const overall = new Set([OVERALL, ...ofTarget(scene), ...traitsOfPast(past)]);
  for (const site of sites) for (const one of site.traits()) overall.add(one);
  if (refusal?.status === 'rejected') {
    const reason = refusal.message.replace(/^commands\[\d+\]: /, '');
    overall.add(trait(`the scene has ${reason.replace(/^the scissor count .*/, 'counts that differ')}`));
  }
  return [...overall];
}

function placesOf(scene: Scene, step: Step, order: number, past: Past): Place[] {
  const { command, state } = step;
  const size = targetsOf(scene)[state.target]!;
  const all = wholeOf(size);
  const common = { step, order, size, past, corners: [], box: all, unscissored: all, whole: undefined };
  if (command.op !== 'draw') {
    const slots =
      command.op === 'readState'
        ? Math.max(1, command.capacity, past.viewports.kept.length, past.rects.kept.length)
        : 1;
    return Array.from({ length: slots }, (_, index) => ({ ...common, index, ...slotAt(state, index) }));
  }
  const runs = runsOf(command);
  return runs.map((draw) => {
    const index = draw.viewportIndices?.[0] ?? 0;
    const slot = selectSlot(scene.profile, state, index);
    const corners: Point[] = [];
    forEachPrimitive(scene.profile, draw, state, ({ polygon }) => corners.push(...polygon));
    const admitted = API_RULES[scene.profile].raster.admitted(slot.viewport, 0.5, 0.5);
    const unscissored = intersect(intersect(boxOf(corners), admitted), all);
    const box = slot.scissor ? intersect(unscissored, slot.scissor) : unscissored;
    const whole = runs.length > 1 ? command : undefined;
    return { ...common, step: { ...step, command: draw }, corners, box, unscissored, whole, index, ...slot };
  });
}

function runsOf(draw: Draw): Draw[] {
  const { vertices, viewportIndices: indices } = draw;
  if (!indices || indices.every((index) => index === indices[0])) return [draw];
  const { corners, stride } = shapeOf(draw);
  const runs = [];
  for (let start = 0, next = stride; start + corners <= vertices.length; next += stride) {
    const goesOn =
      next + corners <= vertices.length &&
      indices.slice(next, next + corners).every((index, at) => index === indices[start + at]);
    if (goesOn) continue;
    const end = next - stride + corners;
    runs.push({ ...draw, vertices: vertices.slice(start, end), viewportIndices: indices.slice(start, end) });
    start = next;
  }
  return runs;
}

function boxOf(corners: Point[]): Rect {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const { x, y } of corners) {
    box.left = Math.min(box.left, Math.floor(x));
    box.top = Math.min(box.top, Math.floor(y));
    box.right = Math.max(box.right, Math.ceil(x));
    box.bottom = Math.max(box.bottom, Math.ceil(y));
  }
  return box;
}
