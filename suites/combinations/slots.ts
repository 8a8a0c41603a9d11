// The calls of one probe: they put given values in its slot and spare ones in the others, and draw through them.
import type { Rect, Vertex, Viewport } from '../../spec/scene.js';
import type { Region } from '../case.js';
import type { Random } from '../kit/random.js';
import type { Geometry, Script } from '../kit/script.js';
import { FULL } from '../kit/shapes.js';
import type { Cell } from './cell.js';
import type { Probe } from './factors.js';
import { markOf, pixelsOf, type Figure } from './figures.js';

/** The state that matters to a probe. A viewport or a rectangle that is absent lies beyond the count. */
export interface Held {
  viewport?: Viewport;
  rect?: Rect;
  test: boolean;
  clip: boolean;
  target: number;
}

export type Call = 'viewport' | 'rect' | 'rasterizer';
type Extras = Pick<Geometry, 'via' | 'indexStage' | 'shade' | 'depth'>;

interface Part {
  figure: Figure;
  index?: number;
}

/** A mark's z differs from a probe's, so that the depth buffer tells them apart. */
const MARK_Z = 0.75;

export class Slots {
  readonly slot: number;
  private readonly count: number;
  private readonly index?: number;
  /** Every slot holds the same, and the singular calls set it. */
  readonly alike: boolean;
  private readonly singular: boolean;
  private readonly spare = { viewport: 0, rect: 0 };
  private viewports: Viewport[] = [];
  private rects: Rect[] = [];
  private tests: boolean[] = [];

  constructor(
    private readonly s: Script,
    readonly cell: Cell,
    probe: Pick<Probe, 'slot' | 'index' | 'viewport'>,
    private readonly random: Random,
  ) {
    const { slots, keepsTail } = s.api;
    this.alike = probe.slot === 'only';
    this.slot = probe.slot === 'middle' ? 1 + random.next(slots - 2) : probe.slot === 'last' ? slots - 1 : 0;
    this.count = this.alike ? (keepsTail ? slots : 1) : Math.min(slots, Math.max(2, this.slot + 1 + random.next(3)));
    // glViewport takes only integers.
    this.singular = this.alike && random.next(3) > 0 && !(keepsTail && probe.viewport === 'fractional');
    if (probe.index !== 'unwritten') this.index = probe.slot === 'beyond' ? slots + random.next(3 * slots) : this.slot;
  }

  /** What confines a clear or a blit. */
  get clearable(): Rect[] | undefined {
    return this.s.api.clearObeysScissor && this.tests[0] ? this.rects.slice(0, 1) : undefined;
  }

  make(call: Call, held: Held): void {
    const { s } = this;
    this.assume(call, held);
    if (call === 'rasterizer') {
      // An API with no switch must ignore the field.
      return s.rasterizer({
        scissorEnable: s.api.scissorSwitch ? held.test : this.random.next(2) > 0,
        depthClip: held.clip,
      });
    }
    if (call === 'viewport') {
      if (this.singular && held.viewport) s.viewport(held.viewport);
      else s.viewports(this.viewports);
    } else if (this.singular && held.rect) s.rect(held.rect);
    else s.rects(this.rects);
  }

  /** Takes note of a value that came about by no call of this class. */
  assume(call: Call, held: Held): void {
    const { spares } = this.cell;
    if (call === 'viewport') this.viewports = this.arrayWith(held.viewport, spares[this.spare.viewport]!.viewport);
    else if (call === 'rect') this.rects = this.arrayWith(held.rect, spares[this.spare.rect]!.rect);
    else this.tests = Array<boolean>(this.count).fill(held.test);
  }

  switchOwnTest(enabled: boolean): void {
    this.s.call({ op: 'setScissorEnable', slot: this.slot, enabled });
    this.tests[this.slot] = enabled;
  }

  changeOthers(held: Held): void {
    const calls = (['viewport', 'rect'] as const).filter((call) => held[call] ?? this.slot > 0);
    const call = this.random.pick(calls.length > 0 ? calls : (['viewport'] as const));
    this.spare[call] ^= 1;
    this.make(call, held);
  }

  /** The viewport that geometry is laid out for. One that has no pixels on the target gives no scale. */
  frame(): Viewport {
    const view = this.viewports[this.slot];
    const { width, height } = this.cell.target;
    if (view && view.width * view.height !== 0 && view.x < width && view.y < height) return view;
    return this.cell.viewportOf({ viewport: 'inside', range: 'full' }, this.s.api, this.random)!;
  }

  /** A draw that is only an event. In the first slot it may differ from the probe in whether it writes the index. */
  mark(): void {
    const { api } = this.s;
    const mayOmit = this.slot === 0 && (this.alike || !api.needsIndex);
    const omit = (api.slotsOptional && this.alike) || (mayOmit && this.random.next(2) > 0);
    // A viewport that is off the first target may be on another.
    const view = this.viewports[this.slot];
    const mark = markOf(this.cell, view && view.width * view.height !== 0 ? view : this.frame());
    this.paint([{ figure: mark, index: omit ? undefined : (this.index ?? 0) }], MARK_Z, {});
  }

  /** With `varying`, a triangle for another slot comes first. */
  draw(figure: Figure, z: number, varying: boolean, extras: Extras): void {
    const other: Figure = { vertices: FULL.vertices, covers: [this.cell.rect(0, 0, 2, 2)], open: [] };
    const own = { figure, index: this.index };
    this.paint(varying ? [{ figure: other, index: this.slot === 0 ? 1 : 0 }, own] : [own], z, extras);
  }

  private paint(parts: Part[], z: number, extras: Extras): void {
    const { s } = this;
    const lights: Region[] = [];
    const doubtful: Rect[] = [];
    const vertices: Vertex[] = [];
    const indices: number[] = [];
    for (const { figure, index = 0 } of parts) {
      for (const vertex of figure.vertices) {
        vertices.push([vertex[0], vertex[1], z, 1]);
        indices.push(index);
      }
      const slot = index < s.api.slots ? index : 0;
      const view = this.viewports[slot];
      const cut = this.tests[slot] ? this.rects[slot] : undefined;
      if (!view || (this.tests[slot] && !cut)) continue;
      const { covers, open } = pixelsOf(figure, view, cut, s.api);
      const depth = extras.depth ?? view.minDepth + Math.max(0, z) * (view.maxDepth - view.minDepth);
      doubtful.push(...open);
      for (const { left, top, right, bottom } of covers) lights.push({ left, top, right, bottom, depth, index });
    }
    const { figure, index } = parts.at(-1)!;
    const viewportIndices = index === undefined ? undefined : indices;
    s.draw({ vertices, viewportIndices, topology: figure.topology, ...extras }, lights);
    s.leaveOpen(...doubtful);
  }

  private arrayWith<Value>(own: Value | undefined, spare: Value): Value[] {
    const values = [];
    for (let slot = 0; slot < (own ? this.count : this.slot); slot++)
      values.push(slot === this.slot || this.alike ? own! : spare);
    return values;
  }
}
