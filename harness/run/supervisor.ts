// Keeps a backend running: time limits, restarts, and telling a scene that kills it from a backend that is dead.
import { setImmediate } from 'node:timers/promises';
import {
  assertSameBackend,
  DEFAULT_TIMEOUT_SECONDS,
  infoOf,
  START_TIMEOUTS,
  type Adapter,
  type AdapterFactory,
  type AdapterInfo,
  type StartContext,
} from '../../spec/adapter.js';
import { messageOf, UserError } from '../../spec/errors.js';
import { appendToLog, logReader, withLogTail } from '../../spec/log.js';
import { assertOutcome, type Outcome } from '../../spec/outcome.js';
import { PROFILES, type Profile } from '../../spec/profiles.js';
import type { Scene } from '../../spec/scene.js';
import { ROOM, Script } from '../../suites/kit/index.js';
import { withDeadline, TIMED_OUT } from './deadline.js';
import { withWatchdog } from './watchdog.js';

export type Answer = (Outcome | { status: 'error'; message: string }) & {
  /** What the backend logged during the scene. */
  log?: string;
  /** On the last answer of a batch that failed although none of its scenes then did: how it failed. */
  batchFailure?: string;
};

export interface SupervisorOptions extends Partial<StartContext> {
  /** A case fails if the backend logs a line that matches this. */
  failOnLog?: RegExp;
  /** What the backend said of itself in an earlier start, and must say again. */
  sameAs?: AdapterInfo;
}

/** Scenes that the backend has had, and how to have them again. */
interface Past {
  count: number;
  scenes(): Scene[];
}

