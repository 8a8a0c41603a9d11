// The process that a backend module runs in: it loads the module and serves it over the line protocol.
import { Console } from 'node:console';
import { pathToFileURL } from 'node:url';
import type { Adapter, AdapterFactory } from '../../spec/adapter.js';
import { messageOf } from '../../spec/errors.js';
import { serve } from '../process/serve.js';

const PACKAGE = new URL('../..', import.meta.url).href;

interface Exports {
  default?: unknown;
}

async function importModule(path: string): Promise<Exports> {
  if (!/\.[cm]?ts$/.test(path)) {
    try {
      return (await import(pathToFileURL(path).href)) as Exports;
    } catch (error) {
      // jiti takes `export` in a CommonJS package too, and says where a real syntax error is.
      if (!(error instanceof SyntaxError)) throw error;
    }
  }
  const { createJiti } = await import('jiti');
  return createJiti(import.meta.url, { fsCache: false }).import<Exports>(path);
}

/** The message, and the place in the backend's own code that threw it. */
function located(error: unknown): string {
  const frames = error instanceof Error ? (error.stack?.split('\n').filter((line) => /^\s+at /.test(line)) ?? []) : [];
  const own = frames.find(
    (frame) => /:\d+:\d+/.test(frame) && !/node:|node_modules/.test(frame) && !frame.includes(PACKAGE),
  );
  return own ? `${messageOf(error)}, ${own.trim()}` : messageOf(error);
}

async function start(path: string, timeoutSeconds: number): Promise<Adapter> {
  const exports = await importModule(path);
  const exported = exports.default ?? exports;
  const context = { signal: new AbortController().signal, timeoutSeconds };
  const adapter = typeof exported === 'function' ? await (exported as AdapterFactory)(context) : (exported as Adapter);
  if (typeof adapter?.render !== 'function') {
    throw new Error('it must export, as its default, { name, profiles, render(scene) } or a function that returns one');
  }
  return adapter;
}

globalThis.console = new Console(process.stderr);
try {
  const adapter = await start(process.argv[2]!, Number(process.argv[3]));
  await serve(adapter, { describeError: located });
  await adapter.close?.();
  process.exit(0);
} catch (error) {
  console.error(located(error));
  process.exit(1);
}
