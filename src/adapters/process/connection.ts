import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { messageOf } from '../../spec/errors.js';
import { splitLines } from './lines.js';
import { killTree, spawnTree } from './tree.js';
import { readMessage, type Message } from './wire.js';

export interface Launch {
  command: string;
  /** Without arguments, `command` is a command line for the shell. */
  args?: readonly string[];
  env?: NodeJS.ProcessEnv;
  /** What error messages call the backend. */
  label: string;
}

const LOG_CHARACTERS = 16_384;
const MIN_LINE_BYTES = 1 << 20;
/** How long the last output of a dead process may take to arrive. Its children can hold the pipes open for ever. */
const DRAIN_MS = 200;
/** How long an idle backend has to exit by itself at the end of its input. */
const EXIT_MS = 1000;

/** A backend process, seen as a stream of protocol messages and a log. */
export class Connection {
  log = '';
  private readonly child: ChildProcess;
  private waiting?: { resolve(message: Message): void; reject(error: Error): void };
  private failure?: Error;
  private lineLimit = MIN_LINE_BYTES;

  constructor({ command, args, env }: Launch) {
    const child = spawnTree(command, args ?? [], { shell: !args, env, stdio: 'pipe' });
    this.child = child;
    child.on('error', (error) => this.fail(error.message));
    child.on('close', () => this.failAsEnded());
    const failAfterDrain = (): void => void setTimeout(() => this.failAsEnded(), DRAIN_MS).unref();
    child.on('exit', failAfterDrain);
    child.stdout!.on('end', failAfterDrain);
    // A broken pipe means that the process has ended, which the events above report with the cause.
    child.stdin!.on('error', () => undefined);
    child.stderr!.setEncoding('utf8').on('data', (text: string) => this.appendToLog(text));
    splitLines(child.stdout!, {
      limit: () => this.lineLimit,
      onLine: (line) => this.receiveLine(line),
      onOverlong: (start) => {
        if (start.startsWith('{')) this.fail(`it wrote a line of more than ${this.lineLimit} bytes`);
        else this.appendToLog(`[stdout] ${start}...\n`);
      },
    });
  }

  /** Waits for the next message. `payloadBytes` is the room that it needs beyond an ordinary line. */
  receive(payloadBytes = 0): Promise<Message> {
    this.lineLimit = MIN_LINE_BYTES + payloadBytes;
    return new Promise((resolve, reject) => {
      if (this.failure) reject(this.failure);
      else this.waiting = { resolve, reject };
    });
  }

  send(message: Message): void {
    this.child.stdin!.write(`${JSON.stringify(message)}\n`);
  }

  /** Makes the awaited message, and every later one, fail for this reason. */
  fail(reason: string): void {
    this.failure ??= new Error(reason);
    this.waiting?.reject(this.failure);
    this.waiting = undefined;
  }

  async close(): Promise<void> {
    const { child } = this;
    const exitsWithin = (ms: number): Promise<unknown> =>
      child.pid === undefined || child.exitCode !== null || child.signalCode !== null
        ? Promise.resolve()
        : once(child, 'exit', { signal: AbortSignal.timeout(ms) }).catch(() => undefined);

    const idle = !this.waiting && !this.failure;
    this.fail('it was closed');
    if (idle) {
      child.stdin!.end();
      await exitsWithin(EXIT_MS);
    }
    killTree(child);
    await exitsWithin(EXIT_MS);
    for (const stream of child.stdio) stream?.destroy();
  }

  private receiveLine(line: string): void {
    try {
      const message = readMessage(line);
      const { waiting } = this;
      if (!message || !waiting) return this.appendToLog(`[stdout] ${line.slice(0, 500)}\n`);
      this.waiting = undefined;
      waiting.resolve(message);
    } catch (error) {
      this.fail(`it wrote a line that is ${messageOf(error)}`);
    }
  }

  private failAsEnded(): void {
    const { exitCode, signalCode } = this.child;
    if (signalCode) this.fail(`it was ended by ${signalCode}`);
    else this.fail(exitCode === null ? 'it closed its stdout' : `it exited with code ${exitCode}`);
  }

  private appendToLog(text: string): void {
    this.log = (this.log + text).slice(-LOG_CHARACTERS);
  }
}