const BATCH_SCENES = 500;
const AHEAD_SCENES = 64;
const SENT_AT_ONCE = 16;
/** Longer than any sequence of the suite. Only the fuzzer goes beyond it. */
const HISTORY_SCENES = 10_000;
/** A backend that answers synchronously would never let a signal handler run, without a pause this often. */
const PAUSE_MS = 20;
/** After this many errors in a row, the backend must show that it can answer anything at all. */
const ERRORS_BEFORE_PROBE = 3;
const MESSAGE_CHARACTERS = 2000;
const CLOSE_SECONDS = 60;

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
  /** What the backend had logged when it was ready. */
  readonly startLog: string;
  private readonly takesBatches: boolean;
  private adapter?: Adapter;
  private readLog = (): string => '';
  /** Whether it has been sent anything since it was fresh, and the batches among that. */
  private isUsed = false;
  private history: Past[] = [];
  /** The scenes that wait for their turn, and how many of them the running backend has been sent. */
  private readonly coming: Scene[] = [];
  private told = 0;
  private errorsInARow = 0;
  private lastError = '';
  private pausedAt = 0;
  private readonly closed = new AbortController();
  private readonly signal: AbortSignal;
  /** Once a step has thrown, so does every later one. */
  private work: Promise<unknown> = Promise.resolve();

  private constructor(
    private readonly factory: AdapterFactory,
    adapter: Adapter,
    readonly timeoutSeconds: number,
    interrupt: AbortSignal,
    readonly failOnLog?: RegExp,
  ) {
    this.info = infoOf(adapter);
    this.startLog = adapter.logTail?.() ?? '';
    // A batch has one log for all its scenes.
    this.takesBatches = adapter.renderBatch !== undefined && !failOnLog;
    this.batchSize = this.takesBatches ? BATCH_SCENES : adapter.sendAhead && !failOnLog ? AHEAD_SCENES : 1;
    this.signal = AbortSignal.any([interrupt, this.closed.signal]);
    this.adopt(adapter);
  }

  static async start(factory: AdapterFactory, options: SupervisorOptions = {}): Promise<Supervisor> {
    const { signal = new AbortController().signal, timeoutSeconds = DEFAULT_TIMEOUT_SECONDS, sameAs } = options;
    const adapter = await factory({ signal, timeoutSeconds });
    const supervisor = new Supervisor(factory, adapter, timeoutSeconds, signal, options.failOnLog);
    try {
      if (sameAs) assertSameBackend(sameAs, adapter);
      if (PROFILES.some((profile) => adapter.profiles?.includes(profile))) return supervisor;
      const reasons = Object.entries(adapter.unavailable ?? {}).map(([profile, why]) => `\n${profile}: ${why}`);
      throw new UserError(`${adapter.name} declares none of the profiles ${PROFILES.join(', ')}${reasons.join('')}`);
    } catch (error) {
      await supervisor.close();
      throw error;
    }
  }

  /** One answer for each scene. Throws only when the run cannot go on: it was interrupted, or the backend is dead. */
  answer(scenes: Scene[]): Promise<Answer[]> {
    return Promise.all(this.answerEach(scenes));
  }

  /**
   * As `answer`, for a caller that wants each answer as it comes. The scenes follow any that are still under way.
   * `again` builds the same scenes, which then need not be kept.
   */
  answerEach(scenes: Scene[], again = (): Scene[] => scenes): Promise<Answer>[] {
    let batch: Outcome[] | undefined;
    let failure: string | undefined;
    if (scenes.length > 1 && this.takesBatches) {
      void this.enqueue(async () => ({ batch, failure } = await this.tryBatch(scenes, again)));
    }
    if (!this.takesBatches) for (const scene of scenes) this.coming.push(scene);
    return scenes.map((scene, at) =>
      this.enqueue(async () => {
        if (batch) return batch[at]!;
        if (this.errorsInARow >= ERRORS_BEFORE_PROBE) await this.probe();
        const adapter = await this.running();
        this.sendAhead(adapter);
        const answer = await this.tryScene(adapter, scene);
        if (answer.status === 'error') failure = undefined;
        return failure && at === scenes.length - 1 ? { ...answer, batchFailure: failure } : answer;
      }),
    );
  }

  /** Makes the next scene the first that the backend sees. */
  reset(): Promise<void> {
    return this.enqueue(async () => {
      const { adapter, isUsed } = this;
      [this.isUsed, this.history, this.errorsInARow] = [false, [], 0];
      if (!isUsed) return;
      if (!adapter?.reset) return this.stop();
      try {
        await withDeadline((START_TIMEOUTS + 1) * this.timeoutSeconds, this.signal, () => adapter.reset!());
        this.readLog();
      } catch {
        // A whole start either works, or says why it does not.
        await this.stop();
      }
    });
  }

  /** Never throws, since the results so far are good however the backend ends. */
  async close(): Promise<void> {
    this.closed.abort();
    await this.work.catch(() => undefined);
    await this.stop();
  }

  private enqueue<Value>(step: () => Promise<Value>): Promise<Value> {
    const done = this.work.then(step);
    done.catch(() => undefined);
    return (this.work = done);
  }

  /** Takes the first of the coming scenes off the list, and keeps a backend that can be told of the rest from running dry. */
  private sendAhead(adapter: Adapter): void {
    if (this.told <= Math.max(0, this.batchSize - SENT_AT_ONCE)) {
      const more = this.coming.slice(this.told, Math.min(this.batchSize, this.told + SENT_AT_ONCE));
      if (more.length > 0) adapter.sendAhead?.(more);
      this.told += more.length;
    }
    if (this.coming.shift()) this.told--;
  }

  private async tryBatch(scenes: Scene[], again: Past['scenes']): Promise<{ batch?: Outcome[]; failure?: string }> {
    const adapter = await this.running();
    try {
      const batch = await this.sendBatch(adapter, scenes, again);
      this.errorsInARow = 0;
      return { batch };
    } catch (error) {
      const { history } = this;
      const failure = await this.afterError(adapter, error);
      this.log = appendToLog(this.log, `A batch failed, so its scenes run one at a time: ${messageOf(error)}\n`);
      await this.replay(history);
      // A batch may just be slow.
      return { failure: messageOf(error).startsWith(TIMED_OUT) ? undefined : failure };
    }
  }

  private async sendBatch(adapter: Adapter, scenes: Scene[], again = (): Scene[] => scenes): Promise<Outcome[]> {
    const outcomes = await withDeadline(2 * this.timeoutSeconds, this.signal, () => adapter.renderBatch!(scenes));
    scenes.forEach((scene, at) => assertOutcome(scene, outcomes[at]));
    this.remember({ count: scenes.length, scenes: again });
    this.readLog();
    return outcomes;
  }

  /** A shard may end before the scene that fails a batch. The scenes before that one must not notice the difference. */
  private async replay(history: Past[]): Promise<void> {
    const scenes = history.flatMap((past) => past.scenes());
    for (let at = 0; at < scenes.length; at += BATCH_SCENES) {
      const adapter = await this.running();
      try {
        await this.sendBatch(adapter, scenes.slice(at, at + BATCH_SCENES));
      } catch (error) {
        return void (await this.afterError(adapter, error));
      }
    }
  }

  private remember(past: Past): void {
    if (!this.takesBatches) return;
    const held = this.history.reduce((sum, { count }) => sum + count, 0);
    if (held < HISTORY_SCENES) this.history.push(past);
  }

  private async tryScene(adapter: Adapter, scene: Scene): Promise<Answer> {
    try {
      const seconds = this.timeoutSeconds;
      const outcome: unknown = await withDeadline(seconds, this.signal, () =>
        withWatchdog(scene, seconds, `${TIMED_OUT} ${seconds} s`, () => adapter.render(scene)),
      );
      assertOutcome(scene, outcome);
      this.errorsInARow = 0;
      this.remember({ count: 1, scenes: () => [scene] });
      const log = this.readLog();
      const answer =
        outcome.status === 'rendered' ? outcome : { ...outcome, message: outcome.message.slice(0, MESSAGE_CHARACTERS) };
      return log ? { ...answer, log } : answer;
    } catch (error) {
      this.lastError = await this.afterError(adapter, error);
      this.errorsInARow++;
      return { status: 'error', message: this.lastError };
    }
  }

  /** Ends a backend that has failed, and says how it did. */
  private async afterError(adapter: Adapter, error: unknown): Promise<string> {
    this.signal.throwIfAborted();
    await this.stop();
    return withLogTail(`the backend failed: ${messageOf(error).slice(0, MESSAGE_CHARACTERS)}`, adapter.logTail?.());
  }

  /** A fault may kill a backend on many scenes in a row, or on a whole profile. A dead one fails the plainest too. */
  private async probe(): Promise<void> {
    const profiles = PROFILES.filter((profile) => this.info.profiles.includes(profile));
    for (const profile of new Set([profiles.at(-1)!, profiles[0]!])) {
      const answer = await this.tryScene(await this.running(), plainestScene(profile));
      if (answer.status !== 'error') return;
    }
    throw new UserError(`${this.info.name} fails on every scene, even a single plain draw: ${this.lastError}`);
  }

  private async running(): Promise<Adapter> {
    if (Date.now() - this.pausedAt > PAUSE_MS) {
      await setImmediate();
      this.pausedAt = Date.now();
    }
    this.signal.throwIfAborted();
    if (!this.adapter) {
      const adapter = await this.factory({ signal: this.signal, timeoutSeconds: this.timeoutSeconds });
      this.adopt(adapter);
      assertSameBackend(this.info, adapter);
    }
    this.isUsed = true;
    return this.adapter!;
  }

  private adopt(adapter: Adapter): void {
    this.adapter = adapter;
    this.told = 0;
    this.readLog = logReader(adapter);
    // What it logs as it starts belongs to no scene.
    this.readLog();
  }

  private async stop(): Promise<void> {
    const { adapter } = this;
    [this.adapter, this.isUsed, this.history] = [undefined, false, []];
    let problem = '';
    try {
      await withDeadline(CLOSE_SECONDS, undefined, () => adapter?.close?.());
    } catch (error) {
      problem = `The backend did not close cleanly: ${messageOf(error)}\n`;
    }
    this.log = appendToLog(this.log, (adapter?.logTail?.() ?? '') + problem);
  }
}
