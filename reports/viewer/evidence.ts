// A result's scenes and pictures: unpacked from the page, or rebuilt from the suite.
import { expectedPicture } from '../../harness/judge/pictures.js';
import { traceScene, type Trace } from '../../reference/trace.js';
import { limitsOf } from '../../spec/limits.js';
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
  /** By the rules, with the backend's limits. */
  trace: Trace;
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

  const [sceneAt, expectedAt, actualAt] = packed;
  const scene = await unpack<Scene>(sceneAt);
  const recorded: Shown = {
    ...traced(run, scene),
    expected: await unpackPicture(expectedAt),
    actual: actualAt === undefined ? undefined : await unpackPicture(actualAt),
  };
  const decisive = trials.length > 1 && recorded.expected.status === 'rendered' ? 1 : 0;
  trials[decisive] = recorded;
  return { message, trials, decisive };
}

/** Undefined if the cause recorded no picture. */
export async function shownOf(run: PageRun, { scene, expected, actual }: Cause): Promise<Shown | undefined> {
  if (!expected) return undefined;
  return {
    ...traced(run, scene),
    expected: await loadPicture(expected),
    actual: actual && (await loadPicture(actual)),
  };
}

function traced({ adapter }: PageRun, scene: Scene): Pick<Shown, 'scene' | 'trace'> {
  return { scene, trace: traceScene(scene, limitsOf(scene.profile, adapter.limits)) };
}

function rebuild(run: PageRun, { id, status }: PageResult, message = ''): Shown[] {
  const { adapter } = run;
  const testCase = allCases().find((one) => one.id === id);
  return (testCase?.trials(limitsOf(testCase.profile, adapter.limits)) ?? []).map((trial, at) => {
    const base = traced(run, trial.scene);
    const expected = expectedPicture(trial, adapter);
    if (status !== 'pass') return { ...base, expected };
    if (expected.status === 'rejected') return { ...base, expected, actual: { status: 'rejected', message } };
    // A pass records any difference in its first scene, but not what a control left in its open pixels.
    const unknown = at > 0 && planesOf(expected).some(({ open }) => open?.includes(1));
    return { ...base, expected, actual: unknown ? undefined : expected };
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
