// What Node and the page agree on. Both import this file, so it uses the APIs of neither.
import type { AdapterInfo } from '../../spec/adapter.js';
import type { Readback, Refused } from '../../spec/outcome.js';
import { hasFeature, targetsOf, type Scene, type Size } from '../../spec/scene.js';

/** The page works on this many requests at once, so that the GPU draws one while the next is sent and encoded. */
export const LANES = 2;

/** From Node: scenes to render, or the order to go on with a new device. */
export type Work = Scene[] | 'reset';

/** The page starts on requests in the order of their turns, whichever lane delivers first. */
export interface Request {
  turn: number;
  work: Work;
}

export type Greeting = Pick<AdapterInfo, 'device' | 'features' | 'limits'>;

/** Unless it is refused, the scene was rendered and its images are in the message's runs. */
export type Result = Refused | { readbacks: Readback[] } | null;

export interface Answer {
  /** One for each scene. */
  results: Result[];
}

/** The page cannot go on: it lacks its API, or has lost its device. */
export interface Failure {
  failure: string;
}

/** From the page. */
export interface Message {
  header: Greeting | Answer | Failure;
  /** The images of the rendered scenes, as `RunWriter` gives them. */
  runs: Uint32Array;
}

/** A body in either direction: the header's byte length as a word, its JSON padded to whole words, then the words. */
export function frame(header: object, words: Int32Array | Uint32Array): Uint8Array<ArrayBuffer> {
  const text = new TextEncoder().encode(JSON.stringify(header));
  const headerWords = 1 + Math.ceil(text.length / 4);
  const body = new Uint32Array(headerWords + words.length);
  body[0] = text.length;
  body.set(new Uint32Array(words.buffer, words.byteOffset, words.length), headerWords);
  const bytes = new Uint8Array(body.buffer);
  bytes.set(text, 4);
  return bytes;
}

/** The header of a body, and the byte at which its words start. */
export function unframe(body: ArrayBuffer): [header: unknown, start: number] {
  const length = new Uint32Array(body, 0, 1)[0]!;
  return [JSON.parse(new TextDecoder().decode(new Uint8Array(body, 4, length))), 4 + Math.ceil(length / 4) * 4];
}

/** The images of a rendered scene in the order that they travel: each target's colour, then the depth buffer. */
export function imagesOf(scene: Scene): Size[] {
  return hasFeature(scene, 'depth') ? [...targetsOf(scene), scene.target] : targetsOf(scene);
}

/** Rows are read back padded to a multiple of 256 bytes, as WebGPU needs. */
export function bytesPerRow({ width }: Size): number {
  return Math.ceil(width / 64) * 256;
}

export function readbackBytes(scene: Scene): number {
  return imagesOf(scene).reduce((sum, size) => sum + bytesPerRow(size) * size.height, 0);
}
