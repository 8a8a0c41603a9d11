// A result's scenes and pictures: unpacked from the page, or rebuilt from the suite.
import { expectedPicture } from '../../harness/judge/pictures.js';
import type { Picture, Plane } from '../../spec/picture.js';
import type { Cause, StoredPicture } from '../../spec/results.js';
import type { Scene } from '../../spec/scene.js';
import { allCases } from '../../suites/index.js';
import { BLOCK_LENGTH, BLOCKS_ID, type PageData, type PageResult, type PageRun } from '../page-data.js';
import { planesOf } from '../pixels.js';

/** One scene of a case. */
export interface Shown {
  scene: Scene;
  expected: Picture;
  actual?: Picture;
}

export interface Evidence {
  message?: string;
  /** The case's own scene, and for a rejection then its valid control. Empty if they are not available. */
  trials: Shown[];
  /** The one that decided the result. */
  decisive: number;
}

export async function evidenceOf({ sameSuite }: PageData, run: PageRun, result: PageResult): Promise<Evidence> {
  const { packed, wholeMessage } = result;
  const message = wholeMessage === undefined ? result.message : await unpack<string>(wholeMessage);
  const trials = sameSuite && !result.command ? rebuild(run, result, message) : [];
  if (!packed) return { message, trials, decisive: 0 };

  const recorded: Shown = {
    scene: await unpack<Scene>(packed.scene),
    expected: await unpackPicture(packed.expected),
    actual: packed.actual === undefined ? undefined : await unpackPicture(packed.actual),
  };
  const decisive = trials.length > 1 && recorded.expected.status === 'rendered' ? 1 : 0;
  trials[decisive] = recorded;
  return { message, trials, decisive };
}

/** Undefined if the cause recorded no picture. */
export async function shownOf({ scene, expected, actual }: Cause): Promise<Shown | undefined> {
  return expected && { scene, expected: await loadPicture(expected), actual: actual && (await loadPicture(actual)) };
}

function rebuild({ adapter }: PageRun, { id, status }: PageResult, message = ''): Shown[] {
  const testCase = allCases().find((one) => one.id === id);
  return (testCase?.trials() ?? []).map((trial, at) => {
    const { scene } = trial;
    const expected = expectedPicture(trial, adapter.subPixelBits);
    if (status !== 'pass') return { scene, expected };
    if (expected.status === 'rejected') return { scene, expected, actual: { status: 'rejected', message } };
    // A pass records any difference in its first scene, but not what a control left in its open pixels.
    const unknown = at > 0 && planesOf(expected).some(({ open }) => open?.includes(1));
    return { scene, expected, actual: unknown ? undefined : expected };
  });
}

let blocks: string[] | undefined;

export async function unpack<Value>(number: number): Promise<Value> {
  blocks ??= JSON.parse(document.getElementById(BLOCKS_ID)!.textContent) as string[];
  const json = new TextDecoder().decode(await inflate(blocks[Math.floor(number / BLOCK_LENGTH)]!));
  return (JSON.parse(json) as Value[])[number % BLOCK_LENGTH]!;
}

async function unpackPicture(number: number): Promise<Picture> {
  return loadPicture(await unpack<StoredPicture>(number));
}

async function loadPicture(stored: StoredPicture): Promise<Picture> {
  if (stored.status === 'rejected') return stored;
  const planes = stored.planes.map(async ({ kind, data, open, ...shape }): Promise<Plane> => {
    const common = { ...shape, open: open === undefined ? undefined : new Uint8Array(await inflate(open)) };
    const bytes = await inflate(data);
    return kind === 'color'
      ? { ...common, kind, data: new Uint8Array(bytes) }
      : { ...common, kind, data: new Float32Array(bytes) };
  });
  return { ...stored, planes: await Promise.all(planes) };
}

function inflate(base64: string): Promise<ArrayBuffer> {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  return new Response(new Response(bytes).body!.pipeThrough(new DecompressionStream('deflate'))).arrayBuffer();
}
