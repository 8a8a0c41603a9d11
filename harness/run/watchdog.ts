// The reference is synchronous, and a legal scene can keep it busy for minutes, during which no timer or signal handler
// runs. V8 can stop such work from another thread, at a cost that is worth paying only for a heavy scene.
import { createContext, runInContext, type Context } from 'node:vm';
import { isMainThread } from 'node:worker_threads';
import { allCommands, targetsOf, type Scene } from '../../spec/scene.js';

/** Vertices times pixels. Less than this takes a fraction of a second. */
const HEAVY = 1e8;

let context: Context | undefined;

function isHeavy(scene: Scene): boolean {
  const pixels = Math.max(...targetsOf(scene).map(({ width, height }) => width * height));
  let weight = 0;
  for (const command of allCommands(scene)) {
    weight += command.op === 'draw' ? command.vertices.length : Number(!command.op.startsWith('set'));
  }
  return weight * pixels >= HEAVY;
}

/** Does synchronous work on a scene. If the scene is heavy, Ctrl-C stops the work, and so does the time limit. */
export function withWatchdog<Value>(scene: Scene, seconds: number, lateMessage: string, work: () => Value): Value {
  if (!isHeavy(scene)) return work();
  try {
    context = Object.assign(context ?? createContext(), { work });
    // Watching for Ctrl-C on another thread would take the main thread's handler away.
    return runInContext('work()', context, {
      timeout: Math.ceil(seconds * 1000),
      breakOnSigint: isMainThread,
    }) as Value;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    // The watchdog took the signal, so its handlers have not heard of it.
    if (code === 'ERR_SCRIPT_EXECUTION_INTERRUPTED' && !process.emit('SIGINT')) process.kill(process.pid, 'SIGINT');
    throw code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? new Error(lateMessage) : error;
  } finally {
    delete context?.work;
  }
}
