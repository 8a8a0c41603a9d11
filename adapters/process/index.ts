import {
  assertSameBackend,
  infoOf,
  START_TIMEOUTS,
  type Adapter,
  type AdapterFactory,
  type AdapterInfo,
  type StartContext,
} from '../../spec/adapter.js';
import { messageOf, UserError } from '../../spec/errors.js';
import { appendToLog, withLogTail } from '../../spec/log.js';
import { targetsOf, type Scene } from '../../spec/scene.js';
import type { Connection, Launch } from './connection.js';

/** A backend in any language, started by a shell command line and driven over the line protocol. */
export function processAdapter(command: string): AdapterFactory {
  return (context) => startProcess({ command, label: command }, context);
}

export async function startProcess(launch: Launch, context: StartContext): Promise<Adapter> {
  const [{ Connection }, { decodeAnswer, decodeGreeting, requestLine }] = await Promise.all([
    import('./connection.js'),
    import('./wire.js'),
  ]);
  let connection: Connection;
  let [lastId, earlierLog, isClosed] = [0, '', false];

  async function connect(): Promise<AdapterInfo> {
    context.signal.throwIfAborted();
    [connection, lastId] = [new Connection(launch), 0];
    try {
      return infoOf(decodeGreeting(await awaitGreeting(connection, context)));
    } catch (error) {
      connection.fail(messageOf(error));
      await connection.close();
      const cause = error instanceof UserError ? `its greeting is malformed: ${error.message}` : messageOf(error);
      throw new UserError(withLogTail(`the backend "${launch.label}" did not start: ${cause}`, connection.log));
    }
  }

  const info = await connect();
  return {
    ...info,
    async render(scene) {
      const id = ++lastId;
      const received = connection.receive(answerBytes(scene));
      connection.send(requestLine(id, scene));
      const answer = await received;
      if (answer.id !== id) throw new Error(`it answered with the id ${JSON.stringify(answer.id)}, not ${id}`);
      return decodeAnswer(answer);
    },
    // Only the process is replaced. Whatever a wrapper has set up round it, such as a display, stays.
    async reset() {
      await connection.close();
      if (isClosed) return;
      earlierLog = appendToLog(earlierLog, connection.log);
      assertSameBackend(info, await connect());
    },
    logTail: () => appendToLog(earlierLog, connection.log),
    takeLog: () => connection.takeLog(),
    close() {
      isClosed = true;
      return connection.close();
    },
  };
}

async function awaitGreeting(connection: Connection, context: StartContext): ReturnType<Connection['receive']> {
  const seconds = Number((context.timeoutSeconds * START_TIMEOUTS).toPrecision(6));
  const onTimeout = (): void =>
    connection.fail(`no greeting within ${seconds} s. It must write one first, and flush its stdout after each line`);
  const onAbort = (): void => connection.fail('interrupted');
  const timer = setTimeout(onTimeout, seconds * 1000);
  context.signal.addEventListener('abort', onAbort);
  try {
    return await connection.receive();
  } finally {
    clearTimeout(timer);
    context.signal.removeEventListener('abort', onAbort);
  }
}

/** A generous bound: colour and depth in base64, where some JSON writers spend six bytes on each "+". */
function answerBytes(scene: Scene): number {
  const pixels = targetsOf(scene).reduce((sum, { width, height }) => sum + width * height, 0);
  return Math.min(pixels * 64 + scene.commands.length * 4096, 500e6);
}
