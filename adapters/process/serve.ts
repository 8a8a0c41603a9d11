import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { infoOf, undeclaredPart, type Adapter } from '../../spec/adapter.js';
import { messageOf } from '../../spec/errors.js';
import { logReader } from '../../spec/log.js';
import { assertOutcome } from '../../spec/outcome.js';
import { parseScene } from '../../spec/parse-scene.js';
import type { Scene } from '../../spec/scene.js';
import { encodeAnswer, type Message } from './wire.js';

interface ServeOptions {
  signal?: AbortSignal;
  /** Words an error that the adapter throws. */
  describeError?: typeof messageOf;
}

/** Speaks the backend's side of the line protocol on stdin and stdout, until the input ends or `signal` fires. */
export async function serve(adapter: Adapter, { signal, describeError = messageOf }: ServeOptions): Promise<void> {
  const readLog = logReader(adapter);
  const write = async (message: Message): Promise<void> => {
    const log = readLog();
    if (log) process.stderr.write(log);
    // The log of a scene has to be out before its answer is.
    if (process.stderr.writableLength > 0) await new Promise((resolve) => process.stderr.write('', resolve));
    if (!process.stdout.write(`${JSON.stringify(message)}\n`)) await once(process.stdout, 'drain', { signal });
  };
  await write({ protocol: 1, ...infoOf(adapter) });
  for await (const line of createInterface({ input: process.stdin, crlfDelay: Infinity, signal })) {
    if (line.trim()) await write(await answer(adapter, line.trim(), describeError));
  }
}

async function answer(adapter: Adapter, line: string, describeError: typeof messageOf): Promise<Message> {
  let request: Message | null;
  try {
    request = JSON.parse(line) as Message | null;
  } catch (error) {
    return { id: 0, status: 'error', message: `the request is not JSON: ${messageOf(error)}` };
  }
  const id = request?.id;
  if (typeof id !== 'number') return { id: 0, status: 'error', message: 'the request has no numeric id' };

  let scene: Scene;
  try {
    scene = parseScene(request?.scene);
  } catch (error) {
    return { id, status: 'unsupported', message: `invalid scene: ${messageOf(error)}` };
  }
  const undeclared = undeclaredPart(adapter, scene);
  if (undeclared) return { id, status: 'unsupported', message: undeclared };

  try {
    const outcome: unknown = await adapter.render(scene);
    assertOutcome(scene, outcome);
    return encodeAnswer(id, outcome);
  } catch (error) {
    return { id, status: 'error', message: describeError(error) };
  }
}
