// The page's side of the channel.
import { messageOf } from '../../../spec/errors.js';
import type { Scene } from '../../../spec/scene.js';
import { unpack, type Packed } from '../packing.js';
import { frame, LANES, unframe, type Greeting, type Message, type Request } from '../wire.js';

/** One device or context. */
export interface Renderer {
  greeting: Greeting;
  /** It hands the scenes to the device before it returns. */
  render(scenes: Scene[], lane: number): Message | Promise<Message>;
  close(): void;
}

/** Sends a result. Node holds the response back until it has more work. */
async function post(lane: number, header: Message['header'], runs: Uint32Array = new Uint32Array()): Promise<Request> {
  const response = await fetch(`lane${lane}`, { method: 'POST', body: frame(header, runs) });
  const body = await response.arrayBuffer();
  const [constants, start] = unframe(body);
  return unpack({ constants: constants as Packed['constants'], words: new Int32Array(body, start) }) as Request;
}

/** `open` is given the way to report that its device is lost. */
export function serve(open: (fail: (reason: unknown) => void) => Renderer | Promise<Renderer>): void {
  const fail = (reason: unknown): void => void post(0, { failure: messageOf(reason) });
  let renderer: Renderer;

  let turn = 0;
  const waiting = new Map<number, () => void>();

  async function reset(): Promise<Message> {
    renderer.close();
    renderer = await open(fail);
    return { header: renderer.greeting, runs: new Uint32Array() };
  }

  async function serveLane(lane: number): Promise<never> {
    for (let request = await post(lane, renderer.greeting); ;) {
      const { turn: own, work } = request;
      if (own !== turn) await new Promise<void>((resolve) => waiting.set(own, resolve));
      waiting.delete(own);
      const answered = work === 'reset' ? reset() : renderer.render(work, lane);
      waiting.get(++turn)?.();
      const { header, runs } = await answered;
      request = await post(lane, header, runs);
    }
  }

  async function start(): Promise<void> {
    renderer = await open(fail);
    await Promise.all(Array.from({ length: LANES }, (_, lane) => serveLane(lane)));
  }
  start().catch(fail);
}
