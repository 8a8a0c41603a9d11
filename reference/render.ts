// The reference: what a scene produces under its profile's rules.
import { packColor } from '../spec/color.js';
import { USUAL_LIMITS, type Limits } from '../spec/limits.js';
import type { Outcome, Readback, Refused } from '../spec/outcome.js';
import { colorPlaneName, type Picture, type Plane } from '../spec/picture.js';
import { hasFeature, targetsOf, type Draw, type Scene } from '../spec/scene.js';
import { API_RULES } from './apis/index.js';
import { wipeOf } from './effects.js';
import { latitudeOf } from './latitude.js';
import {
  COLOR_OPEN,
  createLayer,
  DEPTH_OPEN,
  fill,
  fillWithLatitude,
  wipeLayer,
  type Layer,
  type Paint,
} from './layer.js';
import { forEachPrimitive } from './primitives.js';
import { traceScene, type Step } from './trace.js';
import { SUB_PIXEL_BITS } from './transform.js';

const CENTRE: Layer['sample'][] = [[0.5, 0.5]];
const STANDARD_4X: Layer['sample'][] = [
  [0.375, 0.125],
  [0.875, 0.375],
  [0.125, 0.625],
  [0.625, 0.875],
];

/** Renders a valid scene. Where the documents leave a choice, it makes one. */
export function renderReference(scene: Scene, limits: Limits = USUAL_LIMITS): Outcome {
  const { steps, refusal } = traceScene(scene, limits);
  if (refusal) return refusal;
  const { targets, readbacks } = execute(scene, steps);
  const [color, ...extraColors] = targets.map(resolve);
  const outcome: Outcome = { status: 'rendered', color: color! };
  if (hasFeature(scene, 'depth')) outcome.depth = targets[0]![0]!.depth;
  if (scene.extraTargets) outcome.extraColors = extraColors;
  if (readbacks.length > 0) outcome.readbacks = readbacks;
  return outcome;
}

export interface Prediction {
  /** What every correct backend produces, with the pixels that the profile leaves open marked. */
  expected: Picture | Refused;
  /** The scene's calls whose whole result is open. If there are any, `expected` is only advice. */
  undocumented: string[];
}

/** The reference as an oracle. `backendBits` widens the open band along edges for a backend with fewer sub-pixel bits. */
export function predict(scene: Scene, backendBits = SUB_PIXEL_BITS, limits: Limits = USUAL_LIMITS): Prediction {
  const { steps, refusal, undocumented } = traceScene(scene, limits);
  return { expected: refusal ?? pictureOf(scene, steps, backendBits), undocumented };
}

/** What these steps draw, which need not be the scene's own. Open pixels are marked only if `backendBits` is given. */
export function pictureOf(scene: Scene, steps: Step[], backendBits?: number): Extract<Picture, { status: 'rendered' }> {
  const { targets, readbacks } = execute(scene, steps, backendBits);
  const planes = targets.flatMap((layers, target): Plane[] => {
    const { size, depth } = layers[0]!;
    const { width, height } = size;
    const name = colorPlaneName(target);
    const color: Plane = {
      name,
      kind: 'color',
      width,
      height,
      data: resolve(layers),
      open: openMask(layers, COLOR_OPEN),
    };
    if (!depth) return [color];
    return [color, { name: 'depth', kind: 'depth', width, height, data: depth, open: openMask(layers, DEPTH_OPEN) }];
  });
  return { status: 'rendered', planes, readbacks: readbacks.length > 0 ? readbacks : undefined };
}

/** Open pixels are tracked only if `backendBits` is given. Each target has one layer for each sample. */
function execute(scene: Scene, steps: Step[], backendBits?: number): { targets: Layer[][]; readbacks: Readback[] } {
  const { profile } = scene;
  const rules = API_RULES[profile];
  const samples = scene.target.samples ? STANDARD_4X : CENTRE;
  const has = { depth: hasFeature(scene, 'depth'), open: backendBits !== undefined };
  const targets = targetsOf(scene).map((size) => samples.map((sample) => createLayer(size, sample, has)));
  const readbacks: Readback[] = [];

  for (const step of steps) {
    const { command, state, raster = rules.raster } = step;
    if (command.op === 'readState') {
      const { arrayViewportCount, arrayRectCount, ...always } = rules.readBack!(state, command.capacity);
      readbacks.push(command.arrayCounts ? { ...always, arrayViewportCount, arrayRectCount } : always);
      continue;
    }
    const layers = targets[state.target]!;
    if (command.op !== 'draw') {
      for (const layer of layers) wipeLayer(layer, wipeOf(step, layer.size));
      continue;
    }
    forEachPrimitive(profile, command, state, (primitive) => {
      const value = paintOf(command, primitive.index);
      const latitude = backendBits !== undefined && latitudeOf(raster, primitive, backendBits, samples === CENTRE);
      for (const layer of layers) {
        if (latitude) fillWithLatitude(layer, raster, primitive, value, latitude);
        else fill(layer, raster, primitive, value);
      }
    });
  }
  return { targets, readbacks };
}

function paintOf({ color, shade }: Draw, index: number): Paint {
  const showing = (red: number, green: number): number => packColor([red & 255, green & 255, color[2], color[3]]);
  if (shade === 'position') return showing;
  return shade === 'index' ? showing(index, index >>> 8) : packColor(color);
}

function resolve(layers: Layer[]): Uint8Array {
  const first = layers[0]!.color;
  if (layers.length === 1) return new Uint8Array(first.buffer);
  const samples = layers.map(({ color }) => new Uint8Array(color.buffer));
  const resolved = samples[0]!.slice();
  for (const { color } of layers.slice(1)) {
    for (let pixel = 0; pixel < first.length; pixel++) {
      if (color[pixel] === first[pixel]) continue;
      for (let at = pixel * 4; at < pixel * 4 + 4; at++) {
        resolved[at] = Math.round(samples.reduce((sum, bytes) => sum + bytes[at]!, 0) / samples.length);
      }
    }
  }
  return resolved;
}

/** No API fixes how a resolve rounds, so a pixel whose samples differ is open too. */
function openMask(layers: Layer[], flag: number): Uint8Array | undefined {
  const first = layers[0]!;
  if (!first.open) return undefined;
  const mask = new Uint8Array(first.color.length);
  for (const { open, color } of layers) {
    for (let pixel = 0; pixel < mask.length; pixel++) {
      if (open![pixel]! & flag || color[pixel] !== first.color[pixel]) mask[pixel] = 1;
    }
  }
  return mask;
}
