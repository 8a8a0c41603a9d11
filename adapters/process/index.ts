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

interface Sent {
  id: number;
  received: ReturnType<Connection['receive']>;
}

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
  let offers: unknown[] = [];
  let [lastId, earlierLog, isClosed, isNextFresh] = [0, '', false, false];
  /** The requests that are sent and that `render` has not yet asked for. */
  const ahead: Sent[] = [];

  async function connect(): Promise<AdapterInfo> {
    context.signal.throwIfAborted();
    [connection, lastId] = [new Connection(launch), 0];
    try {
      const greeting = await awaitGreeting(connection, context);
      offers = Array.isArray(greeting.offers) ? greeting.offers : [];
      return infoOf(decodeGreeting(greeting));
    } catch (error) {
      connection.fail(messageOf(error));
      await connection.close();
      const cause = error instanceof UserError ? `its greeting is malformed: ${error.message}` : messageOf(error);
      throw new UserError(withLogTail(`the backend "${launch.label}" did not start: ${cause}`, connection.log));
    }
  }

  function send(scenes: Scene[]): void {
    const lines = scenes.map((scene) => {
      const [id, fresh, received] = [++lastId, isNextFresh, connection.receive(answerBytes(scene))];
      // Once one answer has failed, nobody waits for the rest.
      received.catch(() => undefined);
      ahead.push({ id, received });
      isNextFresh = false;
      return requestLine(id, scene, { fresh, runs: offers.includes('runs') });
    });
    connection.send(lines.join(''));
  }

  const info = await connect();
  return {
    ...info,
    async render(scene) {
      if (ahead.length === 0) send([scene]);
      const { id, received } = ahead.shift()!;
      const answer = await received;
      if (typeof answer.log === 'string' && answer.log) connection.record(`${answer.log.trimEnd()}\n`);
      if (answer.id !== id) throw new Error(`it answered with the id ${JSON.stringify(answer.id)}, not ${id}`);
      return decodeAnswer(answer, offers.includes('runs') ? scene : undefined);
    },
    sendAhead: offers.includes('ahead') ? send : undefined,
    // At most the process is replaced. Whatever a wrapper has set up round it, such as a display, stays.
    async reset() {
      isNextFresh = offers.includes('fresh');
      if (isNextFresh) return;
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
