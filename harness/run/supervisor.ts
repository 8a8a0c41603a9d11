// Keeps a backend running: time limits, restarts, and telling a scene that kills it from a backend that is dead.
import { setImmediate } from 'node:timers/promises';
import {
  DEFAULT_TIMEOUT_SECONDS,
  infoOf,
  type Adapter,
  type AdapterFactory,
  type AdapterInfo,
  type StartContext,
} from '../../spec/adapter.js';
import { messageOf, UserError } from '../../spec/errors.js';
import { appendToLog, withLogTail } from '../../spec/log.js';
import { assertOutcome, type Outcome } from '../../spec/outcome.js';
import { PROFILES, type Profile } from '../../spec/profiles.js';
import type { Scene } from '../../spec/scene.js';
import { ROOM, Script } from '../../suites/kit/index.js';
import { withWatchdog } from './watchdog.js';

export type Answer = Outcome | { status: 'error'; message: string };

export const TIMED_OUT = 'no answer within';

const BATCH_SCENES = 500;
/** After this many errors in a row, the backend must show that it can answer anything at all. */
const ERRORS_BEFORE_PROBE = 3;
const MESSAGE_CHARACTERS = 2000;

function plainestScene(profile: Profile): Scene {
  const script = new Script(profile);
  script.begin(ROOM);
  script.drawIn(ROOM);
  return script.finish().scene;
}

export class Supervisor {
  /** The backend's log, up to the last time that it was closed. */
  log = '';
  /** How many scenes are worth handing to `answer` at once. */
  readonly batchSize: number;
  readonly info: AdapterInfo;
  private errorsInARow = 0;
  private lastError = '';
  private readonly closed = new AbortController();
  private readonly signal: AbortSignal;
  private work: Promise<unknown> = Promise.resolve();

  private constructor(
    private readonly factory: AdapterFactory,
    readonly timeoutSeconds: number,
    private adapter: Adapter | undefined,
    interrupt: AbortSignal,
  ) {
    this.info = infoOf(adapter!);
    this.batchSize = adapter!.renderBatch ? BATCH_SCENES : 1;
    this.signal = AbortSignal.any([interrupt, this.closed.signal]);
  }

  static async start(factory: AdapterFactory, options: Partial<StartContext> = {}): Promise<Supervisor> {
    const { signal = new AbortController().signal, timeoutSeconds = DEFAULT_TIMEOUT_SECONDS } = options;
    const adapter = await factory({ signal, timeoutSeconds });
    if (!PROFILES.some((profile) => adapter.profiles?.includes(profile))) {
      await adapter.close?.();
      throw new UserError(`${adapter.name} declares none of the profiles ${PROFILES.join(', ')}`);
    }
    return new Supervisor(factory, timeoutSeconds, adapter, signal);
  }

  /** One answer for each scene. Throws only when the run cannot go on: it was interrupted, or the backend is dead. */
  answer(scenes: Scene[]): Promise<Answer[]> {
    // A caller that stopped early may have left a batch under way.
    const answers = this.work.then(() => this.answerAll(scenes));
    this.work = answers.catch(() => undefined);
    return answers;
  }

  async close(): Promise<void> {
    this.closed.abort();
    await this.work;
    await this.stop();
  }

  private async answerAll(scenes: Scene[]): Promise<Answer[]> {
    // A backend that answers synchronously would otherwise never let a signal handler run.
    await setImmediate();
    const batch = scenes.length > 1 && this.batchSize > 1 ? await this.tryBatch(scenes) : undefined;
    if (batch) return batch;
    const answers = [];
    for (const scene of scenes) {
      if (this.errorsInARow >= ERRORS_BEFORE_PROBE) await this.probe();
      answers.push(await this.tryScene(scene));
    }
    return answers;
  }

  private async tryBatch(scenes: Scene[]): Promise<Outcome[] | undefined> {
    const adapter = await this.running();
    try {
      const outcomes = await this.withDeadline(2 * this.timeoutSeconds, () => adapter.renderBatch!(scenes));
      scenes.forEach((scene, at) => assertOutcome(scene, outcomes[at]));
      this.errorsInARow = 0;
      return outcomes;
    } catch (error) {
      this.signal.throwIfAborted();
      await this.stop();
      this.log = appendToLog(this.log, `A batch failed, so its scenes run one at a time: ${messageOf(error)}\n`);
      return undefined;
    }
  }

  private async tryScene(scene: Scene): Promise<Answer> {
    const adapter = await this.running();
    try {
      const seconds = this.timeoutSeconds;
      const outcome: unknown = await this.withDeadline(seconds, () =>
        withWatchdog(scene, seconds, `${TIMED_OUT} ${seconds} s`, () => adapter.render(scene)),
      );
      assertOutcome(scene, outcome);
      this.errorsInARow = 0;
      return outcome.status === 'rendered'
        ? outcome
        : { ...outcome, message: outcome.message.slice(0, MESSAGE_CHARACTERS) };
    } catch (error) {
      this.signal.throwIfAborted();
      await this.stop();
      this.errorsInARow++;
      this.lastError = withLogTail(
        `the backend failed: ${messageOf(error).slice(0, MESSAGE_CHARACTERS)}`,
        adapter.logTail?.(),
      );
      return { status: 'error', message: this.lastError };
    }
  }

  /** A fault may kill a backend on many scenes in a row, or on a whole profile. A dead one fails the plainest too. */
  private async probe(): Promise<void> {
    const profiles = PROFILES.filter((profile) => this.info.profiles.includes(profile));
    for (const profile of new Set([profiles.at(-1)!, profiles[0]!])) {
      const answer = await this.tryScene(plainestScene(profile));
      if (answer.status !== 'error') return;
    }
    throw new UserError(`${this.info.name} fails on every scene, even a single plain draw: ${this.lastError}`);
  }

  private async running(): Promise<Adapter> {
    this.signal.throwIfAborted();
    this.adapter ??= await this.factory({ signal: this.signal, timeoutSeconds: this.timeoutSeconds });
    return this.adapter;
  }

  private async stop(): Promise<void> {
    const { adapter } = this;
    this.adapter = undefined;
    await adapter?.close?.();
    this.log = appendToLog(this.log, adapter?.logTail?.() ?? '');
  }

  private withDeadline<Value>(seconds: number, call: () => Value | Promise<Value>): Value | Promise<Value> {
    this.signal.throwIfAborted();
    const value = call();
    if (!(value instanceof Promise)) return value;
    return new Promise((resolve, reject) => {
      const onAbort = (): void => giveUp('interrupted');
      const timer = setTimeout(() => giveUp(`${TIMED_OUT} ${seconds} s`), seconds * 1000);
      const disarm = (): void => {
        clearTimeout(timer);
        this.signal.removeEventListener('abort', onAbort);
      };
      const giveUp = (reason: string): void => {
        disarm();
        reject(new Error(reason));
      };
      this.signal.addEventListener('abort', onAbort);
      value.finally(disarm).then(resolve, reject);
    });
  }
}
