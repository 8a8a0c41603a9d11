import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { messageOf } from '../../spec/errors.js';
import { appendToLog } from '../../spec/log.js';
import { splitLines } from './lines.js';
import { killTree, spawnTree } from './tree.js';
import { MESSAGE_START, readMessage, type Message } from './wire.js';

export interface Launch {
  command: string;
  /** Without arguments, `command` is a command line for the shell. */
  args?: readonly string[];
  env?: Record<string, string | undefined>;
  /** What error messages call the backend. */
  label: string;
  /** Hears all that goes to the log, of which only the end is kept. */
  onLog?(text: string): void;
}

const MIN_LINE_BYTES = 1 << 20;
/** The most that is held of one scene's log. */
const SCENE_LOG_CHARACTERS = 1 << 23;
/** How long the last output of a dead process may take to arrive. Its children can hold the pipes open for ever. */
const DRAIN_MS = 200;
/** How long an idle backend has to exit by itself at the end of its input. */
const EXIT_MS = 3000;

/** A backend process, seen as a stream of protocol messages and a log. */
export class Connection {
  log = '';
  private readonly child: ChildProcess;
  private readonly waiting: { resolve(message: Message): void; reject(error: Error): void; lineLimit: number }[] = [];
  private failure?: Error;
  private untakenLog = '';

  constructor(private readonly launch: Launch) {
    const { command, args, env } = launch;
    const child = spawnTree(command, args ?? [], { shell: !args, env, stdio: 'pipe' });
    this.child = child;
    child.on('error', (error) => this.fail(error.message));
    child.on('close', () => this.failAsEnded());
    const failAfterDrain = (): void => void setTimeout(() => this.failAsEnded(), DRAIN_MS).unref();
    child.on('exit', failAfterDrain);
    child.stdout!.on('end', failAfterDrain);
    // A broken pipe means that the process has ended, which the events above report with the cause.
    child.stdin!.on('error', () => undefined);
    child.stderr!.setEncoding('utf8').on('data', (text: string) => this.record(text));
    splitLines(child.stdout!, {
      limit: () => this.lineLimit,
      onLine: (line, isWhole) => this.receiveLine(line, isWhole),
      onOverlong: (start) => {
        if (start.startsWith('{')) this.fail(`it wrote a line of more than ${this.lineLimit} bytes`);
        else this.recordChatter(`${start}...`);
      },
    });
  }

  /** Waits for the next message that nothing waits for yet. `payloadBytes` is the room that it needs beyond an ordinary line. */
  receive(payloadBytes = 0): Promise<Message> {
    return new Promise((resolve, reject) => {
      if (this.failure) reject(this.failure);
      else this.waiting.push({ resolve, reject, lineLimit: MIN_LINE_BYTES + payloadBytes });
    });
  }

  send(line: string): void {
    this.child.stdin!.write(line);
  }

  takeLog(): string {
    const log = this.untakenLog;
    this.untakenLog = '';
    return log;
  }

  /** Makes the awaited message, and every later one, fail for this reason. */
  fail(reason: string): void {
    this.failure ??= new Error(reason);
    for (const waiting of this.waiting.splice(0)) waiting.reject(this.failure);
  }

  async close(): Promise<void> {
    const { child } = this;
    const exits = async (): Promise<boolean> =>
      child.pid === undefined ||
      child.exitCode !== null ||
      child.signalCode !== null ||
      once(child, 'exit', { signal: AbortSignal.timeout(EXIT_MS) }).then(
        () => true,
        () => false,
      );

    const idle = this.waiting.length === 0 && !this.failure;
    this.fail('it was closed');
    if (idle) {
      child.stdin!.end();
      if (!(await exits())) this.record(`[killed ${EXIT_MS / 1000} s after the end of its input]\n`);
    }
    killTree(child);
    await exits();
    for (const stream of child.stdio) stream?.destroy();
    // One that could not be ended must not keep this process alive.
    child.unref();
  }

  private receiveLine(line: string, isWhole: boolean): void {
    try {
      const message = readMessage(line);
      const waiting = message && this.waiting.shift();
      if (!message || !waiting) return this.recordChatter(line);
      if (!line.startsWith('{')) this.recordChatter(line.slice(0, line.search(MESSAGE_START)));
      // What it logged before this line is in the other pipe by now, and has been read once the event loop has polled again.
      setImmediate(() => setImmediate(() => waiting.resolve(message)));
    } catch (error) {
      // A line that the end of the output cut short is a symptom, and the exit that follows is the cause.
      if (isWhole) this.fail(`it wrote a line that is ${messageOf(error)}`);
    }
  }

  private failAsEnded(): void {
    const { exitCode, signalCode } = this.child;
    if (signalCode) this.fail(`it was ended by ${signalCode}`);
    else this.fail(exitCode === null ? 'it closed its stdout' : `it exited with code ${exitCode}`);
  }

  private get lineLimit(): number {
    return this.waiting[0]?.lineLimit ?? MIN_LINE_BYTES;
  }

  private recordChatter(line: string): void {
    this.record(`${line}\n`, `[stdout] ${line.slice(0, 500)}\n`);
  }

  /** The scene's log gets the text as it is, and the log of the whole run as it is `shown`. */
  record(text: string, shown = text): void {
    this.log = appendToLog(this.log, shown);
    if (this.untakenLog.length < SCENE_LOG_CHARACTERS) this.untakenLog += text;
    this.launch.onLog?.(shown);
  }
}
