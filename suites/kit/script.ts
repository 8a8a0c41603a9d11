import type { Readback } from '../../spec/outcome.js';
import { FEATURES, type Feature, type Profile } from '../../spec/profiles.js';
import { wholeOf } from '../../spec/rect.js';
import { featuresOf } from '../../spec/features.js';
import { targetsOf } from '../../spec/scene.js';
import type { Color, Command, CommandOf, Draw, Rect, Scene, Size, Viewport } from '../../spec/scene.js';
import type { Region, Stroke, Trial } from '../case.js';
import type { Idiom } from './apis/api.js';
import { IDIOMS } from './apis/index.js';
import { colorNumber } from './palette.js';
import { seen, TARGET, type Kind, type Place } from './places.js';
import { FULL, type Shape } from './shapes.js';

export type Geometry = Pick<Draw, 'vertices' | 'viewportIndices' | 'topology'>;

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

/**
 * Records a scene's calls and, beside each draw, the pixels that the case says it lights. It keeps no viewport or
 * scissor state: what a draw should do is always the case's own statement.
 */
export class Script {
  readonly api: Idiom;
  private readonly scene: Scene;
  private readonly features = new Set<Feature>();
  private readonly strokes: Stroke[] = [];
  private readonly readbacks: Readback[] = [];
  private currentTarget = 0;
  private colorsUsed = 0;
  private stated = true;

  constructor(readonly profile: Profile) {
    this.api = IDIOMS[profile];
    this.scene = { profile, target: { ...TARGET }, features: [], commands: [] };
  }

  /** Replaces the 64x48 target, and may add others. */
  targets(first: Size, ...extra: Size[]): void {
    this.scene.target = { ...first };
    if (extra.length > 0) this.scene.extraTargets = extra;
  }

  withDepth(): void {
    this.features.add('depth');
  }

  multisampled(): void {
    this.features.add('multisample');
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

  setTarget(index: number): void {
    this.call({ op: 'setTarget', index });
    this.currentTarget = index;
  }

  clear(): void {
    const color = this.takeColor();
    this.call({ op: 'clear', color });
    this.strokes.push({
      target: this.currentTarget,
      region: wholeOf(targetsOf(this.scene)[this.currentTarget]!),
      color,
    });
  }

  /** A draw, and the pixels that it lights. They get the depth Z unless they name another. */
  draw({ vertices, viewportIndices, topology }: Geometry, lights: Region[] | 'ask the reference'): void {
    const color = this.takeColor();
    const command: Draw = { op: 'draw', color, vertices };
    if (viewportIndices && this.api.slots > 1) command.viewportIndices = viewportIndices;
    if (topology) command.topology = topology;
    this.call(command);
    if (lights === 'ask the reference') this.stated = false;
    else for (const region of lights) this.strokes.push({ target: this.currentTarget, region, color, isDraw: true });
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

  readState(capacity: number, expected: Readback): void {
    this.call({ op: 'readState', capacity });
    this.readbacks.push(expected);
  }

  /** Moves the calls that `record` makes into a bundle, and executes it. */
  bundle(record: () => void): void {
    const start = this.scene.commands.length;
    record();
    const commands = this.scene.commands.splice(start) as CommandOf<'executeBundle'>['commands'];
    this.call({ op: 'executeBundle', commands });
  }

  finish(): Trial {
    const { scene, strokes, readbacks } = this;
    scene.features = FEATURES.filter((feature) => this.features.has(feature));
    return { scene, expectation: this.stated ? { kind: 'pixels', strokes, readbacks } : { kind: 'reference' } };
  }

  private takeColor(): Color {
    return colorNumber(this.colorsUsed++);
  }

  private call(command: Command): void {
    for (const feature of featuresOf(command, this.profile)) this.features.add(feature);
    this.scene.commands.push(command);
  }
}
