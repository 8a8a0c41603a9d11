import type { StartContext } from '../spec/adapter.js';

/** How long a backend has to close before another signal ends the process outright. npm relays a Ctrl-C at once. */
const PATIENCE_MS = 2000;

/** A context whose signal fires on Ctrl-C or a request to terminate, so that backends close and results are written. */
export function interruptibleContext(timeoutSeconds: number): StartContext {
  const controller = new AbortController();
  let firstAt = Infinity;
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(name, () => {
      if (Date.now() - firstAt > PATIENCE_MS) process.exit(2);
      firstAt = Math.min(firstAt, Date.now());
      controller.abort(new Error('interrupted'));
    });
  }
  return { signal: controller.signal, timeoutSeconds };
}
