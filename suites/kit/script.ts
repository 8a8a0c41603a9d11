import { USUAL_LIMITS, type Limits } from '../../spec/limits.js';
import type { Readback } from '../../spec/outcome.js';
import { FEATURES, type Feature, type Profile } from '../../spec/profiles.js';
import { wholeOf } from '../../spec/rect.js';
import { featuresOf, featuresOfTargets } from '../../spec/features.js';
import { allCommands, targetsOf } from '../../spec/scene.js';
import type { Color, Command, CommandOf, Draw, Rect, Scene, Target, Vertex, Viewport } from '../../spec/scene.js';
import type { Region, Stroke, Trial, Varying } from '../case.js';
import type { ClipSpace, Idiom } from './apis/api.js';
import { IDIOMS } from './apis/index.js';
import { colorNumber } from './palette.js';
import { seen, TARGET, type Kind, type Place } from './places.js';
import { FULL, Z, type Shape } from './shapes.js';

/** A draw without its colour. Its vertices have y = 1 in the first row and z from 0 to w, whatever the profile. */
export interface Geometry extends Omit<Draw, 'op' | 'color'> {
  /** The vertices are in the API's own clip space, and go out as they are. */
  raw?: boolean;
}

/** What a command other than a draw writes: a colour, a depth or both. */
export interface Paint extends Pick<Stroke, 'color' | 'depth'> {
  /** The whole target when absent. */
  rects?: Rect[];
}

/** What a draw lights when it should light nothing. */
export const NOTHING: never[] = [];

/** The shape once for each index, in one draw. */
export function toSlots(indices: readonly number[], { vertices }: Pick<Shape, 'vertices'> = FULL): Geometry {
  const geometry = { vertices: [] as Draw['vertices'], viewportIndices: [] as number[] };
  for (const index of indices) {
    for (const vertex of vertices) {
      geometry.vertices.push(vertex);
      geometry.viewportIndices.push(index);
    }
  }
  return geometry;
}

/** Several pieces of indexed geometry in one draw. */
export function joined(...parts: Geometry[]): Geometry {
  return {
    vertices: parts.flatMap((part) => part.vertices),
    viewportIndices: parts.flatMap((part) => part.viewportIndices!),
  };
}

export function atDepth(depth: Region['depth'], rects: Rect[]): Region[] {
  return rects.map((rect) => ({ ...rect, depth }));
}

export function showingIndex(index: number, regions: Region[]): Region[] {
  return regions.map((region) => ({ ...region, index }));
}

function inClipSpace(vertices: Vertex[], { topY, nearZ }: ClipSpace): Vertex[] {
  if (topY === 1 && nearZ === 0) return vertices;
  return vertices.map(({ 0: x, 1: y, 2: z, 3: w }) => [x, topY === 1 ? y : 0 - y, nearZ === 0 ? z : 2 * z - w, w]);
}

function dropIdleIndices(scene: Scene): void {
  const commands = allCommands(scene);
  const needsSlots = (command: Command): boolean =>
    command.op === 'draw'
      ? Boolean(command.indexStage ?? command.shade === 'index') || Boolean(command.viewportIndices?.some(Boolean))
      : (command.op === 'setViewports' && command.viewports.length > 1) ||
        'first' in command ||
        command.op === 'bindPipeline';
  if (commands.some(needsSlots)) return;
  for (const command of commands) if (command.op === 'draw') delete command.viewportIndices;
}

function colorIn({ index }: Region, { color, shade }: Draw): Varying<Color> {
  const showing = (red: number, green: number): Color => [red & 255, green & 255, color[2], color[3]];
  if (shade === 'position') return showing;
  if (!shade) return color;
  if (index === undefined) throw new Error('a draw that shows its index needs showingIndex()');
  return showing(index, index >>> 8);
}

/**
 * Records a scene's calls and, beside each draw, the pixels that the case says it lights. It keeps no viewport or
 * scissor state: what a draw should do is always the case's own statement.
 */
export class Script {
  api: Idiom;
  /** What draws are converted to. A case that changes the API's convention may say so here. */
  clipSpace: ClipSpace;
  private readonly scene: Scene;
  private readonly features = new Set<Feature>();
  private readonly strokes: Stroke[] = [];
  private readonly readbacks: Readback[] = [];
  private currentTarget = 0;
  private colorsUsed = 0;
  private stated = true;
  private indexMatters = false;

  /** `limits` are the backend's, in a test that names some in `probes`. */
  constructor(
    readonly profile: Profile,
    readonly limits: Limits = USUAL_LIMITS,
  ) {
    this.api = IDIOMS[profile];
    this.clipSpace = this.api.clipSpace;
    this.scene = { profile, target: { ...TARGET }, features: [], commands: [] };
  }

  /** Replaces the 64x48 target, and may add others. */
  targets(first: Target, ...extra: Target[]): void {
    this.scene.target = { ...first };
    if (extra.length > 0) this.scene.extraTargets = extra;
  }

  /** From here on, the case treats the API as having one slot. */
  inOneSlot(): void {
    this.api = { ...this.api, slots: 1, walkCounts: [1] };
  }

  /** As many slots as a case would like, or as the API has. */
  slotsUpTo(wanted: number): number {
    return Math.min(wanted, this.api.slots);
  }

  /** Where slots are optional, a scene that sets only one writes no index unless it asks for that here. */
  keepIndices(): void {
    this.indexMatters = true;
  }

  withDepth(): void {
    this.features.add('depth');
  }

  multisampled(): void {
    this.scene.target.samples = 4;
  }

  viewports(viewports: Viewport[]): void {
    this.call(this.api.viewports(viewports));
  }

