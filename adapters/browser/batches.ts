import type { Outcome, Rendered } from '../../spec/outcome.js';
import { RunReader } from '../../spec/runs.js';
import { hasFeature, targetsOf, type Scene, type Size } from '../../spec/scene.js';
import type { Channel } from './channel.js';
import { readbackBytes, type Answer, type Message } from './wire.js';

/** A batch is cut into chunks that keep every lane busy. A scene that is larger than one travels alone. */
const CHUNK_BYTES = 1.5 * 2 ** 20;

export async function renderInChunks(channel: Channel, scenes: Scene[], lanes: number): Promise<Outcome[]> {
  const chunks: Scene[][] = [];
  let bytes = Infinity;
  for (const scene of scenes) {
    const cost = readbackBytes(scene);
    if (bytes + cost > CHUNK_BYTES) {
      chunks.push([]);
      bytes = 0;
    }
    chunks.at(-1)!.push(scene);
    bytes += cost;
  }
  const outcomes: Promise<Outcome[]>[] = [];
  for (const [at, chunk] of chunks.entries()) {
    await outcomes[at - lanes];
    const answered = channel.exchange(at % lanes, chunk).then((message) => outcomesOf(chunk, message));
    // A failure is thrown where it is awaited, and must not count as unhandled before that.
    answered.catch(() => undefined);
    outcomes.push(answered);
  }
  return (await Promise.all(outcomes)).flat();
}

function outcomesOf(scenes: Scene[], { header, runs }: Message): Outcome[] {
  const reader = new RunReader(runs);
  function nextImage({ width, height }: Size): ArrayBuffer {
    const pixels = reader.read(width * height);
    if (!pixels) throw new Error('the page sent the wrong number of pixels');
    return pixels;
  }

  return scenes.map((scene, at) => {
    const result = (header as Answer).results[at];
    if (result && 'status' in result) return result;
    const [color, ...extraColors] = targetsOf(scene).map((size) => new Uint8Array(nextImage(size)));
    const outcome: Rendered = { status: 'rendered', color: color!, ...result };
    if (hasFeature(scene, 'targets')) outcome.extraColors = extraColors;
    if (hasFeature(scene, 'depth')) outcome.depth = new Float32Array(nextImage(scene.target));
    return outcome;
  });
}
