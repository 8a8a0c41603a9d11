import { infoOf, undeclaredPart, type Adapter } from '../../spec/adapter.js';
import { messageOf } from '../../spec/errors.js';
import { logReader } from '../../spec/log.js';
import { assertOutcome } from '../../spec/outcome.js';
import { parseScene } from '../../spec/parse-scene.js';
import type { Scene } from '../../spec/scene.js';
import { linesOf } from './lines.js';
import { encodeAnswer, type Message } from './wire.js';

interface ServeOptions {
  signal?: AbortSignal;
  /** Words an error that the adapter throws. */
  describeError?: typeof messageOf;
  /** All that the adapter logs is in its own log, and `reset` leaves nothing behind in this process. */
  isSelfContained?: boolean;
}

const lineOf = (message: Message): string => `${JSON.stringify(message)}\n`;

/** Speaks the backend's side of the line protocol on stdin and stdout, until the input ends or `signal` fires. */
export async function serve(adapter: Adapter, options: ServeOptions): Promise<void> {
  const { signal, describeError = messageOf, isSelfContained = false } = options;
  const readLog = logReader(adapter);
  // Each text has to be out before the next is written, or a scene begun that may end the process.
  const write = (stream: NodeJS.WriteStream, text: string): Promise<unknown> | undefined => {
    if (text.length > 0) stream.write(text);
    return stream.writableLength > 0 ? new Promise((resolve) => stream.write('', resolve)) : undefined;
  };
  await write(process.stderr, readLog());
  const offers = isSelfContained ? ['runs', 'ahead', 'fresh'] : ['runs'];
  await write(process.stdout, lineOf({ protocol: 1, ...infoOf(adapter), offers }));
  for await (const line of linesOf(process.stdin, signal)) {
    const message = await answer(adapter, line, describeError);
    if (isSelfContained) message.log = readLog() || undefined;
    else await write(process.stderr, readLog());
    await write(process.stdout, lineOf(message));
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
    if (request?.fresh === true) await adapter.reset?.();
    const outcome: unknown = await adapter.render(scene);
    assertOutcome(scene, outcome);
    return encodeAnswer(id, outcome, request?.runs === true);
  } catch (error) {
    return { id, status: 'error', message: describeError(error) };
  }
}