  rects(rects: Rect[]): void {
    this.call(this.api.rects(rects));
  }

  viewport(viewport: Viewport): void {
    this.call(this.api.viewport(viewport));
  }

  rect(rect: Rect): void {
    this.call(this.api.rect(rect));
  }

  /** Sets the viewports of these places, or their rectangles, or both. */
  set(kind: Kind, places: Place[]): void {
    if (kind !== 'scissor') this.viewports(places.map(({ viewport }) => viewport));
    if (kind !== 'viewport') this.rects(places.map(({ rect }) => rect));
  }

  /** The usual start of a case: the scissor test on, and these places in the slots. */
  begin(places: Place | Place[], scissor: 'on' | 'off' = 'on'): void {
    if (scissor === 'on') this.enableScissor();
    if (Array.isArray(places)) return this.set('both', places);
    this.viewport(places.viewport);
    this.rect(places.rect);
  }

  /** Switches the scissor test on, where there is a switch. */
  enableScissor(): void {
    if (this.api.scissorSwitch) this.rasterizer({ scissorEnable: true });
  }

  rasterizer({ scissorEnable, depthClip = true }: { scissorEnable: boolean; depthClip?: boolean }): void {
    this.call({ op: 'setRasterizer', scissorEnable, depthClip });
  }

  restart(): void {
    this.call({ op: 'restart' });
  }

  setTarget(index: number, attach?: boolean): void {
    this.call(attach ? { op: 'setTarget', index, attach } : { op: 'setTarget', index });
  }

  /** A clear, and the pixels that it fills: the whole target, unless the case names others. */
  clear(rects?: Rect[]): void {
    const color = this.takeColor();
    this.call({ op: 'clear', color }, { color, rects });
  }

  /** A draw, and the pixels that it lights. They get the depth Z unless they name another. */
  draw(
    { vertices, viewportIndices, topology, raw, depth, shade, indexStage, via }: Geometry,
    lights: Region[] | 'ask the reference',
  ): void {
    const command: Draw = {
      op: 'draw',
      color: this.takeColor(),
      vertices: raw ? vertices : inClipSpace(vertices, this.clipSpace),
    };
    if (viewportIndices && this.api.slots > 1) command.viewportIndices = viewportIndices;
    if (topology) command.topology = topology;
    if (depth !== undefined) command.depth = depth;
    if (shade) command.shade = shade;
    if (indexStage) command.indexStage = indexStage;
    if (via) command.via = via;
    this.call(command);
    if (lights === 'ask the reference') return void (this.stated = false);
    for (const region of lights) {
      this.strokes.push({
        target: this.currentTarget,
        region,
        color: colorIn(region, command),
        depth: region.depth ?? Z,
      });
    }
  }

  /** Draws a shape with no index, and says that it shows in this place. */
  drawIn(place: Place, shape: Shape = FULL): void {
    this.draw(shape, seen(shape, place));
  }

  /** Draws a shape to each of the first `count` slots, and says that it shows in these places and no others. */
  drawEach(places: Place[], shape: Shape = FULL, count = places.length): void {
    this.draw(toSlots([...Array(count).keys()], shape), seen(shape, ...places));
  }

  /** The next draw has the colour of the last one, and not one of its own. */
  keepColor(): void {
    this.colorsUsed--;
  }

  /** The API leaves these pixels open. */
  leaveOpen(...regions: Rect[]): void {
    for (const region of regions) this.strokes.push({ target: this.currentTarget, region });
  }

  /** It asks for the array calls' counts if `expected` has them. */
  readState(capacity: number, expected: Readback): void {
    const arrayCounts = expected.arrayViewportCount !== undefined;
    this.call(arrayCounts ? { op: 'readState', capacity, arrayCounts } : { op: 'readState', capacity });
    this.readbacks.push(expected);
  }

  /** Moves the calls that `record` makes into a bundle, and executes it. */
  bundle(record: () => void): void {
    this.call({ op: 'executeBundle', commands: this.recorded<'executeBundle'>(record) });
  }

  /** The same with a deferred context's command list. */
  commandList(flags: { restore: boolean; keep?: boolean }, record: () => void): void {
    this.call({ op: 'executeCommandList', commands: this.recorded<'executeCommandList'>(record), ...flags });
  }

  /** A colour that nothing else in the scene has. */
  takeColor(): Color {
    return colorNumber(this.colorsUsed++);
  }

  /** Any command, and what it writes to the current target. */
  call(command: Command, ...paints: Paint[]): void {
    for (const feature of featuresOf(command, this.profile)) this.features.add(feature);
    this.scene.commands.push(command);
    if (command.op === 'setTarget') this.currentTarget = command.index;
    const target = this.currentTarget;
    for (const { rects = [wholeOf(targetsOf(this.scene)[target]!)], color, depth } of paints) {
      for (const region of rects) this.strokes.push({ target, region, color, depth });
    }
  }

  finish(): Trial {
    const { scene, strokes, readbacks } = this;
    if (this.api.slotsOptional && !this.indexMatters) dropIdleIndices(scene);
    for (const [, feature] of featuresOfTargets(scene)) this.features.add(feature);
    scene.features = FEATURES.filter((feature) => this.features.has(feature));
    return { scene, expectation: this.stated ? { kind: 'pixels', strokes, readbacks } : { kind: 'reference' } };
  }

  private recorded<Op extends 'executeBundle' | 'executeCommandList'>(record: () => void): CommandOf<Op>['commands'] {
    const start = this.scene.commands.length;
    record();
    return this.scene.commands.splice(start) as CommandOf<Op>['commands'];
  }
}
