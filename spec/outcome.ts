import type { z } from 'zod';
import { hasFeature, type Scene, type Size } from './scene.js';
import type { readbackSchema } from './schemas/protocol.js';

export type Readback = z.infer<typeof readbackSchema>;

/** Pixels are tightly packed rows, top row first. */
export interface Rendered {
  status: 'rendered';
  /** RGBA bytes of the target, resolved if it is multisampled. */
  color: Uint8Array | Uint8ClampedArray;
  /** With the feature `depth`. */
  depth?: Float32Array;
  /** With the feature `targets`: RGBA bytes of each of `extraTargets`. */
  extraColors?: (Uint8Array | Uint8ClampedArray)[];
  /** With the feature `readback`: one for each `readState`, in order. */
  readbacks?: Readback[];
}

/** `rejected`: the API's validation refused the scene. `unsupported`: the backend cannot express it. */
export type Refused = { status: 'rejected'; message: string } | { status: 'unsupported'; message: string };

export type Outcome = Rendered | Refused;

/** Throws, naming the field, unless `value` is a well-formed outcome of `scene`. */
export function assertOutcome(scene: Scene, value: unknown): asserts value is Outcome {
  if (typeof value !== 'object' || value === null) throw new Error(`the outcome is ${String(value)}, not an object`);
  const { status, message, color, depth, extraColors, readbacks } = value as Record<string, unknown>;
  if (status === 'rejected' || status === 'unsupported') {
    if (typeof message !== 'string') throw new Error(`message: a ${status} outcome needs one`);
    return;
  }
  if (status !== 'rendered')
    throw new Error(`status: ${JSON.stringify(status)} is not rendered, rejected or unsupported`);

  assertColor('color', color, scene.target);
  if (hasFeature(scene, 'depth')) {
    if (!(depth instanceof Float32Array)) throw new Error('depth: missing, or not a Float32Array');
    assertByteLength('depth', depth, scene.target);
  }
  scene.extraTargets?.forEach((size, at) => {
    assertColor(`extraColors[${at}]`, Array.isArray(extraColors) ? extraColors[at] : undefined, size);
  });
  const reads = scene.commands.filter(({ op }) => op === 'readState').length;
  if (reads > 0 && !(Array.isArray(readbacks) && readbacks.length === reads && readbacks.every(isReadback))) {
    throw new Error(`readbacks: expected ${reads}, each with viewportCount, viewports, rectCount and rects`);
  }
}

function isReadback(value: Partial<Readback> | null): boolean {
  const holdsObjects = (list: unknown): boolean => Array.isArray(list) && list.every((item) => item instanceof Object);
  return holdsObjects(value?.viewports) && holdsObjects(value?.rects);
}

function assertColor(field: string, pixels: unknown, size: Size): void {
  if (!(pixels instanceof Uint8Array || pixels instanceof Uint8ClampedArray)) {
    throw new Error(`${field}: missing, or not a Uint8Array`);
  }
  assertByteLength(field, pixels, size);
}

function assertByteLength(field: string, { byteLength }: ArrayBufferView, { width, height }: Size): void {
  if (byteLength !== width * height * 4) {
    throw new Error(`${field}: ${byteLength} bytes, but a ${width}x${height} target has ${width * height * 4}`);
  }
}
