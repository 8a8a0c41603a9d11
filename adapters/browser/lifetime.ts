import { mkdtempSync } from 'node:fs';
import { resolve } from 'node:path';
import { removeTemporary } from '../cache.js';

/** Does its essential work before it returns, because a process that is exiting cannot wait for a promise. */
type Release = () => void | Promise<void>;

/** What one running adapter holds, and the first reason that it has stopped working. */
export interface Lifetime {
  /** Fires at the first failure, and at the end. */
  signal: AbortSignal;
  fail: (reason: Error) => void;
  /** Settles as `work` does, or rejects at the first failure. */
  guard: <T>(work: Promise<T>) => Promise<T>;
  /** Releases run last first, at the end or when Node exits. */
  onEnd: (release: Release) => void;
  end: () => Promise<void>;
}

export function createLifetime(): Lifetime {
  const controller = new AbortController();
  const { signal } = controller;
  const releases: Release[] = [];
  const releaseAtExit = (): void => releases.toReversed().forEach((release) => void release());
  process.on('exit', releaseAtExit);

  async function releaseAll(): Promise<void> {
    controller.abort(new Error('the adapter is closed'));
    while (releases.length > 0) await releases.pop()?.();
    process.off('exit', releaseAtExit);
  }

  function guard<T>(work: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const onFailure = (): void => reject(signal.reason as Error);
      if (signal.aborted) onFailure();
      signal.addEventListener('abort', onFailure);
      void work.then(resolve, reject).finally(() => signal.removeEventListener('abort', onFailure));
    });
  }

  let ending: Promise<void> | undefined;
  return {
    signal,
    fail: (reason) => controller.abort(reason),
    guard,
    onEnd: (release) => void releases.push(release),
    end: () => (ending ??= releaseAll()),
  };
}

/** A new private folder inside `parent`, which goes when the lifetime ends. */
export function scratchFolder(parent: string, lifetime: Lifetime): string {
  const folder = mkdtempSync(resolve(parent, 'viewport-cts-'));
  // A browser that has just been killed may still hold or add a file.
  lifetime.onEnd(() => removeTemporary(folder));
  return folder;
}
