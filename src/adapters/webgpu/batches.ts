import type { Outcome, Rendered } from '../../spec/outcome.js';
import { hasFeature, targetsOf, type Scene, type Size } from '../../spec/scene.js';
import type { Channel } from './channel.js';
import { readbackBytes, type Answer, type Message } from './wire.js';

/** Roughly what the page holds at once, in pixels and scene text. A larger scene travels alone. */
const CHUNK_BYTES = 32 * 2 ** 20;

export async function renderInChunks(channel: Channel, scenes: Scene[]): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  let texts: string[] = [];
  let bytes = 0;
  async function flush(): Promise<void> {
    const chunk = scenes.slice(outcomes.length, outcomes.length + texts.length);
    for (const outcome of outcomesOf(chunk, await channel.exchange(`[${texts.join()}]`))) outcomes.push(outcome);
    texts = [];
    bytes = 0;
  }
  for (const scene of scenes) {
    const text = JSON.stringify(scene);
    const cost = text.length + readbackBytes(scene);
    if (texts.length > 0 && bytes + cost > CHUNK_BYTES) await flush();
    texts.push(text);
    bytes += cost;
  }
  if (texts.length > 0) await flush();
  return outcomes;
}

function outcomesOf(scenes: Scene[], { header, runs }: Message): Outcome[] {
  let next = 0;
  function nextImage({ width, height }: Size): ArrayBuffer {
    const pixels = new Uint32Array(width * height);
    for (let filled = 0; filled < pixels.length; next += 2) {
      const length = runs[next];
      if (!length) throw new Error('the page sent too few pixels');
      pixels.fill(runs[next + 1]!, filled, filled + length);
      filled += length;
    }
    return pixels.buffer;
  }

  return scenes.map((scene, at) => {
    const refusal = (header as Answer).refusals[at];
    if (refusal) return refusal;
    const [color, ...extraColors] = targetsOf(scene).map((size) => new Uint8Array(nextImage(size)));
    const outcome: Rendered = { status: 'rendered', color: color! };
    if (hasFeature(scene, 'targets')) outcome.extraColors = extraColors;
    if (hasFeature(scene, 'depth')) outcome.depth = new Float32Array(nextImage(scene.target));
    return outcome;
  });
}
